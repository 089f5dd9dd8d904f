"""Run the product as a user does."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb

from averted.marts import open_marts
from averted.project import PROJECT_DIR
from averted.workspace import WORKSPACE_VARIABLE, Workspace

BIN = Path(sys.executable).parent
# The weeks for which the regression has published figures.
TO_JUNE = ["build", "--vars", "{counterfactual_end: 2021-06-27}"]
# Cuts the slow fits short, for builds that are about the SQL.
WITHOUT_SAMPLING = [
    "--vars",
    "{min_events: 100000000, seirs_draws: 2, counterfactual_sensitivity: false}",
]


def finished(command, *, succeeds=True, **options):
    result = subprocess.run(
        [str(word) for word in command], capture_output=True, text=True, check=False, **options
    )
    said = result.stdout + result.stderr
    assert (result.returncode == 0) == succeeds, said
    assert "Traceback" not in said, said
    return result


def averted(*arguments, **options):
    return finished([BIN / "averted", *arguments], **options)


def dbt(workspace, *arguments, project=PROJECT_DIR, **options):
    """Plain dbt at the project's root, with its own files kept out of the checkout."""
    environment = os.environ | {
        WORKSPACE_VARIABLE: str(workspace),
        "DBT_TARGET_PATH": str(workspace / "cache" / "dbt" / "target"),
        "DBT_LOG_PATH": str(workspace / "cache" / "dbt"),
    }
    return finished([BIN / "dbt", *arguments], cwd=project, env=environment, **options)


def query(workspace, sql):
    with open_marts(Workspace.at(workspace)) as marts:
        return marts.sql(sql).fetchall()


def copy_unbuilt(workspace, target):
    """Its files and settings. The empty database keeps a build from borrowing any table."""
    shutil.copytree(
        workspace, target, ignore=shutil.ignore_patterns("*.duckdb*", "cache", "quality")
    )
    duckdb.connect(target / "build.duckdb").close()
    return target


def mart_digests(workspace, but=()):
    """Each mart's row count and a hash of its rows, to compare two builds."""
    return {
        mart: query(workspace, f"select count(*), sum(hash(m)) from {mart} as m")[0]
        for (mart,) in query(workspace, "show tables")
        if mart not in but
    }
