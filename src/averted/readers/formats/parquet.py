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

_SAMPLE_ROWS = 4096


class ParquetTable(Table):
    """Lines are row numbers."""

    def __init__(self, path: Path, report: Callable[[float], None]) -> None:
        self._path, self._report = path, report
        with self._open([]) as file:
            self.head = [Row(0, file.schema_arrow.names)]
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
        with self._open(self._repeating(names)) as file:
            for batch in file.iter_batches(BATCH_ROWS, columns=names, use_threads=False):
                batch.validate(full=True)  # Arrow trusts offsets and indices otherwise.
                columns = {at: _plain(batch[header.cells[at]], header.cells[at]) for at in wanted}
                yield Batch(cell_table(np.arange(done, done + len(batch)) + 1, columns))
                done += len(batch)
                self._report(done / max(file.metadata.num_rows, 1))
            if done != file.metadata.num_rows:
                raise ValueError

    def _repeating(self, names: list[str]) -> list[str]:
        """The text columns that are quicker to read as dictionaries."""
        # From the rows, since pyarrow aborts the process on a damaged column's statistics.
        with self._open([]) as file:
            for sample in file.iter_batches(_SAMPLE_ROWS, columns=names, use_threads=False):
                sample.validate(full=True)
                return [
                    name
                    for name in names
                    if pa.types.is_string(sample[name].type)
                    and 10 * len(sample[name].unique()) < len(sample)
                ]
        return []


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
