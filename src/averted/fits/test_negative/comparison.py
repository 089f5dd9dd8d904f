"""Odds ratios of some groups of patients against another, with their uncertainty."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import betaincinv

from averted.fits.test_negative import regression
from averted.fits.test_negative.regression import HALF
from averted.fits.test_negative.settings import Settings

STRATUM = ["week_start", "state", "stratum_age"]
CLASS = ["period", "variant", "status", "product", "booster", "weeks_since"]
COMPARATOR, LEFT_OUT = -1, -2


@dataclass(frozen=True)
class Comparison:
    """Arrays have an element for each term.

    A log odds ratio is taken to err as the logarithm of a ratio of two gamma variables. Their
    variances add up to the fit's, and divide as those of the counts do. With many events
    this is Wald's interval. With few in one cell it is lopsided, as the exact one is.
    """

    terms: np.ndarray
    result: np.ndarray
    events: np.ndarray
    controls: np.ndarray
    # In the strata that allow a comparison: exposed cases and controls, then the comparator's.
    used: np.ndarray
    log_ratio: np.ndarray
    # Of the gamma variable above the line, and of that below it.
    shapes: np.ndarray
    correlation: np.ndarray
    dispersion: np.ndarray
    converged: bool

    def quantile(self, share: float) -> np.ndarray:
        """Of the log odds ratio."""
        low, high = self.shapes
        ratio = betaincinv(low, high, share) / low / (betaincinv(high, low, 1 - share) / high)
        return self.log_ratio + np.sqrt(np.maximum(self.dispersion, 1)) * np.log(ratio)

    def draws(self, rng: np.random.Generator, size: int, events: np.ndarray | float) -> np.ndarray:
        """Log odds ratios to divide `events` by, of which the exposed cases are a part.

        One more of those raises the ratio in step and leaves the quotient as it was, so their
        share of the variance is taken out. The draws are centred so that the quotient's mean is
        the estimate. Otherwise, a sum over many uncertain terms would lie above its own estimate.
        """
        variance = (1 / self.shapes).sum(axis=0)
        cancels = 1 / (events + HALF) / (1 / (self.used + HALF)).sum(axis=0)
        deviation = np.sqrt(variance * (1 - cancels) * np.maximum(self.dispersion, 1))
        normal = rng.standard_normal((size, len(self.terms)))
        centre = self.log_ratio + deviation**2 / 2
        return centre + deviation * (normal @ np.linalg.cholesky(self.correlation).T)

    def columns(self, settings: Settings) -> dict[str, np.ndarray]:
        """Effectiveness, with its interval and its range."""
        bias = np.log(settings.hidden_bias)
        above, below = self.quantile(0.975) - self.log_ratio, self.log_ratio - self.quantile(0.025)
        shifts = {
            "estimate": 0,
            "ci_low": above,
            "ci_high": -below,
            "range_low": np.hypot(above, bias),
            "range_high": -np.hypot(below, bias),
        }
        shown = np.where(self.result == "estimated", 1, np.nan)
        return {name: shown * -np.expm1(self.log_ratio + by) for name, by in shifts.items()} | {
            "result": self.result,
            "events": self.events,
            "controls": self.controls,
            "has_few_events": self.used.min(axis=0) < settings.min_events,
        }


def groups_of(cells: pd.DataFrame, keys: list[str]) -> tuple[np.ndarray, np.ndarray]:
    """Each cell's group, and each group's first cell."""
    key = np.zeros(len(cells), dtype=np.int64)
    for name in keys:
        code, values = pd.factorize(cells[name], sort=True)
        key = key * len(values) + code
    _, first, group = np.unique(key, return_index=True, return_inverse=True)
    return group, first


class Patients:
    """The cases and controls of one outcome. `classes` has a row for each kind of dose history."""

    def __init__(self, cells: pd.DataFrame, settings: Settings) -> None:
        stratum = groups_of(cells, STRATUM)[0]
        kept = np.flatnonzero(cells["cases"] + cells["controls"])
        kept = kept[np.argsort(stratum[kept], kind="stable")]
        cells, self._stratum, self._least = cells.iloc[kept], stratum[kept], settings.min_events
        self._class, first = groups_of(cells, CLASS)
        self.classes = {name: cells[name].iloc[first].to_numpy(str) for name in CLASS}
        self._counts = cells[["cases", "controls"]].to_numpy(np.int64).T
        self._covariates, self._width = _covariates(cells, settings.adjust_for)

    def compare(self, exposed: np.ndarray, comparator: np.ndarray, by: str | None) -> Comparison:
        """Two masks of classes. The exposed have a term for each value of `by`, or one in all."""
        labels = self.classes[by] if by else np.full(len(exposed), "all")
        terms = np.unique(labels[exposed])
        of_class = np.where(comparator, COMPARATOR, LEFT_OUT)
        of_class[exposed] = np.searchsorted(terms, labels[exposed])
        rows = np.flatnonzero((of_class != LEFT_OUT)[self._class])
        term, counts = of_class[self._class[rows]], self._counts[:, rows]
        stratum = np.cumsum(np.diff(self._stratum[rows], prepend=-1) > 0) - 1

        # Cases and controls, by stratum and group, with the comparator first.
        shape = (stratum.max(initial=0) + 1, len(terms) + 1)
        cell = stratum * shape[1] + term + 1
        table = np.array([np.bincount(cell, n, shape[0] * shape[1]).reshape(shape) for n in counts])
        own, others = table[..., 1:], table[..., :1]
        comparable = own[0] * others[1] + own[1] * others[0] > 0
        own_used, others_used = (own * comparable).sum(axis=1), (others * comparable).sum(axis=1)

        width = self._width + len(terms)
        columns = np.column_stack(
            [self._covariates[rows], np.where(term < 0, -1, self._width + term)]
        )
        fit = regression.fit(stratum, columns, counts[0], counts[1], width)
        covariance = fit.covariance[self._width :, self._width :]
        variance = covariance.diagonal()
        sides = 1 / (own_used + HALF) + 1 / (others_used[::-1] + HALF)
        patients = np.minimum(own_used.sum(axis=0), others_used.sum(axis=0))
        return Comparison(
            terms=terms,
            result=np.select(
                [(own.any(axis=0) & others.any(axis=0)).sum(axis=0) == 0, patients < self._least],
                ["no_comparator", "too_few_events"],
                "estimated" if fit.converged else "not_converged",
            ),
            events=own[0].sum(axis=0),
            controls=own[1].sum(axis=0),
            used=np.vstack([own_used, others_used]),
            log_ratio=fit.coefficients[self._width :],
            shapes=sides.sum(axis=0) / sides / variance,
            correlation=covariance / np.sqrt(np.outer(variance, variance)),
            dispersion=fit.dispersion[self._width :],
            converged=fit.converged,
        )


def _covariates(cells: pd.DataFrame, names: list) -> tuple[np.ndarray, int]:
    """Each cell's coefficient for each trait, or -1 for the usual level, and how many there are."""
    traits = {
        "sex": cells["is_female"],
        "age": cells["age_from"] * (cells["age_from"] != cells["stratum_age"]),
        "comorbidities": cells["comorbidities"],
        "pregnancy": cells["is_pregnant"],
    }
    columns, width = np.empty((len(cells), 0), dtype=np.int64), 0
    for name in sorted(set(names)):
        levels, level = np.unique(traits[name].to_numpy(np.int64), return_inverse=True)
        columns = np.column_stack([columns, np.where(level > 0, width + level - 1, -1)])
        width += max(len(levels) - 1, 0)
    return columns, width
