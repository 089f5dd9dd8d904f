"""SIVEP-Gripe: one row per notified case of severe respiratory illness."""

from averted.readers.source import IN_HEADER, OPTIONAL, TYPED, Column, Source
from averted.readers.values import kinds

SIVEP = Source(
    name="sivep",
    columns=(
        Column("onset_date", kinds.DATE, TYPED, "DT_SIN_PRI"),
        Column("notification_date", kinds.DATE, OPTIONAL, "DT_NOTIFIC"),
        Column("birth_date", kinds.BIRTH_DATE, OPTIONAL, "DT_NASC"),
        Column("age_value", kinds.CODE, IN_HEADER, "NU_IDADE_N"),
        Column("age_unit", kinds.CODE, IN_HEADER, "TP_IDADE"),
        Column("sex", kinds.SEX, OPTIONAL, "CS_SEXO"),
        Column("state", kinds.STATE, IN_HEADER, "SG_UF"),
        Column("municipality", kinds.MUNICIPALITY, OPTIONAL, "CO_MUN_RES"),
        Column("classification", kinds.CODE, IN_HEADER, "CLASSI_FIN"),
        Column("pcr_sars2", kinds.CODE, IN_HEADER, "PCR_SARS2"),
        Column("pcr_result", kinds.CODE, OPTIONAL, "PCR_RESUL"),
        Column("hospital", kinds.CODE, IN_HEADER, "HOSPITAL"),
        Column("icu", kinds.CODE, OPTIONAL, "UTI"),
        Column("evolution", kinds.CODE, IN_HEADER, "EVOLUCAO"),
        Column("admission_date", kinds.DATE, OPTIONAL, "DT_INTERNA"),
        Column("icu_entry_date", kinds.DATE, OPTIONAL, "DT_ENTUTI"),
        Column("icu_exit_date", kinds.DATE, OPTIONAL, "DT_SAIDUTI"),
        Column("evolution_date", kinds.DATE, OPTIONAL, "DT_EVOLUCA"),
        Column("vaccinated", kinds.CODE, OPTIONAL, "VACINA_COV"),
        Column("dose1_date", kinds.DATE, OPTIONAL, "DOSE_1_COV"),
        Column("dose2_date", kinds.DATE, OPTIONAL, "DOSE_2_COV"),
        Column("booster_date", kinds.DATE, OPTIONAL, "DOSE_REF"),
        Column("dose1_maker", kinds.TEXT, OPTIONAL, "FAB_COV_1"),
        Column("dose2_maker", kinds.TEXT, OPTIONAL, "FAB_COV_2"),
        Column("booster_maker", kinds.TEXT, OPTIONAL, "FAB_COVREF FAB_COVRF"),
        Column("lab_maker", kinds.TEXT, OPTIONAL, "LAB_PR_COV"),
        Column("notification_id", kinds.IDENTIFIER, OPTIONAL, "NU_NOTIFIC"),
        Column("person_key", kinds.PERSON_KEY, OPTIONAL, "paciente_id"),
        Column("patient_name", kinds.NAME, OPTIONAL, "NM_PACIENT"),
        Column("mother_name", kinds.NAME, OPTIONAL, "NM_MAE_PAC"),
        Column("cpf", kinds.CPF, OPTIONAL, "NU_CPF"),
    ),
    # Not the birth date or number: releases differ in whether they publish those.
    key=("onset_date", "notification_date", "age_value", "sex", "state", "municipality"),
    dated_by="onset_date",
    records=True,
    telltales="DT_SIN_PRI NU_IDADE_N CLASSI_FIN SG_UF_NOT",
)
