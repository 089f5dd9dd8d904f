"""The record of what each table of the build database was made from.

A table's recipe is a digest of its code, its files, the settings that it names and the contents of
its parents. It is current while that recipe and all its parents are. An entry is deleted before its
table is touched and written after the table is whole, so a kill can only cause more work.
"""

import json
import re
import uuid
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict, astuple, dataclass, replace
from pathlib import Path
from threading import RLock

from duckdb import DuckDBPyConnection

from averted.database import identifier
from averted.landing import landed_files
from averted.pipeline.digests import digest
from averted.pipeline.graph import Kind, Node, words_in
from averted.pipeline.inputs import FILES_OF
from averted.project import PUBLISHING_MODEL
from averted.readers.sources import SOURCES
from averted.settings import MACHINE_SETTINGS, Settings
from averted.workspace import Workspace

_DERIVED_SCHEMAS = ("reference", "staging", "intermediate", "fits", "gates", "main")
_READS_UNNAMED_COLUMNS = re.compile(
    r"(?i)\bcolumns\s*\(|\bunpivot\b|(\(|,|select)\s*settings\s*([,):\[]|from\b|as\s+\w)"
)
_ON_TRUST = "on trust"
_built_elsewhere: set[str] = set()


@dataclass(frozen=True)
class Entry:
    recipe: str
    contents: str
    settings: list[str]


class Inputs:
    """The landed files and the settings, as parts of recipes."""

    def __init__(self, workspace: Workspace, settings: Settings) -> None:
        self.settings = settings.model_dump(mode="json", exclude=MACHINE_SETTINGS)
        landed, files = landed_files(workspace), defaultdict(list)
        for file in landed:
            # Without its path, so that a workspace can be moved.
            files[file.source].append((astuple(replace(file, path=Path())), _stat(file.path)))
        self.loaded_sources = sorted({file.source for file in landed if file.rows_landed})
        self._sources = {
            name: digest(source.schema, files[name]) for name, source in SOURCES.items()
        }
        self._sources |= {
            "files": digest(self._sources),
            "loaded_sources": digest(self.loaded_sources),
        }
        self._everything = digest(self._sources, self.settings)
        self._blank = {"settings", "loaded_sources"} | {n for n in SOURCES if not files[n]}

    def of_source(self, name: str) -> str:
        return self._sources.get(name.removeprefix(FILES_OF), self._everything)

    def is_blank(self, name: str) -> bool:
        """Whether this table of `landing` holds nothing from any file."""
        return name.removeprefix(FILES_OF) in self._blank


class Ledger:
    def __init__(
        self, connection: DuckDBPyConnection, graph: Mapping[str, Node], inputs: Inputs
    ) -> None:
        """Also drops the tables of models that are gone, and the entries of tables that are."""
        self._graph, self._inputs, self._lock = graph, inputs, RLock()
        connection.execute(
            """create schema if not exists ledger;
            create table if not exists ledger.built (model varchar, entry varchar)"""
        )
        held = drop_all_but(connection, {node.relation for node in graph.values()})
        stored = connection.sql("from ledger.built").fetchall()
        self._entries = {
            name: Entry(**json.loads(entry))
            for name, entry in stored
            if name in graph and graph[name].relation in held
        }
        if lost := [name for name, _ in stored if name not in self._entries]:
            connection.execute("delete from ledger.built where model in ?", [lost])
        for name, node in graph.items():
            if node.kind is Kind.UNTRACKED or name in _built_elsewhere:
                self._entries[name] = Entry(_ON_TRUST, uuid.uuid4().hex, [])
        self._current: dict[str, bool] = {}

    def serve(self, connection: DuckDBPyConnection, *, reuses: bool, records: bool) -> None:
        """Let the macros of macros/ledger.sql and the publishing model ask, through SQL."""

        def may_skip(name: str) -> bool:
            with self._lock:
                skips = reuses and self._is_current(name)
                if not skips:
                    self._entries.pop(name, None)
                    self._judge_again(name)
                return skips

        def entry(name: str, query: str, columns: str, rows: str) -> str | None:
            with self._lock:
                if not (records and all(map(self._is_current, self._graph[name].reads))):
                    return None
                self._entries[name] = self._new_entry(name, query, columns, rows)
                self._judge_again(name)
                return json.dumps(asdict(self._entries[name]))

        def outdated_before(name: str) -> list[str]:
            with self._lock:
                marts = {key for key, node in self._graph.items() if node.relation[0] == "main"}
                needed = self._graph[name].ancestors | marts
                return [key for key in self._graph if key in needed and not self._is_current(key)]

        for function, parameters, result in [
            (may_skip, 1, "boolean"),
            (entry, 4, "varchar"),
            (outdated_before, 1, "varchar[]"),
        ]:
            connection.create_function(  # type: ignore[call-overload]
                f"ledger_{function.__name__}",
                function,
                [connection.dtype("varchar")] * parameters,
                connection.dtype(result),
                null_handling="special",
                side_effects=True,
            )

    def settled(self) -> set[str]:
        """The models that need no work, whatever the others turn out to hold."""
        untracked = {name for name, node in self._graph.items() if node.kind is Kind.UNTRACKED}
        return set(filter(self._is_current, self._graph)) - untracked

    def _judge_again(self, name: str) -> None:
        for other, node in self._graph.items():
            if other == name or name in node.ancestors:
                self._current.pop(other, None)

    def _is_current(self, name: str) -> bool:
        if name not in self._current:
            entry = self._entries.get(name)
            self._current[name] = entry is not None and (
                entry.recipe == _ON_TRUST
                or (
                    # What is published lies outside this database, so it is always written.
                    name != PUBLISHING_MODEL
                    and all(map(self._is_current, self._graph[name].reads))
                    and entry.recipe == self._recipe(name, entry.settings)
                )
            )
        return self._current[name]

    def _recipe(self, name: str, settings: Iterable[str]) -> str:
        node = self._graph[name]
        return digest(
            node.code,
            {key: self._inputs.of_source(key) for key in sorted(node.sources - {"settings"})},
            {key: self._inputs.settings.get(key) for key in settings},
            {key: self._entries[key].contents for key in sorted(node.reads)},
        )

    def _new_entry(self, name: str, query: str, columns: str, rows: str) -> Entry:
        """`rows` is a digest of the table's rows, or `view`, or `many`."""
        settings = self._settings_read(self._graph[name], query, columns)
        recipe = self._recipe(name, settings)
        # A table that is not compared counts as changed whenever it is built.
        contents = {"view": recipe, "many": uuid.uuid4().hex}.get(rows, digest(columns, rows))
        return Entry(recipe, contents, settings)

    def _settings_read(self, node: Node, query: str, columns: str) -> list[str]:
        settings = sorted(self._inputs.settings)
        if node.kind is Kind.PYTHON:
            # In place of a query, a fit gives the names that it read.
            return sorted(words_in(query).intersection(settings)) or settings
        if "settings" not in node.sources:
            return []
        # Only Python sees which settings were chosen, and SQL has other uses for the word.
        settings.remove("chosen")
        if _READS_UNNAMED_COLUMNS.search(query):
            return settings
        # `select *` names no setting, but passes them on as columns.
        return sorted((node.words | words_in(f"{query} {columns}")).intersection(settings))


@contextmanager
def trusting(models: Iterable[str]) -> Iterator[None]:
    """Count as current these models, which another engine has just built."""
    _built_elsewhere.update(models)
    try:
        yield
    finally:
        _built_elsewhere.clear()


def drop_all_built(connection: DuckDBPyConnection) -> None:
    connection.execute("drop schema if exists ledger cascade")
    drop_all_but(connection, set())


def drop_all_but(
    connection: DuckDBPyConnection, wanted: set[tuple[str, str]]
) -> set[tuple[str, str]]:
    """Returns the tables and views that are left."""
    relations = connection.sql(
        """select table_schema, table_name, table_type = 'VIEW' from information_schema.tables
        where table_catalog = current_database()"""
    ).fetchall()
    for schema, name, is_view in relations:
        if schema in _DERIVED_SCHEMAS and (schema, name) not in wanted:
            connection.execute(f"drop {'view' if is_view else 'table'} {schema}.{identifier(name)}")
    return wanted & {(schema, name) for schema, name, _ in relations}


def _stat(path: Path) -> tuple[int, int] | None:
    return (path.stat().st_size, path.stat().st_mtime_ns) if path.is_file() else None
