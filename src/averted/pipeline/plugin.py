"""The dbt-duckdb plugin that makes plain `dbt build` the whole build."""

from contextlib import ExitStack
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.flags import get_flags
from dbt_common.exceptions import DbtRuntimeError
from duckdb import DuckDBPyConnection

from averted.database import OFFLINE
from averted.errors import AvertedError
from averted.pipeline import inputs
from averted.settings import resolve
from averted.workspace import Workspace

_BUILDING_COMMANDS = {"build", "run", "seed", "retry"}
# dbt has no hook for the end of a run, so a lock is held until the process ends.
_locks = ExitStack()
_locked: set[Workspace] = set()


def hold_lock(workspace: Workspace) -> None:
    if workspace not in _locked:
        _locks.enter_context(workspace.writing())
        _locked.add(workspace)


class Plugin(BasePlugin):
    def update_connection_config(self, creds: DuckDBCredentials, config: dict[str, Any]) -> None:
        try:
            self.workspace = Workspace.at(Path(creds.path).parent)
            self.settings = resolve(self.workspace, getattr(get_flags(), "VARS", {}))
            hold_lock(self.workspace)
        except AvertedError as error:
            raise DbtRuntimeError(str(error)) from None
        spill = self.settings.spill_directory or self.workspace.cache
        config.update(
            OFFLINE,
            memory_limit=self.settings.memory_limit,
            temp_directory=str(inputs.spill_folder(Path(spill).expanduser(), self.workspace)),
            preserve_insertion_order=False,
            # The system caches the landed files already.
            enable_external_file_cache=False,
        )
        if self.settings.threads:
            config["threads"] = self.settings.threads

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        # `dbt test` and `dbt docs` must see the inputs that the models were built from.
        building = getattr(get_flags(), "WHICH", None) in _BUILDING_COMMANDS
        try:
            if building:
                inputs.check_free_disk(self.workspace)
            if building or inputs.recorded_fingerprint(conn) is None:
                inputs.prepare(conn, self.workspace, self.settings)
        except AvertedError as error:
            raise DbtRuntimeError(str(error)) from None
