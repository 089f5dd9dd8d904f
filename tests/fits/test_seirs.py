import numpy as np
import pandas as pd
import pytest
from fits.seirs_support import (
    FIRST_DAY,
    KNOWN,
    REAL_START,
    STUDY,
    TWINS,
    averted_in_twins,
    disease,
    solve_with_scipy,
    stochastic_epidemic,
    study,
)
from support.notes import notes

from averted.errors import AvertedError
from averted.fits import seirs
from averted.fits.seirs.assumptions import Assumptions
from averted.fits.seirs.fitting import forecast
from averted.fits.seirs.inputs import prepare
from averted.fits.seirs.scenarios import roll_out_start, vaccinated_under

PEOPLE = 5_000_000
BOUNDS = ["estimate", "ci_low", "ci_high"]


def population(**people):
    return pd.DataFrame({"state": list(people), "people": list(people.values())})


def run(series, people=PEOPLE, **changes):
    sizes = population(**dict.fromkeys(series["state"], people))
    return seirs.run(series, sizes, study(**{"draws": 30, "variants": {}} | changes))


def national(table, *index):
    return table.query("state == 'BR'").set_index(list(index))


@pytest.fixture(scope="module")
def epidemic():
    return stochastic_epidemic(np.random.default_rng(1), PEOPLE)


@pytest.fixture(scope="module")
def small_world():
    random = np.random.default_rng(2)
    days = pd.date_range(FIRST_DAY, periods=700)
    wave = 1.5 + 1.4 * np.sin(np.arange(700) / 40)
    first, full = (np.clip(np.arange(700) - day, 0, 300) * 13 for day in (315, 370))
    frames = [
        pd.DataFrame(
            {"state": state, "day": days, "vaccinated_first": first, "vaccinated_full": full}
            | {"cases": random.poisson(size * wave), "deaths": random.poisson(size * wave / 40)}
        ).iloc[late:]
        for state, size, late in (("AC", 1, 0), ("RJ", 2, 20), ("RR", 0.02, 0), ("TO", 0, 0))
    ]
    return pd.concat(frames)


@pytest.mark.lengthy
def test_intervals_cover_the_twins_of_an_independent_stochastic_epidemic(epidemic):
    truth = averted_in_twins(np.random.default_rng(3), PEOPLE, epidemic)
    unsure = run(epidemic, scenarios=TWINS, draws=200)["averted"]
    unsure = national(unsure, "scenario", "measure").loc[truth.index]
    assert truth.between(unsure["ci_low"], unsure["ci_high"]).all()
    assert (unsure["ci_low"] > 0).all()


def test_averted_is_exact_where_the_equations_and_assumptions_are_true(epidemic):
    """Wide ranges cover easily. Here nothing is uncertain, so the estimate must be close."""
    model = disease(len(epidemic))
    contact = np.interp(epidemic.index, [0, 120, 330, 600], [0.5, 0.33, 0.55, 0.8])
    doses = epidemic[["vaccinated_first", "vaccinated_full"]] / PEOPLE

    def world(shares):
        coverage = shares.shift(14, fill_value=0).mean(axis=1).to_numpy()[:, None]
        transmission = contact[:, None] * (1 - 0.6 * coverage)
        among_cases = 0.4 * coverage / (1 - 0.6 * coverage)
        fatality = 0.025 * (1 - among_cases) + 0.025 * (0.1 / 0.4) * among_cases
        path = PEOPLE * solve_with_scipy(model, transmission, fatality, 0, rtol=1e-7, atol=1e-13)
        return pd.DataFrame({"cases": path[:, 7], "deaths": fatality[:, 0] * path[:, 8]})

    real, earlier, none = world(doses), world(doses.shift(-40).ffill()), world(0 * doses)
    found = run(epidemic.assign(**real), scenarios=TWINS, ranges=KNOWN)["averted"]
    truth = np.r_[(real - earlier).sum(), (none - real).sum()]
    np.testing.assert_allclose(found.query("state == 'BR'")["estimate"], truth, rtol=0.02)


def test_useless_vaccines_avert_nothing(epidemic):
    useless = {"effectiveness_infection": [0, 0], "effectiveness_death": [0, 0]}
    scenarios = TWINS | {"more": STUDY["scenarios"]["earlier_more_doses"]}
    found = run(epidemic, ranges=useless, scenarios=scenarios)["averted"]
    assert len(found) == 12
    assert (found[BOUNDS] == 0).all(axis=None)


def test_scenarios_that_change_nothing_avert_nothing(epidemic):
    scenarios = {
        "empty": {},
        "same_start": {"vaccination_start": REAL_START},
        "no_rise": {"distancing_increase": 0},
    }
    found = run(epidemic, scenarios=scenarios)["averted"]
    assert len(found) == 12
    assert (found[BOUNDS] == 0).all(axis=None)


def test_distancing_levers(epidemic):
    scenarios = {
        "cut": {"distancing_death_cut": 0.3422},
        "rise": {"distancing_increase": 0.05, "distancing_start": "2021-01-01"},
        "too_late": {"distancing_death_cut": 0.9, "distancing_start": "2021-09-01"},
    }
    found = run(epidemic, scenarios=scenarios)
    averted = national(found["averted"], "scenario", "measure")[BOUNDS]
    expected = 0.3422 * epidemic["deaths"].sum()
    np.testing.assert_allclose(averted.loc["cut", "deaths"], expected, rtol=0.005)
    cases = found["daily"].query("state == 'BR' and measure == 'cases'")
    cases = cases.pivot(index="day", columns="scenario", values="estimate")
    change = cases["rise"] - cases["realised"]
    assert (change[:"2020-12-31"] == 0).all()
    assert (change["2021-01-01":"2021-02-28"] < 0).all()
    assert averted.loc["too_late"].isna().all(axis=None)
    assert "too_late has no estimate for SP" in notes(found)


def test_coverage_levers(epidemic):
    states, _ = prepare(epidemic, population(SP=PEOPLE), study())
    assert roll_out_start(states) == REAL_START

    def covered(**levers):
        shares = vaccinated_under(seirs.Scenario(**levers), states[0], REAL_START)
        return pd.DataFrame(shares.T, index=states[0].days, columns=["first", "full"])

    real = covered()
    pd.testing.assert_frame_equal(covered(**TWINS["earlier"]), real.shift(-40).ffill())
    later = covered(vaccination_start=REAL_START + pd.Timedelta(days=10))
    pd.testing.assert_frame_equal(later, real.shift(10, fill_value=0))
    more = covered(**STUDY["scenarios"]["earlier_more_doses"])["full"]
    assert more[["2020-12-08", "2021-03-05", "2021-05-31"]].tolist() == [0, 0.4, 0.8]


def test_a_variant_returns_its_share_of_the_immune_and_erodes_the_vaccine():
    variant = {"arrival": "2020-04-01", "immune_escape": [0.6, 0.6], "vaccine_escape": [0.5, 0.5]}
    days = pd.date_range(FIRST_DAY, periods=100)
    drawn = Assumptions.draw(study(variants={"new": variant}), days, 1)
    extra = drawn.immunity_loss[:, 0] - 1 / 500
    assert np.exp(-extra.sum()) == pytest.approx(0.4)
    assert days[extra > 0][0] == pd.Timestamp("2020-04-01")
    assert drawn.effectiveness_infection[[0, -1], 0] == pytest.approx([0.55, 0.275])


def test_held_out_weeks_do_not_reach_their_forecast(epidemic):
    changed = epidemic.copy()
    changed.loc[changed.index[-28:], ["cases", "deaths"]] *= 5
    settings, forecasts = study(variants={}), []
    for series in (epidemic, changed):
        (state,), _ = prepare(series, population(SP=PEOPLE), settings)
        forecasts.append(forecast(state, Assumptions.draw(settings, state.days, 1), settings, 28))
    np.testing.assert_array_equal(*forecasts)
    errors = national(run(changed, scenarios={})["fit_error"], "measure", "sample")
    assert errors.loc[("cases", "held_out"), "mape"] == pytest.approx(0.8, abs=0.05)


def test_each_forecast_is_judged_on_its_own_weeks(epidemic):
    """The last forecast of a shortened series must be an earlier forecast of the whole one."""

    def errors(series):
        found = run(series, scenarios={}, draws=2)
        return national(found["forecast_error"], "measure", "last_day"), found["fit_error"]

    rolling = errors(epidemic)[0].loc["cases"].sort_index()
    assert len(rolling) == 8
    assert (rolling["first_day"].iloc[1:] > rolling.index[:-1]).all()
    assert rolling.index[-1] - rolling.index[0] > pd.Timedelta(days=450)
    shortened = epidemic[epidemic["day"] <= rolling.index[3]]
    single = national(errors(shortened)[1], "measure", "sample").loc["cases", "held_out"]
    assert rolling["mape"].iloc[3] == pytest.approx(single["mape"])
    before, *weeks = shortened["cases"].to_numpy()[-35:].reshape(5, 7).sum(axis=1)
    assert rolling["naive_mape"].iloc[3] == pytest.approx(np.abs(before / weeks - 1).mean())


def test_sensitivity_finds_the_one_assumption_that_matters(epidemic):
    free = {"effectiveness_death": [0.7, 0.95], "distancing": [0.1, 0.6]}
    table = run(epidemic, scenarios=TWINS, ranges=KNOWN | free)["sensitivity"]
    deaths = table.query("scenario == 'no_vaccination' and measure == 'deaths'")
    assert deaths.set_index("rank")["parameter"].to_dict() == dict(enumerate(sorted(free)[::-1], 1))
    ends = [
        run(epidemic, scenarios=TWINS, ranges=KNOWN | {"effectiveness_death": [v, v]})["averted"]
        for v in free["effectiveness_death"]
    ]
    low, high = (end["estimate"].iloc[-1] for end in ends)
    assert deaths["swing"].max() == pytest.approx(high - low, rel=0.15)


def test_exhausted_susceptibles_are_reported(epidemic):
    found = run(epidemic, ranges={"reported_share": [0.01, 0.4]})
    assert found["diagnostics"]["converged"].all()
    assert "nobody was left to infect, so they took a higher reported_share" in notes(found)
    share = found["parameters"].query("parameter == 'reported_share'").set_index("state")
    assert share.loc["SP", "ci_low"] > 3 * share.loc["BR", "ci_low"]

    tiny = population(SP=PEOPLE, AC=epidemic["cases"].sum() / 20)
    found = seirs.run(pd.concat([epidemic, epidemic.assign(state="AC")]), tiny, study(draws=10))
    assert found["diagnostics"].set_index("fit")["converged"].to_dict() == {"AC": False, "SP": True}
    unknown = found["averted"].groupby("state")["estimate"].agg(lambda v: v.isna().mean())
    assert unknown.to_dict() == {"AC": 1, "BR": 1, "SP": 0}


def test_a_small_world_adds_up_and_ignores_row_order(small_world):
    found = run(small_world, 5000, variants=STUDY["variants"])
    assert found["diagnostics"]["converged"].all()
    assert (found["daily"][BOUNDS] >= 0).all(axis=None)
    totals = found["daily"].query("scenario == 'realised'").groupby(["state", "measure"])
    np.testing.assert_allclose(totals["estimate"].sum(), totals["observed"].sum(), 0.02, 0.1)
    for name in ("averted", "averted_in_window"):
        wide = found[name].pivot(index=["scenario", "measure"], columns="state", values="estimate")
        np.testing.assert_allclose(wide.pop("BR"), wide.sum(axis=1, skipna=False))
        assert (wide["TO"] == 0).all()
        assert wide.notna().all(axis=None)
    window = found["daily"].query("state == 'BR' and '2021-01-01' <= day <= '2021-08-29'")
    deaths = window.query("measure == 'deaths'").groupby("scenario")["estimate"].sum()
    averted = national(found["averted_in_window"], "measure", "scenario")["estimate"]["deaths"]
    assert averted["earlier"] == pytest.approx(deaths["realised"] - deaths["earlier"])
    assert averted["no_vaccination"] == pytest.approx(deaths["no_vaccination"] - deaths["realised"])
    shuffled = run(small_world.sample(frac=1, random_state=1), 5000, variants=STUDY["variants"])
    empty = run(small_world.iloc[:0])
    for name, expected in found.items():
        pd.testing.assert_frame_equal(shuffled[name], expected, check_exact=True)
        pd.testing.assert_frame_equal(empty[name], expected.iloc[:0])


def test_what_cannot_be_done_is_noted(epidemic):
    few = run(epidemic.iloc[:3])
    assert few["averted"].empty
    assert "under 28 days" in notes(few)
    short = notes(run(epidemic.iloc[:29]))
    for phrase in ("too short to hold out", "no vaccination, so", "window lies outside", "only SP"):
        assert phrase in short
    assert "is not loaded: SP" in notes(seirs.run(epidemic, population(RJ=1), study()))
    assert "explain only 0 of" in notes(run(epidemic.assign(cases=0)))


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda series: series.drop(index=5), "gap before it at SP, 2020-03-14"),
        (lambda series: series.assign(cases=-1), "negative"),
        (lambda series: series.assign(deaths=np.nan), "missing"),
        (lambda series: series.assign(state="BR"), "national total"),
    ],
)
def test_a_damaged_series_is_refused(epidemic, damage, message):
    with pytest.raises(AvertedError, match=message):
        run(damage(epidemic))
