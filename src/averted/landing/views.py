"""The landing zone as a DuckDB schema."""

import glob
from collections.abc import Iterable
from pathlib import Path

import duckdb

from averted.database import identifier, literal
from averted.errors import AvertedError
from averted.landing.manifest import landed_files
from averted.readers.sources import SOURCES
from averted.workspace import Workspace

_FILE_COLUMNS = {
    "file_id": "INTEGER",
    "file": "VARCHAR",
    "source": "VARCHAR",
    "sha256": "VARCHAR",
    "load_order": "INTEGER",
    "rows_read": "BIGINT",
    "rows_landed": "BIGINT",
    "rows_rejected": "BIGINT",
    "simulated": "BOOLEAN",
    "columns_found": "VARCHAR",
}


def scan(paths: Iterable[Path]) -> str:
    """SQL that reads exactly these files, whatever `*`, `[` or `=` their folders' names hold."""
    listed = ", ".join(literal(glob.escape(str(path))) for path in paths)
    return f"read_parquet([{listed}], hive_partitioning = false)"


def create_views(connection: duckdb.DuckDBPyConnection, workspace: Workspace) -> None:
    """Make schema `landing`: a view for each source, and the table `files`."""
    files = landed_files(workspace)
    for file in files:
        if not file.path.is_file():
            raise AvertedError(f"{file.path} is missing. Load {file.file} again.")
    connection.execute("create schema if not exists landing")
    for source in SOURCES.values():
        paths = [file.path for file in files if file.source == source.name]
        if paths:
            query = f"select {', '.join(map(identifier, source.schema))} from {scan(paths)}"
        else:
            nulls = (f"null::{kind} as {identifier(name)}" for name, kind in source.schema.items())
            query = f"select {', '.join(nulls)} where false"
        connection.execute(f"create or replace view landing.{source.name} as {query}")
    columns = ", ".join(f"{identifier(name)} {kind}" for name, kind in _FILE_COLUMNS.items())
    connection.execute(f"create or replace table landing.files ({columns})")
    if files:
        rows = (", ".join(literal(getattr(f, name)) for name in _FILE_COLUMNS) for f in files)
        connection.execute(f"insert into landing.files values ({'), ('.join(rows)})")
