"""A product, a status or an outcome is added with rows of a seed."""

import copy
import random
from datetime import date

import pandas as pd
import pytest
from support.naive_doses import CAMPAIGN, CODES, Dose, days, never_seen, write_registries
from support.sql_models import loaded

from averted.pipeline.suites import read_suites
from averted.project import PROJECT_DIR

ICU = {"outcome": "icu", "is_in_count_tables": False}


def add_rows(warehouse, seed, *rows):
    listed = pd.read_csv(PROJECT_DIR / "seeds" / f"{seed}.csv")
    warehouse.supply(seed, pd.concat([listed, pd.DataFrame(rows)]).convert_dtypes())


def person(doses=(), onset=None, **record):
    return {"state": "SP", "age": 65, "doses": doses, "onset": onset, "record": record}


def every_month(product, count):
    return [Dose(CAMPAIGN + days(30 * number), "-", product) for number in range(count)]


def study_of(models, folder, people, **settings):
    write_registries(folder, people + never_seen(30), random.Random(0))
    return loaded(models, folder, **settings)


def days_by(warehouse, model, column):
    return warehouse.table(model).groupby(column)["person_days"].sum().to_dict()


@pytest.mark.parametrize("doses_in_series", [1, 2, 3])
def test_a_product_is_seed_rows_alone(models, tmp_path, monkeypatch, doses_in_series):
    monkeypatch.setitem(CODES, "moderna", 97)
    own_record = {"paciente_id": None, "DOSE_1_COV": CAMPAIGN, "FAB_COV_1": "Spikevax"}
    people = [person(every_month("moderna", 4)), person([], date(2021, 6, 1), **own_record)]
    warehouse = study_of(models, tmp_path, people, study_end=CAMPAIGN + days(199))
    moderna = {"product": "moderna", "product_number": 200, "doses_in_series": doses_in_series}
    add_rows(warehouse, "products", moderna | {"name_pattern": "MODERNA|SPIKEVAX"})
    add_rows(warehouse, "product_codes", {"product_code": 97, "product": "moderna"})
    time = warehouse.table("person_time").query("product == 'moderna'")
    assert time.groupby("status")["person_days"].sum().to_dict() == {
        "first_13_days": 14,
        **({"partial": 30 * (doses_in_series - 1)} if doses_in_series > 1 else {}),
        "full": 30,
        "boosted": 200 - 14 - 30 * doses_in_series,
    }
    assert set(warehouse.table("coverage_weekly")["product"]) == {"moderna"}
    case = warehouse.table("study_cases").iloc[0]
    assert case["product"] == "moderna"
    assert case["status"] == ("full" if doses_in_series == 1 else "partial")


def test_the_last_booster_status_is_open_until_a_row_follows_it(models, tmp_path):
    warehouse = study_of(
        models, tmp_path, [person(every_month("pfizer", 8))], study_end=CAMPAIGN + days(299)
    )
    shared = dict.fromkeys(["first_booster", "second_booster", "third_booster"], 30)
    assert days_by(warehouse, "booster_person_time", "status") == shared | {"fourth_booster": 136}
    warehouse = models.on(warehouse.workspace.root, study_end=CAMPAIGN + days(299))
    add_rows(warehouse, "statuses", {"status": "fifth_booster", "step": 7, "status_rank": 3})
    later = {"fourth_booster": 30, "fifth_booster": 106}
    assert days_by(warehouse, "booster_person_time", "status") == shared | later


def cases_in_icu():
    """Two of four cases were in ICU. The last person went there after a transfer."""
    onset = date(2021, 6, 1)
    first = [Dose(onset + days(20), "1ª Dose", "pfizer")]
    transferred = {"paciente_id": f"{3:064x}", "UTI": 1}
    cases = [person(first, onset, UTI=code) for code in (1, 2, 9, 2)]
    return [*cases, person([], onset + days(3), **transferred)]


def test_an_outcome_is_a_seed_row_and_its_definition(models, tmp_path):
    extended = copy.deepcopy(models)
    node = extended.nodes["model.averted.stg_sivep__outcomes"]
    node["compiled_code"] = node["compiled_code"].replace(
        "when 'death'", "when 'icu' then coalesce(cases.was_in_icu, false) when 'death'"
    )
    warehouse = study_of(
        extended, tmp_path, cases_in_icu(), min_registry_coverage=0.01, study_end=date(2021, 6, 30)
    )
    add_rows(warehouse, "outcomes", ICU)
    for model, admissions in [
        ("outcomes_weekly", 5),
        ("averted_classes", 4),
        ("int_outcome_counts", 4),
    ]:
        events = warehouse.table(model).groupby("outcome")["events"].sum().to_dict()
        assert (events["hospitalisation"], events.get("death", 0), events["icu"]) == (
            admissions,
            0,
            2,
        )
    exposure = warehouse.table("effectiveness_exposures").groupby("outcome")["exposure"].sum()
    assert exposure["icu"] == exposure["death"] > 0


def test_an_outcome_with_no_definition_fails_the_gate(models, tmp_path):
    warehouse = study_of(models, tmp_path, cases_in_icu())
    add_rows(warehouse, "outcomes", ICU)
    warehouse.relation("stg_sivep__outcomes")
    (tally,) = (tally for tally in read_suites("staging")[1] if "every outcome" in tally.name)
    failed = {row[0]: row[2] for row in warehouse.connection.sql(tally.query).fetchall()}
    assert failed == dict.fromkeys(failed, 0) | {"icu": 5}
