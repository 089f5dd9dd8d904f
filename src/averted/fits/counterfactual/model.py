"""The regression and its priors, which both engines share.

    Y[t] = b0 + b1 X[t] + sum_v b_v X[t] c_v[t] + g[t] + e[t]

X counts the reference ages, c_v is coverage with product v, g is a stationary AR(1) and e is
white noise. The intercept's prior is flat.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from averted.fits.counterfactual.series import Series


class GammaPrior(NamedTuple):
    shape: float
    rate: float


SLOPE_PRECISION = 0.001
NOISE_PRECISION = GammaPrior(1.0, 5e-5)
EFFECT_PRECISION = GammaPrior(2.0, 100.0)
# Of log((1 + rho) / (1 - rho)), which is normal about zero.
CORRELATION_PRECISION = 0.15

VACCINE_SLOPES = slice(2, None)


@dataclass(frozen=True)
class Posterior:
    """Joint draws, along the first axis."""

    coefficients: np.ndarray
    correlation: np.ndarray
    effect_variance: np.ndarray
    noise_variance: np.ndarray
    fitted: np.ndarray  # Y less e, by week


def design_matrix(series: Series) -> np.ndarray:
    reference = series.reference[:, None]
    return np.hstack([np.ones_like(reference), reference, reference * series.coverage[0]])


def week_distances(weeks: int) -> np.ndarray:
    return np.abs(np.subtract.outer(np.arange(weeks), np.arange(weeks)))
