"""The schema `landing` of the build database: the landed files and the settings."""

import hashlib
import json
import shutil
from datetime import date
from importlib.metadata import version
from pathlib import Path
from typing import Any, get_args

import pyarrow as pa
from duckdb import DuckDBPyConnection

from averted.errors import AvertedError
from averted.landing import create_views, landed_files
from averted.readers.sources import SOURCES
from averted.settings import MACHINE_SETTINGS, Settings
from averted.workspace import FORMAT_VERSION, Workspace

# What one dose costs while it is sorted or gathered by person, with room to spare.
_BYTES_PER_DOSE = 250
# Larger passes miss the processor's cache, and smaller ones spend their time in planning.
_QUICKEST_PASS = 2_000_000
_PASSES_PER_SORT = 16
# The build's tables, and the sorted doses should they spill.
_DISK_BYTES_PER_ROW = 40
_ARROW_TYPES = {bool: pa.bool_(), int: pa.int32(), float: pa.float64(), date: pa.date32()}
FILES_OF = "files_of_"
# A model that reads one of these views, and not `files`, is left alone when another file is loaded.
_PARTS_OF_FILES = {
    "loaded_sources": "select distinct source from landing.files where rows_landed > 0",
    **{f"{FILES_OF}{s}": f"select * from landing.files where source = '{s}'" for s in SOURCES},
}
CREATE_PARTS_OF_FILES = [
    f"create or replace view landing.{name} as {query}" for name, query in _PARTS_OF_FILES.items()
]


def prepare(connection: DuckDBPyConnection, workspace: Workspace, settings: Settings) -> None:
    """Show dbt the present inputs."""
    create_views(connection, workspace)
    connection.execute(";".join(CREATE_PARTS_OF_FILES))
    study = settings.model_dump(mode="json", exclude={*MACHINE_SETTINGS, "chosen"})
    rows_in_memory = settings.memory_bytes // _BYTES_PER_DOSE
    rows_per_pass = settings.doses_per_pass or min(rows_in_memory, _QUICKEST_PASS)
    tables = {
        "settings": _settings_row(settings),
        "setting_values": pa.table(
            {"setting": list(study), "value": [_as_text(value) for value in study.values()]}
        ),
        "build": pa.table(
            {
                "format_version": pa.array([FORMAT_VERSION], pa.int32()),
                "averted_version": [version("averted")],
                "settings_json": [settings.model_dump_json()],
                "rows_per_pass": [rows_per_pass],
                "rows_per_sort": [min(rows_in_memory, _PASSES_PER_SORT * rows_per_pass)],
            }
        ),
    }
    for name, table in tables.items():
        connection.register("incoming", table)
        connection.execute(f"create or replace table landing.{name} as from incoming")
        connection.unregister("incoming")


def is_prepared(connection: DuckDBPyConnection) -> bool:
    query = "from duckdb_tables() where schema_name = 'landing' and table_name = 'build'"
    return bool(connection.sql(query).fetchall())


def settings_of(connection: DuckDBPyConnection) -> Settings:
    document = connection.sql("select settings_json from landing.build").fetchall()[0][0]
    return Settings.model_validate_json(document)


def workspace_of(connection: DuckDBPyConnection) -> Workspace:
    query = "select path from duckdb_databases() where database_name = current_database()"
    return Workspace.at(Path(connection.sql(query).fetchall()[0][0]).parent)


def spill_folder(parent: Path, workspace: Workspace) -> Path:
    """This workspace's own folder under `parent`, cleared of what a killed build left."""
    folder = parent / f"spill-{hashlib.sha256(bytes(workspace.root)).hexdigest()[:12]}"
    try:
        parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise AvertedError(f"spill_directory: cannot make {parent}: {error.strerror}.") from error
    shutil.rmtree(folder, ignore_errors=True)
    return folder


def check_free_disk(workspace: Workspace) -> None:
    """Refuse a build that would fill the disk after many minutes."""
    rows = sum(file.rows_landed for file in landed_files(workspace))
    reused = workspace.build_database.stat().st_size if workspace.build_database.exists() else 0
    needed = rows * _DISK_BYTES_PER_ROW - reused
    if needed > (free := shutil.disk_usage(workspace.root).free):
        raise AvertedError(
            f"Building {rows:,} rows needs about {needed / 1e9:.1f} GB more disk in "
            f"{workspace.root}, and {free / 1e9:.1f} GB is free. Free some, or move the workspace."
        )


def _settings_row(settings: Settings) -> pa.Table:
    """One typed column for each setting that SQL can use."""
    values = settings.model_dump(exclude=MACHINE_SETTINGS) | {"states": ",".join(settings.states)}
    return pa.table(
        {
            name: pa.array([value], _arrow_type(Settings.model_fields[name].annotation))
            for name, value in values.items()
            if not isinstance(value, list | tuple | dict)
        }
    )


def _arrow_type(annotation: Any) -> pa.DataType:
    if annotation in _ARROW_TYPES:
        return _ARROW_TYPES[annotation]
    # `X | None` and `Annotated[X, ...]` both have X first.
    return _arrow_type(get_args(annotation)[0]) if get_args(annotation) else pa.string()


def _as_text(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value)
