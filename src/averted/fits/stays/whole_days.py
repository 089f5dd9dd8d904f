"""A gamma time as a registry sees it: the difference between two dates."""

import numpy as np
from scipy.special import gammainc, gammaincc

# Keeps logarithms finite where a tail underflows.
TINY = 1e-290


def day_probabilities(mean: np.ndarray, shape: np.ndarray, max_days: int) -> np.ndarray:
    """The chance that the dates lie 0 to `max_days` apart, along a new last axis.

    A stay begins at a uniform time of day, so one of 2.3 days is recorded as 2 with chance 0.7
    and as 3 with chance 0.3. That triangular kernel keeps the mean. Its integral against the
    density is the second difference of E[(x - T)+], and equally of E[(T - x)+]. Each is used on
    the side of the mean where it is small, so that the tails do not cancel to noise.
    """
    day = np.arange(-1.0, max_days + 2)
    mean, shape, day = np.broadcast_arrays(mean[..., None], shape[..., None], day)
    scaled = np.maximum(day, 0) * shape / mean
    early = day < mean
    small = np.empty(day.shape)
    for side, tail, sign in ((early, gammainc, 1), (~early, gammaincc, -1)):
        a, x = shape[side], scaled[side]
        small[side] = sign * (day[side] * tail(a, x) - mean[side] * tail(a + 1, x))
    # The two expectations differ by x - mean, which leaves this kink where the sides meet.
    kink = np.maximum(1 - np.abs(day - mean)[..., 1:-1], 0)
    return np.maximum(np.diff(small, n=2, axis=-1) + kink, TINY)
