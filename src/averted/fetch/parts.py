"""What is downloaded: releases, their parts, and the names that they go by."""

import errno
import hashlib
import re
import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol
from urllib.parse import unquote, urlsplit

# Told how much has arrived, and of what total.
Watcher = Callable[[int, int | None], None]

_LONGEST_NAME = 120
# Landing writes its Parquet while the raw file is still there.
_ROOM_TO_LAND = 0.5


@dataclass(frozen=True)
class Version:
    """What a server says about a part, without sending it."""

    # Bytes of a file, or rows of a search.
    size: int | None
    # Changes when the content does: an ETag or a time.
    tag: str | None


class Part(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def address(self) -> str:
        """With no password, so that it can be shown."""

    def probe(self) -> Version | None:
        """None if the part holds nothing."""

    def save(self, target: Path, expected: Version, watch: Watcher) -> Version:
        """Complete `target`, and return the version that it holds."""


@dataclass(frozen=True)
class Piece:
    """The share of a source that is published, and replaced, as a whole."""

    year: int | None = None
    state: str | None = None

    def __str__(self) -> str:
        return "-".join(str(value) for value in (self.year, self.state) if value) or "all"


@dataclass(frozen=True)
class Release:
    # As shown to the user.
    title: str
    # Stays the same from one release to the next. Releases on one shelf share no rows.
    shelf: str
    slot: str
    # None leaves it to the header.
    source: str | None
    # Called late, since it may have to ask a server.
    parts: Callable[[], Sequence[Part]]


def digest(*values: object) -> str:
    return hashlib.sha256(repr(values).encode()).hexdigest()[:16]


def without_login(address: str) -> str:
    return re.sub(r"(?<=://)[^/?#]*@", "", address, count=1)


def file_name(address: str) -> str:
    """The address's last segment, made safe. A name that a server suggests is never used."""
    last = unquote(urlsplit(address).path).rpartition("/")[2]
    return re.sub(r"[^A-Za-z0-9._()-]+", "_", last)[-_LONGEST_NAME:].strip("._") or "download"


def require_room(folder: Path, size: int, held: int = 0) -> None:
    needed, free = size - held + size * _ROOM_TO_LAND, shutil.disk_usage(folder).free
    if needed > free:
        raise OSError(
            errno.ENOSPC,
            f"it needs about {needed / 1e6:,.0f} MB to download and land, "
            f"and the workspace's disk has {free / 1e6:,.0f} MB free",
        )
