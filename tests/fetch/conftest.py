import socket

import pytest
import yaml
from fetch.loopback import Ftp, Server, Web

from averted.cli import main
from averted.fetch import catalogue, retries
from averted.landing import landed_files
from averted.workspace import Workspace


@pytest.fixture(autouse=True)
def loopback_only(monkeypatch):
    resolve = socket.getaddrinfo

    def checked(host, *arguments, **options):
        assert host == "127.0.0.1"
        return resolve(host, *arguments, **options)

    monkeypatch.setattr(socket, "getaddrinfo", checked)
    monkeypatch.setenv("no_proxy", "*")


@pytest.fixture(autouse=True)
def waits(monkeypatch):
    waited = []
    monkeypatch.setattr(retries, "sleep", waited.append)
    return waited


@pytest.fixture
def web():
    server = Server("http", Web)
    yield server
    server.close()


@pytest.fixture
def ftp():
    server = Server("ftp", Ftp)
    yield server
    server.close()


@pytest.fixture
def workspace(tmp_path):
    return Workspace.at(tmp_path / "workspace")


@pytest.fixture
def entries(web, tmp_path, monkeypatch):
    """The whole catalogue, in place of the built-in one: its patterns, on the loopback server."""
    built_in = yaml.safe_load(catalogue.BUILT_IN.read_text())
    local = {
        name: {
            "aliases": built_in[name]["aliases"],
            "years": [2021],
            "index": [f"{web.url}/api", f"{web.url}/page"],
            "links": built_in[name]["links"].removeprefix(r"ckan\.saude\.gov\.br"),
        }
        for name in ("sivep", "sipni", "esus")
    }
    monkeypatch.setattr(catalogue, "BUILT_IN", tmp_path / "catalogue.yml")
    return local


@pytest.fixture
def averted(entries, workspace, capsys):
    """Runs a command, and gives its exit code and all that it printed."""

    def run(*arguments):
        catalogue.BUILT_IN.write_text(yaml.safe_dump(entries))
        code = main([*map(str, arguments), "-w", str(workspace.root)])
        return code, "".join(capsys.readouterr())

    return run


@pytest.fixture
def rows(workspace):
    return lambda: sorted(file.rows_landed for file in landed_files(workspace))
