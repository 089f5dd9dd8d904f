"""Rows as a table, with each estimate and its interval in one cell."""

from dataclasses import dataclass
from datetime import date

from ..language import Language, Row, Unit
from ..markup import Html, tag

_ROWS_IN_VIEW = 16
_MOST_ROWS = 120
_UNITS: dict[str, Unit] = {
    "aalen_johansen": "percent",
    "mape": "percent",
    "naive_mape": "percent",
    "probability": "percent",
    "share": "percent",
    "share_borrowed": "percent",
    "share_estimated": "percent",
    "unknown_share": "percent",
    "dispersion": "decimal",
    "r_hat": "decimal",
    "range_from": "decimal",
    "range_to": "decimal",
}


@dataclass(frozen=True)
class Table:
    unit: Unit = "count"
    heading: str = "estimate"

    def draw(self, rows: list[Row], language: Language) -> Html:
        shown = rows[:_MOST_ROWS]
        kinds = {
            column: "number" if any(type(row[column]) in (int, float) for row in shown) else ""
            for column in rows[0]
            if not column.endswith(("_low", "_high"))
        }
        head = [
            tag("th", language.column(self.heading if c == "estimate" else c), kind=kind)
            for c, kind in kinds.items()
        ]
        body = [
            tag("tr", *(tag("td", self._cell(row, c, language), kind=kinds[c]) for c in kinds))
            for row in shown
        ]
        table = tag("table", tag("thead", tag("tr", *head)), tag("tbody", *body))
        if len(rows) <= _ROWS_IN_VIEW:
            return tag("div", table, kind="wide")
        extent = language.text(
            "first_rows" if len(rows) > len(shown) else "all_rows",
            shown=len(shown),
            count=language.number(len(rows)),
        )
        return tag("div", tag("div", table, kind="scroll", tabindex="0"), tag("small", extent))

    def _cell(self, row: Row, column: str, language: Language) -> str:
        value = row[column]
        unit = self.unit if column == "estimate" else _UNITS.get(column, "count")
        if value is None:
            return "\N{EN DASH}"
        if column == "estimate" or f"{column}_low" in row:
            return language.estimate(row, unit, column)
        if isinstance(value, bool):
            return language.text("yes" if value else "no")
        if isinstance(value, date):
            return language.day(value)
        if isinstance(value, int | float) and column != "year":
            return language.number(value, unit)
        if column == "sha256":
            return tag("small", value, kind="checksum")
        return language.label(column, value)
