import shutil

import pytest


@pytest.fixture
def copy_of(tmp_path):
    """A workspace that a test may change. Its finished fits come with it, which saves minutes."""
    return lambda workspace: shutil.copytree(workspace, tmp_path / "workspace")
