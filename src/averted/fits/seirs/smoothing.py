"""A smooth positive rate under noisy daily counts."""

import numpy as np
from scipy.interpolate import BSpline

KNOT_DAYS = 14
# How far the log rate is expected to bend from one knot to the next.
BEND = 0.5


def smooth_rate(counts: np.ndarray, exposure: np.ndarray) -> np.ndarray:
    """Counts per unit of exposure, as a penalised cubic spline with a quasi-Poisson loss.

    The fitted counts add up to the observed ones. Noisier counts give a stiffer curve.
    """
    days = len(counts)
    if not counts.any() or not exposure.any():
        return np.zeros(days)
    # A death reported before any case must not need an infinite rate.
    exposure = np.maximum(exposure, 1e-3 * exposure.mean())
    knots = KNOT_DAYS * np.arange(-3.0, days // KNOT_DAYS + 5)
    basis = BSpline.design_matrix(np.arange(days, dtype=float), knots, 3).toarray()
    bends, slopes = (np.diff(np.eye(basis.shape[1]), order, axis=0) for order in (2, 1))
    # The faint penalty on slopes keeps the curve finite along a run of zeros.
    penalty = (bends.T @ bends + 0.01 * slopes.T @ slopes) / BEND**2
    flat = np.full(basis.shape[1], np.log(counts.sum() / exposure.sum()))
    rough = _minimise(counts, exposure, basis, penalty, flat)
    # Weekly totals cancel the weekday pattern of reporting, which is no noise to this curve.
    weeks = np.arange(0, days, 7)
    expected = np.add.reduceat(exposure * np.exp(basis @ rough), weeks)
    dispersion = np.mean((np.add.reduceat(counts, weeks) - expected) ** 2 / (expected + 1))
    return np.exp(basis @ _minimise(counts, exposure, basis, max(dispersion, 1) * penalty, rough))


def _minimise(
    counts: np.ndarray,
    exposure: np.ndarray,
    basis: np.ndarray,
    penalty: np.ndarray,
    weights: np.ndarray,
) -> np.ndarray:
    """Newton's method on a convex loss, halving any step that does not descend."""

    def loss(trial: np.ndarray) -> float:
        log_rate = basis @ trial
        expected = exposure @ np.exp(np.minimum(log_rate, 100))
        return expected - counts @ log_rate + trial @ penalty @ trial / 2

    for _ in range(200):
        expected = exposure * np.exp(basis @ weights)
        gradient = basis.T @ (counts - expected) - penalty @ weights
        step = np.linalg.solve((basis.T * expected) @ basis + penalty, gradient)
        if gradient @ step < 1e-8 * counts.sum():
            return weights + step
        current = loss(weights)
        while loss(weights + step) > current:
            step /= 2
        weights = weights + step
    raise ArithmeticError("the smoothing spline did not converge")
