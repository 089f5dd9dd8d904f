import os
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import settings
from support.commands import averted
from support.sql_models import Models
from support.tables import write_study

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def real_data():
    folder = os.environ.get("AVERTED_REAL_DATA")
    if not folder:
        pytest.skip("AVERTED_REAL_DATA does not name the folder of real data files")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def shared_workspace(tmp_path_factory):
    """Build a named workspace once for all tests and workers. Tests must not change it.

    AVERTED_TEST_WORKSPACES names a folder that keeps them between runs.
    """
    folder = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        folder = folder.parent
    folder = Path(os.environ.get("AVERTED_TEST_WORKSPACES", folder))

    def built(name, *commands):
        workspace = folder / name
        with FileLock(folder / f"{name}.lock"):
            if not (workspace / "marts.duckdb").exists():
                printed = [averted(*command, "-w", workspace).stdout for command in commands]
                (workspace / "printed.txt").write_text("".join(printed))
        return workspace

    return built


@pytest.fixture(scope="session")
def demo_workspace(shared_workspace):
    return shared_workspace("demo", ["demo"])


@pytest.fixture(scope="session")
def national_workspace(shared_workspace, real_data):
    build = ["build", "--vars", "{counterfactual_end: 2021-06-27}"]
    return shared_workspace("national", ["load", real_data / "national"], build)


@pytest.fixture(scope="session")
def empty_workspace(shared_workspace):
    return shared_workspace("empty", ["build"])


@pytest.fixture(scope="session")
def models(empty_workspace):
    return Models(empty_workspace)


@pytest.fixture(scope="session")
def small_workspace(shared_workspace, tmp_path_factory):
    files = write_study(tmp_path_factory.mktemp("small") / "files")
    return shared_workspace("small", ["load", files], ["build"])
