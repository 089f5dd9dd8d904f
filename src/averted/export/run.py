"""Export a workspace's marts."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from averted.errors import AvertedError
from averted.export.contents import Mart, labelled_simulated, published_marts
from averted.export.csv_text import csv_bytes
from averted.export.folder import replacing_export
from averted.export.suppression import Suppression, withheld
from averted.export.workbook import write_workbook
from averted.marts import SIMULATED_LABEL, is_simulated, open_marts
from averted.workspace import Workspace

_WORKBOOK = "marts.xlsx"


@dataclass(frozen=True)
class Exported:
    marts: int
    notices: list[str]
    withheld: list[str]


def export(
    workspace: Workspace, folder: Path, file_format: str, suppress_below: int | None
) -> Exported:
    suppression = None if suppress_below is None else Suppression(suppress_below)
    # One connection throughout, so that a build published meanwhile is not mixed in.
    with open_marts(workspace) as connection:
        try:
            return _export(connection, folder, file_format, suppression)
        except duckdb.Error as error:
            raise AvertedError(
                f"Cannot export {workspace.marts_database}: {error}\nRun `averted build` again."
            ) from None


def _export(
    connection: duckdb.DuckDBPyConnection,
    folder: Path,
    file_format: str,
    suppression: Suppression | None,
) -> Exported:
    marts = published = published_marts(connection)
    notices = []
    if suppression:
        marts = suppression.apply(connection, published)
        notices.append(suppression.notice)
    if simulated := is_simulated(connection):
        marts = [labelled_simulated(mart) for mart in marts]
        notices.insert(0, SIMULATED_LABEL)
    left_out = withheld(published, marts)
    about = {"simulated": simulated, "notices": notices, "withheld": left_out}
    names = [_WORKBOOK] if file_format == "xlsx" else [f"{m.name}.{file_format}" for m in marts]
    with replacing_export(folder, names, about) as drafts:
        if file_format == "xlsx":
            write_workbook(drafts / _WORKBOOK, connection, marts, notices)
        else:
            for mart, name in zip(marts, names, strict=True):
                table = connection.sql(mart.query).to_arrow_table()
                if file_format == "csv":
                    (drafts / name).write_bytes(csv_bytes(table))
                else:
                    pq.write_table(_described(table, mart, notices), drafts / name)
    return Exported(len(marts), notices, left_out)


def _described(table: pa.Table, mart: Mart, notices: Sequence[str]) -> pa.Table:
    fields = [
        field.with_metadata({"description": mart.columns[field.name]}) for field in table.schema
    ]
    metadata = {"description": " ".join([*notices, mart.description])}
    return pa.table(table.columns, schema=pa.schema(fields, metadata))
