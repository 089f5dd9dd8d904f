"""A cohort in which every count equals its expected value, so each estimate has one answer."""

from itertools import product

import pandas as pd

DAYS = pd.date_range("2021-06-06", periods=20 * 7)
SECOND_VARIANT_FROM = DAYS[10 * 7]
PLACES = list(product(["AC", "SP"], [40, 70]))
# In each place and age: people, and their risk beside that of the unvaccinated.
PEOPLE = {"unvaccinated": 100_000, "first_13_days": 50_000, "full": 200_000, "boosted": 100_000}
RISK = {"unvaccinated": 1, "first_13_days": 1, "full": 0.4, "boosted": 0.1}
RATES = {"hospitalisation": 4e-3, "death": 8e-4, "negative_control": 8e-4}
DOSES = 1_000_000
CLASSES = {
    "unvaccinated": ("unvaccinated", "none", "all"),
    "first_13_days": ("coronavac", "none", "all"),
    "full": ("coronavac", "none", "0-3"),
    "boosted": ("coronavac", "pfizer", "0-3"),
}
CLASS = ["status", "product", "booster", "weeks_since"]


def averted_in(places, outcome="death", statuses=("full", "boosted")):
    saved = sum(PEOPLE[status] * (1 - RISK[status]) for status in statuses)
    return places * len(DAYS) * RATES[outcome] * saved


def textbook(
    models,
    folder,
    *,
    listed_unvaccinated=PEOPLE["unvaccinated"],
    blank=lambda status, day: 0,
    without_details=0,
    later_full_risk=RISK["full"],
    exclusions=None,
    **settings,
):
    """`blank` gives the share of cases with no answer, and `without_details` that of the rest of
    the vaccinated whose doses are not known. The population table implies `listed_unvaccinated`."""
    warehouse = models.on(folder, study_start=DAYS[0].date(), study_end=DAYS[-1].date(), **settings)
    listed = PEOPLE | {"unvaccinated": listed_unvaccinated}
    time, events = [], []
    for (state, age), day, status in product(PLACES, DAYS, PEOPLE):
        week = (day - pd.Timedelta(days=(day.weekday() + 1) % 7)).date()
        time.append((state, age, day.date(), week, status, *CLASSES[status], listed[status]))
        is_later = status == "full" and day >= SECOND_VARIANT_FROM
        risk = later_full_risk if is_later else RISK[status]
        hidden = blank(status, day)
        vague = (1 - hidden) * without_details * (status != "unvaccinated")
        for outcome, rate in RATES.items():
            count = PEOPLE[status] * rate * (1 if outcome == "negative_control" else risk)
            for share, shown in [
                (1 - hidden - vague, (status, *CLASSES[status])),
                (hidden, ("unknown", "unknown", "none", "all")),
                (vague, ("details_unknown", "unknown", "none", "all")),
            ]:
                events.append((outcome, state, age, day.date(), *shown, round(count * share)))
    place = ["state", "age_from"]
    time = pd.DataFrame(time, columns=[*place, "day", "week_start", *CLASS, "person_days"])
    events = pd.DataFrame(events, columns=["outcome", *place, "day", *CLASS, "events"])
    places = pd.DataFrame(PLACES, columns=place)
    weeks = time[["state", "week_start"]].drop_duplicates()
    is_later = weeks["week_start"] >= SECOND_VARIANT_FROM.date()
    states = places[["state"]].drop_duplicates()
    supplied = {
        "comparison_window": pd.DataFrame({"first_day": DAYS[:1], "last_day": DAYS[-1:]}),
        "int_sources": _sources(models, folder),
        "int_cohort_states": states.assign(
            exclusion=states["state"].map(exclusions or {}).astype("string")
        ),
        "int_cohort_population": places.assign(
            people=sum(listed.values()),
            vaccinated_people=sum(listed.values()) - listed_unvaccinated,
        ),
        "int_person_days_daily": time[[*place, "day", "status", "person_days"]],
        "int_person_time": time.groupby([*place, "week_start", *CLASS], as_index=False)[
            "person_days"
        ].sum(),
        "int_outcome_counts": events.query("events > 0 and outcome != 'negative_control'"),
        "int_control_counts": _control_counts(
            events.merge(time[["day", "week_start"]].drop_duplicates())
        ),
        "int_variant_dominance": weeks.assign(
            variant=is_later.map({False: "gamma", True: "delta"})
        ),
        "int_dose_steps": places.rename(columns={"age_from": "cohort_age_from"}).assign(
            day=DAYS[0].date(), people=DOSES, is_single_dose=False, step=1
        ),
        "int_study_cover": pd.DataFrame(
            {"first_day": [DAYS[0].date()], "last_day": [DAYS[-1].date()], "missing_weeks": 0}
        ).assign(is_covered=True, is_still_being_notified=False),
    }
    for name, table in supplied.items():
        warehouse.supply(name, table)
    return warehouse


def _control_counts(events):
    known = events.query("outcome == 'negative_control' and status != 'unknown'")
    known = known.assign(is_vaccinated=known["status"] != "unvaccinated")
    counts = known.groupby(["state", "age_from", "week_start", "is_vaccinated"])["events"].sum()
    return counts.reset_index(name="controls").assign(comorbidities=0, cases=0)


def _sources(models, folder):
    return models.on(folder).table("int_sources").assign(has_cohort=True, cohort_from="registries")
