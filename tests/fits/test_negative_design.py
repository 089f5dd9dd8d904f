"""The test-negative fit, against enumeration, exact intervals and arithmetic."""

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, special, stats

from averted.fits.test_negative import Settings, run
from averted.fits.test_negative.likelihood import evaluate

pytestmark = pytest.mark.lengthy
SETTINGS = Settings([], "all", hidden_bias=1.4, uneven_blanks=2, min_events=10, draws=4000, seed=1)
CELL = {
    **{"pathogen": "covid", "season": "campaign", "outcome": "hospitalisation", "state": "SP"},
    **{"week_start": pd.Timestamp("2021-07-04"), "period": "2021-3", "variant": "none"},
    **{"age_group": "60+", "decade": "60-69", "stratum_age": 60, "age_from": 60},
    **{"is_female": False, "comorbidities": 0, "is_pregnant": False},
    **{"product": "pfizer", "booster": "none", "weeks_since": "0-3"},
}


def cell(status, cases, controls, **other):
    known = 0 if "unknown" in status else cases
    return CELL | {"status": status, "events": cases, "cases": known, "controls": controls} | other


def fitted(*cells):
    """The row of a full series, and the totals at all ages."""
    tables = run(pd.DataFrame(cells), SETTINGS)
    full = tables["estimates"].query("purpose == 'status' and status == 'full'").iloc[0]
    return full, tables["totals"].query("age_group == 'all'").set_index(["place", "status"])


def by_convolution(coefficients, design, cases, people):
    """One stratum's log-likelihood, summed over every way of placing its cases."""
    linear, ways = design @ coefficients, np.zeros(1)
    for log_odds, size in zip(linear, people, strict=True):
        ill = np.arange(size + 1)
        own = special.gammaln(size + 1) - special.gammaln(ill + 1) - special.gammaln(size - ill + 1)
        longer = np.full(len(ways) + size, -np.inf)
        np.logaddexp.at(
            longer,
            np.add.outer(np.arange(len(ways)), ill),
            np.add.outer(ways, own + ill * log_odds),
        )
        ways = longer
    return cases @ linear - ways[cases.sum()]


@pytest.mark.parametrize(("size", "risk"), [(1, 0.5), (4, 0.3), (12, 0.5), (150, 0.02), (150, 0.6)])
def test_the_likelihood_and_its_derivatives_are_exact(size, risk):
    rng = np.random.default_rng(size)
    columns = np.array([[first, second] for first in (-1, 0) for second in (-1, 1, 2)])
    design = (columns[..., None] == np.arange(3)).sum(axis=1)
    people = rng.integers(1, size + 1, len(columns))
    cases = rng.binomial(people, risk)
    cases[:2] = people[0], 0
    at, steps = np.array([0.7, -2.0, 0.3]), 1e-3 * np.eye(3)

    def exact(shift):
        return by_convolution(at + shift, design, cases, people)

    height, scores, information = evaluate(at, np.array([0, len(people)]), columns, cases, people)
    assert height == pytest.approx(exact(0), abs=1e-7)
    assert scores[0] == pytest.approx([(exact(s) - exact(-s)) / 2e-3 for s in steps], abs=1e-4)
    bend = [
        [exact(a + b) - exact(a - b) - exact(b - a) + exact(-a - b) for a in steps] for b in steps
    ]
    assert information == pytest.approx(-np.array(bend) / 4e-6, abs=1e-3)


@pytest.mark.parametrize("cases", [0, 1, 3, 40])
def test_few_events_give_nearly_the_exact_mid_p_interval(cases):
    full, _ = fitted(cell("full", cases, 200), cell("unvaccinated", 300, 400))

    def tail(log_ratio):
        law = stats.nchypergeom_fisher(900 + cases, 200 + cases, 300 + cases, np.exp(log_ratio))
        return law.cdf(cases) - law.pmf(cases) / 2 - 0.025

    # Jeffreys's limit and the mid-p one are 2.5 and 3.0 events when none is seen.
    assert 1 - full["ci_low"] == pytest.approx(np.exp(optimize.brentq(tail, -9, 2)), rel=0.2)
    assert full["range_low"] < full["ci_low"] < full["estimate"] < full["ci_high"] < 1
    assert full["has_few_events"] == (cases < 10)


def test_a_row_says_why_it_has_no_estimate():
    elsewhere = cell("unvaccinated", 50, 50, state="AM")
    assert fitted(cell("full", 50, 50), elsewhere)[0]["result"] == "no_comparator"
    full, totals = fitted(cell("full", 2, 3), cell("unvaccinated", 50, 50))
    assert full["result"] == "too_few_events"
    assert np.isnan(full["estimate"])
    assert totals["estimate"].isna().all()


def test_each_period_averts_by_its_own_odds_ratio():
    later = {"week_start": pd.Timestamp("2022-01-09"), "period": "2022-1", "state": "AM"}
    _, totals = fitted(
        *(cell("full", 1000, 5000), cell("unvaccinated", 4000, 2000)),
        *(cell("full", 3000, 3000, **later), cell("unvaccinated", 2000, 1000, **later)),
        *(cell("partial", 500, 500), cell("first_13_days", 100, 500)),
    )
    averted = totals["estimate"]
    assert averted["SP", "full"] == pytest.approx(1000 * 9, rel=0.002)
    assert averted["AM", "full"] == pytest.approx(3000 * 1, rel=0.002)
    assert averted["BR", "at_least_partial"] == pytest.approx(9000 + 3000 + 500, rel=0.002)
    # Controls times the unvaccinated's odds: three counts' errors, and the chance in the twin.
    error = np.sqrt(10_000**2 * (1 / 5000 + 1 / 4000 + 1 / 2000) + 9000)
    row = totals.loc["SP", "full"]
    assert row["ci_high"] - row["ci_low"] == pytest.approx(3.92 * error, rel=0.06)
    assert row["range_low"] == pytest.approx(10_000 / 1.4 - 1000, rel=0.04)
    assert row["range_high"] == pytest.approx(10_000 * 1.4 - 1000, rel=0.04)


def test_many_small_groups_with_no_effect_sum_to_an_interval_around_zero():
    """The 360 controls have a standard deviation of 19, so the ends are 37 from zero."""
    season = {"season": "2024", "period": "2024"}
    cells = [cell("vaccinated", 12, 12, **season, weeks_since=f"{n}-{n}") for n in range(30)]
    cells += [cell("unvaccinated", 20_000, 20_000, **season, weeks_since="all")]
    rows = run(pd.DataFrame(cells), SETTINGS)["seasons"]
    total = rows.query("age_group == 'all' and weeks_since == 'all'").iloc[0]
    assert total["averted"] == pytest.approx(0, abs=1)
    assert (total["averted_low"], total["averted_high"]) == pytest.approx((-37, 37), rel=0.2)


def test_a_perfect_vaccine_averts_what_its_controls_imply():
    _, totals = fitted(cell("full", 0, 500), cell("unvaccinated", 4000, 2000))
    row = totals.loc["BR", "full"]
    assert row["estimate"] == pytest.approx(500 * 4000 / 2000, rel=0.01)
    assert row["ci_low"] < 1000 < row["ci_high"]


def test_unknown_statuses_are_shared_out_within_their_stratum():
    known = [cell("full", 1000, 4000), cell("unvaccinated", 1000, 1000)]
    known += [cell("full", 100, 400, state="AM"), cell("unvaccinated", 900, 900, state="AM")]
    unknown = [cell("unknown", 1000, 0, state="AM"), cell("details_unknown", 500, 0)]
    _, totals = fitted(*known, *unknown)
    assert totals["estimate"]["AM", "full"] == pytest.approx((100 + 100) * 3, rel=0.01)
    assert totals["estimate"]["SP", "full"] == pytest.approx((1000 + 500) * 3, rel=0.01)
    assert totals["share_unknown"]["AM", "full"] == pytest.approx(0.5)
    spread = totals["range_high"] / totals["range_low"]
    assert spread["AM", "full"] > 1.15 * spread["SP", "full"]


def test_a_booster_is_compared_with_its_own_series():
    cells = [cell("unvaccinated", 8000, 1000), cell("full", 2000, 1000)]
    cells += [cell("full", 4000, 1000, product="coronavac")]
    cells += [cell("boosted", 500, 1000, booster="pfizer")]
    rows = run(pd.DataFrame(cells), SETTINGS)["estimates"]
    rows = rows.query("booster == 'pfizer' and weeks_since == 'all'").set_index("comparison")
    expected = {"absolute": 1 - 500 / 8000, "relative": 1 - 500 / 2000}
    assert rows["estimate"].to_dict() == pytest.approx(expected, abs=0.001)
