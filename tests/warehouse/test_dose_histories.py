"""The packed histories against rows worked by hand, and against the rules in plain Python."""

import random
from datetime import date, timedelta

import pandas as pd
import pyarrow as pa
import pytest

from averted.project import PROJECT_DIR

FIRST, SECOND, BOOSTER, LATER_BOOSTER, REPEAT = range(1, 6)
CORONAVAC, PFIZER, JANSSEN = 2, 3, 4
CAMPAIGN, REFERENCE = date(2021, 1, 17), date(2021, 7, 1)
DAY_ZERO = "date '1888-02-29'"
DOSES = pa.schema(
    {
        "person_key": pa.int64(),
        "dose_date": pa.date32(),
        "label_number": pa.int32(),
        "product_number": pa.int32(),
        "municipality": pa.int32(),
        "sex": pa.string(),
        "birth_date": pa.date32(),
        "file_id": pa.int32(),
    }
)


@pytest.fixture
def with_doses(models, tmp_path):
    def warehouse_of(doses, **settings):
        warehouse = models.on(tmp_path, **settings)
        rows = [dict(zip(DOSES.names, dose, strict=False)) for dose in doses]
        staged = warehouse.connection.from_arrow(pa.Table.from_pylist(rows, DOSES)).select(
            f"*, dose_date - {DAY_ZERO} as dose_day, birth_date - {DAY_ZERO} as birth_day"
        )
        warehouse.supply("stg_sipni__doses", staged)
        return warehouse

    return warehouse_of


def by_person(warehouse, columns):
    relation = warehouse.relation("int_dose_histories")
    rows = warehouse.connection.sql(f"select person_key, {columns} from {relation}").fetchall()
    return {row[0]: row[1:] for row in rows}


def test_histories_come_from_dates_and_labels(with_doses):
    people = {
        # A repeated row, and the shortest gaps.
        (None, "2021-01-17", "2021-01-31", "2021-02-28"): [
            ("2021-01-17", FIRST, CORONAVAC),
            ("2021-01-17", SECOND, CORONAVAC),
            ("2021-01-31", SECOND, CORONAVAC),
            ("2021-02-28", BOOSTER, PFIZER),
        ],
        (None, "2021-03-01", "2021-04-01", None): [
            ("2021-03-01", FIRST, PFIZER),
            ("2021-04-01", FIRST, PFIZER),
        ],
        (None, "2021-06-01", "2021-06-01", "2021-12-01"): [
            ("2021-06-01", FIRST, JANSSEN),
            ("2021-12-01", SECOND, PFIZER),
        ],
        ("missing earlier dose", "2021-04-01", None, None): [("2021-04-01", SECOND, CORONAVAC)],
        ("missing earlier dose", "2021-03-01", None, None): [
            ("2021-03-01", FIRST, CORONAVAC),
            ("2021-10-01", BOOSTER, PFIZER),
        ],
        ("impossible gap", "2021-03-01", None, None): [
            ("2021-03-01", FIRST, CORONAVAC),
            ("2021-03-14", SECOND, CORONAVAC),
        ],
        ("mixed primary series", "2021-03-01", None, None): [
            ("2021-03-01", FIRST, CORONAVAC),
            ("2021-04-01", SECOND, PFIZER),
        ],
        ("impossible date", "2021-03-01", None, None): [
            ("2021-01-16", FIRST, CORONAVAC),
            ("2021-03-01", SECOND, CORONAVAC),
        ],
        ("impossible date", "2021-01-17", None, None): [("2201-03-01", FIRST, CORONAVAC)],
    }
    warehouse = with_doses(
        (person, date.fromisoformat(day), label, product)
        for person, doses in enumerate(people.values())
        for day, label, product in doses
    )
    dates = "first_date::varchar, full_date::varchar, booster_date::varchar"
    assert by_person(warehouse, f"flag, {dates}") == dict(enumerate(people))


def invent_doses(chance, person):
    """Mostly sound, with every kind of fault and the extremes of each packed field."""

    def mostly(usual, *others):
        return usual if chance.random() < 0.88 else chance.choice(others)

    product = chance.randint(1, 4)
    day = mostly(CAMPAIGN + timedelta(chance.randrange(400)), CAMPAIGN, date(2045, 12, 31))
    birth = date(1930, 1, 1) + timedelta(chance.randrange(30_000))
    for place in range(chance.randint(1, 6)):
        yield (
            person,
            mostly(day, day, day, day, date(1970, 1, 1), date(2201, 5, 10)),
            mostly(min(place + 1, LATER_BOOSTER), None, *range(FIRST, REPEAT + 1)),
            mostly(product, None, 1, 2, 3, 4),
            mostly(355030, None, None, 110000, 539999),
            mostly("F", None, "M"),
            mostly(birth, None, None, date(1900, 3, 1), date(2022, 1, 1)),
        )
        day += timedelta(mostly(90, 0, 0, 13, 14, 27, 28))


def is_possible(dose):
    return CAMPAIGN <= dose[1] <= date(2045, 12, 31)


def naive_course(doses):
    by_day = {}
    for _, day, label, product, *_ in sorted(
        filter(is_possible, doses), key=lambda dose: (dose[1], dose[2] or 9, dose[3] or 9)
    ):
        by_day.setdefault(day, (day, label, product))
    if not all(map(is_possible, doses)):
        return "impossible date", min(by_day, default=CAMPAIGN), None, None, None, None
    none = (None, None, None)
    first, *later = [*by_day.values(), none, none]
    second, booster = (none, later[0]) if first[2] == JANSSEN else later[:2]
    completing = first if first[2] == JANSSEN else second
    faults = {
        "missing earlier dose": first[1] not in (FIRST, None)
        or second[1] in (BOOSTER, LATER_BOOSTER)
        or booster[1] == LATER_BOOSTER,
        "impossible gap": (second[0] and (second[0] - first[0]).days < 14)
        or (booster[0] and (booster[0] - completing[0]).days < 28),
        "unknown product": not first[2] or (second[0] and not second[2]),
        "mixed primary series": second[0] and second[2] != first[2],
    }
    for flag, is_found in faults.items():
        if is_found:
            return flag, first[0], None, None, None, None
    return None, first[0], completing[0], booster[0], first[2], booster[2]


def naive_age(birth, day):
    return birth and day.year - birth.year - ((day.month, day.day) < (birth.month, birth.day))


def naive_place_and_age(doses):
    def rank(dose):
        _, day, _, _, municipality, sex, birth = dose
        gaps = 2 * (not municipality) + 2 * (not birth) + (not sex)
        ties = municipality or 10**6, sex or "Z", birth or date.max
        return gaps, day if is_possible(dose) else date.max, ties

    *_, municipality, _, birth = min(doses, key=rank)
    return municipality, naive_age(birth, REFERENCE)


@pytest.mark.parametrize("is_shuffled", [False, True])
def test_packed_histories_equal_the_plain_rules(with_doses, is_shuffled):
    """Up to three rows on different days take a quicker path than the rest."""
    chance = random.Random(1)
    people = {person: list(invent_doses(chance, person)) for person in range(20_000)}
    rows = [dose for doses in people.values() for dose in doses]
    if is_shuffled:
        chance.shuffle(rows)
    found = by_person(
        with_doses(rows, last_valid_date=date(2045, 12, 31)),
        "flag, first_date, full_date, booster_date, product_number, booster_number, "
        "municipality, cohort_age, dose_rows",
    )
    assert found == {
        person: (*naive_course(doses), *naive_place_and_age(doses), len(doses))
        for person, doses in people.items()
    }
    assert len({history[0] for history in found.values()}) == 6


@pytest.mark.parametrize("day", [date(2021, 2, 28), date(2021, 3, 1), date(2024, 2, 29)])
def test_ages_equal_the_calendar_for_every_birth_date(with_doses, day):
    births = list(pd.date_range("1900-03-01", "2030-12-31").date)
    warehouse = with_doses(
        [(person, day, FIRST, PFIZER, 355030, "F", birth) for person, birth in enumerate(births)],
        age_reference_date=day,
    )
    ages = [naive_age(birth, day) for birth in births]
    assert by_person(warehouse, "cohort_age") == {person: (age,) for person, age in enumerate(ages)}
    decades = pd.Series([min(age // 10 * 10, 90) for age in ages if age >= 0]).value_counts()
    for column in ("age_from", "cohort_age_from"):
        counted = warehouse.table("int_dose_steps").groupby(column)["people"].sum()
        assert counted.to_dict() == decades.to_dict()


def test_every_product_has_a_number_that_three_bits_hold():
    """All three set means unknown."""
    assert pd.read_csv(PROJECT_DIR / "seeds/products.csv")["product_number"].between(0, 6).all()
