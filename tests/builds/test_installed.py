"""The package as pip installs it. The demo that all tests share is made by this installation."""

import csv
import socket
import subprocess
import time
import urllib.request
import zipfile
from contextlib import suppress

import pytest
from support.commands import finished
from support.installed import AS_A_USER, install, package_in

from averted.project import PROJECT_DIR


def test_a_git_address_and_a_wheel_install_the_same_files(installed, tmp_path):
    if not (PROJECT_DIR / ".git").exists():
        pytest.skip("this is not a git checkout")
    if finished(["git", "status", "--porcelain", "-uno"], cwd=PROJECT_DIR).stdout:
        pytest.skip("the checkout has changes that git would not install")
    install(tmp_path, f"git+{PROJECT_DIR.as_uri()}")
    with zipfile.ZipFile(next(installed.glob("*.whl"))) as wheel:
        expected = {n: wheel.read(n) for n in wheel.namelist() if n.startswith("averted/")}
    packages = package_in(tmp_path).parent
    assert {name: (packages / name).read_bytes() for name in expected} == expected


def test_the_installed_command_works_anywhere_and_writes_nothing_beside_itself(
    installed, demo_workspace, tmp_path
):
    command = installed / "bin/averted"
    here = {"cwd": tmp_path, "env": AS_A_USER | {"AVERTED_WORKSPACE": str(demo_workspace)}}
    finished([command, "export", "tables", "--suppress-below", "10"], **here)
    assert "ibge" in finished([command, "fetch", "population", "--list"], **here).stdout

    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    answer = None
    with subprocess.Popen([command, "app", "--port", str(port)], **here) as app:
        for _ in range(300):
            with suppress(OSError):
                answer = direct.open(f"http://localhost:{port}/_stcore/health", timeout=5).read()
                break
            time.sleep(0.2)
        app.terminate()
    assert answer == b"ok"

    # pip lists every file that it installs, and writes that list last.
    package = package_in(installed)
    (record,) = package.parent.glob("averted-*/RECORD")
    listed = {package.parent / row[0] for row in csv.reader(record.read_text().splitlines())}
    files = {path for path in package.rglob("*") if path.is_file()}
    assert files - listed == set()
    assert max(path.stat().st_mtime_ns for path in files) <= record.stat().st_mtime_ns
