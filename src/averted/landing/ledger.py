"""Keeps the manifest true as files arrive: which are known, which replace, which give way."""

from collections.abc import Callable
from dataclasses import replace

import duckdb

from averted.errors import AvertedError
from averted.landing.manifest import Entry, Manifest, Sighting
from averted.landing.profiles import profile, share_found
from averted.landing.releases import Pair, Verdict, caution, judge
from averted.landing.result import Action, LoadResult
from averted.readers.sources import SOURCES
from averted.workspace import Workspace

_MOST_CAUTIONS = 3


def _result(name: str, entry: Entry, action: Action, detail: str) -> LoadResult:
    if action == "superseded":
        return LoadResult(name, entry.source, action, detail=detail)
    rows = entry.rows_landed, entry.rows_rejected
    return LoadResult(name, entry.source, action, sum(rows), *rows, detail)


def _unchanged(name: str, entry: Entry) -> LoadResult:
    same = "" if name == entry.file else f"It has the same rows as {entry.file}."
    return _result(name, entry, "unchanged", same)


def _superseded(name: str, entry: Entry) -> LoadResult:
    detail = f"Not loaded: {entry.file} is a later or fuller release of the same rows."
    return _result(name, entry, "superseded", detail)


def _elsewhere(sightings: list[Sighting], origin: str) -> list[Sighting]:
    return [seen for seen in sightings if seen.origin != origin]


class Ledger:
    def __init__(self, workspace: Workspace, database: duckdb.DuckDBPyConnection) -> None:
        self._workspace, self._database = workspace, database
        self.manifest = Manifest.read(workspace)

    def recall(
        self, name: str, own_name: str, now: Sighting, checksum: Callable[[], str]
    ) -> LoadResult | None:
        """The result for a file whose bytes are known, or None if it has to be read."""
        known = [
            (entry, seen)
            for entry in self._intact()
            for seen in entry.copies + entry.outdated
            if seen.size == now.size
        ]
        for entry, seen in known:
            if replace(now, sha256=seen.sha256, named=seen.named) == seen:
                return (_unchanged if seen in entry.copies else _superseded)(name, entry)
        at_origin = self._at(now.origin)
        for entry, seen in known:
            from_name = SOURCES[entry.source].from_name
            named_alike = all(
                from_name[key](own_name) in (None, was) for key, was in seen.named.items()
            )
            if named_alike and at_origin in (None, entry) and seen.sha256 == checksum():
                sighting = replace(now, sha256=seen.sha256, named=seen.named)
                if seen in entry.copies:
                    self._commit([entry], self._with_copy(entry, sighting))
                    return _unchanged(name, entry)
                if at_origin is None:
                    return _superseded(name, entry)
        return None

    def admit(self, new: Entry, notes: list[str]) -> LoadResult:
        """Put a file whose Parquet is in place into force, unless its rows are there already."""
        sighting = new.copies[0]
        others = [self._current(entry) for entry in self._intact() if entry.source == new.source]
        previous = self._at(sighting.origin)
        for twin in others:
            if (twin.profile.digest, twin.rows_landed) == (new.profile.digest, new.rows_landed):
                return self._admit_copy(new, twin, previous)
        if previous and not new.rows_landed:
            raise AvertedError(
                "it has no rows now, so those loaded from it before are kept. Copy it again."
            )
        pairs = [self._pair(new, old) for old in others if old.rows_landed and new.rows_landed]
        verdicts = {pair.old.file_id: judge(pair) for pair in pairs}
        # The same path is the same table, unless its old rows were also loaded from elsewhere.
        if previous and (len(previous.copies) == 1 or _rivals(verdicts, previous)):
            verdicts[previous.file_id] = Verdict.REPLACES
        for pair in pairs:
            if verdicts[pair.old.file_id] is Verdict.CLASHES:
                raise AvertedError(
                    f"it shares about {pair.shared:.0%} of rows with {pair.old.file}, yet neither "
                    "holds the other: adding it would count them twice, and replacing would lose "
                    "some. Cut the shared rows from one, or join the two into one file."
                )
        beaten = [e for e in self.manifest.entries if verdicts.get(e.file_id) is Verdict.REPLACES]
        for pair in pairs:
            if verdicts[pair.old.file_id] is Verdict.GIVES_WAY:
                return self._give_way(new, pair.old, previous if previous in beaten else None)
        return self._take_force(new, beaten, pairs, notes)

    def _admit_copy(self, new: Entry, twin: Entry, previous: Entry | None) -> LoadResult:
        kept = self._with_copy(twin, new.copies[0])
        if previous and previous.file_id != twin.file_id and len(previous.copies) == 1:
            self._commit([twin, previous], kept)
            detail = f"It now has the same rows as {twin.file}, so its old rows are withdrawn."
            return _result(new.file, twin, "replaced", detail)
        if new.rows_rejected > twin.rows_rejected:
            # Saying "unchanged" alone would hide rows that were added and cannot be read.
            self._commit([twin], replace(new, copies=kept.copies, outdated=kept.outdated))
            detail = f"Replaces {twin.file}: the same rows land, but more are rejected."
            return _result(new.file, new, "replaced", detail)
        if new.rows_rejected < twin.rows_rejected and previous and len(twin.copies) == 1:
            self._commit([twin], replace(new, outdated=kept.outdated))
            detail = f"Replaces {twin.file}: the same rows land, and fewer are rejected."
            return _result(new.file, new, "replaced", detail)
        self._commit([twin], kept)
        return _unchanged(new.file, twin)

    def _give_way(self, new: Entry, winner: Entry, withdrawn: Entry | None) -> LoadResult:
        outdated = [*_elsewhere(winner.outdated, new.copies[0].origin), new.copies[0]]
        self._commit([winner, *filter(None, [withdrawn])], replace(winner, outdated=outdated))
        result = _superseded(new.file, winner)
        if withdrawn:
            return replace(result, detail=f"{result.detail} Its old rows are withdrawn.")
        return result

    def _take_force(
        self, new: Entry, beaten: list[Entry], pairs: list[Pair], notes: list[str]
    ) -> LoadResult:
        by_id = {pair.old.file_id: pair for pair in pairs}
        said, outdated = [], []
        for old in beaten:
            pair = by_id.pop(old.file_id, None)
            found = pair.old_in_new if pair else 0
            said.append(
                f"Replaces {old.file} ({old.rows_landed:,} rows, about {found:.0%} of them "
                "found in this file)."
            )
            # Rows that were merely overwritten may come back under another name, and be welcome.
            if pair and judge(pair) is not Verdict.ADDS:
                outdated += old.copies + old.outdated
        said += list(filter(None, map(caution, by_id.values())))[:_MOST_CAUTIONS]
        intact = {entry.file_id for entry in self._intact()}
        lost = [e for e in self.manifest.entries if e.file_id not in intact and _same(e, new)]
        self._commit(
            beaten + lost, replace(new, outdated=_elsewhere(outdated, new.copies[0].origin))
        )
        return _result(new.file, new, "replaced" if beaten else "loaded", " ".join(said + notes))

    def _intact(self) -> list[Entry]:
        return [e for e in self.manifest.entries if e.parquet(self._workspace).is_file()]

    def _at(self, origin: str) -> Entry | None:
        return next((e for e in self._intact() if any(s.origin == origin for s in e.copies)), None)

    def _current(self, entry: Entry) -> Entry:
        if entry.profile.hashed_by == duckdb.__version__:
            return entry
        path, source = entry.parquet(self._workspace), SOURCES[entry.source]
        current = replace(entry, profile=profile(self._database, path, source, entry.rows_landed))
        entries = [current if e is entry else e for e in self.manifest.entries]
        self.manifest = replace(self.manifest, entries=entries)
        return current

    def _pair(self, new: Entry, old: Entry) -> Pair:
        source = SOURCES[new.source]
        shares = (
            share_found(self._database, self._workspace, source, part, whole)
            for part, whole in ((new, old), (old, new))
        )
        return Pair(source, new, old, *shares)

    @staticmethod
    def _with_copy(entry: Entry, sighting: Sighting) -> Entry:
        copies = [sighting if seen.origin == sighting.origin else seen for seen in entry.copies]
        return replace(entry, copies=copies if sighting in copies else [*copies, sighting])

    def _commit(self, removed: list[Entry], added: Entry) -> None:
        gone = {entry.file_id for entry in removed}
        origins = {seen.origin for seen in added.copies}
        # A path holds one thing at a time.
        entries = [
            replace(e, copies=[s for s in e.copies if s.origin not in origins] or e.copies)
            for e in self.manifest.entries
            if e.file_id not in gone
        ]
        manifest = Manifest(
            max(self.manifest.next_id, added.file_id + 1),
            sorted([*entries, added], key=lambda entry: entry.file_id),
        )
        manifest.write(self._workspace)
        self.manifest = manifest


def _rivals(verdicts: dict[int, Verdict], entry: Entry) -> bool:
    return verdicts.get(entry.file_id, Verdict.ADDS) is not Verdict.ADDS


def _same(one: Entry, other: Entry) -> bool:
    return one.sha256 == other.sha256 or one.copies[0].origin == other.copies[0].origin
