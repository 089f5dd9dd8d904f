"""`averted build`."""

from argparse import Namespace

from averted.cli.summary import print_summary
from averted.errors import AvertedError
from averted.pipeline.runner import PUBLISHING_MODEL, build
from averted.pipeline.spark import build_on_spark
from averted.settings import parse_overrides
from averted.workspace import Workspace


def run(arguments: Namespace) -> None:
    workspace = Workspace.at(arguments.workspace)
    overrides = parse_overrides(arguments.vars, "--vars")
    if arguments.engine == "spark":
        if arguments.select:
            raise AvertedError("--select does not go with --engine spark, which builds everything.")
        built = build_on_spark(workspace, overrides, arguments.master or "local[*]")
    elif arguments.master:
        raise AvertedError("--master names a Spark cluster, so it needs --engine spark.")
    else:
        built = build(workspace, overrides, arguments.select)
    if PUBLISHING_MODEL in built:
        print_summary(workspace)
    else:
        print(
            f"Built {len(built)} models in {workspace.build_database}. The marts are published "
            "only whole: build without --select to publish them."
        )
