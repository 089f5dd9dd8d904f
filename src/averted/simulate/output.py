"""The output folder, and files in it that grow a table at a time."""

import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv as arrow_csv
import pyarrow.parquet as pq

from averted.errors import AvertedError

TRUTH_FOLDER = ".truth"
_MANIFEST = f"{TRUTH_FOLDER}/files.txt"
# Nearly every value differs, so a dictionary would only cost time.
_DISTINCT = {"paciente_id", "NU_NOTIFIC", "paciente_nome", "paciente_nome_mae", "paciente_cpf"}


@dataclass(frozen=True)
class Dialect:
    delimiter: str = ","
    date_format: str = "%Y-%m-%d"
    quoted: bool = False


class _CsvWriter:
    def __init__(self, path: Path, names: list[str], dialect: Dialect) -> None:
        self._dialect = dialect
        self.file = path.open("wb")
        header = [f'"{name}"' if dialect.quoted else name for name in names]
        self.file.write(f"{dialect.delimiter.join(header)}\n".encode())

    def write_table(self, table: pa.Table) -> None:
        options = arrow_csv.WriteOptions(
            include_header=False,
            delimiter=self._dialect.delimiter,
            quoting_style="all_valid" if self._dialect.quoted else "none",
        )
        columns = [self._as_text(column) for column in table.columns]
        arrow_csv.write_csv(pa.table(columns, table.column_names), self.file, options)

    def _as_text(self, column: pa.ChunkedArray) -> pa.ChunkedArray:
        if not pa.types.is_date(column.type):
            return column
        dates = column.combine_chunks().dictionary_encode()
        return pc.strftime(dates.dictionary, self._dialect.date_format).take(dates.indices)

    def close(self) -> None:
        self.file.close()


class Output:
    """Lists each file before making it, so that a later run knows its own, even after a kill."""

    def __init__(self, folder: Path, bytes_needed: int) -> None:
        self._folder = folder
        self._writers: dict[str, _CsvWriter | pq.ParquetWriter] = {}
        self.rows: dict[str, int] = {}
        earlier = self._earlier_files()
        existing = next(path for path in (folder, *folder.absolute().parents) if path.exists())
        free = shutil.disk_usage(existing).free + sum(path.stat().st_size for path in earlier)
        if bytes_needed > free:
            raise AvertedError(
                f"The simulation needs about {bytes_needed / 1e9:.1f} GB, and {folder} has "
                f"{free / 1e9:.1f} GB free. Free some space, simulate fewer people or use Parquet."
            )
        for path in earlier:
            path.unlink()
        (folder / TRUTH_FOLDER).mkdir(parents=True, exist_ok=True)
        (folder / _MANIFEST).write_text("")

    def _earlier_files(self) -> list[Path]:
        manifest = self._folder / _MANIFEST
        listed = manifest.read_text().splitlines() if manifest.is_file() else []
        ours = {self._folder / name for name in listed}
        found = set(self._folder.rglob("*")) - {manifest, manifest.parent}
        if foreign := found - ours:
            raise AvertedError(
                f"{self._folder} holds {min(foreign).relative_to(self._folder)}, which the "
                "simulator did not write. Choose a new or empty folder."
            )
        return sorted(found)

    def claim(self, name: str) -> Path:
        with (self._folder / _MANIFEST).open("a") as manifest:
            manifest.write(f"{name}\n")
        return self._folder / name

    def append(self, name: str, table: pa.Table, dialect: Dialect | None = None) -> None:
        table = table.append_column("SIMULADO", pa.array(np.ones(len(table), dtype=np.int8)))
        if name not in self.rows:
            self._writers[name] = self._open(name, table.schema, dialect or Dialect())
            self.rows[name] = 0
        self._writers[name].write_table(table)
        self.rows[name] += len(table)

    def append_lines(self, name: str, lines: list[str]) -> None:
        """Raw lines for a CSV file that is already open."""
        self._writers[name].file.writelines(f"{line}\n".encode() for line in lines)
        self.rows[name] += len(lines)

    def _open(
        self, name: str, schema: pa.Schema, dialect: Dialect
    ) -> _CsvWriter | pq.ParquetWriter:
        path = self.claim(name)
        if path.suffix == ".csv":
            return _CsvWriter(path, schema.names, dialect)
        return pq.ParquetWriter(
            path,
            schema,
            compression="zstd",
            use_dictionary=[column for column in schema.names if column not in _DISTINCT],
            column_encoding=dict.fromkeys(_DISTINCT, "DELTA_LENGTH_BYTE_ARRAY"),
            write_statistics=False,
            store_schema=False,
        )

    def finish(self, name: str) -> None:
        self._writers.pop(name).close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for name in list(self._writers):
            self.finish(name)
