"""HTTP and HTTPS."""

import re
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from typing import Any

import requests
import urllib3

from averted.errors import AvertedError
from averted.fetch import retries
from averted.fetch.parts import Version, without_login
from averted.fetch.retries import NotFoundError, PassingError

_CHUNK_BYTES = 1 << 20
_PASSING = {408, 425, 429, 500, 502, 503, 504}
_ANSWERS_TO_A_RANGE = {206, 416}


@contextmanager
def request(address: str, method: str = "GET", **options: Any) -> Iterator[requests.Response]:
    """One attempt. Faults are translated, also those met while the body is read."""
    shown = without_login(address)
    try:
        with requests.request(
            method, address, stream=True, timeout=retries.STALL_SECONDS, **options
        ) as response:
            _check_status(response, shown)
            yield response
    except requests.exceptions.SSLError as error:
        if "CERTIFICATE_VERIFY_FAILED" not in str(error):
            raise PassingError("the secure connection failed") from None
        raise AvertedError(
            f"{shown}: the server's certificate is not trusted. If you trust its issuer, "
            "name the issuer's certificate file in REQUESTS_CA_BUNDLE."
        ) from None
    except requests.exceptions.InvalidSchema:
        raise AvertedError(f"{shown}: it leads to an address that is not http or https.") from None
    except requests.TooManyRedirects:
        raise AvertedError(f"{shown}: it redirects without end.") from None
    except (requests.exceptions.InvalidURL, urllib3.exceptions.LocationValueError):
        raise AvertedError(f"{shown}: it is not a valid address, or leads to none.") from None
    except (requests.Timeout, urllib3.exceptions.ReadTimeoutError):
        raise PassingError(f"nothing came for {retries.STALL_SECONDS:g} s") from None
    except (requests.RequestException, urllib3.exceptions.HTTPError):
        raise PassingError("the connection failed or broke off") from None


def _check_status(response: requests.Response, shown: str) -> None:
    status = response.status_code
    answer = f"the server answered HTTP {status}"
    if status in _PASSING:
        raise PassingError(answer, _seconds_asked(response.headers.get("Retry-After", "")))
    if status in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE):
        raise NotFoundError(f"{shown}: {answer}: there is nothing at this address.")
    if status in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN):
        raise AvertedError(f"{shown}: {answer}: access is refused.")
    ranged = "Range" in response.request.headers
    if status != HTTPStatus.OK and not (ranged and status in _ANSWERS_TO_A_RANGE):
        raise AvertedError(f"{shown}: {answer}.")


def _seconds_asked(retry_after: str) -> float:
    if retry_after.strip().isdecimal():
        return float(retry_after)
    with suppress(ValueError):
        return parsedate_to_datetime(retry_after).timestamp() - time.time()
    return 0


def _get(address: str, headers: dict[str, str]) -> AbstractContextManager[requests.Response]:
    # Sizes and ranges count the bytes as they are sent, so they must not be packed anew.
    return request(address, headers={"Accept-Encoding": "identity", **headers})


def _describe(response: requests.Response) -> tuple[Version, int | None]:
    """The whole file's version, and the byte at which the body starts, if it is the file's."""
    headers = response.headers
    etag = headers.get("ETag", "")
    strong = None if etag.startswith("W/") else etag
    tag = strong or headers.get("Last-Modified") or etag or None
    if response.status_code == HTTPStatus.OK:
        length = headers.get("Content-Length", "")
        return Version(int(length) if length.isdecimal() else None, tag), 0
    span = re.fullmatch(r"bytes (\d+)-\d+/(\d+)", headers.get("Content-Range", ""))
    return (Version(int(span[2]), tag), int(span[1])) if span else (Version(None, tag), None)


def probe(address: str) -> Version:
    # Not HEAD, which signed addresses and some servers refuse.
    with _get(address, {"Range": "bytes=0-0"}) as response:
        return _describe(response)[0]


@contextmanager
def stream(
    address: str, held: Version, offset: int
) -> Iterator[tuple[Version, int, Iterator[bytes]]]:
    """The file from `offset` if it is still `held`, else from 0: its version, start and bytes."""
    if offset and held.tag and not held.tag.startswith("W/"):
        with _get(address, {"Range": f"bytes={offset}-", "If-Range": held.tag}) as response:
            version, start = _describe(response)
            # A server may honour Range and ignore If-Range.
            if start == 0 or (version, start) == (held, offset):
                yield version, offset if start else 0, _chunks(response)
                return
    with _get(address, {}) as response:
        yield _describe(response)[0], 0, _chunks(response)


def _chunks(response: requests.Response) -> Iterator[bytes]:
    # read1 hands over what has come, where read would lose it in a stall.
    while chunk := response.raw.read1(_CHUNK_BYTES, decode_content=False):
        yield chunk
