"""What a scenario's levers do to coverage and contacts."""

from datetime import date

import numpy as np

from averted.fits.seirs.assumptions import days_since
from averted.fits.seirs.fitting import StateFit
from averted.fits.seirs.inputs import State
from averted.fits.seirs.settings import Scenario

BISECTIONS = 9


def roll_out_start(states: list[State]) -> date | None:
    """The first day on which any state had vaccinated anyone."""
    firsts = [np.argmax(s.vaccinated[0] > 0) for s in states if s.vaccinated.any()]
    return (states[0].days[0] + np.timedelta64(min(firsts), "D")).date() if firsts else None


def vaccinated_under(scenario: Scenario, state: State, real_start: date | None) -> np.ndarray:
    """Shares with a first dose and fully vaccinated, by day."""
    if scenario.no_vaccination:
        return np.zeros_like(state.vaccinated)
    start = scenario.vaccination_start or real_start
    lead = (real_start - start).days if real_start and start else 0
    known = np.arange(state.vaccinated.shape[1])
    wanted = np.arange(len(state.days)) + lead
    vaccinated = np.array([np.interp(wanted, known, dose, left=0) for dose in state.vaccinated])
    if scenario.coverage_target and scenario.coverage_date:
        ramp_days = max((scenario.coverage_date - (start or scenario.coverage_date)).days, 1)
        progress = np.clip(1 + days_since(state.days, scenario.coverage_date) / ramp_days, 0, 1)
        vaccinated = np.maximum(vaccinated, scenario.coverage_target * progress)
    return vaccinated


def contacts_under(scenario: Scenario, fit: StateFit, start: date) -> tuple[np.ndarray, np.ndarray]:
    """The multiple of the real contacts by day and draw, and the rise in distancing behind it."""
    active = (days_since(fit.state.days, scenario.distancing_start or start) >= 0)[:, None]
    remaining = 1 - fit.assumptions.values["distancing"]
    if scenario.distancing_death_cut:
        counted = days_since(fit.state.days, start) >= 0
        cut = _contact_cut(fit, active, counted, scenario.distancing_death_cut)
    else:
        cut = np.minimum((scenario.distancing_increase or 0) / remaining, 1)
    return 1 - active * cut, cut * remaining


def _contact_cut(
    fit: StateFit, active: np.ndarray, counted: np.ndarray, death_cut: float
) -> np.ndarray:
    """The share of contacts whose loss alone cuts the state's deaths so; NaN if none would."""

    def deaths(cut: np.ndarray) -> np.ndarray:
        return fit.curves(fit.state.vaccinated, 1 - active * cut)[1, counted].sum(axis=0)

    low, high = np.zeros_like(fit.reported_share), np.ones_like(fit.reported_share)
    at_low, at_high = deaths(low), deaths(high)
    wanted = (1 - death_cut) * at_low
    possible = at_high <= wanted
    for _ in range(BISECTIONS):
        middle = (low + high) / 2
        found = deaths(middle)
        enough = found <= wanted
        low, at_low = np.where(enough, (low, at_low), (middle, found))
        high, at_high = np.where(enough, (middle, found), (high, at_high))
    between = (at_low - wanted) / np.maximum(at_low - at_high, 1e-300)
    return np.where(possible, low + (high - low) * between, np.nan)
