"""The mixture competing-risks model for the stays that leave one kind of bed."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit, logit, softmax

from averted.fits.stays.whole_days import TINY, day_probabilities

# Faint normal penalties (centre, standard deviation). They keep the optimum finite when a
# destination has one stay, or all its stays on one day, and weigh less than one stay otherwise.
LOG_ODDS_PENALTY = (0.0, 5.0)
LOG_MEAN_PENALTY = (2.0, 2.0)
LOG_SHAPE_PENALTY = (0.5, 2.0)

DERIVATIVE_STEP = 1e-4
# The furthest that a converged fit may lie from the optimum, in standard errors.
TOLERANCE = 0.02


@dataclass(frozen=True)
class Mixture:
    """Counts by destination and day, and their likelihood.

    A parameter vector holds the log odds of each destination against the first, the log means,
    the log shapes and, if `same_day` names a destination, the log odds of its day 0.
    Methods take any stack of such vectors.
    """

    events: np.ndarray
    censored: np.ndarray
    same_day: int | None

    def gamma(self, parameters: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each destination's mean and shape, before the limit on days."""
        n = len(self.events)
        values = np.exp(np.clip(parameters[..., n - 1 : 3 * n - 1], -20, 20))
        return values[..., :n], values[..., n:]

    def joint(self, parameters: np.ndarray) -> np.ndarray:
        """The chance of each destination and day, among stays within the limit on days."""
        n, days = self.events.shape
        times = day_probabilities(*self.gamma(parameters), days - 1)
        if self.same_day is not None:
            log_odds = parameters[..., -1:]
            later = times[..., self.same_day, 1:]
            later *= expit(-log_odds) / later.sum(axis=-1, keepdims=True)
            times[..., self.same_day, :1] = expit(log_odds)
        times /= times.sum(axis=-1, keepdims=True)
        first = np.zeros((*parameters.shape[:-1], 1))
        shares = softmax(np.concatenate([first, parameters[..., : n - 1]], axis=-1), axis=-1)
        return shares[..., None] * times

    @property
    def counts(self) -> np.ndarray:
        """Stays in each cell. One still running on the last day is beyond the limit."""
        return np.r_[self.events.ravel(), self.censored[:-1]]

    def log_cells(self, parameters: np.ndarray) -> np.ndarray:
        """The log-likelihood of one stay in each cell of `counts`."""
        joint = self.joint(parameters)
        running = np.cumsum(joint.sum(axis=-2)[..., :0:-1], axis=-1)[..., ::-1]
        cells = np.concatenate([joint.reshape(*joint.shape[:-2], -1), running], axis=-1)
        return np.log(np.maximum(cells, TINY))

    def penalty(self) -> tuple[np.ndarray, np.ndarray]:
        """Each parameter's centre and precision."""
        n = len(self.events)
        rows = [LOG_ODDS_PENALTY] * (n - 1) + [LOG_MEAN_PENALTY] * n + [LOG_SHAPE_PENALTY] * n
        centre, deviation = np.array(rows + [LOG_ODDS_PENALTY] * (self.same_day is not None)).T
        return centre, deviation**-2

    def start(self) -> np.ndarray:
        """Rough parameters from the moments of the finished stays."""
        timed = self.events.astype(float)
        totals = timed.sum(axis=1)
        same_day = []
        if self.same_day is not None:
            same_day = [logit((timed[self.same_day, 0] + 0.5) / (totals[self.same_day] + 1))]
            timed[self.same_day, 0] = 0
        day = np.arange(timed.shape[1])
        stays = timed.sum(axis=1) + 1
        mean = (timed @ day + 1) / stays
        variance = ((timed * (day - mean[:, None]) ** 2).sum(axis=1) + mean**2) / stays
        return np.r_[np.log(np.r_[totals[1:] / totals[0], mean, mean**2 / variance]), same_day]


def linearise(
    function: Callable[[np.ndarray], np.ndarray], at: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """A function's value, and its derivatives along the first axis, from one stacked call."""
    steps = DERIVATIVE_STEP * np.eye(len(at))
    values = function(np.vstack([at, at + steps, at - steps]))
    forward, backward = np.split(values[1:], 2)
    return values[0], (forward - backward) / (2 * DERIVATIVE_STEP)


@dataclass(frozen=True)
class Fit:
    model: Mixture
    parameters: np.ndarray
    # Its product with its transpose is the parameters' covariance.
    error_factor: np.ndarray

    def errors(self, of_joint: Callable[[np.ndarray], np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        """A function of the joint chances, and its loadings on independent normal errors."""
        value, slopes = linearise(lambda p: of_joint(self.model.joint(p)), self.parameters)
        return value, np.tensordot(self.error_factor.T, slopes, axes=1)


def maximise(model: Mixture) -> Fit | None:
    """The best parameters with their sandwich covariance, or None if the search failed."""
    counts = model.counts
    centre, precision = model.penalty()

    def score_information(parameters: np.ndarray) -> np.ndarray:
        _, scores = linearise(model.log_cells, parameters)
        return (scores * counts) @ scores.T + np.diag(precision)

    # Searching in units of rough standard errors takes the same few steps at any sample size.
    start = model.start()
    scale = np.linalg.inv(np.linalg.cholesky(score_information(start))).T

    def loss(position: np.ndarray) -> tuple[float, np.ndarray]:
        parameters = start + scale @ position
        cells, scores = linearise(model.log_cells, parameters)
        pull = precision * (parameters - centre)
        return pull @ (parameters - centre) / 2 - cells @ counts, (pull - scores @ counts) @ scale

    found = minimize(loss, np.zeros(len(start)), jac=True, method="BFGS", options={"gtol": 1e-3})
    step = 0.01
    curvature = np.array([loss(found.x + step * e)[1] - found.jac for e in np.eye(len(start))])
    curvature = (curvature + curvature.T) / (2 * step)
    if not np.isfinite(curvature).all() or np.linalg.eigvalsh(curvature)[0] <= 0:
        return None
    inverse = np.linalg.inv(curvature)
    if found.jac @ inverse @ found.jac > TOLERANCE**2:
        return None
    parameters = start + scale @ found.x
    # Real stays are not exactly gamma; the sandwich does not need them to be.
    meat = np.linalg.cholesky(score_information(parameters))
    return Fit(model, parameters, scale @ inverse @ scale.T @ meat)
