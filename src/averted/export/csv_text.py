"""CSV in which no text can become a spreadsheet's formula."""

import codecs
import json
from collections.abc import Iterator

import pyarrow as pa
import pyarrow.compute as pc

# A spreadsheet set to Portuguese splits at semicolons, and so loses track of quotes: for it, a
# cell can also begin after a semicolon or a line break.
_FORMULA = r"(^|[;\r\n])(\"*[=+\-@\t\r])"
_NEEDS_QUOTES = r'^$|[",;\t\r\n]'
_ROWS_AT_ONCE = 65_536


def csv_bytes(table: pa.Table) -> bytes:
    """A CSV file's contents. Without the byte-order mark, Excel garbles accents."""
    return codecs.BOM_UTF8 + "".join(csv_chunks(table)).encode()


def csv_chunks(table: pa.Table) -> Iterator[str]:
    """The header and the rows, many whole lines at a time."""
    yield _lines([pa.array([name]) for name in table.column_names])
    for batch in table.to_batches(_ROWS_AT_ONCE):
        yield _lines(batch.columns)


def _lines(columns: list[pa.Array]) -> str:
    lines = pc.binary_join_element_wise(*map(_cells, columns), ",").to_pylist()
    # Readers skip a blank line, which would lose a row whose only cell is null.
    return "".join((line or '""') + "\n" for line in lines)


def _cells(column: pa.Array) -> pa.Array:
    if pa.types.is_dictionary(column.type):
        column = column.dictionary_decode()
    kind = column.type
    if pa.types.is_nested(kind):
        column = pa.array([_as_json(value) for value in column.to_pylist()], pa.string())
    texts = column.cast(pa.string())
    if not (pa.types.is_integer(kind) or pa.types.is_floating(kind) or pa.types.is_decimal(kind)):
        texts = _quoted(_defused(texts))
    return texts.fill_null("")


def _as_json(value: object) -> str | None:
    return None if value is None else json.dumps(value, ensure_ascii=False, default=str)


def _defused(texts: pa.Array) -> pa.Array:
    # Twice, because one carriage return can end a match and begin the next.
    for _ in range(2):
        texts = pc.replace_substring_regex(texts, _FORMULA, r"\1'\2")
    return texts


def _quoted(texts: pa.Array) -> pa.Array:
    quoted = pc.binary_join_element_wise('"', pc.replace_substring(texts, '"', '""'), '"', "")
    return pc.if_else(pc.match_substring_regex(texts, _NEEDS_QUOTES), quoted, texts)
