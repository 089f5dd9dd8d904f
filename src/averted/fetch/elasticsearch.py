"""A paged Elasticsearch API, read a month at a time. A page is never a file of its own."""

import csv
import gzip
import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import urljoin

from averted.errors import AvertedError
from averted.fetch import web
from averted.fetch.catalogue import Search, fill
from averted.fetch.parts import Piece, Version, Watcher, require_room, without_login
from averted.fetch.retries import NotFoundError, PassingError, retrying
from averted.readers.source import Need, Source

_PAGE_ROWS = 10_000
_KEEP_OPEN = "5m"
_INDEXED_AT = "@timestamp"
# Mostly SI-PNI's person key, which does not compress.
_PACKED_ROW_BYTES = 60


def months(search: Search, source: Source, piece: Piece) -> list["Month"]:
    """Searches that hold each of the piece's rows once, whatever its date."""
    starts = [f"{y}-{m:02}-01" for y in sorted(set(search.monthly_in)) for m in range(1, 13)]
    state = [{"match": {search.state_field: piece.state}}] if search.state_field else []
    withdrawn = [{"match_phrase": {field: text}} for field, text in search.without.items()]
    address, login = fill(search.address, piece), _login(search.login)

    def since(day: str | None) -> list[dict[str, Any]]:
        bound = {"gte": day, "format": "yyyy-MM-dd"}
        return [{"range": {search.date_field: bound}}] if day else []

    return [
        Month(
            f"{source.name}-{piece}-{start[:7] if start else 'earlier'}.csv.gz",
            address,
            login,
            {"bool": {"filter": state + since(start), "must_not": withdrawn + since(end)}},
            source,
        )
        for start, end in zip([None, *starts], [*starts, None], strict=True)
    ]


def _login(prefix: str | None) -> tuple[bytes, bytes] | None:
    if prefix is None:
        return None
    user, password = (os.environ.get(f"{prefix}_{name}") for name in ("USER", "PASSWORD"))
    if not user or not password:
        raise AvertedError(f"the API needs a login. Set {prefix}_USER and {prefix}_PASSWORD.")
    return user.encode(), password.encode()


@dataclass(frozen=True, repr=False)
class Month:
    name: str
    endpoint: str
    login: tuple[bytes, bytes] | None
    query: dict[str, Any]
    source: Source

    @property
    def address(self) -> str:
        return without_login(self.endpoint)

    def probe(self) -> Version | None:
        newest = {_INDEXED_AT: {"order": "desc", "unmapped_type": "date"}}

        def ask() -> Version | None:
            with self._understanding():
                hits = self._search("", size=1, sort=[newest])["hits"]
                total = _total(hits)
                return (
                    Version(total, hits["hits"][0]["_source"].get(_INDEXED_AT)) if total else None
                )

        return retrying(self.address, ask)

    def save(self, target: Path, expected: Version, watch: Watcher) -> Version:
        require_room(target.parent, (expected.size or 0) * _PACKED_ROW_BYTES)
        # Asking a scroll again would skip the page that was lost, so the month starts over.
        rows = retrying(self.address, lambda: self._write(target, watch))
        return Version(rows, expected.tag)

    def _write(self, target: Path, watch: Watcher) -> int:
        fields = [header.lower() for column in self.source.columns for header in column.headers]
        met: set[str] = set()
        rows = 0
        with (
            self._understanding(),
            gzip.open(target, "wt", compresslevel=1, encoding="utf-8", newline="") as saved,
        ):
            writer = csv.writer(saved, delimiter=";")
            writer.writerow(fields)
            page = self._search(f"?scroll={_KEEP_OPEN}", size=_PAGE_ROWS, sort=["_doc"])
            total = _total(page["hits"])
            while (hits := page["hits"]["hits"]) and rows <= total:
                for hit in hits:
                    record = {name.lower(): value for name, value in hit["_source"].items()}
                    met.update(record)
                    writer.writerow([record.get(field) for field in fields])
                rows += len(hits)
                watch(rows, total)
                page = self._next_page(page["_scroll_id"])
        if rows != total:
            raise PassingError(f"{rows:,} rows came where {total:,} were announced")
        for column in self.source.columns:
            if Need.HEADER in column.need and met.isdisjoint(map(str.lower, column.headers)):
                raise AvertedError(f"{self.address}: no record has the field {column.headers[0]}.")
        return rows

    def _search(self, suffix: str, **options: object) -> Any:
        body = {"query": self.query, "track_total_hits": True, **options}
        return self._post(self.endpoint + suffix, body)

    def _next_page(self, scroll_id: str) -> Any:
        # The scroll belongs to the server, not to the index.
        address = urljoin(self.endpoint, "../_search/scroll")
        try:
            return self._post(address, {"scroll": _KEEP_OPEN, "scroll_id": scroll_id})
        except NotFoundError:
            raise PassingError("the server forgot the search") from None

    def _post(self, address: str, body: dict[str, Any]) -> Any:
        with web.request(address, "POST", json=body, auth=self.login) as response:
            answer = json.loads(response.content)
        if answer.get("timed_out") or answer.get("_shards", {}).get("failed"):
            raise PassingError("the server searched only some of its records")
        return answer

    @contextmanager
    def _understanding(self) -> Iterator[None]:
        try:
            yield
        except (ValueError, LookupError, TypeError, AttributeError):
            raise AvertedError(f"{self.address}: it does not answer as Elasticsearch.") from None


def _total(hits: dict[str, Any]) -> int:
    total = hits["total"]
    return int(total["value"] if isinstance(total, dict) else total)
