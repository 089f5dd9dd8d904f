"""Count tables and linked cohorts, from the recipes in the docs to the marts."""

import re
from collections import Counter
from datetime import date, timedelta

import pytest
from support.commands import averted
from support.linked_cohort import START, invent_people, write_linked_cohort
from support.sql_models import loaded, notes_of, write_rows

from averted.project import PROJECT_DIR


def status_on(day, person):
    since = (day - person["first"]).days if person["first"] else -1
    steps = [(42, "full"), (14, "partial"), (0, "first_13_days")]
    return next((status for days, status in steps if since >= days), "unvaccinated")


def test_a_linked_cohort_equals_a_count_of_every_day(models, tmp_path):
    people, end = invent_people(), date(2021, 10, 31)
    time, deaths = Counter(), Counter()
    for person in (one for one in people if one["age"] >= 20):
        last = min(day for day in (person["death"], person["exit"], end) if day)
        time.update(status_on(START + timedelta(n), person) for n in range((last - START).days + 1))
        deaths[status_on(last, person)] += person["death"] == last
    warehouse = loaded(models, write_linked_cohort(tmp_path, people), study_end=end)
    cells = warehouse.table("int_exposure_cells").groupby("status")[["person_days", "events"]].sum()
    assert cells.to_dict() == {"person_days": time, "events": deaths}
    flow = warehouse.table("flow_effectiveness").query("analysis == 'cohort_events'")
    flow = flow.groupby("kind")["records"].sum()
    assert (flow["kept"], flow["input"]) == (deaths.total(), flow["kept"] + flow["excluded"])


@pytest.fixture(scope="module")
def table(models, tmp_path_factory):
    """70% protection at two ages, in fractions. A third age has no unvaccinated row."""
    cells = [
        ("50-59", "unvaccinated", 100.5, 1000),
        ("50-59", "Sputnik", 60.3, 2000),
        ("60-79", "unvaccinated", 1000, 1000),
        ("60-79", "Sputnik", 900, 3000),
        ("80+", "Sputnik", 7, 500),
    ]
    columns = ["age_group", "product", "events", "person_days"]
    shared = {"week_start": "2021-03-07", "region": "Norte", "outcome": "oxygen"}
    folder = tmp_path_factory.mktemp("table")
    write_rows(folder / "cells.csv", [shared | dict(zip(columns, c, strict=True)) for c in cells])
    return loaded(models, folder)


def test_a_table_gets_an_estimate_for_all_ages_and_its_own_outcome(table):
    rows = table.table("effectiveness").set_index("age_group")
    planted = dict.fromkeys(["50-59", "60-79", "all"], 0.7)
    assert rows["estimate"].dropna().to_dict() == pytest.approx(planted, abs=0.003)
    assert rows.loc["80+", ["result", "trust"]].tolist() == ["no_comparator", "withheld"]
    assert rows.loc["all", ["outcome", "trust", "places"]].tolist() == [
        "oxygen",
        "caution",
        "Norte",
    ]


def test_cells_without_a_comparator_are_counted_and_named(table):
    notes = notes_of(table, "status_effectiveness", "effectiveness")
    assert notes["cells_without_comparator"] == {"cells": 1, "events": 7, "groups": "Norte 80+"}
    total = table.table("averted_events").query(
        "method == 'rate_difference' and level == 'nation' and age_group == 'all'"
    )
    assert total["estimate"].item() == pytest.approx(0.7 * (201 + 3000))
    assert "have no estimate" in total["caveat"].item()


def recipe(title):
    page = (PROJECT_DIR / "docs/other-countries.md").read_text(encoding="utf-8")
    return re.search(rf"### {title}\n.*?```sql\n(.*?)```", page, re.DOTALL)[1]


def through(models, folder, file, sql, **settings):
    (folder / "recipe.sql").write_text(sql, encoding="utf-8")
    averted("load", file, "--sql", folder / "recipe.sql", "-w", folder / "workspace")
    return models.on(folder / "workspace", **settings)


@pytest.mark.lengthy
def test_france_gives_its_known_values(models, real_data, tmp_path):
    sql = recipe("France")
    warehouse = through(models, tmp_path, real_data / "abroad/france_drees_by_age.csv.gz", sql)
    estimates = warehouse.table("effectiveness").set_index("age_group")["estimate"]
    assert estimates[["60-79", "80+"]].tolist() == pytest.approx([0.889, 0.838], abs=0.01)
    total = warehouse.table("averted_events").query(
        "method == 'rate_difference' and level == 'nation' and age_group == 'all'"
    )
    assert total["estimate"].item() == pytest.approx(38_747, rel=0.01)


@pytest.mark.lengthy
def test_bogota_gives_its_known_values(models, real_data, tmp_path):
    # The known values do not end the follow-up at a death of another cause.
    sql = recipe("Bogotá").rsplit("select", 1)[0]
    period = {"study_start": "2021-02-17", "study_end": "2021-12-31"}
    warehouse = through(models, tmp_path, real_data / "abroad/bogota_cohort.csv.gz", sql, **period)
    rows = warehouse.table("effectiveness").query("age_group == '60+'").set_index("product")
    assert rows.loc[["BRAND2", "BRAND1"], "events"].tolist() == [30, 2]
    assert rows.loc["BRAND2", "person_days"] == pytest.approx(1_376_239, rel=0.01)
    estimates = rows.loc[["BRAND2", "BRAND1"], "estimate"].tolist()
    assert estimates == pytest.approx([0.505, 0.893], abs=0.01)
    totals = warehouse.table("averted_events").query(
        "method == 'rate_difference' and level == 'nation' and status == 'full'"
    )
    older = totals["age_group"].isin(["50-59", "60+"])
    assert totals[older]["estimate"].sum() == pytest.approx(57.4, rel=0.01)
