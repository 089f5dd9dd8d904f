"""The one path that every file takes: recall, recognise, write, compare, commit."""

import errno
import tempfile
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path, PurePath

import duckdb
from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

from averted.database import literal, open_database
from averted.errors import AvertedError
from averted.landing.finder import Candidate, find, shown
from averted.landing.ledger import Ledger
from averted.landing.manifest import SCRATCH_PREFIX, Entry, Sighting, parquet_path, rejected_path
from averted.landing.profiles import profile
from averted.landing.result import LoadResult
from averted.landing.writer import write_rows
from averted.readers.formats.detect import UnrecognisedError, open_tables
from averted.readers.recognise import Layout, recognise
from averted.readers.source import Source
from averted.readers.sources import SOURCES
from averted.workspace import Workspace, replacing


def load_all(
    paths: Sequence[Path], workspace: Workspace, source: str | None, progress: bool
) -> list[LoadResult]:
    if source is not None and source not in SOURCES:
        raise AvertedError(f"There is no source {source!r}. Choose from {', '.join(SOURCES)}.")
    sources = [SOURCES[source]] if source else list(SOURCES.values())
    console = Console(stderr=True)
    display = Progress(
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        TaskProgressColumn(),
        TimeElapsedColumn(),
        console=console,
        transient=True,
        disable=not progress or not console.is_terminal,
    )
    results = []
    try:
        with workspace.writing(), open_database() as database, display:
            database.execute(f"set temp_directory = {literal(workspace.cache / 'spill')}")
            database.execute("set enable_progress_bar = false")
            # Batches already run side by side, and DuckDB's own threads would only spin.
            database.execute("set threads = 1")
            loader = _Loader(workspace, database, sources)
            found = list(find(paths, workspace))
            task = display.add_task("", total=1)
            for number, item in enumerate(found, 1):
                if isinstance(item, Candidate):
                    display.reset(task, description=f"{number}/{len(found)} {item.name}")
                    watched = replace(
                        item.input, report=lambda s: display.update(task, completed=s)
                    )
                    item = loader.load(replace(item, input=watched))
                results.append(item)
    except OSError as error:
        raise AvertedError(f"Cannot write in {workspace.root}: {_cause(error)}") from error
    return results


def _cause(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return "the disk is full. Free some space and load again; what was loaded before is whole."
    return f"{error.strerror or error}. Check the permissions and the disk, and load again."


def _sighting(candidate: Candidate) -> Sighting:
    status = candidate.input.path.stat()
    return Sighting(
        candidate.origin, status.st_size, status.st_mtime_ns, status.st_ctime_ns, "", {}
    )


class _Loader:
    def __init__(
        self, workspace: Workspace, database: duckdb.DuckDBPyConnection, sources: list[Source]
    ) -> None:
        self._workspace, self._database, self._sources = workspace, database, sources
        self._ledger = Ledger(workspace, database)
        workspace.landing.mkdir(exist_ok=True)
        self._ledger.manifest.clear_orphans(workspace)

    def load(self, candidate: Candidate) -> LoadResult:
        name, source = candidate.name, None
        checksum = cache(candidate.input.sha256)
        try:
            before = _sighting(candidate)
            if known := self._ledger.recall(name, candidate.own_name, before, checksum):
                return known
            scratch = Path(tempfile.mkdtemp(prefix=SCRATCH_PREFIX, dir=self._workspace.landing))
            tables = open_tables(candidate.input, scratch)
            layout = recognise(tables, candidate.own_name, self._sources)
            source = layout.source.name
            seen = replace(before, sha256=checksum(), named=dict(layout.named))
            entry, notes = self._land(layout, self._distinct_name(candidate), seen)
            if _sighting(candidate) != before:
                raise AvertedError("it changed while it was read. Load it once it is complete.")
            return self._ledger.admit(entry, notes)
        except UnrecognisedError as error:
            if not candidate.direct:
                reason = str(error)
                return LoadResult(name, None, "passed_over", detail=reason[0].upper() + reason[1:])
            detail = f"{error} The sources are {', '.join(SOURCES)}; see docs/sources.md."
        except AvertedError as error:
            detail = str(error)
        except OSError as error:
            detail = _cause(error)
        finally:
            self._ledger.manifest.clear_orphans(self._workspace)
        return LoadResult(name, source, "failed", detail=f"{name}: {detail}")

    def _land(self, layout: Layout, name: str, seen: Sighting) -> tuple[Entry, list[str]]:
        source, file_id = layout.source, self._ledger.manifest.next_id
        parquet = parquet_path(self._workspace, source.name, file_id)
        rejects = rejected_path(self._workspace, name, file_id)
        with replacing(parquet) as rows_draft, replacing(rejects) as rejects_draft:
            written = write_rows(layout, file_id, rows_draft, rejects_draft, self._database)
        if written.rejected:
            where = rejects.relative_to(self._workspace.root).as_posix()
            written.notes.insert(0, f"First rejected, {written.first_rejection}; see {where}.")
        else:
            rejects.unlink()
        entry = Entry(
            file_id=file_id,
            file=name,
            source=source.name,
            sha256=seen.sha256,
            rows_landed=written.landed,
            rows_rejected=written.rejected,
            simulated=layout.simulated,
            columns_found=list(layout.places),
            profile=profile(self._database, parquet, source, written.landed),
            copies=[seen],
        )
        return entry, written.notes

    def _distinct_name(self, candidate: Candidate) -> str:
        """With its folder, if a file from elsewhere already goes by the name."""
        name = candidate.name
        for entry in self._ledger.manifest.entries:
            if any(seen.origin == candidate.origin for seen in entry.copies[:1]):
                return entry.file
        if any(entry.file == name for entry in self._ledger.manifest.entries):
            return shown("/".join(PurePath(candidate.origin).parts[1:][-name.count("/") - 2 :]))
        return name
