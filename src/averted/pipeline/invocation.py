"""Run dbt for a workspace, showing progress and plain errors in place of its log."""

import json
import os
import re
import shutil
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import duckdb
from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner

from averted.database import open_database
from averted.errors import AvertedError
from averted.pipeline.blank_tables import with_blank_tables
from averted.pipeline.digests import digest, libraries_digest
from averted.pipeline.graph import Node, read_graph
from averted.pipeline.ledger import Inputs, Ledger
from averted.pipeline.progress import UNCHANGED, Follower
from averted.pipeline.shared_cache import sharing
from averted.project import PROJECT_DIR, user_cache
from averted.settings import Settings
from averted.workspace import WORKSPACE_VARIABLE, Workspace


class NothingSelectedError(Exception):
    pass


class Dbt:
    def __init__(
        self, workspace: Workspace, overrides: Mapping[str, Any], target: str = "duckdb"
    ) -> None:
        self._workspace, self._overrides, self._target = workspace, overrides, target
        self._folder = workspace.cache / ("dbt" if target == "duckdb" else f"dbt-{target}")
        self.manifest: Any = None
        self.manifest = self._parse()

    def build_outdated(self, settings: Settings) -> dict[str, float]:
        graph = read_graph(self.manifest, self._overrides)
        inputs = Inputs(self._workspace, settings)
        with with_blank_tables(self._workspace.build_database, graph, inputs):
            settled = self._settled_models(graph, inputs)
            # The data tests all run, since a model can be current and have failed its test.
            excluded = ["--indirect-selection", "empty", "--exclude", *sorted(settled)]
            return self.build(*(excluded if settled else []))

    def _settled_models(self, graph: Mapping[str, Node], inputs: Inputs) -> set[str]:
        if not (path := self._workspace.build_database).exists():
            return set()
        try:
            with open_database(path) as database:
                return Ledger(database, graph, inputs).settled()
        except duckdb.Error as error:
            raise AvertedError(
                f"Cannot open {path}: {_plain(str(error))}\nClose any program that has it open. "
                "If it is damaged, delete it: it is made again."
            ) from None

    def build(self, *options: str) -> dict[str, float]:
        """Returns the seconds that each model took, of those that were not current."""
        arguments = [
            # Unit tests check the project's rules, not the user's data.
            *("--exclude-resource-type", "unit_test"),
            *("--vars", json.dumps(self._overrides, default=str)),
            *options,
        ]
        follower = Follower()
        try:
            with follower.bar:
                outcome = self._invoke("build", self._workspace.root, arguments, [follower])
        finally:
            DuckDBConnectionManager.close_all_connections()
        results: list[Any] = getattr(outcome.result, "results", [])
        if not outcome.success:
            faults = [
                f"{result.node.name}: {_plain(result.message)}"
                for result in results
                if result.status in ("error", "fail")
            ]
            is_published = self._workspace.marts_database.exists()
            kept = "The last published marts are unchanged. " * is_published
            raise AvertedError(
                "\n".join([*faults, f"{kept}The log is {self._folder / 'dbt.log'}."])
            )
        if not results:
            raise NothingSelectedError
        return {
            result.node.name: result.execution_time
            for result in results
            if result.status == "success" and result.message != UNCHANGED
        }

    def _parse(self) -> Any:
        """The manifest, from dbt's last parse of this project in any workspace.

        dbt checks that parse against the project's files. It would discard it for another
        workspace or other settings, on which parsing does not depend, so it is told of neither.
        """
        name = digest(PROJECT_DIR, self._target, libraries_digest())
        shared = user_cache() / "parsed" / f"{name}.msgpack"
        own = self._folder / "target" / "partial_parse.msgpack"
        own.parent.mkdir(parents=True, exist_ok=True)
        with suppress(OSError):
            shutil.copyfile(shared, own)
        manifest = self._invoke("parse", Path("workspace"), ["--no-write-json"]).result
        # Without a user cache, the workspace's own copy serves.
        with suppress(OSError):
            _share(own, shared)
        return manifest

    def _invoke(
        self, command: str, workspace: Path, options: Sequence[str], callbacks: Sequence[Any] = ()
    ) -> Any:
        os.environ[WORKSPACE_VARIABLE] = str(workspace)
        arguments = [
            *(command, "--project-dir", str(PROJECT_DIR), "--profiles-dir", str(PROJECT_DIR)),
            *("--target", self._target),
            *("--target-path", str(self._folder / "target"), "--log-path", str(self._folder)),
            *("--log-level", "none", "--log-level-file", "info", "--no-use-colors-file"),
            *options,
        ]
        outcome = dbtRunner(self.manifest, list(callbacks)).invoke(arguments)
        if isinstance(outcome.exception, KeyboardInterrupt):
            raise outcome.exception
        if outcome.exception:
            raise AvertedError(_plain(str(outcome.exception)))
        return outcome


def _share(own: Path, shared: Path) -> None:
    if shared.exists() and shared.read_bytes() == own.read_bytes():
        shared.touch()
    else:
        with sharing(shared) as draft:
            shutil.copyfile(own, draft)


def _plain(message: str) -> str:
    """A dbt error without its heading, and without the traceback of a user's mistake."""
    message = re.sub(r"(?s).*(AvertedError|Invalid Input Error): ", "", message)
    if "Out of Memory Error" in message:
        return "out of memory. Raise memory_limit, or lower threads."
    if re.search("No space left on device|Disk quota exceeded|File too large", message):
        return "the disk is full. Free some space, or set spill_directory, and build again."
    return "\n".join(line.strip() for line in message.strip().splitlines())
