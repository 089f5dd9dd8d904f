"""SIM: one row per death certificate."""

from averted.readers.source import IN_HEADER, OPTIONAL, TYPED, Column, Source
from averted.readers.values import kinds

_LINES = "LINHAA LINHAB LINHAC LINHAD LINHAII"

SIM = Source(
    name="sim",
    columns=(
        Column("death_date", kinds.DATE, TYPED, "DTOBITO"),
        Column("age_code", kinds.CODE, IN_HEADER, "IDADE"),
        Column("sex", kinds.SEX, OPTIONAL, "SEXO"),
        Column("municipality", kinds.MUNICIPALITY, IN_HEADER, "CODMUNRES"),
        Column("underlying_cause", kinds.TEXT, IN_HEADER, "CAUSABAS"),
        Column("certificate_lines", kinds.TEXT, OPTIONAL, _LINES, joined=True),
        Column("birth_date", kinds.BIRTH_DATE, OPTIONAL, "DTNASC"),
        Column("death_type", kinds.CODE, OPTIONAL, "TIPOBITO"),
    ),
    key=("death_date", "birth_date", "age_code", "sex", "municipality"),
    dated_by="death_date",
    records=True,
    telltales="DTOBITO CAUSABAS TIPOBITO",
)
