"""Brazil's states, by abbreviation, IBGE code or name."""

import csv
import re
from functools import cache

from averted.project import PROJECT_DIR
from averted.readers.values.text import fold


@cache
def _states() -> list[dict[str, str]]:
    with (PROJECT_DIR / "seeds" / "states.csv").open(encoding="utf-8", newline="") as seed:
        return list(csv.DictReader(seed))


@cache
def _spellings() -> dict[str, str]:
    return {
        fold(spelling): row["state"]
        for row in _states()
        for spelling in (
            row["state"],
            row["state_code"],
            row["state_name"],
            row["state_code"] + row["state_name"],
        )
    }


def find_state(text: str) -> str | None:
    """`SP` for `sp`, `35`, `São Paulo` or `35 São Paulo`."""
    return _spellings().get(fold(re.sub(r"[.,]0+$", "", text)))


def state_codes() -> dict[int, str]:
    return {int(row["state_code"]): row["state"] for row in _states()}


def state_in_name(file_name: str) -> str | None:
    """The one state whose abbreviation stands as a word in a file's name."""
    words = [w for w in re.findall(r"[^\W\d_]+", file_name) if len(w) == 2 and find_state(w)]
    # In lower case some abbreviations are ordinary words, so capitals count first.
    states = {word for word in words if word.isupper()} or {word.upper() for word in words}
    return states.pop() if len(states) == 1 else None
