"""Decides whether a new file adds to a loaded one, takes its place, or gives way to it.

Both mistakes change results: adding a second release counts people twice, and replacing a file
that only has a similar name loses them. So the rows decide wherever they can.
"""

from dataclasses import dataclass
from enum import Enum, auto
from pathlib import PurePath

from averted.landing.manifest import Entry, Profile
from averted.landing.names import ReleaseName, release_name
from averted.landing.profiles import repeats
from averted.readers.source import Source

# Shares of one file's keys that are in the other.
_NEARLY_ALL = 0.8
_MOST = 0.5
_WORTH_SAYING = 0.02
_BY_CHANCE_IN_RECORDS = 0.3
_BY_CHANCE_IN_TABLES = 0.05
# Where more of a file's own rows share a key, as in e-SUS, unrelated files share many too.
_MOST_REPEATS = 0.2
# An extract named after a day this close to its rows is named after what it covers.
_EXTRACT_DAYS = 45


class Verdict(Enum):
    ADDS = auto()
    REPLACES = auto()
    GIVES_WAY = auto()
    CLASHES = auto()


@dataclass(frozen=True)
class Pair:
    source: Source
    new: Entry
    old: Entry
    new_in_old: float
    old_in_new: float

    @property
    def shared(self) -> float:
        return max(self.new_in_old, self.old_in_new)

    @property
    def _repeats(self) -> float:
        return max(repeats(self.new), repeats(self.old))

    @property
    def keys_identify(self) -> bool:
        return not self.source.records or self._repeats <= _MOST_REPEATS

    @property
    def by_chance(self) -> float:
        """The most that two unrelated files are taken to share."""
        if not self.source.records:
            return _BY_CHANCE_IN_TABLES
        return max(_BY_CHANCE_IN_RECORDS, 3 * self._repeats)


def caution(pair: Pair) -> str | None:
    """What to tell the user about two files that are both kept."""
    if pair.source.may_overlap:
        return None
    if pair.shared >= (_WORTH_SAYING if pair.keys_identify else _NEARLY_ALL):
        return f"About {pair.shared:.0%} of rows resemble those of {pair.old.file}; both are kept."
    alike = _name(pair.new).family == _name(pair.old).family
    if alike and _same_ground(pair.new.profile, pair.old.profile):
        return f"{pair.old.file} covers the same places and days with other rows; both are kept."
    return None


def _name(entry: Entry) -> ReleaseName:
    return release_name(entry.copies[0].origin)


def judge(pair: Pair) -> Verdict:
    new, old = _name(pair.new), _name(pair.old)
    if _are_releases(pair, new, old):
        newer = _is_newer(pair, new, old)
        winner, loser = (pair.new, pair.old) if newer else (pair.old, pair.new)
        loser_kept = pair.old_in_new if newer else pair.new_in_old
        # Parts are cut anew for each release, so no one part need cover another.
        if (new.uuid and old.uuid) or loser_kept >= _NEARLY_ALL or _covers(winner, loser):
            return Verdict.REPLACES if newer else Verdict.GIVES_WAY
    if pair.source.may_overlap or not pair.keys_identify:
        return Verdict.ADDS
    if min(pair.new_in_old, pair.old_in_new) >= _NEARLY_ALL:
        return Verdict.REPLACES if _is_newer(pair, new, old) else Verdict.GIVES_WAY
    if pair.old_in_new >= _NEARLY_ALL:
        return Verdict.REPLACES
    if pair.new_in_old >= _NEARLY_ALL:
        return Verdict.GIVES_WAY
    return Verdict.CLASHES if pair.shared > pair.by_chance else Verdict.ADDS


def _are_releases(pair: Pair, new: ReleaseName, old: ReleaseName) -> bool:
    if new.uuid and old.uuid:
        related = pair.keys_identify and pair.shared >= _WORTH_SAYING
        return new.uuid != old.uuid and related and _same_places(pair.new.profile, pair.old.profile)
    if new.family != old.family:
        return False
    if pair.keys_identify and pair.shared >= max(_MOST, pair.by_chance):
        return True
    # The rows do not show it, so the names must, and the files must cover the same ground.
    if not _same_ground(pair.new.profile, pair.old.profile):
        return False
    if new.released != old.released:
        extracts = _is_named_after_its_rows(pair.new) and _is_named_after_its_rows(pair.old)
        return not extracts or pair.shared >= _MOST
    folders = {PurePath(entry.copies[0].origin).parent for entry in (pair.new, pair.old)}
    return len(folders) == 1


def _is_named_after_its_rows(entry: Entry) -> bool:
    released, days = _name(entry).released, entry.profile.days
    return bool(released and days and abs(released.toordinal() - days.middle) <= _EXTRACT_DAYS)


def _same_places(one: Profile, other: Profile) -> bool:
    if len({one.main_municipality, other.main_municipality} - {None}) > 1:
        return False
    states = sum(min(n, other.state_shares.get(name, 0)) for name, n in one.state_shares.items())
    return states >= _MOST or not (one.state_shares or other.state_shares)


def _same_ground(one: Profile, other: Profile) -> bool:
    if not one.days or not other.days or not _same_places(one, other):
        return False
    common = min(one.days.late, other.days.late) - max(one.days.early, other.days.early) + 1
    return common >= _MOST * min(days.late - days.early + 1 for days in (one.days, other.days))


def _covers(winner: Entry, loser: Entry) -> bool:
    """Whether the later release has the states of the earlier, and starts as early."""
    kept, lost = winner.profile, loser.profile
    states = sum(n for name, n in lost.state_shares.items() if name in kept.state_shares)
    if lost.state_shares and states < _MOST:
        return False
    if not kept.days or not lost.days:
        return True
    return kept.days.first <= lost.days.early + max(7, (lost.days.late - lost.days.early) // 10)


def _is_newer(pair: Pair, new: ReleaseName, old: ReleaseName) -> bool:
    if new.released and old.released and new.released != old.released:
        return new.released > old.released
    if new.uuid and new.uuid in {release_name(seen.origin).uuid for seen in pair.old.outdated}:
        return False
    if new.family == old.family and new.copy_number != old.copy_number:
        return new.copy_number > old.copy_number
    new_days, old_days = pair.new.profile.days, pair.old.profile.days
    if new_days and old_days and new_days.last != old_days.last:
        return new_days.last > old_days.last
    growth = pair.new.rows_landed / pair.old.rows_landed - 1
    if abs(growth) > _WORTH_SAYING and not new.uuid:
        return growth > 0
    return pair.new.copies[0].modified_ns >= pair.old.copies[0].modified_ns
