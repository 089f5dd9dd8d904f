"""People by year, place, sex and age."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from averted.readers.population import labels
from averted.readers.source import FILLED, Column, Need, Source
from averted.readers.values import kinds
from averted.readers.values.kinds import Kind

if TYPE_CHECKING:
    import pyarrow as pa

    from averted.readers.formats.table import Table


# Both steps import Arrow, which those who only need the columns should not wait for.
def _reshape(tables: "Sequence[Table]") -> "Table | None":
    from averted.readers.population.wide import to_long

    return to_long(tables)


def _finish(rows: "pa.Table", headers: Mapping[str, str]) -> "pa.Table":
    from averted.readers.population.totals import without_totals

    return without_totals(rows, headers)


_YEAR = kinds.whole("SMALLINT", "a year", range(1900, 2200))
_PLACE = Kind("VARCHAR", "one of Brazil's states", lambda text, _: labels.state_or_nation(text))
_SEX = Kind("VARCHAR", "F, M or all", lambda text, _: labels.sex_or_all(text))
_FIRST_AGE = Kind("SMALLINT", "an age or age group", lambda text, _: labels.age_band(text)[0])
_LAST_AGE = Kind("SMALLINT", "an age or age group", lambda text, _: labels.age_band(text)[1])
_AGE_GROUP = "age_group faixa_etaria age idade"

POPULATION = Source(
    name="population",
    columns=(
        Column("year", _YEAR, Need.READABLE, "year ano"),
        Column("state", _PLACE, Need.READABLE, "state uf sg_uf estado"),
        Column("municipality", kinds.MUNICIPALITY, Need.READABLE, "municipality codigo_ibge"),
        Column("sex", _SEX, Need.READABLE, "sex sexo"),
        Column("age_from", _FIRST_AGE, FILLED, f"age_from {_AGE_GROUP}"),
        Column("age_to", _LAST_AGE, Need.READABLE, f"age_to {_AGE_GROUP} age_from"),
        Column("people", kinds.COUNT, FILLED, "population people populacao"),
    ),
    key=("year", "state", "municipality", "sex", "age_from"),
    may_overlap=True,
    telltales="population populacao age_from",
    one_of=(("state", "municipality"),),
    from_name={"year": labels.year_in},
    reshape=_reshape,
    finish=_finish,
)
