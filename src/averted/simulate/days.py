"""The simulator's calendar: a day is a whole number, counted from Sunday 2020-03-01."""

import numpy as np
import pyarrow as pa

_FIRST = np.datetime64("2020-03-01")


def day(iso_date: str) -> int:
    return int((np.datetime64(iso_date) - _FIRST).astype(int))


def iso(number: int) -> str:
    return str(_FIRST + number)


EXTRACT = day("2022-04-30")
DAYS = EXTRACT + 1
ROLL_OUT = day("2021-01-17")
STUDY_END = day("2022-01-31")
NEVER = 1_000_000
YEARS = (2020, 2021, 2022)

_EARLIEST = day("1900-01-01")
_YYYYMMDD = (
    np.strings.replace((_FIRST + np.arange(_EARLIEST, day("2025-01-01"))).astype(str), "-", "")
).astype(np.int32)


def yyyymmdd(days: np.ndarray | int) -> np.ndarray:
    return _YYYYMMDD[days - _EARLIEST]


def year_of(days: np.ndarray) -> np.ndarray:
    return yyyymmdd(days) // 10_000


def age_on(days: np.ndarray | int, birth: np.ndarray) -> np.ndarray:
    """Completed years; negative before birth."""
    return (yyyymmdd(days) - yyyymmdd(birth)) // 10_000


def age_with_unit(days: np.ndarray, birth: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Age as the registries give it, and its unit: 0 days, 1 months, 2 years."""
    years, lived = age_on(days, birth), days - birth
    unit = np.where(years > 0, 2, lived >= 30)
    return np.choose(unit, [lived, np.minimum(lived // 30, 11), years]), unit


def in_study_period(days: np.ndarray) -> np.ndarray:
    return (days >= ROLL_OUT) & (days <= STUDY_END)


def as_dates(days: np.ndarray) -> pa.Array:
    """Arrow dates, null for NEVER."""
    return pa.array(days.astype(np.int32) - day("1970-01-01"), pa.date32(), mask=days == NEVER)
