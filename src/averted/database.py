"""DuckDB connections that stay off the network, and quoting for SQL built from text."""

from contextlib import suppress
from pathlib import Path

import duckdb

OFFLINE: dict[str, str | bool | int | float | list[str]] = {
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
}


def open_database(
    path: Path | str = ":memory:", *, read_only: bool = False
) -> duckdb.DuckDBPyConnection:
    return duckdb.connect(str(path), read_only=read_only, config=OFFLINE)


def remove_log(database: Path) -> None:
    """A killed writer leaves a log, which DuckDB would replay into a new file of the same name."""
    # Windows refuses while the writer lives, and then refuses to replace the database too.
    with suppress(PermissionError):
        database.with_name(f"{database.name}.wal").unlink(missing_ok=True)


def literal(text: object) -> str:
    """A string literal, for the few statements that take no parameters."""
    return "'" + str(text).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
