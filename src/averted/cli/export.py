"""`averted export`."""

from argparse import Namespace

from averted.export.folder import MANIFEST
from averted.export.run import export
from averted.workspace import Workspace


def run(arguments: Namespace) -> None:
    workspace, folder = Workspace.at(arguments.workspace), arguments.folder.expanduser()
    exported = export(workspace, folder, arguments.format, arguments.suppress_below)
    print(f"Exported {exported.marts} marts to {folder} as {arguments.format}.")
    for notice in exported.notices:
        print(notice)
    if exported.withheld:
        print(
            f"{folder / MANIFEST} lists the withheld marts and columns. The warnings in "
            "analysis_status.detail are among them: read those before you pass this on."
        )
