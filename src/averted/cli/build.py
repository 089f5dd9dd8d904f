"""`averted build`."""

from argparse import Namespace

from averted.cli.summary import print_summary
from averted.pipeline.runner import PUBLISHING_MODEL, build
from averted.settings import parse_overrides
from averted.workspace import Workspace


def run(arguments: Namespace) -> None:
    workspace = Workspace.at(arguments.workspace)
    built = build(workspace, parse_overrides(arguments.vars, "--vars"), arguments.select)
    if PUBLISHING_MODEL in built:
        print_summary(workspace)
    else:
        print(
            f"Built {len(built)} models in {workspace.build_database}. The marts are published "
            "only whole: build without --select to publish them."
        )
