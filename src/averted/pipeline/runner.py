"""Run `dbt build` for a workspace, showing progress and plain errors in place of dbt's log."""

import json
import os
import re
from collections.abc import Mapping, Sequence
from typing import Any

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

from averted.errors import AvertedError
from averted.project import PROJECT_DIR
from averted.settings import resolve
from averted.workspace import WORKSPACE_VARIABLE, Workspace

PUBLISHING_MODEL = "publish_marts"


def build(
    workspace: Workspace, overrides: Mapping[str, Any], select: Sequence[str] = ()
) -> dict[str, float]:
    """Build the selected models and their parents, or all. Returns the seconds that each took."""
    resolve(workspace, overrides)
    # dbt takes seconds to import, and a misspelt setting should not wait for that.
    from averted.pipeline.plugin import hold_lock

    hold_lock(workspace)
    selectors = [
        word if word[0] in "+@" else f"+{word}" for words in select for word in words.split()
    ]
    seconds = run_dbt(workspace, overrides, ["--select", *selectors] if selectors else [])
    if not seconds:
        raise AvertedError(f"--select {' '.join(select)} matches no model.")
    return seconds


def run_dbt(
    workspace: Workspace,
    overrides: Mapping[str, Any],
    options: Sequence[str],
    target: str = "duckdb",
) -> dict[str, float]:
    from dbt.cli.main import dbtRunner

    os.environ[WORKSPACE_VARIABLE] = str(workspace.root)
    folder = workspace.cache / ("dbt" if target == "duckdb" else f"dbt-{target}")
    arguments = [
        *("build", "--project-dir", str(PROJECT_DIR), "--profiles-dir", str(PROJECT_DIR)),
        *("--target", target),
        *("--target-path", str(folder / "target"), "--log-path", str(folder)),
        *("--log-level", "none", "--log-level-file", "info", "--no-use-colors-file"),
        # Unit tests check the project's rules, not the user's data.
        *("--exclude-resource-type", "unit_test"),
        *("--vars", json.dumps(overrides, default=str)),
        *options,
    ]
    with _progress() as progress:
        outcome = dbtRunner(callbacks=[_Follower(progress)]).invoke(arguments)
    if isinstance(outcome.exception, KeyboardInterrupt):
        raise outcome.exception
    if outcome.exception:
        raise AvertedError(_plain(str(outcome.exception)))
    results: list[Any] = getattr(outcome.result, "results", [])
    if not outcome.success:
        faults = [
            f"{result.node.name}: {_plain(result.message)}"
            for result in results
            if result.status in ("error", "fail")
        ]
        kept = "The last published marts are unchanged. " * workspace.marts_database.exists()
        raise AvertedError("\n".join([*faults, f"{kept}The log is {folder / 'dbt.log'}."]))
    return {result.node.name: result.execution_time for result in results}


def _progress() -> Progress:
    console = Console(stderr=True)
    return Progress(
        BarColumn(),
        MofNCompleteColumn(),
        TimeElapsedColumn(),
        TextColumn("{task.description}", markup=False),
        console=console,
        transient=True,
        disable=not console.is_terminal,
    )


class _Follower:
    """Moves the progress bar as dbt starts each model."""

    def __init__(self, progress: Progress) -> None:
        self._progress = progress
        self._task = progress.add_task("reading the project", total=None)

    def __call__(self, event: Any) -> None:
        if event.info.name == "LogStartLine":
            started = event.data
            name = started.node_info.node_name
            self._progress.update(self._task, advance=1, total=started.total, description=name)


def _plain(message: str) -> str:
    """A dbt error without its heading, and without the traceback of a user's mistake."""
    message = re.sub(r"(?s).*(AvertedError|Invalid Input Error): ", "", message)
    if "Out of Memory Error" in message:
        return "out of memory. Raise memory_limit, or lower threads."
    if re.search("No space left on device|Disk quota exceeded|File too large", message):
        return "the disk is full. Free some space, or set spill_directory, and build again."
    return "\n".join(line.strip() for line in message.strip().splitlines())
