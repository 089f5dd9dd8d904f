"""The package as pip installs it, outside the checkout."""

import os
import sys
import sysconfig

from support.commands import finished

AS_A_USER = {k: v for k, v in os.environ.items() if k not in ("PYTHONPATH", "AVERTED_WORKSPACE")}


def install(folder, requirement):
    """A new environment with the package alone. It borrows this one's dependencies."""
    finished([sys.executable, "-m", "venv", folder])
    finished([folder / "bin/pip", "install", "--quiet", "--no-deps", requirement])
    (package_in(folder).parent / "borrowed.pth").write_text(sysconfig.get_path("purelib"))


def install_from_wheel(folder, project):
    finished([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=project)
    (wheel,) = folder.glob("*.whl")
    install(folder, wheel)


def package_in(environment):
    (package,) = environment.glob("lib/*/site-packages/averted")
    return package
