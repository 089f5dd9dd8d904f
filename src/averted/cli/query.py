"""`averted query`."""

import json
import math
import sys
from argparse import Namespace
from decimal import Decimal

import duckdb
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from averted.cli.display import print_table
from averted.database import identifier
from averted.errors import AvertedError
from averted.marts import SIMULATED_LABEL, is_simulated, open_marts
from averted.workspace import Workspace

_ANSWERS = {"SELECT", "EXPLAIN", "CALL"}
# The marts are read-only, so `create` can make only temporary things. `pivot` needs it too.
_PREPARES = {"CREATE", "SET", "VARIABLE_SET"}
_NESTED = {"list", "array", "struct", "map"}
_INTEGERS = {sign + size + "int" for sign in ("", "u") for size in ("tiny", "small", "big", "huge")}
_PLAIN = _INTEGERS | {"integer", "uinteger", "float", "double", "decimal", "boolean"}


def run(arguments: Namespace) -> None:
    with open_marts(Workspace.at(arguments.workspace)) as marts:
        simulated = is_simulated(marts)
        try:
            _PRINTERS[arguments.format](_answer(marts, arguments.sql))
        except duckdb.Error as error:
            raise AvertedError(f"{error}\n`show tables` lists the marts.") from None
    if simulated:
        # Beside a table for people; apart from output that a program will parse.
        print(SIMULATED_LABEL, file=sys.stdout if arguments.format == "table" else sys.stderr)


def _answer(marts: DuckDBPyConnection, sql: str) -> DuckDBPyRelation:
    kinds = [statement.type.name for statement in marts.extract_statements(sql)]
    if refused := [kind for kind in kinds if kind not in _ANSWERS | _PREPARES]:
        raise AvertedError(
            f"`averted query` only reads, and will not run {refused[0]}. Give a `select`; to "
            "save its result, use --format csv or `averted export`."
        )
    if not kinds or kinds[-1] not in _ANSWERS:
        raise AvertedError("That SQL returns no table. End it with a `select` on the marts.")
    if _ANSWERS.intersection(kinds[:-1]):
        raise AvertedError("That SQL returns several tables. Give one `select` at a time.")
    return marts.sql(sql)


def _plain(result: DuckDBPyRelation) -> DuckDBPyRelation:
    """Numbers, booleans and text only. Python cannot hold every DuckDB date, time or interval."""
    columns = []
    for place, (name, kind) in enumerate(zip(_distinct(result.columns), result.types, strict=True)):
        value = f"to_json(#{place + 1})" if kind.id in _NESTED else f"#{place + 1}"
        value = value if kind.id in _PLAIN else f"cast({value} as varchar)"
        columns.append(f"{value} as {identifier(name)}")
    return result.project(", ".join(columns))


def _distinct(names: list[str]) -> list[str]:
    """A join can repeat a name, and a JSON object would then lose a column."""
    chosen: list[str] = []
    for name in names:
        unique, repeat = name, 0
        while unique in chosen or (repeat and unique in names):
            repeat += 1
            unique = f"{name}_{repeat}"
        chosen.append(unique)
    return chosen


def _print_table(result: DuckDBPyRelation) -> None:
    plain = _plain(result)
    print_table(plain.columns, plain.fetchall())


def _print_csv(result: DuckDBPyRelation) -> None:
    from averted.export.csv_text import csv_chunks

    sys.stdout.writelines(csv_chunks(_plain(result).to_arrow_table()))


def _print_json(result: DuckDBPyRelation) -> None:
    plain = _plain(result)
    readers = [_json_nested if kind.id in _NESTED else _json_value for kind in result.types]
    columns = list(zip(plain.columns, readers, strict=True))
    objects = [
        {name: read(value) for (name, read), value in zip(columns, row, strict=True)}
        for row in plain.fetchall()
    ]
    print(json.dumps(objects, ensure_ascii=False))


def _json_nested(value: object) -> object:
    return None if value is None else json.loads(str(value), parse_constant=lambda _: None)


def _json_value(value: object) -> object:
    if isinstance(value, Decimal):
        return float(value)
    return None if isinstance(value, float) and not math.isfinite(value) else value


_PRINTERS = {"table": _print_table, "csv": _print_csv, "json": _print_json}
