"""One group's exits from one kind of bed: the fit, and what is reported of each pathway."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import expit, logit, ndtri

from averted.fits.draws import ESTIMATE_COLUMNS
from averted.fits.stays.aalen_johansen import cumulative_incidence
from averted.fits.stays.mixture import Fit, Mixture, maximise
from averted.fits.stays.settings import Settings

DESTINATIONS = {"ward": ("icu", "discharge", "death"), "icu": ("discharge", "death")}
QUANTILES = {"lower_quartile": 0.25, "median": 0.5, "upper_quartile": 0.75}
TAIL = 0.025
Z = ndtri(1 - TAIL)


@dataclass(frozen=True)
class Exits:
    origin: str
    events: np.ndarray
    censored: np.ndarray
    fit: Fit | None
    too_few: bool

    def row_in_fit(self, destination: str) -> int | None:
        """A destination that no stay reached is not in the model."""
        reached = _reached(self.origin, self.events)
        return reached.index(destination) if destination in reached else None


def _reached(origin: str, events: np.ndarray) -> list[str]:
    return [name for name, row in zip(DESTINATIONS[origin], events, strict=True) if row.any()]


def fit_exits(counts: pd.DataFrame, origin: str, settings: Settings) -> Exits:
    rows = counts[counts["origin"] == origin]
    names = pd.Index([*DESTINATIONS[origin], "censored"])
    table = np.zeros((len(names), settings.max_days + 1))
    np.add.at(table, (names.get_indexer(rows["destination"]), rows["days"]), rows["stays"])
    events, censored = table[:-1], table[-1]
    if events.sum() < settings.min_stays:
        return Exits(origin, events, censored, None, too_few=True)
    reached = _reached(origin, events)
    same_day = reached.index("icu") if "icu" in reached else None
    fit = maximise(Mixture(events[events.any(axis=1)], censored, same_day))
    return Exits(origin, events, censored, fit, too_few=False)


def _share_interval(fit: Fit, share: Callable[[np.ndarray], np.ndarray]) -> np.ndarray:
    """Estimate, low and high along the first axis, by the delta method on the log odds."""
    value, loadings = fit.errors(lambda joint: logit(np.clip(share(joint), 1e-9, 1 - 1e-9)))
    margin = Z * np.linalg.norm(loadings, axis=0)
    return expit(np.array([value, value - margin, value + margin]))


def _with_bounds(name: str, values: Any) -> dict[str, float]:
    return dict(zip((name, f"{name}_low", f"{name}_high"), values, strict=True))


def _probability(exits: Exits, fit: Fit, row: int | None) -> Any:
    # The delta method has nothing to say at 0 or 1: use the exact binomial bound.
    unseen = 1 - TAIL ** (1 / exits.events.sum())
    if row is None:
        return 0.0, 0.0, unseen
    if len(fit.model.events) == 1:
        return 1.0, 1 - unseen, 1.0
    return _share_interval(fit, lambda joint: joint[:, row].sum(axis=-1))


def _quantile(cumulative: np.ndarray, level: float, same_day_mass: bool) -> float:
    """Day d stands for the times up to d + 1/2; a same-day mass lies at zero."""
    if same_day_mass and level <= cumulative[0]:
        return 0.0
    return float(np.interp(level, np.r_[0, cumulative], np.r_[0, np.arange(len(cumulative)) + 0.5]))


def _times(fit: Fit, row: int) -> dict[str, float]:
    day = np.arange(fit.model.events.shape[1])

    def given(joint: np.ndarray) -> np.ndarray:
        return joint[:, row] / joint[:, row].sum(axis=-1, keepdims=True)

    log_mean, loadings = fit.errors(lambda joint: np.log(given(joint) @ day))
    mean = np.exp(log_mean + Z * np.linalg.norm(loadings) * np.array([0, -1, 1]))
    columns = dict(zip(ESTIMATE_COLUMNS, np.minimum(mean, day[-1]), strict=True))
    fitted, low, high = _share_interval(fit, lambda joint: given(joint).cumsum(axis=-1))
    # The curve's upper band reaches a level first, so it gives the quantile's lower bound.
    curves = fitted, np.minimum.accumulate(high[::-1])[::-1], np.maximum.accumulate(low)
    for name, level in QUANTILES.items():
        bounds = [_quantile(curve, level, row == fit.model.same_day) for curve in curves]
        columns |= _with_bounds(name, bounds)
    gamma_mean, shape = (values[row] for values in fit.model.gamma(fit.parameters))
    return columns | {"same_day_share": fitted[0], "shape": shape, "rate": shape / gamma_mean}


def describe(
    exits: Exits, destination: str, settings: Settings
) -> tuple[dict[str, Any], pd.DataFrame]:
    """A pathway's summary row and its curve. What cannot be estimated is left out."""
    index = DESTINATIONS[exits.origin].index(destination)
    stays = int(exits.events[index].sum())
    summary: dict[str, Any] = {"stays": stays, "censored_at_origin": int(exits.censored.sum())}
    observed = cumulative_incidence(exits.events, exits.censored)[index]
    curve = pd.DataFrame({"day": np.arange(len(observed)), "aalen_johansen": observed})
    too_few = f"fewer than {settings.min_stays} finished stays"
    fit, row = exits.fit, exits.row_in_fit(destination)
    if fit is None:
        note = f"{too_few} in this bed" if exits.too_few else "the fit did not converge"
        return summary | {"note": note}, curve
    summary |= _with_bounds("probability", _probability(exits, fit, row))
    if row is None or stays < settings.min_stays:
        return summary | {"note": f"{too_few} on this pathway"}, curve
    curve[ESTIMATE_COLUMNS] = _share_interval(fit, lambda joint: joint[:, row].cumsum(axis=-1)).T
    distance = float((curve["estimate"] - observed).abs().max())
    summary |= {
        "max_curve_distance": distance,
        "fits_poorly": distance > settings.poor_fit_distance,
    }
    return summary | _times(fit, row), curve
