"""Files in the user's cache that all workspaces share, and that two builds may write at once."""

import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_FILES_KEPT = 8


@contextmanager
def sharing(shared: Path) -> Iterator[Path]:
    """Give a draft that then takes the place of `shared`. Each build has a draft of its own.

    The files beside it that have gone longest without a `touch` are deleted.
    """
    shared.parent.mkdir(parents=True, exist_ok=True)
    draft = shared.with_name(uuid.uuid4().hex)
    try:
        yield draft
        draft.replace(shared)
    finally:
        draft.unlink(missing_ok=True)
    by_last_use = sorted(shared.parent.iterdir(), key=lambda path: path.stat().st_mtime)
    for unused in by_last_use[:-_FILES_KEPT]:
        unused.unlink()
