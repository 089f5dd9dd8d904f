"""All marts as one xlsx workbook, in which text is never a formula or a link."""

import math
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path

from duckdb import DuckDBPyConnection
from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.worksheet import Worksheet

from averted.export.contents import Mart

# Excel's limits.
SHEET_ROWS = 1_048_576
_CELL_LENGTH = 32_767
_NAME_LENGTH = 31
_CUT = " [cut to fit the cell]"

Rows = Iterable[Sequence[object]]


def write_workbook(
    path: Path, connection: DuckDBPyConnection, marts: Sequence[Mart], notices: Sequence[str]
) -> None:
    book = _Book(path)
    about = book.sheet("about", ["sheet", "description"], widths=[34, 160])
    columns = book.sheet("columns", ["mart", "column", "description"], widths=[34, 24, 140])
    book.fill(columns, [(m.name, *column) for m in marts for column in m.columns.items()])
    contents = [("(every sheet)", notice) for notice in notices]
    for mart in marts:
        widths = [max(len(column) + 2, 12) for column in mart.columns]
        table = connection.sql(mart.query).to_arrow_table()
        for start in range(0, max(len(table), 1), SHEET_ROWS - 1):
            sheet = book.sheet(mart.name, list(mart.columns), widths)
            batches = table.slice(start, SHEET_ROWS - 1).to_batches(65_536)
            book.fill(
                sheet, (r for b in batches for r in zip(*b.to_pydict().values(), strict=True))
            )
            continued = f"{mart.name}, from its row {start + 1:,}."
            contents.append((sheet.name, continued if start else mart.description))
    book.fill(about, contents)
    book.close()


class _Book:
    def __init__(self, path: Path) -> None:
        options = {"constant_memory": True, "tmpdir": path.parent, "use_zip64": True}
        self._workbook = Workbook(path, options | {"default_date_format": "yyyy-mm-dd"})
        self._bold = self._workbook.add_format({"bold": True})
        self._plain = self._workbook.add_format()

    def sheet(self, title: str, header: Sequence[str], widths: Sequence[int]) -> Worksheet:
        name, part = title[:_NAME_LENGTH], 1
        while self._workbook.get_worksheet_by_name(name):
            part += 1
            name = f"{title[: _NAME_LENGTH - len(str(part)) - 1]}_{part}"
        sheet = self._workbook.add_worksheet(name)
        sheet.freeze_panes(1, 0)
        for column, (heading, width) in enumerate(zip(header, widths, strict=True)):
            sheet.set_column(column, column, width)
            sheet.write_string(0, column, heading, self._bold)
        return sheet

    def fill(self, sheet: Worksheet, rows: Rows) -> None:
        for row, values in enumerate(rows, 1):
            for column, value in enumerate(values):
                if isinstance(value, bool):
                    sheet.write_boolean(row, column, value)
                elif isinstance(value, int | float | Decimal) and math.isfinite(value):
                    sheet.write_number(row, column, value)
                elif isinstance(value, date):
                    sheet.write_datetime(row, column, value)
                elif value is not None:
                    self._write_text(sheet, row, column, str(value))

    def close(self) -> None:
        try:
            self._workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None  # The OSError, such as a full disk.

    def _write_text(self, sheet: Worksheet, row: int, column: int, text: str) -> None:
        if len(text) > _CELL_LENGTH:
            text = text[: _CELL_LENGTH - len(_CUT)] + _CUT
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter takes such text for its own markup, and would not escape it.
            sheet.write_rich_string(row, column, text[0], self._plain, text[1:])
        else:
            sheet.write_string(row, column, text)
