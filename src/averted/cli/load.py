"""`averted load`."""

import re
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from averted.cli.display import print_table, printable
from averted.errors import AvertedError
from averted.landing import LoadResult, landed_files, load
from averted.workspace import Workspace

_ADDRESS = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+://")


def run(arguments: Namespace) -> None:
    workspace = Workspace.at(arguments.workspace)
    addresses = [text for text in arguments.paths if _ADDRESS.match(text)]
    paths = [Path(text) for text in arguments.paths if text not in addresses]
    # Even with no paths, this refuses an unknown source before anything is downloaded.
    results = load(paths, workspace, arguments.source)
    if addresses:
        results += _download(addresses, workspace, arguments.source)
    report(results, workspace)


def _download(addresses: list[str], workspace: Workspace, source: str | None) -> list[LoadResult]:
    from averted.fetch.plan import from_address
    from averted.fetch.run import fetch

    outcome = fetch([from_address(address, source) for address in addresses], workspace)
    failed = [LoadResult(name, source, "failed", detail=cause) for name, cause in outcome.missing]
    return outcome.results + failed


def report(results: Sequence[LoadResult], workspace: Workspace) -> None:
    """Print what became of each file. Raises if any failed."""
    print_table(
        ["file", "source", "action", "read", "landed", "rejected"],
        [
            [
                r.file,
                r.source,
                r.action.replace("_", " "),
                r.rows_read,
                r.rows_landed,
                r.rows_rejected,
            ]
            for r in results
        ],
    )
    for result in results:
        if result.detail and result.action != "failed":
            print(_about(result))
    if len({file.simulated for file in landed_files(workspace)}) > 1:
        print(
            f"Warning: {workspace.root} now holds both simulated and real files, so all its "
            "results count as simulated. Load the real files into another workspace with -w.",
            file=sys.stderr,
        )
    if failed := [_about(result) for result in results if result.action == "failed"]:
        count = f"{len(failed)} of {len(results)} files could not be loaded."
        raise AvertedError("\n".join([count, *failed]))


def _about(result: LoadResult) -> str:
    named = Path(result.file).name in result.detail
    return printable(result.detail if named else f"{result.file}: {result.detail}")
