from types import SimpleNamespace

import duckdb
import pytest

from averted.cli import main
from averted.workspace import replacing


@pytest.fixture
def publish(tmp_path):
    """Publish the tables that some SQL creates, as a build does. Returns the workspace."""

    def published(sql, parameters=None, *, simulated=False):
        workspace = tmp_path / "it's a workspace"
        with replacing(workspace / "marts.duckdb") as draft, duckdb.connect(draft) as marts:
            marts.execute("create table build_info as select ? as simulated", [simulated])
            marts.execute(sql, parameters)
        return workspace

    return published


@pytest.fixture
def command(capsys):
    """Run the command in this process, which spares each test the imports."""

    def run(*words, succeeds=True):
        code = main([str(word) for word in words])
        out, err = capsys.readouterr()
        assert (code == 0) == succeeds, out + err
        return SimpleNamespace(out=out, err=err)

    return run
