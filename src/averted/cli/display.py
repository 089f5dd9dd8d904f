"""Plain tables for the terminal."""

from collections.abc import Sequence
from decimal import Decimal


def print_table(columns: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """Aligned columns. Nothing is cut short, so a figure can be quoted as it shows."""
    texts = [[_text(value) for value in row] for row in [columns, *rows]]
    widths = [max(len(row[i]) for row in texts) for i in range(len(columns))]
    numeric = [
        any(isinstance(row[i], int | float | Decimal) for row in rows) for i in range(len(columns))
    ]
    for row in [texts[0], ["-" * width for width in widths], *texts[1:]]:
        cells = zip(row, widths, numeric, strict=True)
        print("  ".join(t.rjust(w) if right else t.ljust(w) for t, w, right in cells).rstrip())


def printable(text: str) -> str:
    """Text from a file, with anything that could drive the terminal written as an escape."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def _text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.6g}" if abs(value) < 1e4 else f"{value:.1f}"
    return "" if value is None else printable(str(value))
