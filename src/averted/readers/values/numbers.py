"""Numbers with either decimal mark, and which mark a column uses."""

import re
from collections import Counter
from decimal import Decimal

POINT = "."
COMMA = ","
# Neither mark is decimal: 1.234 and 1,234 are both over a thousand.
NO_DECIMALS = "none"
_EITHER = "either"
_EITHER_ZEROS = "either, ending in 000"
_BARE = "bare"

_SPACED = re.compile(r"(?<=\d)[ '\u2009\u2019](?=\d{3}(?!\d))")
_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])(\d{3})")
_WRITTEN_WITH = {
    mark: re.compile(
        rf"[-+]?(?:\d{{1,18}}|[1-9]\d{{0,2}}(?:[{other}]\d{{3}}){{1,5}}|(?=[{mark}]\d))"
        rf"(?:[{mark}]\d{{0,30}})?(?:[eE][-+]?\d\d?)?",
        re.ASCII,
    )
    for mark, other in ((POINT, COMMA), (COMMA, POINT))
}


def _plain(text: str) -> str:
    return _SPACED.sub("", text).replace("\u2212", "-")


def read_number(text: str, decimal_mark: str) -> Decimal:
    text = _plain(text)
    if ambiguous := _AMBIGUOUS.fullmatch(text):
        return Decimal(text.replace(ambiguous[1], "." if ambiguous[1] == decimal_mark else ""))
    for mark, other in ((POINT, COMMA), (COMMA, POINT)):
        if _WRITTEN_WITH[mark].fullmatch(text):
            return Decimal(text.replace(other, "").replace(mark, "."))
    raise ValueError


def read_whole(text: str, decimal_mark: str, allowed: range) -> int:
    number = read_number(text, decimal_mark)
    if number != int(number) or int(number) not in allowed:
        raise ValueError
    return int(number)


def unambiguous(number: str) -> str:
    """The text of a typed number, such that 1.234 is not taken for over a thousand."""
    return number + "0" if _AMBIGUOUS.fullmatch(number) else number


def clue(text: str) -> str | None:
    """What one value shows about its column's decimal mark."""
    text = _plain(text)
    if ambiguous := _AMBIGUOUS.fullmatch(text):
        return _EITHER_ZEROS if ambiguous[2] == "000" else _EITHER
    marks = [mark for mark, pattern in _WRITTEN_WITH.items() if pattern.fullmatch(text)]
    return _BARE if len(marks) == 2 else marks[0] if marks else None


def settle_fractional(column: Counter[str], file: Counter[str]) -> str:
    if not column[_EITHER] + column[_EITHER_ZEROS]:
        return NO_DECIMALS
    clues = column if column[POINT] + column[COMMA] else file
    if bool(clues[POINT]) == bool(clues[COMMA]):
        raise ValueError(
            "has numbers such as 1.234 whose mark may be decimal or for thousands. "
            "Save the file without thousands marks, and not with three decimals"
        )
    return POINT if clues[POINT] else COMMA


def settle_whole(column: Counter[str], file: Counter[str]) -> str:
    """Whole numbers have no decimals, unless the column shows that it prints them."""
    # 1.234 is no whole number, and a column that printed 5.000 for five would not print 12.
    if column[_EITHER] and not column[POINT] + column[COMMA]:
        return NO_DECIMALS
    if column[_BARE] and not column[POINT] + column[COMMA]:
        return NO_DECIMALS
    return settle_fractional(column, file)
