"""The package as pip installs it, used outside the checkout."""

import os
import shutil
import socket
import subprocess
import sys
import sysconfig
import time
import urllib.request
import zipfile
from contextlib import suppress

import pytest
from support.commands import finished, mart_digests

from averted.marts import SIMULATED_LABEL
from averted.project import PROJECT_DIR

if not (PROJECT_DIR / ".git").exists():
    pytest.skip("a wheel is built from a git checkout", allow_module_level=True)


def install(folder, requirement):
    """A new environment with the package alone. It borrows this one's dependencies."""
    finished([sys.executable, "-m", "venv", folder])
    finished([folder / "bin/pip", "install", "--quiet", "--no-deps", requirement])
    (packages,) = folder.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return packages / "averted"


def contents(package):
    return {path.relative_to(package): path.stat().st_mtime_ns for path in package.rglob("*")}


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    package = install(folder / "from-git", f"git+{PROJECT_DIR.as_uri()}")
    pip = folder / "from-git/bin/pip"
    finished([pip, "wheel", "--quiet", "--no-deps", "--wheel-dir", folder, PROJECT_DIR])
    (wheel,) = folder.glob("*.whl")
    return folder, wheel, package, install(folder / "from-wheel", wheel)


def test_a_git_address_and_a_wheel_install_the_same_files(installed):
    _, wheel, from_git, from_wheel = installed
    if finished(["git", "status", "--porcelain"], cwd=PROJECT_DIR).stdout:
        pytest.skip("the checkout has changes that git would not install")
    names = [name for name in zipfile.ZipFile(wheel).namelist() if name.startswith("averted/")]
    assert contents(from_git).keys() == contents(from_wheel).keys()
    for name in names:
        assert (from_git.parent / name).read_bytes() == (from_wheel.parent / name).read_bytes()


def test_the_installed_command_works_anywhere_and_writes_nothing_beside_itself(
    installed, demo_workspace, tmp_path
):
    folder, _, _, package = installed
    before = contents(package)
    command = folder / "from-wheel/bin/averted"
    environment = {
        k: v for k, v in os.environ.items() if k not in ("PYTHONPATH", "AVERTED_WORKSPACE")
    }
    here = {"cwd": tmp_path, "env": environment}
    # All but the fit that compiles code, to save time.
    skipped = shutil.ignore_patterns("*seirs*")
    shutil.copytree(
        demo_workspace / "cache/fits", tmp_path / "workspace/cache/fits", ignore=skipped
    )

    assert SIMULATED_LABEL in finished([command, "demo"], **here).stdout
    assert mart_digests(tmp_path / "workspace") == mart_digests(demo_workspace)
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
    assert contents(package) == before
