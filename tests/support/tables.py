"""A small invented study, for builds that must be quick: counts from two states, and no fit."""

from datetime import date, timedelta

from support.sql_models import write_rows

STATES = ["AC", "SP"]
DAYS = [date(2021, 3, 1) + timedelta(day) for day in range(40)]


def write_doses(folder, state, doses=5):
    rows = [
        {"vacina": "AZ", "agegroup": 7, "data": day, "doses": "D1", "n": doses + number}
        for number, day in enumerate(DAYS)
    ]
    write_rows(folder / f"doses_aplicadas_{state}.csv", rows)


def write_study(folder):
    folder.mkdir(parents=True)
    for state in STATES:
        write_doses(folder, state)
    rows = [
        {"state": state, "year": 2021, "age_group": "60-69", "people": 9000} for state in STATES
    ]
    write_rows(folder / "population.csv", rows)
    return folder
