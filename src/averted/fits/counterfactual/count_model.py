"""A check that takes the reference count as random: Y is binomial out of X + Y.

The log odds are a + sum_v b_v c_v[t], on raw counts. Noise in X cannot dilute this model's
slopes, but it has no AR(1) term, so any drift in the ages' ratio is credited to vaccines.
"""

import numpy as np
from scipy.special import expit

from averted.fits.counterfactual.series import Series

# A slope is the log rate ratio at full coverage. This spans effectiveness up to 99%, and keeps a
# product that nobody had completed from dominating an earlier roll-out.
SLOPE_SD = 2.5
INTERCEPT_SD = 10.0


def averted(series: Series, draws: int, rng: np.random.Generator) -> np.ndarray:
    """Draw x scenario x week, by Laplace's method with the likelihood cooled by its dispersion."""
    older, total = series.observed, series.observed + series.reference_observed
    design = np.column_stack([np.ones(len(older)), series.coverage[0]])
    mode, _ = _mode(design, older, total)
    share = expit(design @ mode)
    seen = total > 0
    pearson = ((older - total * share)[seen] ** 2 / (total * share * (1 - share))[seen]).sum()
    dispersion = max(pearson / max(seen.sum() - design.shape[1], 1), 1.0)
    mode, information = _mode(design, older / dispersion, total / dispersion)

    coefficients = rng.multivariate_normal(mode, np.linalg.inv(information), draws)
    younger = total * expit(-coefficients @ design.T)
    unvaccinated = younger * np.exp(coefficients[:, :1])
    log_ratio = np.tensordot(coefficients[:, 1:], series.coverage, axes=(1, 2))
    return -unvaccinated[:, None] * np.expm1(log_ratio)


def _mode(design: np.ndarray, older: np.ndarray, total: np.ndarray) -> tuple[np.ndarray, ...]:
    prior = np.array([INTERCEPT_SD, *[SLOPE_SD] * (design.shape[1] - 1)]) ** -2.0
    mode = np.zeros(design.shape[1])
    for _ in range(100):
        share = expit(design @ mode)
        information = (design.T * (total * share * (1 - share))) @ design + np.diag(prior)
        step = np.linalg.solve(information, design.T @ (older - total * share) - prior * mode)
        mode += step / max(1.0, np.abs(step).max())
        if np.abs(step).max() < 1e-8:
            break
    return mode, information
