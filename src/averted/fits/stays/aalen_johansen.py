"""Cumulative incidence with no assumed shape, as the yardstick for the fitted curves."""

import numpy as np


def cumulative_incidence(events: np.ndarray, censored: np.ndarray) -> np.ndarray:
    """Aalen-Johansen's estimate by destination and day, from counts of the same shape.

    A stay censored on a day is at risk through that day. Days after the last one observed are
    NaN if some stays were then still running.
    """
    ending = events.sum(axis=0)
    at_risk = np.cumsum((ending + censored)[::-1])[::-1]
    hazards = events / np.maximum(at_risk, 1)
    staying = np.cumprod(1 - ending / np.maximum(at_risk, 1))
    incidence = np.cumsum(hazards * np.r_[1.0, staying[:-1]], axis=1)
    incidence[:, (at_risk == 0) & (staying > 0)] = np.nan
    return incidence
