"""How a source is declared."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Flag, auto
from typing import TYPE_CHECKING

from averted.readers.values.kinds import Kind

if TYPE_CHECKING:
    import pyarrow as pa

    from averted.readers.formats.table import Table


class Need(Flag):
    NOTHING = 0
    HEADER = auto()  # The file fails without the column.
    READABLE = auto()  # A row is rejected if its text cannot be typed.
    PRESENT = auto()  # A row is rejected if it is blank.


OPTIONAL = Need.NOTHING
IN_HEADER = Need.HEADER
TYPED = Need.HEADER | Need.READABLE
FILLED = TYPED | Need.PRESENT


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind
    need: Need
    # Its headers, separated by spaces, the preferred first. Case and punctuation do not count.
    spelt: str
    # Take every one of the headers and join their text.
    joined: bool = False

    @property
    def headers(self) -> list[str]:
        return self.spelt.split()


@dataclass(frozen=True)
class Source:
    name: str
    columns: tuple[Column, ...]
    # Columns that stay the same when a later release corrects a row.
    key: tuple[str, ...]
    # The column that tells which days a file covers.
    dated_by: str | None = None
    # Rows are people or events, so two may share a key by chance; in a table of counts none do.
    records: bool = False
    # Files may cover the same rows, since the models choose among them or drop the repeats.
    may_overlap: bool = False
    # Headers that give the source away even when needed columns are missing.
    telltales: str = ""
    # Headers of a look-alike that must not be taken for this source.
    never_with: str = ""
    # Groups of columns of which the header needs at least one.
    one_of: tuple[tuple[str, ...], ...] = ()
    # Columns that the file's name can give when its header does not.
    from_name: Mapping[str, Callable[[str], str | None]] = field(default_factory=dict)
    # Turns other layouts into a table with one of the source's own headers.
    reshape: "Callable[[Sequence[Table]], Table | None] | None" = None
    # A last step on all typed rows together, given the header that each column came from.
    finish: "Callable[[pa.Table, Mapping[str, str]], pa.Table] | None" = None

    @property
    def schema(self) -> dict[str, str]:
        """The landed columns and their SQL types."""
        own = {column.name: column.kind.sql_type for column in self.columns}
        return {"file_id": "INTEGER", "line": "BIGINT", "unreadable": "VARCHAR", **own}
