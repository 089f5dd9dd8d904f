"""SI-PNI: one row per dose given."""

from averted.readers.source import FILLED, IN_HEADER, OPTIONAL, Column, Source
from averted.readers.values import kinds

SIPNI = Source(
    name="sipni",
    columns=(
        Column("person_key", kinds.PERSON_KEY, FILLED, "paciente_id"),
        Column("dose_date", kinds.DATE, FILLED, "vacina_dataAplicacao"),
        Column("age", kinds.CODE, IN_HEADER, "paciente_idade"),
        Column("birth_date", kinds.BIRTH_DATE, OPTIONAL, "paciente_dataNascimento"),
        Column("sex", kinds.SEX, OPTIONAL, "paciente_enumSexoBiologico"),
        Column("state", kinds.STATE, IN_HEADER, "paciente_endereco_uf"),
        Column("municipality", kinds.MUNICIPALITY, OPTIONAL, "paciente_endereco_coIbgeMunicipio"),
        Column("facility_state", kinds.STATE, OPTIONAL, "estabelecimento_uf"),
        Column("dose_label", kinds.TEXT, IN_HEADER, "vacina_descricao_dose"),
        Column("product_code", kinds.CODE, OPTIONAL, "vacina_codigo"),
        Column("product_name", kinds.TEXT, OPTIONAL, "vacina_nome"),
        Column("patient_name", kinds.NAME, OPTIONAL, "paciente_nome"),
        Column("mother_name", kinds.NAME, OPTIONAL, "paciente_nome_mae"),
        Column("cpf", kinds.CPF, OPTIONAL, "paciente_cpf"),
    ),
    key=("person_key", "dose_date"),
    dated_by="dose_date",
    records=True,
    telltales="vacina_dataAplicacao vacina_descricao_dose paciente_idade",
    one_of=(("product_code", "product_name"),),
)
