"""The two designs. Tables are stratum x group: the comparator first, and then each term."""

from abc import ABC, abstractmethod

import numpy as np
from scipy.special import expit

from averted.fits.effectiveness.likelihood import Multinomial


class Design(ABC):
    """The strata in which terms can be compared directly with the comparator."""

    events: np.ndarray
    exposure: np.ndarray
    present: np.ndarray

    @abstractmethod
    def __init__(self, events: np.ndarray, exposure: np.ndarray) -> None: ...

    @staticmethod
    @abstractmethod
    def is_present(events: np.ndarray, exposure: np.ndarray) -> np.ndarray:
        """Whether each cell has anybody in it."""

    @abstractmethod
    def likelihood(self, prior_sd: float) -> Multinomial: ...

    @abstractmethod
    def scores(self, log_ratios: np.ndarray, mix: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each stratum's scores times `mix` (term x term), and their variances under the model."""

    @abstractmethod
    def scarcest_count(self) -> np.ndarray:
        """For each term, the smallest of the counts that its comparison rests on."""

    @abstractmethod
    def expected_events(self, rate_ratios: np.ndarray) -> np.ndarray:
        """Each term's events at the comparator's rate, given the ratios that were estimated."""

    def _scarcer_side(self, counts: np.ndarray) -> np.ndarray:
        """A term's count, or the comparator's in the term's strata if that is smaller."""
        return np.minimum(counts[:, 1:].sum(axis=0), counts[:, 0] @ self.present[:, 1:])

    def _keep(self, events: np.ndarray, exposure: np.ndarray, informative: np.ndarray) -> None:
        present = self.is_present(events, exposure)
        kept = informative & present[:, 0] & present[:, 1:].any(axis=1)
        self.events, self.exposure, self.present = events[kept], exposure[kept], present[kept]


class Cohort(Design):
    """Events are Poisson on person-time. Given a stratum's total they are multinomial."""

    def __init__(self, events: np.ndarray, exposure: np.ndarray) -> None:
        events = events * self.is_present(events, exposure)
        self._keep(events, exposure, events.sum(axis=1) > 0)

    @staticmethod
    def is_present(events: np.ndarray, exposure: np.ndarray) -> np.ndarray:
        return exposure > 0

    def likelihood(self, prior_sd: float) -> Multinomial:
        shares = self.exposure / self.exposure.sum(axis=1, keepdims=True)
        return Multinomial(
            self.events[:, 1:].sum(axis=0),
            self.events.sum(axis=1),
            shares[:, 0],
            shares[:, 1:],
            prior_sd,
        )

    def scores(self, log_ratios: np.ndarray, mix: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        weights = self.exposure * np.exp([0, *log_ratios])
        probabilities = (weights / weights.sum(axis=1, keepdims=True))[:, 1:]
        totals = self.events.sum(axis=1, keepdims=True)
        return (
            (self.events[:, 1:] - totals * probabilities) @ mix,
            totals * (probabilities @ mix**2 - (probabilities @ mix) ** 2),
        )

    def scarcest_count(self) -> np.ndarray:
        return self._scarcer_side(self.events)

    def expected_events(self, rate_ratios: np.ndarray) -> np.ndarray:
        return (self.events[:, 0] / self.exposure[:, 0]) @ self.exposure[:, 1:]


class TestNegative(Design):
    """Every case is paired with every control of its stratum; `exposure` counts the controls.

    Within a pair, the chance that the one in group i is the case is ratio_i / (ratio_i +
    ratio_j), whatever the stratum's baseline. So the estimate is consistent however small the
    strata are, as Mantel and Haenszel's is (with one term, it is theirs). Pairs overlap, so the
    posterior's spread must be corrected by the variance that `scores` gives.
    """

    def __init__(self, events: np.ndarray, exposure: np.ndarray) -> None:
        self._keep(events, exposure, events.sum(axis=1) * exposure.sum(axis=1) > 0)
        # With this weight the spread needs no correction in matched pairs, or at no effect.
        self._weight = 2 / (self.events + self.exposure).sum(axis=1, keepdims=True)
        self._pairs = (self._weight * self.events).T @ self.exposure  # case's group x control's

    @staticmethod
    def is_present(events: np.ndarray, exposure: np.ndarray) -> np.ndarray:
        return events + exposure > 0

    def likelihood(self, prior_sd: float) -> Multinomial:
        both_ways = self._pairs + self._pairs.T
        first, second = np.nonzero(np.triu(both_ways, 1))
        groups = np.eye(len(both_ways))
        members = groups[first] + groups[second]
        as_case = self._pairs.sum(axis=1) - self._pairs.diagonal()
        return Multinomial(
            as_case[1:], both_ways[first, second], members[:, 0], members[:, 1:], prior_sd
        )

    def scores(self, log_ratios: np.ndarray, mix: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        cases, controls = self.events, self.exposure
        logs = np.array([0, *log_ratios])
        by_group = np.vstack([np.zeros(len(mix)), mix])
        contrast = by_group[:, None] - by_group[None, :]  # group x group x term
        reverse = expit(logs[None, :] - logs[:, None])[..., None]
        variances = (
            _over_pairs(cases, controls, reverse * (1 - reverse) * contrast**2)
            + _overlap(cases, controls, np.exp(logs), contrast)
            + _overlap(controls, cases, np.exp(-logs), contrast)
        )
        scores = _over_pairs(cases, controls, reverse * contrast)
        return self._weight * scores, self._weight**2 * variances

    def scarcest_count(self) -> np.ndarray:
        counts = np.minimum(self._scarcer_side(self.events), self._scarcer_side(self.exposure))
        # Without pairs of both kinds the odds ratio is zero or infinite.
        return counts * ((self._pairs[0, 1:] > 0) & (self._pairs[1:, 0] > 0))

    def expected_events(self, rate_ratios: np.ndarray) -> np.ndarray:
        # A small stratum's own odds are often infinite, so they cannot be summed.
        return self.events[:, 1:].sum(axis=0) / rate_ratios


def _over_pairs(left: np.ndarray, right: np.ndarray, values: np.ndarray) -> np.ndarray:
    """For each stratum, the sum of left[i] x right[j] x values[i, j]."""
    return np.einsum("sj,sjk->sk", right, np.tensordot(left, values, axes=1))


def _overlap(
    shared: np.ndarray, others: np.ndarray, ratios: np.ndarray, contrast: np.ndarray
) -> np.ndarray:
    """The covariance between pairs that have one person in common.

    Each trio's product of scores is averaged over which of the three is the odd one out. That
    keeps it positive, and steady for terms with few cases.
    """
    a, b, c = (axis[..., None] for axis in np.ix_(ratios, ratios, ratios))
    squares = contrast**2
    trio = (c * squares[:, :, None] + b * squares[:, None, :] + a * squares[None]) / (a + b + c)
    trio *= a / (a + b) * b / (b + c) * c / (c + a)
    with_repeats = sum(
        others[:, [group]] * _over_pairs(shared, others, trio[:, :, group])
        for group in range(len(ratios))
    )
    return with_repeats - _over_pairs(shared, others, np.einsum("ijjk->ijk", trio))


DESIGNS: dict[str, type[Design]] = {"cohort": Cohort, "test_negative": TestNegative}
