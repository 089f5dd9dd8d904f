"""Where the dbt project, its seeds, the expectation suites and the app are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel carries them inside the package; a checkout has them at its root.
_BUNDLED = _PACKAGE / "bundled"
PROJECT_DIR = _BUNDLED if _BUNDLED.is_dir() else _PACKAGE.parents[1]
