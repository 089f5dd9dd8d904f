"""Chooses a file's reader by its first bytes, whatever its name says."""

import shutil
import struct
from pathlib import Path

from averted.errors import AvertedError
from averted.readers.formats import encodings
from averted.readers.formats.archives import ZIP, Input, members
from averted.readers.formats.dbase import DbaseTable, is_dbase
from averted.readers.formats.delimited import SEPARATORS, delimited_tables
from averted.readers.formats.parquet import ParquetTable
from averted.readers.formats.table import Table
from averted.readers.formats.unpack import unpack_dbc, unpack_workbook

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_STRAY_ZEROS = 8
_OTHER_ARCHIVES = (b"7z\xbc\xaf", b"Rar!", b"\x28\xb5\x2f\xfd")
# A DBC is a dBase header, a checksum, and then compressed records, which start like this.
_DBC_STARTS = {bytes([literals, window]) for literals in (0, 1) for window in (4, 5, 6)}


class UnrecognisedError(AvertedError):
    """The file is none of our business, which inside a folder is no fault."""


def open_tables(source: Input, scratch: Path) -> list[Table]:
    """Every way to see the file as a table: one for each sheet, or for each separator."""
    with source.open() as stream:
        start = stream.read((1 << 16) + 8)
    if not start:
        raise UnrecognisedError("it is empty.")
    if start.startswith(b"PAR1"):
        return [ParquetTable(_on_disk(source, scratch), source.report)]
    if start.startswith((ZIP, _OLD_EXCEL)):
        path = _on_disk(source, scratch)
        if members(path) is not None:
            raise AvertedError("it is an archive inside an archive. Unpack it first.")
        return [
            table
            for sheet, cells in unpack_workbook(path, scratch).items()
            for table in delimited_tables(Input(cells, report=source.report), ",", sheet)
        ]
    if is_dbase(start):
        (records_at,) = struct.unpack_from("<H", start, 8)
        if start[records_at + 4 : records_at + 6] in _DBC_STARTS:
            source = Input(unpack_dbc(_on_disk(source, scratch), scratch), report=source.report)
        return [DbaseTable(source)]
    if start.startswith(_OTHER_ARCHIVES) or start[257:262] == b"ustar":
        raise AvertedError("only zip, gz, xz and bz2 archives can be read. Unpack it first.")
    if start[:400].count(0) > _STRAY_ZEROS and not encodings.wide_encoding(start):
        raise UnrecognisedError("it is not text, a workbook, Parquet, dBase or DBC.")
    if start.lstrip()[:1] in (b"{", b"[", b"<") or start.startswith(b"%PDF"):
        raise UnrecognisedError("it is JSON, a web page or a document. Save tables as CSV.")
    return delimited_tables(source, SEPARATORS)


def _on_disk(source: Input, scratch: Path) -> Path:
    """A path for the readers that jump about in a file."""
    if not source.is_packed():
        return source.path
    copy = scratch / "unpacked"
    with source.open() as stream, copy.open("wb") as out:
        shutil.copyfileobj(stream, out)
    return copy
