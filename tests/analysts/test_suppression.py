import json
import math

import pyarrow.parquet as pq
import pytest
from scipy.optimize import linprog
from support.commands import query

from averted.export.folder import MANIFEST
from averted.export.run import export
from averted.export.suppression import rules
from averted.workspace import Workspace

N = 10

# Sums that hold in the marts: the columns that name an equation, its totals and its parts.
# A side is a mart, its count, the columns that identify a row, and a filter.
WEEK = "state, outcome, week_start"
STAY = "pathway, age_group, status"
SUMS = {
    "ages": (
        WEEK,
        (
            "counterfactual_weekly",
            "observed",
            f"{WEEK}, age_group, scenario",
            "state in ('BA', 'RS') and age_group = '60+' and scenario = 'realised' "
            "and outcome = 'hospitalisation' and year(week_start) = 2021",
        ),
        ("outcomes_weekly", "events", f"{WEEK}, age_group", "age_group >= '60'"),
    ),
    "attrition": (
        "analysis",
        ("attrition", "records", "analysis, step", "step = 0"),
        ("attrition", "records", "analysis, step", "step > 0"),
    ),
    "stays": (
        "pathway, age_group",
        ("hospital_stays", "stays", STAY, "status = 'all'"),
        ("hospital_stays", "stays", STAY, "status <> 'all'"),
    ),
    "cases": (
        "status",
        ("case_statuses", "cases", "status, reason, history_from, in_study", "in_study"),
        (
            "study_cases",
            "hospitalisations",
            "status, product, booster, sex, age_group, region",
            "true",
        ),
    ),
}


def rows(folder, mart):
    path = folder / f"{mart}.parquet"
    return pq.read_table(path).to_pylist() if path.exists() else []


@pytest.fixture(scope="module")
def exported(demo_workspace, tmp_path_factory):
    folder = tmp_path_factory.mktemp("suppressed")
    export(Workspace.at(demo_workspace), folder, "parquet", N)
    return folder


def equations(workspace, folder, name):
    """Each equation as cells of (sign, true count, exported count or None)."""
    by, *sides = SUMS[name]
    found = {}
    for sign, (mart, count, key, where) in zip((-1, 1), sides, strict=True):
        shown = {tuple(r[c] for c in key.split(", ")): r.get(count) for r in rows(folder, mart)}
        sql = f"select row({by}), row({key}), {count} from {mart} where {where}"
        for equation, cell, truth in query(workspace, sql):
            if sign < 0 or equation in found:
                found.setdefault(equation, []).append((sign, truth, shown.get(cell)))
    assert all(sum(sign * truth for sign, truth, _ in cells) == 0 for cells in found.values())
    return list(found.values())


def rounds_to(shown):
    return max(N, shown - 5), shown + 4


def as_exported(truth, shown):
    return (0, None) if shown is None else rounds_to(shown)


def blanked_only(truth, shown):
    return truth, truth


def rounded_with_totals(truth, shown):
    return rounds_to((truth + 5) // 10 * 10)


def hidden_ranges(found, release):
    """The least and greatest value of each small part, to a reader who knows that it is small."""
    for cells in found:
        signs = [sign for sign, _, _ in cells]
        small = [truth < N and sign > 0 for sign, truth, _ in cells]
        bounds = [
            (0, N - 1) if hidden else release(truth, shown)
            for hidden, (_, truth, shown) in zip(small, cells, strict=True)
        ]
        # The small parts of an equation are interchangeable, so one stands for all.
        if any(small):
            target = [float(place == small.index(True)) for place in range(len(cells))]
            low, high = (
                way * linprog([way * t for t in target], A_eq=[signs], b_eq=[0], bounds=bounds).fun
                for way in (1, -1)
            )
            yield round(low), round(high)


@pytest.mark.parametrize("name", SUMS)
def test_no_sum_narrows_a_hidden_cell(demo_workspace, exported, name):
    found = equations(demo_workspace, exported, name)
    assert all(shown is None for cells in found for _, truth, shown in cells if truth < N)
    assert set(hidden_ranges(found, as_exported)) == {(0, N - 1)}


def test_the_same_attack_beats_simpler_designs(demo_workspace, exported):
    found = equations(demo_workspace, exported, "stays")
    assert any(low == high for low, high in hidden_ranges(found, blanked_only))
    four_cells_and_a_total = [[(-1, 65, None), *[(1, 14, None)] * 4, (1, 9, None)]]
    assert list(hidden_ranges(four_cells_and_a_total, rounded_with_totals)) == [(9, 9)]


def test_hidden_values_leave_no_trace(publish, tmp_path):
    def files(first, second):
        workspace = publish(
            f"""create table outcomes_weekly as from (
                from (values ({first}, 'AC'), ({second}, 'RR'), (50, 'SP')) as t (events, state)
            ) order by all;
            create table study_doses as from (values ('F', {first}), ('M', 50)) as t (sex, doses)
                where doses > 0;
            create table counterfactual_weekly as select {first} / 2 as observed_smoothed;
            create table analysis_status as select 'done' as status, '{first} died' as detail"""
        )
        export(Workspace.at(workspace), tmp_path / "out", "csv", N)
        return {path.name: path.read_bytes() for path in (tmp_path / "out").iterdir()}

    assert files(0, 9) == files(7, 1)
    assert files(0, 9) != files(0, 10)


@pytest.mark.parametrize(
    ("below", "counts", "shown"),
    [
        (10, [0, 9, 10, 14, 15, 1234], [None, None, 10, 10, 20, 1230]),
        (5, [4, 5, 7, 8], [None, 5, 5, 10]),
        (2, [1, 2], [None, 5]),
        (11, [10, 11, 22, 23], [None, 15, 15, 30]),
    ],
)
def test_counts_are_hidden_or_rounded(publish, tmp_path, below, counts, shown):
    workspace = publish(
        "create table outcomes_weekly as select unnest($1) as week_start, unnest($1) as events",
        [counts],
    )
    export(Workspace.at(workspace), tmp_path / "out", "parquet", below)
    assert [row["events"] for row in rows(tmp_path / "out", "outcomes_weekly")] == shown


def test_coverage_does_not_give_back_the_count(publish, tmp_path):
    workspace = publish(
        """create table coverage_weekly as
        select n as people, n / 313 as coverage from range(15) as t (n)"""
    )
    export(Workspace.at(workspace), tmp_path / "out", "parquet", N)
    assert rows(tmp_path / "out", "coverage_weekly") == [{"people": 10, "coverage": 10 / 313}] * 5


def test_an_unclassified_mart_or_column_is_withheld(publish, tmp_path):
    workspace = publish(
        """create table outcomes_weekly as select 'AC' as state, 3 as pregnant;
        create table new_mart as select 3 as deaths"""
    )
    out = tmp_path / "out"
    export(Workspace.at(workspace), out, "parquet", N)
    assert rows(out, "outcomes_weekly") == [{"state": "AC"}]
    assert not (out / "new_mart.parquet").exists()
    withheld = json.loads((out / MANIFEST).read_text())["withheld"]
    assert withheld == ["new_mart", "outcomes_weekly.pregnant"]


def test_every_rule_fits_the_marts_and_lets_rows_through(exported):
    for mart, rule in rules().items():
        table = pq.read_table(exported / f"{mart}.parquet")
        assert len(table), mart
        assert set(table.column_names) == {*rule.expressions(), "simulated"}
        for column in rule.counts:
            assert all(n >= N and n % 10 == 0 for n in table[column].drop_null().to_pylist())


def test_estimates_keep_three_figures(demo_workspace, exported):
    sql = "select state, scenario, measure, estimate from seirs_averted where abs(estimate) > 0"
    shown = {
        (row["state"], row["scenario"], row["measure"]): row["estimate"]
        for row in rows(exported, "seirs_averted")
    }
    estimates = query(demo_workspace, sql)
    assert estimates
    for *key, estimate in estimates:
        assert shown[tuple(key)] == round(estimate, 2 - math.floor(math.log10(abs(estimate))))
