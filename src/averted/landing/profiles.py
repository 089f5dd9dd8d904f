"""What a landed file's rows cover, and how many of them another file has too."""

from collections import Counter
from itertools import accumulate
from pathlib import Path

import duckdb

from averted.database import identifier
from averted.landing.manifest import Days, Entry, Profile
from averted.landing.views import scan
from averted.readers.source import Source
from averted.workspace import Workspace

_SKETCH_SIZE = 256
_ENOUGH_KEYS = 32
_SAMPLED_ROWS = 200_000
# Dates this long after nearly all the others are typing errors.
_STRAGGLER_DAYS = 60


def _hash(columns: tuple[str, ...] | list[str]) -> str:
    return f"hash(hash({', '.join(map(identifier, columns))}))"


def profile(database: duckdb.DuckDBPyConnection, path: Path, source: Source, rows: int) -> Profile:
    names = [column.name for column in source.columns]
    state = next((name for name in ("state", "state_code", "region") if name in names), "null")
    municipality = "municipality" if "municipality" in names else "null"
    day = f"{source.dated_by} - date '0001-01-01' + 1" if source.dated_by else "null"
    ((digest, keys),) = database.sql(
        f"select sum({_hash(names)}), min({_hash(source.key)}, {_SKETCH_SIZE}) from {scan([path])}"
    ).fetchall()
    ((days, states, municipalities),) = database.sql(f"""
        select histogram(({day})::integer), histogram({state}::varchar),
            histogram({municipality}::integer)
        from {scan([path])} where hash(line) % {rows // _SAMPLED_ROWS + 1} = 0
    """).fetchall()
    main = Counter(municipalities or {}).most_common(1)
    return Profile(
        hashed_by=duckdb.__version__,
        digest=digest or 0,
        smallest_keys=keys or [],
        days=_landmarks(days or {}),
        state_shares={name: n / sum(states.values()) for name, n in (states or {}).items()},
        main_municipality=main[0][0]
        if main and main[0][1] > 0.8 * sum(municipalities.values())
        else None,
    )


def _landmarks(rows_by_day: dict[int, int]) -> Days | None:
    days = sorted(rows_by_day)
    if not days:
        return None
    running = list(accumulate(rows_by_day[day] for day in days))
    early, middle, late = (
        next(day for day, rows in zip(days, running, strict=True) if rows >= share * running[-1])
        for share in (0.05, 0.5, 0.95)
    )
    reach = max(_STRAGGLER_DAYS, late - middle)
    plausible = [day for day in days if early - reach <= day <= late + reach]
    return Days(plausible[0], early, middle, late, plausible[-1])


def repeats(entry: Entry) -> float:
    """The share of a file's rows whose key an earlier row of it has too."""
    keys = entry.profile.smallest_keys
    return 1 - len(set(keys)) / len(keys)


def share_found(
    database: duckdb.DuckDBPyConnection,
    workspace: Workspace,
    source: Source,
    part: Entry,
    whole: Entry,
) -> float:
    """The share of `part`'s keys that `whole` has, from those with the smallest hashes."""
    keys, others = set(part.profile.smallest_keys), set(whole.profile.smallest_keys)
    is_complete = whole.rows_landed <= _SKETCH_SIZE
    comparable = {key for key in keys if is_complete or key <= whole.profile.smallest_keys[-1]}
    if len(comparable) >= min(_ENOUGH_KEYS, len(keys)):
        return len(comparable & others) / len(comparable)
    # The files differ so much in size that the larger one's sketch says too little.
    ((found,),) = database.execute(
        f"select count(distinct key) from (select {_hash(source.key)} as key "
        f"from {scan([whole.parquet(workspace)])}) where key in (select unnest(?::ubigint[]))",
        [list(keys)],
    ).fetchall()
    return found / len(keys)
