"""The same model in PyMC, written plainly, as a check on the exact engine.

g is integrated out, because chains cannot cross the funnel that it makes with a tiny e.
"""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from averted.fits import sampling
from averted.fits.counterfactual.model import (
    CORRELATION_PRECISION,
    EFFECT_PRECISION,
    NOISE_PRECISION,
    SLOPE_PRECISION,
    Posterior,
    week_distances,
)
from averted.fits.counterfactual.series import PRODUCTS

SLOPES = 1 + len(PRODUCTS)
VARIABLES = ("intercept", "slopes", "correlation_logit", "effect_precision", "noise_precision")
FEWEST_DRAWS = 4000
TUNING_DRAWS = 300


@cache
def compiled_model() -> Any:
    return sampling.compile_model(_model)


def _model(pm: Any) -> Any:
    with pm.Model() as model:
        predictors = pm.Data("predictors", np.zeros((2, SLOPES)))
        response = pm.Data("response", np.zeros(2))
        distances = pm.Data("distances", week_distances(2))
        intercept = pm.Flat("intercept")
        slopes = pm.Normal("slopes", tau=SLOPE_PRECISION, shape=SLOPES)
        correlation = pm.math.tanh(pm.Normal("correlation_logit", tau=CORRELATION_PRECISION) / 2)
        effect_precision = pm.Gamma("effect_precision", *EFFECT_PRECISION)
        noise_precision = pm.Gamma("noise_precision", *NOISE_PRECISION)
        lags = distances[0]
        by_lag = correlation**lags / effect_precision + pm.math.eq(lags, 0) / noise_precision
        pm.MvNormal("Y", intercept + predictors @ slopes, cov=by_lag[distances], observed=response)
    return model


def sample(
    design: np.ndarray, response: np.ndarray, draws: int, rng: np.random.Generator
) -> tuple[np.ndarray, sampling.Convergence]:
    """At least `draws` draws of VARIABLES, side by side."""

    def parameters(variable: Callable[[str], np.ndarray]) -> np.ndarray:
        return np.concatenate([variable(name) for name in VARIABLES], axis=-1)

    distances = week_distances(len(response))
    noise_prior_mean = NOISE_PRECISION.shape / NOISE_PRECISION.rate
    hyperparameters = [2.0, -np.log(1 + response.var()), np.log(noise_prior_mean)]
    return sampling.sample(
        compiled_model(),
        {"predictors": design[:, 1:], "response": response, "distances": distances},
        start=np.array([response.mean(), *np.zeros(SLOPES), *hyperparameters]),
        jitter=1.0,
        parameters=parameters,
        draws=max(draws, FEWEST_DRAWS),
        tune=TUNING_DRAWS,
        first_try={"target_accept": 0.8},
        rng=rng,
    )


def fit(
    design: np.ndarray, response: np.ndarray, draws: int, rng: np.random.Generator
) -> tuple[Posterior, sampling.Convergence]:
    values, convergence = sample(design, response, draws, rng)
    values, distances = sampling.thin(values, draws), week_distances(len(response))
    coefficients, correlation = values[:, :-3], np.tanh(values[:, -3] / 2)
    effect_variance, noise_variance = 1 / values[:, -2], 1 / values[:, -1]

    # Draw g and e from their priors, then correct e for what the two leave unexplained.
    noise = np.sqrt(noise_variance)[:, None] * rng.standard_normal((draws, len(response)))
    for draw, residuals in enumerate(response - coefficients @ design.T):
        effects = (effect_variance[draw] * correlation[draw] ** distances[0])[distances]
        effect = np.linalg.cholesky(effects) @ rng.standard_normal(len(response))
        total = effects + noise_variance[draw] * np.eye(len(response))
        unexplained = residuals - effect - noise[draw]
        noise[draw] += noise_variance[draw] * np.linalg.solve(total, unexplained)
    posterior = Posterior(
        coefficients, correlation, effect_variance, noise_variance, fitted=response - noise
    )
    return posterior, convergence
