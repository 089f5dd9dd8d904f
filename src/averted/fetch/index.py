"""Finds the current files in a portal's listing: a CKAN answer, or a data set's page."""

import html
import re
from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from urllib.parse import unquote

from averted.errors import AvertedError
from averted.fetch import web
from averted.fetch.files import RemoteFile
from averted.fetch.parts import Piece, file_name, without_login
from averted.fetch.retries import retrying
from averted.landing.names import release_name

_LINK = re.compile(r"https?://[^\s\x00-\x1f\"'<>()\[\]\\]+")
_JSON_ESCAPE = re.compile(r"\\u00([2-7][0-9a-fA-F])")
_CUTS = {"year", "state"}

Links = dict[str, dict[str, str]]


def links_in(text: str, pattern: re.Pattern[str]) -> Links:
    """Each address that fits, with what its named groups caught.

    The portal lists parts in the prose of a resource's description, so no one field holds them.
    """
    plain = _JSON_ESCAPE.sub(lambda code: chr(int(code[1], 16)), text).replace("\\/", "/")
    links = (link.rstrip(".,;") for link in _LINK.findall(html.unescape(plain)))
    spellings = {unquote(link): link for link in links}
    found = {link: pattern.search(unquoted) for unquoted, link in spellings.items()}
    return {link: match.groupdict("") for link, match in found.items() if match}


class Index:
    """Reads each listing once, however many pieces it serves."""

    def __init__(self, pattern: re.Pattern[str]) -> None:
        self._pattern = pattern
        self._read: dict[str, Links | str] = {}

    def files(self, listings: Sequence[str], piece: Piece) -> list[RemoteFile]:
        links = {
            link: caught
            for link, caught in self._first_with_links(listings).items()
            if all(caught[key].upper() == str(getattr(piece, key)) for key in _CUTS & set(caught))
        }
        if not links:
            raise AvertedError("the portal lists no file for it.")
        return _one_release(links, piece)

    def _first_with_links(self, listings: Sequence[str]) -> Links:
        for address in listings:
            if address not in self._read:
                self._read[address] = self._links_or_fault(address)
            if isinstance(found := self._read[address], dict):
                return found
        raise AvertedError(" ".join(str(self._read[address]) for address in listings))

    def _links_or_fault(self, address: str) -> Links | str:
        def read() -> str:
            with web.request(address) as response:
                return response.content.decode(errors="replace")

        shown = without_login(address)
        try:
            links = links_in(retrying(shown, read), self._pattern)
        except AvertedError as error:
            return str(error)
        return links or f"{shown}: it holds no link that fits the catalogue's pattern."


def _one_release(links: Links, piece: Piece) -> list[RemoteFile]:
    """The latest release's files, provided that they are plainly one whole set."""
    dates = {link: release_name(file_name(link)).released or date.min for link in links}
    latest = [link for link in links if dates[link] in (date.min, max(dates.values()))]
    batches: dict[int, list[tuple[int, str]]] = defaultdict(list)
    for link in latest:
        batch, part = (_number(links[link], name) for name in ("batch", "part"))
        batches[batch].append((part, link))
    _require_unbroken(list(batches), "batches")
    files = []
    for batch, parts in sorted(batches.items()):
        numbers, releases = [n for n, _ in parts], {links[link].get("release") for _, link in parts}
        if len(releases) > 1 or len(set(numbers)) < len(numbers):
            names = ", ".join(file_name(link) for _, link in parts)
            raise AvertedError(f"the portal lists several releases, none plainly latest: {names}.")
        _require_unbroken(numbers, "parts")
        for _, link in sorted(parts):
            # Every state has a part-00000.
            prefix = f"{piece}-" if "part" in links[link] else ""
            files.append(RemoteFile([link], prefix + (f"{batch}-" if len(batches) > 1 else "")))
    return files


def _number(caught: dict[str, str], name: str) -> int:
    text = caught.get(name) or "0"
    if not text.isdecimal():
        raise AvertedError(f"the catalogue's pattern caught {text!r} as {name}, not a number.")
    return int(text)


def _require_unbroken(numbers: list[int], what: str) -> None:
    if min(numbers) > 1 or max(numbers) - min(numbers) >= len(numbers):
        listed = ", ".join(map(str, sorted(numbers)))
        raise AvertedError(f"the portal lists only {what} {listed}, so some are missing.")
