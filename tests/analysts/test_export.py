import csv
import json
from datetime import datetime

import openpyxl
import pyarrow.parquet as pq
import pytest
from openpyxl.utils.escape import unescape
from support.commands import query

from averted.export import run, workbook
from averted.export.folder import MANIFEST
from averted.marts import SIMULATED_LABEL

TEXTS = [
    "=1+1",
    "{=1+1}",
    "https://example.org/",
    '{{ 7 * 7 }} it\'s "São"',
    "<r><t>b&</t></r>",
    "4-7",
    "007",
]
SMALL = """
    create table population as
        select 'SP' as state, -1.5::double as people, date '2021-01-17' as day;
    comment on table population is 'Who lives where.';
    comment on column population.people is '=Residents.'"""


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def sheets(folder):
    return {s.title: list(s.values) for s in openpyxl.load_workbook(folder / "marts.xlsx")}


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture
def out(tmp_path):
    return tmp_path / "new" / "out [1]"


def test_every_row_of_every_mart_is_exported(demo_workspace, command, out):
    command("export", out, "-w", demo_workspace)
    marts = [mart for (mart,) in query(demo_workspace, "show tables")]
    assert set(contents(out)) == {f"{mart}.parquet" for mart in marts} | {MANIFEST}
    differences = " union all ".join(
        f"""select '{mart}' where (select (count(*), sum(hash(m))) from {mart} as m)
        is distinct from (select (count(*), sum(hash(m))) from (
            select {"*" if mart in ("build_info", "load_report") else "* exclude (simulated)"}
            from '{out.parent}/*/{mart}.parquet') as m)"""
        for mart in marts
    )
    assert query(demo_workspace, differences) == []


@pytest.mark.parametrize("options", [[], ["--suppress-below", 10]])
@pytest.mark.parametrize("file_format", ["parquet", "csv", "xlsx"])
def test_a_build_with_no_files_exports(empty_workspace, command, out, file_format, options):
    command("export", out, "-w", empty_workspace, "--format", file_format, *options)
    listed = json.loads((out / MANIFEST).read_text())["files"]
    assert listed
    assert set(contents(out)) == {*listed, MANIFEST}


def test_types_and_descriptions_are_kept(publish, command, out):
    workspace = publish(SMALL)
    command("export", out, "-w", workspace)
    schema = pq.read_schema(out / "population.parquet")
    assert schema.metadata[b"description"] == b"Who lives where."
    assert schema.field("people").metadata[b"description"] == b"=Residents."
    command("export", out, "-w", workspace, "--format", "xlsx")
    book = sheets(out)
    assert book["population"] == [("state", "people", "day"), ("SP", -1.5, datetime(2021, 1, 17))]
    assert ("population", "people", "=Residents.") in book["columns"]
    assert ("population", "Who lives where.") in book["about"]


def test_text_stays_text(publish, command, out):
    workspace = publish("create table load_report as select unnest(?) as file", [TEXTS])
    command("export", out, "-w", workspace, "--format", "xlsx")
    cells = openpyxl.load_workbook(out / "marts.xlsx")["load_report"]["A"][1:]
    assert [unescape(cell.value) for cell in cells] == TEXTS
    assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}
    command("export", out, "-w", workspace, "--format", "csv")
    assert [row["file"] for row in read_csv(out / "load_report.csv")] == ["'=1+1", *TEXTS[1:]]


def test_what_excel_cannot_hold_is_visible(publish, command, out):
    workspace = publish("create table odd as select 'inf'::double as x, repeat('a', 40000) as y")
    command("export", out, "-w", workspace, "--format", "xlsx")
    number, text = sheets(out)["odd"][1]
    assert number == "inf"
    assert len(text) == 32_767
    assert text.endswith("[cut to fit the cell]")


@pytest.mark.parametrize(("rows", "lengths"), [(0, [0]), (3, [3]), (4, [3, 1]), (7, [3, 3, 1])])
def test_long_marts_continue_on_more_sheets(publish, command, out, monkeypatch, rows, lengths):
    monkeypatch.setattr(workbook, "SHEET_ROWS", 4)
    workspace = publish(f"create table counterfactual_model_comparison as from range({rows})")
    command("export", out, "-w", workspace, "--format", "xlsx")
    parts = [sheet for name, sheet in sheets(out).items() if name.startswith("counterfactual")]
    assert [len(part) - 1 for part in parts] == lengths
    assert {part[0] for part in parts} == {("range",)}
    assert [value for part in parts for (value,) in part[1:]] == list(range(rows))


@pytest.mark.parametrize("simulated", [True, False])
def test_simulated_data_are_labelled_in_every_format(publish, command, out, simulated):
    workspace = publish(SMALL, simulated=simulated)
    printed = command("export", out, "-w", workspace)
    labels = [
        SIMULATED_LABEL in printed.out,
        json.loads((out / MANIFEST).read_text())["simulated"],
        "simulated" in pq.read_schema(out / "population.parquet").names,
    ]
    command("export", out, "-w", workspace, "--format", "csv")
    labels.append(read_csv(out / "population.csv")[0].get("simulated") == "true")
    command("export", out, "-w", workspace, "--format", "xlsx")
    book = sheets(out)
    labels += [SIMULATED_LABEL in book["about"][1], "simulated" in book["population"][0]]
    assert labels == [simulated] * 6


def test_an_earlier_export_goes_and_other_files_stay(publish, command, out):
    workspace = publish(f"{SMALL}; create table secret as select 1 as deaths")
    command("export", out, "-w", workspace, "--format", "csv")
    (out / "mine.csv").write_text("mine")
    (out / ".averted-export-killed").mkdir()
    (out / ".averted-export-killed" / "secret.csv").write_text("1")
    command("export", out, "-w", workspace, "--suppress-below", 5)
    assert set(contents(out)) == {"population.parquet", "build_info.parquet", "mine.csv", MANIFEST}
    assert (out / "mine.csv").read_text() == "mine"


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("population.csv", "not from an earlier export"),
        ("population.parquet", "has been changed"),
        (MANIFEST, "is damaged"),
    ],
)
def test_a_file_that_the_user_wrote_stops_the_export(publish, command, out, name, cause):
    workspace = publish(SMALL)
    command("export", out, "-w", workspace)
    (out / name).write_text("mine")
    before = contents(out)
    error = command("export", out, "-w", workspace, "--format", "csv", succeeds=False).err
    assert name in error
    assert cause in error
    assert contents(out) == before


def test_a_failure_half_way_leaves_the_earlier_export(publish, command, out, monkeypatch):
    def disk_fills_up(table):
        if "people" in table.column_names:
            raise OSError(28, "No space left on device")
        return b""

    workspace = publish(SMALL)
    command("export", out, "-w", workspace, "--format", "csv")
    before = contents(out)
    monkeypatch.setattr(run, "csv_bytes", disk_fills_up)
    error = command("export", out, "-w", workspace, "--format", "csv", succeeds=False).err
    assert "No space left" in error
    assert contents(out) == before


def test_mistakes_are_named(publish, command, out, tmp_path):
    workspace = publish(SMALL)
    for words, message in [
        ([out, "-w", tmp_path], "Nothing is published"),
        ([workspace / "marts.duckdb", "-w", workspace], "is a file"),
        ([out, "-w", workspace, "--suppress-below", 0], "must be from 2"),
    ]:
        assert message in command("export", *words, succeeds=False).err
    assert not out.exists()
