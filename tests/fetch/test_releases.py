import hashlib
import json
import shutil

import duckdb
import pytest
from fetch.registries import esus, sim, sipni, sivep

from averted.fetch import retries
from averted.landing import landed_files

OLD, NEW = (f"{digit * 8}-0000-4000-8000-{digit * 12}" for digit in "12")
ACRE = ("fetch", "sipni", "--states", "AC")


def publish(web, files):
    """As the portal does: in the prose of a resource's description."""
    text = "\r\n".join(f"* [Parte]({web.url}{path})" for path in files)
    listing = {"result": {"resources": [{"url": "", "description": text}]}}
    web.files = {**files, "/api": json.dumps(listing).encode()}
    web.downloads.clear()
    return list(files)


def doses(release, people, parts, state="AC"):
    folder = f"/SIPNI/COVID/uf/uf%3D{state}"
    return {
        f"{folder}/part-{n:05}-{release}.c000.csv": sipni(people[n::parts], state)
        for n in range(parts)
    }


def batches(release, *contents):
    return {
        f"/SGL/2021/uf=AC/lote={n}/part-00000-{release[:-1]}{n}.c000.csv": esus(cases)
        for n, cases in enumerate(contents, 1)
    }


def downloaded(web):
    return [path for path, _ in web.downloads if path.endswith(".csv")]


def test_parts_land_one_at_a_time_and_are_not_taken_twice(web, averted, workspace, rows):
    paths = publish(web, doses(OLD, range(90), 3) | doses(OLD, range(100, 120), 1, "RR"))
    raw_files = []
    for path in paths:
        web.faults[path] = [lambda: raw_files.extend(workspace.root.rglob("*.csv"))]
    code, said = averted("fetch", "SI-PNI", "--states", "ac", "Roraima")
    assert (code, rows(), raw_files) == (0, [20, 30, 30, 30], [])
    assert "Warning" not in said
    assert not [path for path in workspace.cache.rglob("*") if path.is_file()]
    for file in landed_files(workspace):
        ids = duckdb.connect().execute(
            "select distinct file_id from read_parquet(?)", [str(file.path)]
        )
        assert ids.fetchall() == [(file.file_id,)]
    web.downloads.clear()
    code, said = averted("fetch", "sipni", "--states", "AC", "RR")
    assert (code, said.count("unchanged"), downloaded(web)) == (0, 4, [])


def test_an_interrupted_release_stays_out_of_force_and_goes_on(web, averted, rows, monkeypatch):
    def interrupt(seconds):
        raise KeyboardInterrupt

    publish(web, doses(OLD, range(90), 3))
    averted(*ACRE)
    first, second = publish(web, doses(NEW, range(100), 2))
    web.faults[second] = ["truncate"]
    monkeypatch.setattr(retries, "sleep", interrupt)
    assert (averted(*ACRE)[0], rows()) == (130, [30, 30, 30])
    code, said = averted(*ACRE)
    assert (code, rows()) == (0, [50, 50])
    assert "Withdrawn with the earlier release" in said
    parts = [download for download in web.downloads if download[0] != "/api"]
    assert parts == [(first, 0), (second, 0), (second, len(web.files[second]) // 2)]


def test_parts_kept_from_a_landing_zone_since_deleted_lose_no_rows(web, averted, workspace, rows):
    paths = publish(web, doses(OLD, range(60), 2))
    web.faults[paths[1]] = [(403, {})]
    averted(*ACRE)
    shutil.rmtree(workspace.landing)
    assert (averted(*ACRE)[0], rows()) == (1, [])
    assert (averted(*ACRE)[0], rows()) == (0, [30, 30])


def test_alike_batches_add_up_and_a_recut_release_replaces_them(web, averted, rows):
    publish(web, batches(OLD, range(40), range(40, 80), range(80, 120)))
    assert (averted("fetch", "e-sus", "--states", "AC")[0], rows()) == (0, [40, 40, 40])
    publish(web, batches(NEW, range(130)))
    assert (averted("fetch", "e-sus", "--states", "AC")[0], rows()) == (0, [130])


def test_small_batches_with_the_same_keys_do_not_replace_one_another(web, averted, rows):
    publish(web, batches(OLD, range(15), range(15, 30)))
    assert (averted("fetch", "esus", "--states", "AC")[0], rows()) == (0, [15, 15])


def test_only_the_changed_part_is_downloaded(web, averted, rows):
    paths = publish(web, doses(OLD, range(60), 2))
    averted(*ACRE)
    web.files[paths[1]] = sipni(range(1, 70, 2))
    assert (averted(*ACRE)[0], rows()) == (0, [30, 35])
    assert downloaded(web) == [*paths, paths[1]]


def test_missing_parts_are_named_and_the_rest_lands(web, averted, rows):
    paths = publish(web, doses(OLD, range(60), 2) | doses(OLD, range(100, 120), 1, "RR"))
    del web.files[paths[1]]
    code, said = averted(*ACRE, "RR", "SP")
    assert (code, rows()) == (1, [20])
    assert "INCOMPLETE: 2 of 3" in said
    assert f"sipni AC: {web.url}{paths[1]}: the server answered HTTP 404" in said
    assert "sipni SP: the portal lists no file" in said


@pytest.mark.parametrize("body", [b"<html>Em manutencao</html>", sipni([])], ids=["page", "header"])
def test_a_useless_release_leaves_the_earlier_in_force(web, averted, rows, body):
    publish(web, doses(OLD, range(30), 1))
    averted(*ACRE)
    publish(web, dict.fromkeys(doses(NEW, [], 1), body))
    assert (averted(*ACRE)[0], rows()) == (1, [30])


@pytest.mark.parametrize(
    ("files", "said"),
    [
        (doses(OLD, range(9), 3) | doses(NEW, range(9), 1), "several releases"),
        (dict(list(doses(OLD, range(9), 3).items())[::2]), "only parts 0, 2"),
        (dict.fromkeys(doses(OLD, [], 2), sipni(range(9))), "count twice"),
    ],
)
def test_a_doubtful_listing_lands_nothing(web, averted, rows, files, said):
    publish(web, files)
    code, output = averted(*ACRE)
    assert (code, rows()) == (1, [])
    assert said in output


def test_the_latest_dated_file_is_found_on_the_page_when_the_api_is_gone(web, averted, rows):
    publish(
        web,
        {
            "/SRAG/2021/INFLUD21-28-12-2022.csv": sivep(range(10)),
            "/SRAG/2021/INFLUD21-01-05-2023.csv": sivep(range(12)),
            "/SRAG/2022/INFLUD22-03-04-2023.csv": sivep(range(7), 2022),
        },
    )
    listing = web.files.pop("/api").replace(b"/", rb"\/")
    web.files["/page"] = b'<script id="__NEXT_DATA__">%s</script>' % listing
    assert (averted("fetch", "sivep-gripe", "--years", 2021, 2022)[0], rows()) == (0, [7, 12])


@pytest.mark.parametrize(
    ("name", "cases", "in_force"),
    [("01-01-2022", 90, 110), ("01-05-2023", 100, 110), ("01-01-2025", 120, 120)],
)
def test_a_file_loaded_by_hand_is_never_added_to(
    web, averted, rows, tmp_path, name, cases, in_force
):
    by_hand = tmp_path / f"INFLUD21-{name}.csv"
    by_hand.write_bytes(sivep(range(cases)))
    averted("load", by_hand)
    publish(web, {"/SRAG/2021/INFLUD21-01-05-2023.csv": sivep(range(100))})
    assert (averted("fetch", "sivep")[0], rows()) == (0, [max(cases, 100)])
    assert averted("fetch", "sivep")[0] == 0
    assert len(downloaded(web)) == 1
    publish(web, {"/SRAG/2021/INFLUD21-01-05-2024.csv": sivep(range(110))})
    assert (averted("fetch", "sivep")[0], rows()) == (0, [in_force])


def test_files_that_landing_cannot_tell_from_fetched_ones_are_named(web, averted, tmp_path):
    (tmp_path / "mine.csv").write_bytes(esus(range(100)))
    averted("load", tmp_path / "mine.csv")
    publish(web, batches(NEW, range(130)))
    assert "that were: mine.csv" in averted("fetch", "esus", "--states", "AC")[1]


def test_final_deaths_replace_preliminary_ones_over_ftp(ftp, entries, averted, rows):
    addresses = [f"{ftp.url}/{stage}/DO{{state}}{{year}}.csv" for stage in ("final", "prelim")]
    entries["sim"] = {"years": [2021], "file": addresses}
    ftp.files["/prelim/DOAC2021.csv"] = sim(range(10))
    assert (averted("fetch", "sim", "--states", "AC")[0], rows()) == (0, [10])
    ftp.files["/final/DOAC2021.csv"] = sim(range(20, 32))
    assert (averted("fetch", "sim", "--states", "AC")[0], rows()) == (0, [12])
    entries["sim"]["file"] = f"{ftp.url}/final/DOBR{{year}}.csv"
    code, said = averted("fetch", "sim")
    assert (code, "cut another way" in said) == (1, True)


def test_real_files_arrive_whole_through_broken_connections(
    web, ftp, entries, averted, workspace, real_data
):
    ftp.files["/DORR2022.dbc"] = (real_data / "records" / "DORR2022.dbc").read_bytes()
    web.files["/s.csv"] = (real_data / "national" / "cases-brazil-states.csv").read_bytes()
    ftp.faults["/DORR2022.dbc"], web.faults["/s.csv"] = ["truncate"], ["truncate"] * 2
    entries["sim"] = {"file": f"{ftp.url}/DO{{state}}{{year}}.dbc"}
    assert averted("fetch", "sim", "--years", 2022, "--states", "RR")[0] == 0
    assert averted("load", f"{web.url}/s.csv")[0] == 0
    deaths, series = landed_files(workspace)
    assert deaths.rows_landed == 3198
    assert series.sha256 == hashlib.sha256(web.files["/s.csv"]).hexdigest()


def test_a_listing_for_each_state_needs_no_state_in_its_links(web, entries, averted, rows):
    publish(web, {"/doses.csv": sipni(range(9))})
    web.files["/ac"] = web.files["/api"]
    entries["sipni"] = {"index": f"{web.url}/{{state_lower}}", "links": "csv$"}
    assert (averted(*ACRE)[0], rows()) == (0, [9])


def test_a_server_that_is_down_is_not_asked_for_every_state(web, entries, averted):
    entries["sim"] = {"file": f"{web.url}/busy?{{state}}"}
    web.files = {f"/busy?{state}": (503, {}) for state in ("AC", "AL", "AM")}
    code, said = averted("fetch", "sim")
    assert (code, web.requests) == (1, 18)
    assert "27 of 27" in said


@pytest.mark.parametrize("lacks", [(), ("ETag",)])
def test_an_address_is_loaded_like_a_file(web, averted, workspace, rows, tmp_path, lacks):
    web.lacks = set(lacks)
    address = f"{web.url}/..%2F..%2Fcases.csv"
    web.files["/..%2F..%2Fcases.csv"] = sivep(range(10)) + b"never;1;3;AC;5;1;1;1\n"
    assert (averted("load", address)[0], rows()) == (0, [10])
    assert [path.name for path in workspace.rejected.iterdir()] == ["000001-cases.csv.rejected.csv"]
    assert "unchanged" in averted("load", address)[1]
    assert len(web.downloads) == 1 + len(lacks)
    web.files["/..%2F..%2Fcases.csv"] = sivep(range(20, 25))
    assert (averted("load", address)[0], rows()) == (0, [5])
    assert {path.name for path in tmp_path.iterdir()} == {"workspace", "catalogue.yml"}


def test_a_bad_address_fails_alone_and_shows_no_password(web, averted, rows, tmp_path):
    (tmp_path / "deaths.csv").write_bytes(sim(range(5)))
    address = web.url.replace("//", "//me:secret@") + "/gone.csv"
    code, said = averted("load", address, tmp_path / "deaths.csv")
    assert (code, rows()) == (1, [5])
    assert f"{web.url}/gone.csv: the server answered HTTP 404" in said
    assert "secret" not in said
    assert "not an http, https or ftp" in averted("load", (tmp_path / "deaths.csv").as_uri())[1]
