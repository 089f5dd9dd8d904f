"""A file's bytes, out of whatever it was compressed with. Formats are known by content."""

import bz2
import gzip
import hashlib
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import IO, Any

from averted.errors import AvertedError
from averted.readers import limits

ZIP = b"PK\x03\x04"
_STREAMS: dict[bytes, Callable[[Any], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"\xfd7zXZ\x00": lzma.open,
    b"BZh": bz2.open,
}
_DAMAGE = (EOFError, OSError, ValueError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)
_WORKBOOK_PARTS = {"[Content_Types].xml", "mimetype"}


def _damaged() -> AvertedError:
    return AvertedError("the archive is damaged or cut short. Download or copy it again.")


class _Watched(io.RawIOBase):
    """Counts the bytes that pass, and gives a broken archive a message."""

    def __init__(self, stream: IO[bytes], on_read: Callable[[int], None], packed: bool) -> None:
        self._stream, self._on_read, self._packed = stream, on_read, packed
        self._count = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            size = self._stream.readinto(buffer)  # type: ignore[attr-defined]
        except _DAMAGE as error:
            if self._packed:
                raise _damaged() from error
            raise
        self._count += size
        self._on_read(self._count)
        return size


@dataclass(frozen=True)
class Input:
    """A file, or one member of a zip archive."""

    path: Path
    member: str | None = None
    # Told the share of the file that has been read.
    report: Callable[[float], None] = field(default=lambda share: None, compare=False)

    @contextmanager
    def open(self) -> "Iterator[io.BufferedReader[Any]]":
        with self._stored() as (stored, size), ExitStack() as stack:
            most = limits.expanded_bytes(self.path.stat().st_size)

            def check(count: int) -> None:
                if count > most:
                    raise AvertedError(
                        f"it expands to over {limits.EXPANSION} times its size. "
                        "If that is right, unpack it yourself and load what it holds."
                    )

            def advance(count: int) -> None:
                check(count)
                self.report(count / max(size, 1))

            stream = io.BufferedReader(_Watched(stored, advance, self.member is not None))
            for _ in range(limits.NESTED_ARCHIVES):
                if unpack := _unpacker(stream.peek(8)):
                    inner = stack.enter_context(unpack(stream))
                    stream = io.BufferedReader(_Watched(inner, check, packed=True))
            if _unpacker(stream.peek(8)):
                raise AvertedError("it is compressed many times over. Unpack it first.")
            yield stream

    def is_packed(self) -> bool:
        with self.path.open("rb") as file:
            return self.member is not None or _unpacker(file.read(8)) is not None

    def sha256(self) -> str:
        """Of the file as it is stored; in a zip archive, of the member."""
        with self._stored() as (stored, _):
            watched = _Watched(stored, lambda count: None, self.member is not None)
            return hashlib.file_digest(watched, "sha256").hexdigest()

    @contextmanager
    def _stored(self) -> Iterator[tuple[IO[bytes], int]]:
        if self.member is None:
            with self.path.open("rb") as file:
                yield file, self.path.stat().st_size
            return
        with _zip(self.path) as archive:
            try:
                member = archive.open(self.member)
            except RuntimeError as error:
                raise AvertedError(
                    "it needs a password, or a method that only the program that packed it has. "
                    "Unpack it first."
                ) from error
            except _DAMAGE as error:
                raise _damaged() from error
            with member:
                yield member, archive.getinfo(self.member).file_size


def _unpacker(start: bytes) -> Callable[[Any], Any] | None:
    return next((unpack for magic, unpack in _STREAMS.items() if start.startswith(magic)), None)


def _zip(path: Path) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(path)
    except (*_DAMAGE, NotImplementedError) as error:
        raise _damaged() from error


def members(path: Path) -> list[str] | None:
    """The files in a zip archive; None for any other file, a workbook included."""
    with path.open("rb") as file:
        if file.read(4) != ZIP:
            return None
    with _zip(path) as archive:
        entries = archive.infolist()
    if sum(entry.file_size for entry in entries) > limits.expanded_bytes(path.stat().st_size):
        raise AvertedError(
            f"it expands to over {limits.EXPANSION} times its size. "
            "If that is right, unpack it yourself or save it as CSV."
        )
    if _WORKBOOK_PARTS & {entry.filename for entry in entries}:
        return None
    if len(entries) > limits.ARCHIVE_MEMBERS:
        raise AvertedError(f"it holds over {limits.ARCHIVE_MEMBERS:,} files. Unpack it first.")
    return sorted(
        {
            entry.filename
            for entry in entries
            if entry.filename
            and not entry.is_dir()
            and not any(map(is_hidden, PurePosixPath(entry.filename).parts))
        }
    )


def is_hidden(name: str) -> bool:
    """Dot files, and what Excel and macOS leave beside the real ones."""
    return re.match(r"\.(?!\.$)|~\$|__MACOSX$", name) is not None
