"""The files that the user's paths stand for."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from averted.errors import AvertedError
from averted.landing.result import LoadResult
from averted.readers.formats.archives import Input, is_hidden, members
from averted.workspace import Workspace

_DOCUMENT = re.compile(
    r"(?i)^(readme|leia-?me|licen[cs]e).*|.*\.(md|rst|json|ya?ml|pdf|docx?|pptx?|py|r|sql|duckdb)"
)


@dataclass(frozen=True)
class Candidate:
    input: Input
    # As shown to the user: below the folder that was named, and never absolute.
    name: str
    # Named by the user, rather than met in a folder or among an archive's files.
    direct: bool

    @property
    def origin(self) -> str:
        return str(self.input.path / (self.input.member or "").lstrip("/"))

    @property
    def own_name(self) -> str:
        """The name that may hold a state or a year; a lone member also has its archive's."""
        name, member = PurePosixPath(self.name).name, PurePosixPath(self.input.member or "").name
        return name if member in ("", name) else f"{name} {member}"


def find(paths: Sequence[Path], workspace: Workspace) -> Iterator[Candidate | LoadResult]:
    """Each file to load, or at once the result for one that cannot be."""
    for given in paths:
        path = Path(given).expanduser().absolute()
        if not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a closed folder)
            yield from _in_file(path, path.name, direct=True)
            continue
        found = list(_in_folder(path, path, workspace, set()))
        yield from found or [_failed(path.resolve().name, "the folder holds no files.")]


def shown(name: str) -> str:
    """Printable, even if the name is in an old code page."""
    return re.sub(r"[\x00-\x1f\x7f]", " ", os.fsencode(name).decode(errors="replace"))


def _failed(name: str, detail: str) -> LoadResult:
    return LoadResult(shown(name), None, "failed", detail=f"{shown(name)}: {detail}")


def _in_folder(
    folder: Path, top: Path, workspace: Workspace, visited: set[Path]
) -> Iterator[Candidate | LoadResult]:
    real = folder.resolve()
    ours = (workspace.landing, workspace.rejected, workspace.quality, workspace.cache)
    if real in visited or real in ours:
        return
    visited.add(real)
    try:
        is_workspace = real == workspace.root or (real / "landing" / "manifest.json").is_file()
        children = [] if is_workspace and folder != top else sorted(folder.iterdir())
    except OSError as error:
        yield _failed(folder.name, f"the folder cannot be read: {error.strerror}.")
        return
    for child in children:
        if is_hidden(child.name):
            continue
        if os.path.isdir(child):  # noqa: PTH112
            yield from _in_folder(child, top, workspace, visited)
        else:
            yield from _in_file(child, child.relative_to(top).as_posix(), direct=False)


def _in_file(path: Path, name: str, *, direct: bool) -> Iterator[Candidate | LoadResult]:
    if not direct and _DOCUMENT.fullmatch(path.name):
        yield LoadResult(shown(name), None, "passed_over", detail="It is not a table of data.")
        return
    try:
        path = path.parent.resolve() / path.name
        path.stat()
        if not path.is_file():
            raise AvertedError("it is not an ordinary file. Save the data to one and load that.")
        inside = members(path)
    except OSError as error:
        yield _failed(name, f"it cannot be read: {error.strerror}. Check the path.")
        return
    except AvertedError as error:
        yield _failed(name, str(error))
        return
    if inside is None:
        yield Candidate(Input(path), shown(name), direct)
        return
    tables = [member for member in inside if not _DOCUMENT.fullmatch(PurePosixPath(member).name)]
    if len(tables) == 1:
        yield Candidate(Input(path, tables[0]), shown(name), direct)
    elif tables:
        yield from (Candidate(Input(path, m), shown(f"{name}/{m}"), False) for m in tables)
    elif direct:
        yield _failed(name, "the archive holds no table of data.")
    else:
        yield LoadResult(shown(name), None, "passed_over", detail="It holds no table of data.")
