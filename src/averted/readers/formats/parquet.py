"""Parquet files, with typed or text columns."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from averted.errors import AvertedError
from averted.readers.formats import encodings
from averted.readers.formats.table import BATCH_ROWS, Batch, Row, Table, cell_table, check_width

# Under this many stored bytes a value, a column's values repeat.
_REPEATING_BYTES = 4


class ParquetTable(Table):
    """Lines are row numbers."""

    def __init__(self, path: Path, report: Callable[[float], None]) -> None:
        self._path, self._report = path, report
        with self._open([]) as file:
            self.head = [Row(0, file.schema_arrow.names)]
            self._repeating = _repeating_columns(file.metadata)
        check_width(len(self.head[0].cells))

    @contextmanager
    def _open(self, repeating: list[str]) -> Iterator[pq.ParquetFile]:
        with self._path.open("rb") as stream:
            try:
                yield pq.ParquetFile(
                    stream,
                    read_dictionary=repeating,
                    pre_buffer=False,
                    buffer_size=1 << 20,
                    page_checksum_verification=True,
                )
            except (pa.ArrowException, OSError, ValueError, KeyError) as error:
                raise AvertedError(
                    "the Parquet file is damaged or cut short. Write or copy it again."
                ) from error

    def batches(self, header: Row, wanted: Sequence[int]) -> Iterator[Batch]:
        names = [header.cells[at] for at in wanted]
        done = 0
        with self._open([name for name in names if name in self._repeating]) as file:
            for batch in file.iter_batches(BATCH_ROWS, columns=names, use_threads=False):
                batch.validate()
                columns = {at: _plain(batch[header.cells[at]], header.cells[at]) for at in wanted}
                yield Batch(cell_table(np.arange(done, done + len(batch)) + 1, columns))
                done += len(batch)
                self._report(done / max(file.metadata.num_rows, 1))
            if done != file.metadata.num_rows:
                raise ValueError


def _repeating_columns(metadata: pq.FileMetaData) -> set[str]:
    if not metadata.num_row_groups:
        return set()
    group = metadata.row_group(0)
    return {
        column.path_in_schema
        for column in map(group.column, range(group.num_columns))
        if column.total_uncompressed_size < _REPEATING_BYTES * column.num_values
    }


def _plain(cells: pa.Array, name: str) -> pa.Array:
    """Text, numbers or dates."""
    kind = cells.type
    if pa.types.is_dictionary(kind):
        return pa.DictionaryArray.from_arrays(cells.indices, _plain(cells.dictionary, name))
    if pa.types.is_timestamp(kind):
        return _days(cells)
    if pa.types.is_integer(kind) or pa.types.is_date32(kind) or pa.types.is_decimal(kind):
        return cells
    if pa.types.is_floating(kind):
        return cells.cast(pa.float64())
    try:
        is_text = "string" in str(kind) or "binary" in str(kind)
        raw = cells if is_text else cells.cast(pa.string())
        return encodings.decode_cells(raw.cast(pa.binary()), "cp1252")
    except pa.ArrowNotImplementedError as error:
        raise AvertedError(
            f"column {name} holds {kind}. Write it as text, numbers or dates."
        ) from error


def _days(moments: pa.Array) -> pa.Array:
    """The local day, except that midnight in UTC stands for a date wherever it is shown."""
    utc = moments.cast(pa.timestamp(moments.type.unit))
    is_date = pc.equal(utc, pc.floor_temporal(utc, unit="day"))
    return pc.if_else(is_date, utc.cast(pa.date32()), moments.cast(pa.date32()))
