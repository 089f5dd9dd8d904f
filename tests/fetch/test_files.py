import shutil
import time
from email.utils import formatdate
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from averted.errors import AvertedError
from averted.fetch import retries
from averted.fetch.files import RemoteFile
from averted.fetch.parts import file_name

BODY = bytes(range(256)) * 16
OTHER = BODY[::-1]


@pytest.fixture(params=["web", "ftp"])
def server(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def download(tmp_path):
    def run(server, faults=(), body=BODY):
        server.files["/f"], server.faults["/f"] = body, list(faults)
        file = RemoteFile([f"{server.url}/f"])
        file.save(tmp_path / "f", file.probe(), lambda done, total: None)
        return (tmp_path / "f").read_bytes()

    return run


def starts(server):
    return [start for _, start in server.downloads]


@pytest.mark.parametrize("fault", ["truncate", "stall"])
def test_a_broken_download_goes_on_from_where_it_stopped(server, download, fault, monkeypatch):
    monkeypatch.setattr(retries, "STALL_SECONDS", 0.5)
    assert download(server, [fault]) == BODY
    assert starts(server) == [0, 2048]


def test_attempts_that_gain_ground_do_not_run_out(web, download):
    assert download(web, ["truncate"] * 10) == BODY


def test_a_server_that_cannot_resume_starts_over(server, download):
    server.lacks = {"Range", "REST"}
    assert download(server, ["truncate"]) == BODY
    assert starts(server) == [0, 0]


def test_a_server_that_always_breaks_off_and_cannot_resume_is_given_up(web, download):
    web.lacks = {"Range"}
    with pytest.raises(AvertedError, match="in 6 attempts"):
        download(web, ["truncate"] * 50)


@pytest.mark.parametrize("lacks", [(), ("If-Range",), ("ETag",)])
@pytest.mark.parametrize("changed", [OTHER, OTHER[:100]], ids=["same size", "shorter"])
def test_two_versions_are_never_spliced(web, download, lacks, changed):
    web.lacks = set(lacks)
    assert download(web, ["truncate", lambda: web.files.update({"/f": changed})]) == changed


@pytest.mark.parametrize(("body", "start"), [(BODY, 2048), (OTHER, 0)], ids=["same", "changed"])
def test_a_later_run_resumes_only_the_same_file(server, download, monkeypatch, body, start):
    def interrupt(seconds):
        raise KeyboardInterrupt

    monkeypatch.setattr(retries, "sleep", interrupt)
    with pytest.raises(KeyboardInterrupt):
        download(server, ["truncate"])
    assert download(server, body=body) == body
    assert starts(server) == [0, start]


def test_size_is_verified_when_only_the_probe_states_it(web, download):
    web.lacks = {"Content-Length"}
    assert download(web, ["truncate"]) == BODY


def test_waits_double_and_honour_retry_after(web, download, waits):
    later = formatdate(time.time() + 300, usegmt=True)
    faults = [(500, {}), (502, {}), (429, {"Retry-After": 30}), (503, {"Retry-After": "soon"})]
    assert download(web, [*faults, (503, {"Retry-After": later})]) == BODY
    assert waits == [1, 2, 30, 8, pytest.approx(300, abs=60)]


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        ((404, {}), "nothing at this address"),
        ((403, {}), "refused"),
        ((429, {"Retry-After": 86400}), "come back in 86,400 s"),
        ((302, {"Location": "/f"}), "without end"),
    ],
)
def test_lasting_failures_are_not_retried(web, download, waits, answer, said):
    with pytest.raises(AvertedError, match=said):
        download(web, body=answer)
    assert waits == []


def test_redirects_are_followed_but_not_to_local_files(web, download, tmp_path):
    web.files["/real"] = BODY
    assert download(web, body=(302, {"Location": "/real"})) == BODY
    (tmp_path / "local").write_bytes(OTHER)
    with pytest.raises(AvertedError, match="not http or https"):
        download(web, body=(302, {"Location": (tmp_path / "local").as_uri()}))


def test_a_file_too_large_for_the_disk_is_not_taken(web, download, monkeypatch, tmp_path):
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=len(BODY)))
    with pytest.raises(OSError, match="MB free"):
        download(web)
    assert (tmp_path / "f").read_bytes() == b""


@given(st.lists(st.sampled_from(["..", "/", "%2F", "%5C", "\\", "%00", ".", "a" * 200, "C:", "é"])))
def test_a_name_is_always_one_visible_segment(bits):
    name = file_name("http://127.0.0.1/" + "".join(bits))
    assert 0 < len(name) <= 120
    assert not set(name) & set("/\\:\0")
    assert not name.startswith(".")
