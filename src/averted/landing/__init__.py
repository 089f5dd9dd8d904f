"""The landing zone: users' files as typed Parquet, and the record of which are in force."""

from collections.abc import Sequence
from pathlib import Path

from averted.landing.manifest import LandedFile, landed_files
from averted.landing.result import LoadResult
from averted.landing.views import create_views
from averted.workspace import Workspace

__all__ = ["LandedFile", "LoadResult", "create_views", "landed_files", "load"]


def load(
    paths: Sequence[Path], workspace: Workspace, source: str | None = None, progress: bool = True
) -> list[LoadResult]:
    """Load files, and folders with all below them. One file's failure does not stop the others."""
    # Arrow and NumPy are slow to import, and a build needs only the views.
    from averted.landing.loader import load_all

    return load_all(paths, workspace, source, progress)
