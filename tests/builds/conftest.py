import shutil

import pytest
from filelock import FileLock
from support.commands import WITHOUT_SAMPLING

from averted.simulate import World, simulate


@pytest.fixture
def copy_of(tmp_path):
    """A workspace that a test may change. Its finished fits come with it, which saves minutes."""
    return lambda workspace: shutil.copytree(workspace, tmp_path / "workspace")


@pytest.fixture(scope="session")
def named_files(shared_folder):
    files = shared_folder / "named-files"
    with FileLock(shared_folder / "named-files.lock"):
        if not files.exists():
            world = World(people=20_000, states=("AM", "SP"), risk_scale=2)
            simulate(files, world, identity="named", file_format="csv")
    return files


@pytest.fixture(scope="session")
def named_workspace(shared_workspace, named_files):
    return shared_workspace("named", ["load", named_files], ["build", *WITHOUT_SAMPLING])
