"""The SEIRS equations with testing, compiled.

Everything is a fraction of the population. Draws lie along the last axis of every array, so the
inner loops run on vector registers. One thread does all of it.
"""

from typing import NamedTuple

import numpy as np
from numba import njit

# These four are assumptions, not estimates.
LATENT_DAYS = 3.0
# A reported case stays in quarantine until recovery or death, so this is also the delay to death.
QUARANTINE_DAYS = 14.0
QUARANTINE_INFECTIOUSNESS = 0.05
# How readily a test finds the exposed, against the infectious.
EXPOSED_DETECTION = 0.5

STEPS_PER_DAY = 2
# The seven compartments, then two tallies that start each day at zero.
ROWS = 9
S, E, INFECTIOUS, QE, QI, R, F, REPORTED, RESOLVED = range(ROWS)


class Disease(NamedTuple):
    """What stays the same in every scenario. Rates are per day."""

    initial: np.ndarray  # row, draw
    recovery: np.ndarray  # draw
    testing: np.ndarray  # draw
    visitors: np.ndarray  # draw
    immunity_loss: np.ndarray  # day, draw


def testing_rate(reported_share: np.ndarray, recovery: np.ndarray) -> np.ndarray:
    """The rate that finds this share of infections, whether exposed or infectious."""
    # The unreported slip through twice: 1 / (1 - share) = (1 + a * rate) * (1 + b * rate).
    a, b = EXPOSED_DETECTION * LATENT_DAYS, 1 / recovery
    odds = reported_share / (1 - reported_share)
    return (np.sqrt((a + b) ** 2 + 4 * a * b * odds) - a - b) / (2 * a * b)


def initial_state(daily_cases: float, recovery: np.ndarray, testing: np.ndarray) -> np.ndarray:
    """As many exposed and infectious as would keep these daily cases steady."""
    exposed_per_infectious = (recovery + testing) * LATENT_DAYS
    infectious = daily_cases / testing / (1 + EXPOSED_DETECTION * exposed_per_infectious)
    state = np.zeros((ROWS, len(testing)))
    state[INFECTIOUS] = np.minimum(infectious, 0.5 / (1 + exposed_per_infectious))
    state[E] = state[INFECTIOUS] * exposed_per_infectious
    state[S] = 1 - state[E] - state[INFECTIOUS]
    return state


@njit(cache=True)
def _slopes(
    y: np.ndarray,
    disease: Disease,
    day: int,
    transmission: np.ndarray,
    fatality: np.ndarray,
    out: np.ndarray,
) -> None:
    recovery, testing, visitors = disease.recovery, disease.testing, disease.visitors
    immunity_loss = disease.immunity_loss[day]
    for k in range(y.shape[1]):
        spreading = y[INFECTIOUS, k] + QUARANTINE_INFECTIOUSNESS * y[QI, k] + visitors[k]
        infected = transmission[k] * y[S, k] * spreading
        onset = y[E, k] * (1 / LATENT_DAYS)
        onset_in_quarantine = y[QE, k] * (1 / LATENT_DAYS)
        found_exposed = EXPOSED_DETECTION * testing[k] * y[E, k]
        found_infectious = testing[k] * y[INFECTIOUS, k]
        recovered = recovery[k] * y[INFECTIOUS, k]
        resolved = y[QI, k] * (1 / QUARANTINE_DAYS)
        died = fatality[k] * resolved
        waned = immunity_loss[k] * y[R, k]
        out[S, k] = waned - infected
        out[E, k] = infected - onset - found_exposed
        out[INFECTIOUS, k] = onset - recovered - found_infectious
        out[QE, k] = found_exposed - onset_in_quarantine
        out[QI, k] = found_infectious + onset_in_quarantine - resolved
        out[R, k] = recovered + resolved - died - waned
        out[F, k] = died
        out[REPORTED, k] = found_exposed + found_infectious
        out[RESOLVED, k] = resolved


@njit(cache=True)
def _add(base: np.ndarray, weight: float, slope: np.ndarray, out: np.ndarray) -> None:
    for row in range(ROWS):
        for k in range(base.shape[1]):
            out[row, k] = base[row, k] + weight * slope[row, k]


@njit(cache=True)
def _advance(
    today: np.ndarray, disease: Disease, day: int, transmission: np.ndarray, fatality: np.ndarray
) -> np.ndarray:
    """The state one day on, by the classical Runge-Kutta rule."""
    y = today.copy()
    y[REPORTED:] = 0
    h = 1 / STEPS_PER_DAY
    slope, trial = np.empty_like(y), np.empty_like(y)
    for _ in range(STEPS_PER_DAY):
        ahead = np.empty_like(y)
        _slopes(y, disease, day, transmission, fatality, slope)
        _add(y, h / 6, slope, ahead)
        for reach, weight in ((h / 2, h / 3), (h / 2, h / 3), (h, h / 6)):
            _add(y, reach, slope, trial)
            _slopes(trial, disease, day, transmission, fatality, slope)
            for row in range(ROWS):
                for k in range(y.shape[1]):
                    ahead[row, k] += weight * slope[row, k]
        y = ahead
    return y


@njit(cache=True)
def simulate(
    disease: Disease, transmission: np.ndarray, fatality: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Cases reported and cases resolved by day, and the last state.

    Transmission and fatality are by day and draw, with distancing and vaccination applied.
    """
    reported, resolved = np.empty_like(transmission), np.empty_like(transmission)
    y = disease.initial
    for day in range(len(transmission)):
        y = _advance(y, disease, day, transmission[day], fatality[day])
        for k in range(y.shape[1]):
            reported[day, k], resolved[day, k] = y[REPORTED, k], y[RESOLVED, k]
    return reported, resolved, y


@njit(cache=True)
def track(
    disease: Disease, reporting: np.ndarray, ceiling: np.ndarray, fatality: np.ndarray
) -> np.ndarray:
    """The transmission, from zero to a ceiling, that ends each day at its rate of reporting.

    One day's outcome is almost linear in its transmission, so two trial days fix it. The next
    day makes up what remains.
    """
    transmission = np.empty_like(ceiling)
    y = disease.initial
    none, guess = np.zeros(y.shape[1]), disease.recovery + disease.testing
    for day in range(len(reporting)):
        idle = _advance(y, disease, day, none, fatality[day])
        tried = _advance(y, disease, day, guess, fatality[day])
        for k in range(y.shape[1]):
            least = EXPOSED_DETECTION * idle[E, k] + idle[INFECTIOUS, k]
            gain = EXPOSED_DETECTION * tried[E, k] + tried[INFECTIOUS, k] - least
            needed = guess[k] * (reporting[day] / disease.testing[k] - least) / max(gain, 1e-30)
            transmission[day, k] = min(max(needed, 0.0), ceiling[day, k])
            guess[k] = max(transmission[day, k], 0.1 * disease.recovery[k])
        y = _advance(y, disease, day, transmission[day], fatality[day])
    return transmission
