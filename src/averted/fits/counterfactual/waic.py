"""WAIC from each week's density given the weeks before it, with g integrated out.

Given g, a week's density would be that of e alone. The priors make e tiny, so any model with
a random effect would win by a margin that says nothing of the data.
"""

import numpy as np

from averted.fits.counterfactual.model import Posterior


def waic(design: np.ndarray, response: np.ndarray, posterior: Posterior) -> float:
    """On the deviance scale: lower is better."""
    log_density = weekly_log_density(design, response, posterior)
    peak = log_density.max(axis=1)
    predictive = peak + np.log(np.exp(log_density - peak[:, None]).mean(axis=1))
    return float(-2 * (predictive - log_density.var(axis=1, ddof=1)).sum())


def weekly_log_density(
    design: np.ndarray, response: np.ndarray, posterior: Posterior
) -> np.ndarray:
    """Week x draw, by a Kalman filter."""
    errors = response[:, None] - design @ posterior.coefficients.T
    rho, noise = posterior.correlation, posterior.noise_variance
    variances = np.tile(posterior.effect_variance + noise, (len(response), 1))
    if rho.any():
        innovation = posterior.effect_variance * (1 - rho**2)
        effect = np.zeros_like(rho)
        for week in range(1, len(response)):
            gain = 1 - noise / variances[week - 1]
            effect = rho * (effect + gain * errors[week - 1])
            errors[week] -= effect
            variances[week] = rho**2 * gain * noise + innovation + noise
    return -(np.log(2 * np.pi * variances) + errors**2 / variances) / 2
