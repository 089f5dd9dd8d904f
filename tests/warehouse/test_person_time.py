"""The SQL against a naive count of every person on every day."""

import random
from collections import Counter
from datetime import date, timedelta

import pytest
from support.sql_models import write_rows

from averted.landing import load
from averted.workspace import Workspace

CODES = {"astrazeneca": 85, "coronavac": 86, "pfizer": 87, "janssen": 88}
CAMPAIGN = date(2021, 1, 17)
PEOPLE, NEVER_SEEN = 400, 30
STRATA = [(state, age) for state in ("AC", "SP") for age in (25, 65, 85)]


def days(count):
    return timedelta(count)


def invent_person(chance, start, end):
    """Dates are drawn to fall on edges: of the period, of a week, of an interval, of a gap."""
    product = chance.choice(list(CODES))
    edges = [start, start - days(14), start - days(15), end, end - days(14), end + days(1)]
    day = max(
        CAMPAIGN, chance.choice([*edges, *(CAMPAIGN + days(chance.randrange(300)) for _ in edges)])
    )
    doses = []
    labels = ["Dose", "Reforço"] if product == "janssen" else ["1ª Dose", "2ª Dose", "Reforço"]
    for label in [*labels, "2º Reforço"][: chance.randrange(5)]:
        swapped = "Reforço" in label or chance.random() < 0.05
        doses.append((day, label, chance.choice(list(CODES)) if swapped else product))
        day += days(chance.choice([13, 14, 27, 28, 28, 29, 56, 56, 84, 140, 141]))
    if doses and chance.random() < 0.2:
        doses.append(chance.choice(doses))
    if doses and chance.random() < 0.05:
        doses.pop(0)
    onsets = [start - days(1), start, end, end + days(1)]
    onsets += [dose[0] + days(lag) for dose in doses for lag in (-1, 0, 13, 14, 41, 42)]
    onset = chance.choice(onsets) if chance.random() < 0.3 else None
    state, age = chance.choice(STRATA)
    return {"state": state, "age": age, "doses": doses, "onset": onset}


def is_sound(doses):
    first, *later = doses
    if first[1] not in ("1ª Dose", "Dose"):
        return False
    completing = first
    if first[2] != "janssen" and later:
        completing = later.pop(0)
        if (
            "Reforço" in completing[1]
            or completing[2] != first[2]
            or completing[0] < first[0] + days(14)
        ):
            return False
    return not later or (later[0][1] != "2º Reforço" and later[0][0] >= completing[0] + days(28))


def class_on(day, person):
    """(status, product, booster, weeks since), by the rules as they read."""
    doses = sorted(set(person["doses"]))
    if person["onset"] and day > person["onset"]:
        return "after_event", "excluded", "none", "all"
    if not doses or day < doses[0][0]:
        return "unvaccinated", "unvaccinated", "none", "all"
    if not is_sound(doses):
        return "excluded", "excluded", "none", "all"
    product = doses[0][2]
    needed = 1 if product == "janssen" else 2
    counting = [dose for dose in doses[: needed + 1] if day >= dose[0] + days(14)]
    if len(counting) < needed:
        return "partial" if counting else "first_13_days", product, "none", "all"
    week = (day - counting[-1][0] - days(14)).days // 28 * 4
    interval = "20+" if week >= 20 else f"{week}-{week + 3}"
    if len(counting) == needed:
        return "full", product, "none", interval
    return "boosted", product, counting[-1][2], interval


def sunday(day):
    return day - days((day.weekday() + 1) % 7)


def write_registries(folder, people, chance):
    def born(person):
        return date(2021 - person["age"], 3, 1)

    doses = [
        {
            "paciente_id": f"{number:064x}",
            "paciente_idade": None,
            "paciente_dataNascimento": born(person),
            "paciente_endereco_uf": person["state"],
            "vacina_dataAplicacao": day,
            "vacina_descricao_dose": label,
            "vacina_codigo": CODES[product],
        }
        for number, person in enumerate(people)
        for day, label, product in person["doses"]
    ]
    chance.shuffle(doses)
    write_rows(folder / "doses.csv", doses)
    cases = [
        {"paciente_id": f"{number:064x}", "DT_SIN_PRI": person["onset"], "DT_NASC": born(person)}
        | {"NU_IDADE_N": person["age"], "TP_IDADE": 3, "SG_UF": person["state"]}
        | {"CLASSI_FIN": 5, "PCR_SARS2": 1, "HOSPITAL": 1, "EVOLUCAO": 1}
        for number, person in enumerate(people)
        if person["onset"]
    ]
    write_rows(folder / "cases.csv", cases)
    residents = Counter((person["state"], person["age"]) for person in people)
    population = [
        {"state": state, "year": 2021, "age_from": age - 5, "age_to": None if age > 80 else age + 4}
        | {"population": count}
        for (state, age), count in residents.items()
    ]
    write_rows(folder / "population.csv", population)


@pytest.fixture(
    scope="module",
    params=[
        (1, CAMPAIGN, date(2022, 1, 31)),
        (2, date(2021, 3, 3), date(2021, 11, 6)),
        (3, date(2021, 6, 5), date(2021, 12, 5)),
        (4, date(2021, 8, 3), date(2021, 8, 4)),
    ],
    ids=lambda case: f"seed {case[0]}",
)
def study(request, models, tmp_path_factory):
    seed, start, end = request.param
    chance, folder = random.Random(seed), tmp_path_factory.mktemp("registries")
    people = [invent_person(chance, start, end) for _ in range(PEOPLE)]
    people += [
        {"state": state, "age": age, "doses": [], "onset": None} for state, age in STRATA
    ] * NEVER_SEEN
    write_registries(folder, people, chance)
    load([folder], Workspace.at(folder / "workspace"), progress=False)
    period = [start + days(offset) for offset in range((end - start).days + 1)]
    return people, period, models.on(folder / "workspace", study_start=start, study_end=end)


def rows(warehouse, select, model, rest=""):
    found = warehouse.connection.sql(f"select {select} from {warehouse.relation(model)} {rest}")
    return {row[:-1]: row[-1] for row in found.fetchall()}


def test_person_time_equals_a_count_of_every_day(study):
    people, period, warehouse = study
    ages = {25: "20-29", 65: "60-69", 85: "80+"}
    expected = Counter(
        (sunday(day), person["state"], ages[person["age"]], *class_on(day, person))
        for person in people
        for day in period
    )
    columns = "week_start, state, age_group, status, product, booster, weeks_since, person_days"
    counted = rows(warehouse, columns, "person_time")
    assert counted == expected
    assert sum(counted.values()) == len(people) * len(period)


def test_daily_head_counts_equal_it_too(study):
    people, period, warehouse = study
    expected = Counter((day, class_on(day, person)[0]) for person in people for day in period)
    assert (
        rows(warehouse, "day, status, sum(person_days)", "int_person_days_daily", "group by all")
        == expected
    )


def test_each_case_falls_in_the_class_of_its_day(study):
    people, period, warehouse = study
    unknown = ("unknown", "unknown", "none", "all")
    classes = [class_on(person["onset"], person) for person in people if person["onset"] in period]
    expected = Counter(unknown if one[0] == "excluded" else one for one in classes)
    columns = "status, product, booster, weeks_since, sum(cases)"
    picked = "where design = 'cohort' and exclusion is null group by all"
    assert rows(warehouse, columns, "int_case_counts", picked) == expected


def test_coverage_counts_everyone_who_has_reached_a_status(study):
    people, _, warehouse = study
    counted = rows(warehouse, "week_start, status, sum(people)", "coverage_weekly", "group by all")
    order = ["partial", "full", "boosted"]
    for (week, status), number in counted.items():
        if status != "excluded":
            statuses = [class_on(week, person | {"onset": None})[0] for person in people]
            assert number == sum(one in order[order.index(status) :] for one in statuses)
    assert len(counted) > 100


def test_a_stratum_past_the_coverage_limit_is_enlarged(study, models):
    people, period, warehouse = study
    strict = models.on(warehouse.workspace.root, max_coverage=0.25, study_end=period[-1])
    vaccinated = Counter(
        (person["state"], person["age"] - 5)
        for person in people
        if person["doses"] and min(person["doses"])[0] <= period[-1]
    )
    enlarged = rows(strict, "state, age_from, people", "int_cohort_population")
    assert enlarged == {stratum: 4 * count for stratum, count in vaccinated.items()}
