"""Checks a population table's totals against their parts, and keeps only the parts."""

from collections.abc import Mapping

import duckdb
import pyarrow as pa

from averted.database import open_database
from averted.errors import AvertedError
from averted.readers.population.labels import BOTH_SEXES, NATION
from averted.readers.values.states import state_codes

# A last label such as 90 means "and over"; a table that stops at 59 means just that.
_OPEN_FROM_AGE = 70
_SERIES = "year, state, municipality, sex"
_ALL_AGES = "age_from = 0 and age_to is null"
# What marks a total, the columns that it shares with its parts, and what the parts are.
_TOTALS = (
    (_ALL_AGES, _SERIES, "ages"),
    (f"sex = '{BOTH_SEXES}'", "year, state, municipality, age_from, age_to", "sexes"),
    ("municipality is null", "year, state, sex, age_from, age_to", "municipalities"),
    # Last, or it would meet people both in their municipality and in their state's total.
    (f"state = '{NATION}'", "year, sex, age_from, age_to", "places"),
)


def without_totals(rows: pa.Table, headers: Mapping[str, str]) -> pa.Table:
    codes = state_codes()
    with open_database() as database:
        database.register("typed", rows)
        database.register("codes", pa.table({"code": list(codes), "uf": list(codes.values())}))
        database.execute(f"""
            create table counts as
            select typed.* replace (
                coalesce(uf, state::varchar) as state,
                coalesce(sex::varchar, '{BOTH_SEXES}') as sex
            )
            from typed left join codes on code = municipality // 10000
        """)
        _refuse(database, "state is null", "names no state, nor a municipality in one")
        if "year" in headers:
            _refuse(database, "year is null", "has no year")
        if headers["age_to"] == headers["age_from"]:
            _widen_bare_ages(database)
        for is_total, shared, parts in _TOTALS:
            _drop_totals(database, is_total, shared, parts)
        _refuse(
            database,
            f"state = '{NATION}'",
            "is for the whole country, and no states' rows match it",
        )
        _refuse(
            database,
            f"age_from <= lag(coalesce(age_to, 999)) over "
            f"(partition by {_SERIES} order by age_from, line)",
            "counts ages that another line of the same year, place and sex also counts",
        )
        # A line of a wide table gives many rows, and each needs a number of its own.
        return database.sql(f"""
            select * replace (
                case when (select count(distinct line) = count(*) from counts) then line
                else row_number() over (order by {_SERIES}, age_from) end as line
            )
            from counts order by line
        """).to_arrow_table()


def _refuse(database: duckdb.DuckDBPyConnection, fault: str, cause: str) -> None:
    found = database.sql(
        f"select line from (select line, {fault} as bad from counts) where bad order by 1 limit 1"
    ).fetchone()
    if found:
        raise AvertedError(f"line {found[0]} {cause}. Mend or remove it.")


def _widen_bare_ages(database: duckdb.DuckDBPyConnection) -> None:
    """Labels 0, 5, 10 are where groups begin: each runs up to the next."""
    database.execute(f"""
        update counts set age_to = case
            when next_age is not null then next_age - 1
            when counts.age_from >= {_OPEN_FROM_AGE} then null
            else counts.age_from + coalesce(counts.age_from - last_age, 1) - 1 end
        from (
            select age_from, lead(age_from) over ages as next_age,
                lag(age_from) over ages as last_age
            from (select distinct age_from from counts) window ages as (order by age_from)
        ) as labels
        where counts.age_from = labels.age_from and counts.age_from = counts.age_to
    """)


def _drop_totals(
    database: duckdb.DuckDBPyConnection, is_total: str, shared: str, parts: str
) -> None:
    database.execute(f"""
        create or replace table counts as
        select *, {is_total} as is_total,
            sum(people) filter (not ({is_total})) over alike as added,
            count(*) filter (not ({is_total})) over alike as parts
        from counts window alike as (partition by {shared})
    """)
    # Each part may have been rounded by itself.
    wrong = database.sql("""
        select line, state, people, added from counts
        where is_total and abs(people - added) > parts order by line, state limit 1
    """).fetchone()
    if wrong:
        line, state, total, added = wrong
        raise AvertedError(
            f"line {line} gives a total of {total:,} for {state}, but its {parts} add up to "
            f"{added:,}. Restore the missing or changed numbers, or remove the total."
        )
    database.execute("""
        create or replace table counts as
        select * exclude (is_total, added, parts) from counts where not (is_total and parts > 0)
    """)
