"""FTP, on which DATASUS publishes SIM."""

import ftplib
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from socket import socket
from urllib.parse import unquote, urlsplit

from averted.errors import AvertedError
from averted.fetch import retries
from averted.fetch.parts import Version, without_login
from averted.fetch.retries import NotFoundError, PassingError

_CHUNK_BYTES = 1 << 20
_NO_SUCH_FILE = "550"


@contextmanager
def _passing_faults() -> Iterator[None]:
    try:
        yield
    except TimeoutError:
        raise PassingError(f"nothing came for {retries.STALL_SECONDS:g} s") from None
    except (ftplib.error_temp, ftplib.error_reply, ftplib.error_proto) as error:
        raise PassingError(f"the server answered {str(error)!r}") from None
    except (OSError, EOFError):
        raise PassingError("the connection failed or broke off") from None


@contextmanager
def _session(address: str) -> Iterator[tuple[ftplib.FTP, str]]:
    url, shown = urlsplit(address), without_login(address)
    try:
        with closing(ftplib.FTP(timeout=retries.STALL_SECONDS, encoding="latin-1")) as server:
            with _passing_faults():
                server.connect(url.hostname or "", url.port or ftplib.FTP_PORT)
                server.login(unquote(url.username or ""), unquote(url.password or ""))
                server.voidcmd("TYPE I")
            yield server, unquote(url.path, encoding="latin-1")
    except ftplib.error_perm as error:
        kind = NotFoundError if str(error).startswith(_NO_SUCH_FILE) else AvertedError
        raise kind(f"{shown}: the server answered {str(error)!r}.") from None
    except ValueError:
        raise AvertedError(f"{shown}: it is not a valid address.") from None


def _fact(server: ftplib.FTP, command: str) -> str | None:
    try:
        return server.sendcmd(command)[4:].strip()
    except ftplib.error_perm as error:
        if str(error).startswith(_NO_SUCH_FILE):
            raise
        return None


def _version(server: ftplib.FTP, path: str) -> Version:
    size = _fact(server, f"SIZE {path}")
    return Version(int(size) if size else None, _fact(server, f"MDTM {path}"))


def probe(address: str) -> Version:
    with _session(address) as (server, path), _passing_faults():
        return _version(server, path)


@contextmanager
def stream(
    address: str, held: Version, offset: int
) -> Iterator[tuple[Version, int, Iterator[bytes]]]:
    """The file from `offset` if it is still `held`, else from 0: its version, start and bytes."""
    with _session(address) as (server, path):
        with _passing_faults():
            version, data = _version(server, path), None
            if offset and held.tag and version == held:
                with suppress(ftplib.error_perm):
                    data = server.transfercmd(f"RETR {path}", rest=offset)
            if data is None:
                data, offset = server.transfercmd(f"RETR {path}"), 0
        with data:
            yield version, offset, _chunks(server, data)


def _chunks(server: ftplib.FTP, data: socket) -> Iterator[bytes]:
    with _passing_faults():
        while chunk := data.recv(_CHUNK_BYTES):
            yield chunk
        data.close()
        server.voidresp()
