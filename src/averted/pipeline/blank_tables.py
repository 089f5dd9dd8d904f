"""Start a new workspace with the tables that depend on none of its files.

These are the seeds and the empty tables of the analyses whose sources are missing. They come with
their ledger entries, so the ledger judges them like any other table: one that does not fit the
present code and settings is built again.
"""

import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb

from averted.database import identifier, literal, open_database, remove_log
from averted.pipeline.digests import digest
from averted.pipeline.graph import Kind, Node
from averted.pipeline.ledger import Inputs, drop_all_but
from averted.pipeline.shared_cache import sharing
from averted.project import user_cache
from averted.workspace import replacing

# The cache only saves time, so a build goes on without it.
_CACHE_FAULTS = (OSError, duckdb.Error)


@contextmanager
def with_blank_tables(database: Path, graph: Mapping[str, Node], inputs: Inputs) -> Iterator[None]:
    """Around a build. A new database starts from the shared tables, or else gives its own."""
    blank = _blank_models(graph, inputs)
    name = digest(inputs.loaded_sources, {name: blank[name].code for name in sorted(blank)})
    shared = user_cache() / "blank" / f"{name}.duckdb"
    with suppress(*_CACHE_FAULTS):
        if not database.exists():
            _borrow(shared, database)
    # Only tables that this build makes are shared. Older ones may have been edited by hand.
    starts_from_nothing = not database.exists()
    yield
    with suppress(*_CACHE_FAULTS):
        if starts_from_nothing:
            with sharing(shared) as draft:
                _copy(blank, database, draft)


def _blank_models(graph: Mapping[str, Node], inputs: Inputs) -> dict[str, Node]:
    blank: dict[str, Node] = {}
    for name, node in graph.items():
        if (
            node.kind in (Kind.SQL, Kind.PYTHON)
            and all(map(inputs.is_blank, node.sources))
            and node.reads <= blank.keys()
        ):
            blank[name] = node
    return blank


def _borrow(shared: Path, database: Path) -> None:
    with replacing(database) as draft:
        shutil.copyfile(shared, draft)
        # A damaged copy fails here, and so never becomes the build database.
        with open_database(draft, read_only=True) as copy:
            copy.sql("from ledger.built").fetchall()
        remove_log(database)
    shared.touch()


def _copy(models: Mapping[str, Node], database: Path, target: Path) -> None:
    with open_database(database) as connection:
        source = identifier(database.stem)
        connection.execute(
            f"""attach {literal(target)} as blank; begin;
            copy from database {source} to blank (schema); use blank; drop schema landing cascade"""
        )
        drop_all_but(connection, {node.relation for node in models.values()})
        tables = """select schema_name, table_name from duckdb_tables()
            where database_name = 'blank' and schema_name <> 'ledger'"""
        for names in connection.sql(tables).fetchall():
            table = ".".join(map(identifier, names))
            connection.execute(f"insert into blank.{table} from {source}.{table}")
        connection.execute(
            f"insert into blank.ledger.built from {source}.ledger.built where model in ?",
            [list(models)],
        )
        connection.execute("commit; checkpoint blank")
