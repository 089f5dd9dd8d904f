"""`averted query`."""

import csv
import json
import math
import sys
from argparse import Namespace
from decimal import Decimal

import duckdb

from averted.cli.display import print_table
from averted.errors import AvertedError
from averted.marts import SIMULATED_LABEL, is_simulated, open_marts
from averted.workspace import Workspace


def run(arguments: Namespace) -> None:
    with open_marts(Workspace.at(arguments.workspace)) as marts:
        simulated = is_simulated(marts)
        try:
            result = marts.sql(arguments.sql)
            if result is None:
                raise AvertedError("That SQL returns no table. Give a `select` on the marts.")
            columns, rows = _distinct(result.columns), result.fetchall()
        except duckdb.Error as error:
            raise AvertedError(f"{error}\n`show tables` lists the marts.") from None
    if arguments.format == "json":
        objects = [dict(zip(columns, map(_json_value, row), strict=True)) for row in rows]
        print(json.dumps(objects, ensure_ascii=False, default=str))
    elif arguments.format == "csv":
        csv.writer(sys.stdout, lineterminator="\n").writerows([columns, *rows])
    else:
        print_table(columns, rows)
    if simulated:
        # Beside a table for people; apart from output that a program will parse.
        print(SIMULATED_LABEL, file=sys.stdout if arguments.format == "table" else sys.stderr)


def _distinct(names: list[str]) -> list[str]:
    """A join can repeat a name, and a JSON object would then lose a column."""
    return [
        f"{name}_{names[:i].count(name)}" if name in names[:i] else name
        for i, name in enumerate(names)
    ]


def _json_value(value: object) -> object:
    if isinstance(value, Decimal):
        return float(value)
    return None if isinstance(value, float) and not math.isfinite(value) else value
