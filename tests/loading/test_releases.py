"""Nothing is counted twice, and nothing is dropped for having a similar name."""

import gzip
import json
from itertools import permutations

import pytest
from loading.samples import dose_counts, doses, notifications

from averted.landing import loader

OLD_UUID, NEW_UUID = (f"{d * 8}-{d * 4}-{d * 4}-{d * 4}-{d * 12}" for d in "f1")
OLD, NEW = doses(range(400), when=lambda p: p // 4), doses(range(600), when=lambda p: p // 4)


def count(zone, source="sipni"):
    return zone.query(f"select count(*) from landing.{source}")[0][0]


def test_known_bytes_are_not_parsed_again(zone, monkeypatch):
    zone.load("a.csv", OLD)
    monkeypatch.delattr(loader, "open_tables")
    assert [r.action for r in zone.load_all(zone.folder)] == ["unchanged"]
    assert zone.load("copy.csv", OLD).action == "unchanged"
    assert zone.files() == ["a.csv"]


def test_another_compression_changes_nothing(zone):
    zone.load("a.csv", OLD)
    result = zone.load("b.csv.gz", gzip.compress(OLD.encode()))
    assert (result.action, count(zone)) == ("unchanged", 400)
    assert "a.csv" in result.detail


def test_equal_dose_tables_of_two_states_are_different(zone):
    for name in ("doses_AC.csv", "doses_rr.csv", "again_AC.csv"):
        zone.load(name, dose_counts([1]))
    assert zone.query("select state from landing.dose_counts order by 1") == [("AC",), ("RR",)]


@pytest.mark.parametrize(
    ("older", "newer"),
    [
        ("INFLUD21-15-08-2022.csv", "INFLUD21-03-04-2023.csv"),
        ("sum_dados_2021_08_23.csv", "sum_dados_2021_10_18.txt"),
        ("x.csv", "x (1).csv"),
        ("may/x.csv", "june/x.csv"),
        ("first.csv", "second.csv"),
    ],
)
def test_the_newer_release_wins_in_either_order(new_zone, older, newer):
    zone = new_zone()
    zone.load(older, OLD)
    result = zone.load(newer, NEW)
    assert (result.action, count(zone)) == ("replaced", 600)
    assert older.split("/")[-1] in result.detail
    assert {r.action for r in zone.load_all(zone.folder)} == {"superseded", "unchanged"}

    zone = new_zone()
    zone.load(newer, NEW)
    assert (zone.load(older, OLD).action, count(zone)) == ("superseded", 600)


def test_a_later_release_may_have_fewer_rows_or_new_pseudonyms(zone):
    zone.load("x_2022-01-01.csv", doses(range(600)))
    assert zone.load("x_2022-02-01.csv", doses(range(1000, 1500))).action == "replaced"
    assert count(zone) == 500


def test_a_path_holds_its_latest_contents(zone):
    for content, action in ((OLD, "loaded"), (NEW, "replaced"), (OLD, "replaced")):
        assert zone.load("a.csv", content).action == action
    assert count(zone) == 400
    assert len(list(zone.workspace.landing.rglob("*.parquet"))) == 1


def test_corrected_counts_replace_the_old(zone):
    zone.load("old/doses_AC.csv", dose_counts(range(50), count=5))
    zone.load("new/doses_AC.csv", dose_counts(range(50), count=6))
    assert set(zone.column("dose_counts", "doses")) == {6}


@pytest.mark.parametrize("kept_as", ["a_2021.csv", "z_2021.csv"])
def test_rows_moved_aside_survive_the_reuse_of_their_path(zone, kept_as):
    zone.load("latest.csv", OLD)
    zone.write(kept_as, OLD)
    zone.write("latest.csv", doses(range(1000, 1100), when=lambda p: 400))
    zone.load_all(zone.folder)
    assert count(zone) == 500


@pytest.mark.parametrize(
    "files",
    [
        {"SP/part-00000.csv": doses(range(300)), "RJ/part-00000.csv": doses(range(300, 600), "RJ")},
        {"a/part-00000.csv": doses(range(300)), "b/part-00000.csv": doses(range(300, 600))},
        {"x.csv": doses(range(300)), "x (1).csv": doses(range(300, 600), "RJ")},
        {
            "x_2021-01-31.csv": doses(range(300), when=lambda p: p % 31),
            "x_2021-02-28.csv": doses(range(300, 600), when=lambda p: 31 + p % 28),
        },
        {
            "entered_2021-01-20.csv": doses(range(300), when=lambda p: 10 + p % 10),
            "entered_2021-01-21.csv": doses(range(300, 600), when=lambda p: 11 + p % 10),
        },
        {
            f"part-00000-{OLD_UUID}.csv": doses(range(300)),
            f"part-00000-{NEW_UUID}.csv": doses(range(300, 600), "RJ"),
        },
    ],
    ids=["states", "folders", "downloads", "months", "daily entries", "states' releases"],
)
def test_different_files_with_like_names_are_both_kept(zone, files):
    assert [zone.load(name, text).action for name, text in files.items()] == ["loaded"] * 2
    assert count(zone) == 600
    assert len(set(zone.files())) == 2


def test_parts_whose_rows_are_alike_by_chance_are_both_kept(zone):
    zone.load("lote-1.csv", notifications(seed=1))
    zone.load("lote-2.csv", notifications(seed=2))
    assert count(zone, "esus") == 6000


def test_a_release_cut_into_other_parts_replaces_all_the_old_parts(new_zone):
    def release(uuid, people, parts):
        return [
            (f"part-{n:05}-{uuid}.c000.csv", doses(range(n, people, parts), when=lambda p: p // 6))
            for n in range(parts)
        ]

    files = release(OLD_UUID, 600, 2) + release(NEW_UUID, 900, 3)
    for order in list(permutations(files))[::17]:
        zone = new_zone()
        zone.load_all(*(zone.write(name, text) for name, text in order))
        assert zone.query("select count(*), count(distinct person_key) from landing.sipni") == [
            (900, 900)
        ]


@pytest.mark.parametrize("names", [("all.csv", "few.csv"), ("a/x.csv", "b/x.csv")])
@pytest.mark.parametrize("step", [1, -1])
def test_an_extract_gives_way_to_the_file_it_was_cut_from(zone, names, step):
    files = list(zip(names, (doses(range(9000)), doses(range(100, 140))), strict=True))
    for name, text in files[::step]:
        zone.load(name, text)
    assert count(zone) == 9000


@pytest.mark.parametrize("names", [("a_AC", "b_AC"), ("AC_2021-04-10", "AC_2021-05-20")])
def test_files_that_overlap_in_part_are_refused(zone, names):
    zone.load(names[0], dose_counts(range(100)))
    result = zone.load(names[1], dose_counts(range(40, 140)))
    assert (result.action, count(zone, "dose_counts")) == ("failed", 100)
    assert names[0] in result.detail


def test_an_emptied_file_does_not_wipe_its_rows(zone):
    zone.load("a.csv", OLD)
    assert (zone.load("a.csv", doses([])).action, count(zone)) == ("failed", 400)


def test_rejected_rows_follow_the_file_as_it_is_mended(zone):
    zone.load("a.csv", OLD)
    assert zone.load("a.csv", OLD + "a;b\n").rows_rejected == 1
    assert zone.load("a.csv", OLD).rows_rejected == 0
    assert not list(zone.workspace.rejected.iterdir())


def test_rows_are_still_known_after_duckdb_changes_its_hash(zone):
    zone.load("a.csv", OLD)
    path = zone.workspace.landing / "manifest.json"
    manifest = json.loads(path.read_text())
    manifest["entries"][0]["profile"].update(hashed_by="0.1", digest=1, smallest_keys=[1])
    path.write_text(json.dumps(manifest))
    assert zone.load("b.csv", OLD + "\n").action == "unchanged"
