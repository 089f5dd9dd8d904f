"""One state's transmission and fatality, fitted anew under each draw of the assumptions."""

from dataclasses import dataclass, replace

import numpy as np

from averted.fits.draws import stream
from averted.fits.seirs import equations
from averted.fits.seirs.assumptions import Assumptions
from averted.fits.seirs.equations import Disease
from averted.fits.seirs.inputs import State
from averted.fits.seirs.settings import MOST_REPORTED, Settings
from averted.fits.seirs.smoothing import smooth_rate

# With few susceptibles left, a case curve can only be followed by absurd transmission. This is
# the most allowed: the reproduction number with no immunity, vaccine or testing.
MOST_REPRODUCTION = 15.0
# A draw reproduces the cases if it falls short by no more than this share of them.
SHORTFALL_ALLOWED = 0.01
REDRAWS = 4
RECENT_DAYS = 14


@dataclass(frozen=True)
class StateFit:
    state: State
    assumptions: Assumptions
    reported_share: np.ndarray
    disease: Disease
    # By day and draw, as they would be without vaccines.
    transmission: np.ndarray
    fatality: np.ndarray
    reproduces: np.ndarray

    def curves(self, vaccinated: np.ndarray, contacts: np.ndarray | float = 1.0) -> np.ndarray:
        """People by measure, day and draw, under a roll-out and a multiple of the real contacts."""
        infection, death = self.assumptions.vaccine_factors(vaccinated, len(self.transmission))
        fatality = np.minimum(self.fatality * death, 1)
        cases, resolved, _ = equations.simulate(
            self.disease, self.transmission * infection * contacts, fatality
        )
        return self.state.people * np.array([cases, fatality * resolved])


def _disease(assumptions: Assumptions, share: np.ndarray, first_cases: float) -> Disease:
    recovery = 1 / assumptions.values["infectious_days"]
    testing = equations.testing_rate(share, recovery)
    return Disease(
        equations.initial_state(first_cases, recovery, testing),
        recovery,
        testing,
        assumptions.values["visitors_per_million"] / 1e6,
        assumptions.immunity_loss,
    )


def fit_state(state: State, assumptions: Assumptions, settings: Settings) -> StateFit:
    cases, deaths = state.counts
    target = smooth_rate(cases, np.ones(len(cases))) / state.people
    at_midnight = (target + np.r_[target[1:], target[-1]]) / 2
    infection, death = assumptions.vaccine_factors(state.vaccinated, len(cases))
    ceiling = infection * MOST_REPRODUCTION / assumptions.values["infectious_days"]

    def follow(share: np.ndarray, fatality: np.ndarray) -> tuple[StateFit, np.ndarray]:
        disease = _disease(assumptions, share, target[0])
        transmission = equations.track(disease, at_midnight, ceiling, fatality)
        reported, resolved, _ = equations.simulate(disease, transmission, fatality)
        shortfall = np.maximum(target[:, None] - reported, 0) * (transmission >= ceiling)
        reproduces = shortfall.sum(axis=0) <= SHORTFALL_ALLOWED * target.sum()
        unvaccinated = transmission / infection, fatality / death
        return StateFit(state, assumptions, share, disease, *unvaccinated, reproduces), resolved

    # Deaths barely move transmission, so a pass without them gives the cases that they come from.
    share = assumptions.values["reported_share"]
    fatality = np.zeros_like(ceiling)
    _, resolved = follow(np.full_like(share, MOST_REPORTED), fatality)
    fatality += np.minimum(smooth_rate(deaths, state.people * resolved.mean(axis=1)), 1)[:, None]
    fit, _ = follow(share, fatality)

    # A draw that runs out of susceptibles assumed too many hidden infections for this state.
    # Drawing again above the failed share samples the part of the range that is possible.
    random = stream(settings.seed, "seirs", state.name)
    for most in (settings.ranges.reported_share[1], MOST_REPORTED):
        for step in [*random.random((REDRAWS, len(share))), 1.0]:
            if fit.reproduces.all():
                return fit
            share = np.where(fit.reproduces, share, share + step * (most - share))
            fit, _ = follow(share, fatality)
    return fit


def forecast(state: State, central: Assumptions, settings: Settings, days: int) -> np.ndarray:
    """The last days by measure, from a fit that never saw their cases or deaths."""
    fit = fit_state(state.without_last(days), central, settings)

    def held(daily: np.ndarray) -> np.ndarray:
        return np.vstack([daily, np.tile(daily[-RECENT_DAYS:].mean(axis=0), (days, 1))])

    ahead = replace(fit, transmission=held(fit.transmission), fatality=held(fit.fatality))
    return ahead.curves(state.vaccinated)[:, -days:].mean(axis=-1)
