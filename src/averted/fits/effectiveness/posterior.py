"""The posterior of the log rate ratios, in PyMC, compiled once for every fit.

The sampler moves in coordinates in which the posterior is nearly a standard normal, so it
needs little tuning and few steps. They change its speed alone: the density is exact.
"""

from collections.abc import Callable
from dataclasses import asdict
from functools import cache
from typing import Any

import numpy as np

from averted.fits import sampling
from averted.fits.effectiveness.likelihood import Multinomial

# A compiled model has a fixed number of parameters. Fits with fewer terms leave some idle.
USUAL_WIDTH = 16
FEWEST_DRAWS = 2000
TUNING_DRAWS = 100


@cache
def compiled_model(width: int) -> Any:
    return sampling.compile_model(lambda pm: _model(pm, width))


def _model(pm: Any, width: int) -> Any:
    with pm.Model() as model:
        term_events, row_events, comparator_share, mode, skew, idle = (
            pm.Data(name, np.zeros(width))
            for name in ("term_events", "row_events", "comparator_share", "mode", "skew", "idle")
        )
        term_share, axes = (pm.Data(name, np.eye(width)) for name in ("term_share", "axes"))
        prior_sd = pm.Data("prior_sd", 1.0)

        position = pm.Flat("position", shape=width)
        log_ratios = mode + axes @ _bend(position, skew)
        totals = comparator_share + term_share @ pm.math.exp(log_ratios)
        jacobian = pm.math.log(1 + skew * position / (position**2 + 1) ** 0.5)
        pm.Potential("events", term_events @ log_ratios - row_events @ pm.math.log(totals))
        pm.Potential("prior", -((log_ratios / prior_sd) ** 2).sum() / 2)
        pm.Potential("coordinates", (jacobian - idle * position**2 / 2).sum())
    return model


def _bend(position: Any, skew: Any) -> Any:
    """A hyperbola whose slope runs from 1 - skew on the left to 1 + skew on the right."""
    return position + skew * ((position**2 + 1) ** 0.5 - 1)


def _coordinates(
    likelihood: Multinomial, mode: np.ndarray, covariance: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Axes (in columns) and their skews, matched to the density 2.5 standard deviations out.

    A term with no events has a cliff on one side and only the prior on the other. On a straight
    axis, steps that suit the prior would diverge at the cliff.
    """
    reach, distances = 2.5, np.geomspace(0.25, 16, 10)
    axes = np.linalg.cholesky(covariance)
    summit = likelihood.log_posterior(mode)

    def extent(direction: np.ndarray) -> float:
        drops = summit - likelihood.log_posterior(mode + np.outer(distances, direction))
        return np.exp(np.interp(np.log(reach**2 / 2), np.log(drops), np.log(distances)))

    left, right = np.array([[extent(-axis), extent(axis)] for axis in axes.T]).T
    scale = (right + left) / (2 * reach)
    skew = (right - left) / (2 * scale * (np.hypot(reach, 1) - 1))
    return axes * scale, np.clip(skew, -0.95, 0.95)


def sample(
    likelihood: Multinomial,
    mode: np.ndarray,
    covariance: np.ndarray,
    *,
    width: int,
    draws: int,
    rng: np.random.Generator,
) -> tuple[np.ndarray, sampling.Convergence]:
    """At least `draws` draws (draw x term) of the log rate ratios."""
    terms = len(mode)
    axes, skew = _coordinates(likelihood, mode, covariance)
    axes, skew = np.pad(axes, [(0, 0), (0, width - terms)]), np.pad(skew, (0, width - terms))

    def log_ratios(variable: Callable[[str], np.ndarray]) -> np.ndarray:
        return mode + _bend(variable("position"), skew) @ axes.T

    coordinates = {"mode": mode, "axes": axes, "skew": skew, "idle": np.arange(width) >= terms}
    return sampling.sample(
        compiled_model(width),
        asdict(likelihood) | coordinates,
        start=np.zeros(width),
        jitter=2.0,
        parameters=log_ratios,
        draws=max(draws, FEWEST_DRAWS),
        tune=TUNING_DRAWS,
        # Three long steps cross a standard normal.
        first_try={"maxdepth": 2, "target_accept": 0.75},
        rng=rng,
    )
