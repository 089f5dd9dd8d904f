"""Bed-days that 1,000 admissions need, and those saved against the unvaccinated."""

from typing import Any

import numpy as np

from averted.fits.draws import ESTIMATE_COLUMNS, summarise
from averted.fits.stays.pathways import Exits

ADMISSIONS = 1000
REFERENCE = "unvaccinated"


def _draw(exits: Exits, draws: int, random: np.random.Generator) -> np.ndarray:
    """Mean days in the bed, and the chance of going on to ICU. Row 0 is the fitted value."""
    if exits.fit is None:
        return np.full((draws + 1, 2), np.nan)
    day = np.arange(exits.events.shape[1])
    icu = exits.row_in_fit("icu")

    def logs(joint: np.ndarray) -> np.ndarray:
        transfers = joint[:, icu].sum(axis=-1) if icu is not None else np.ones(len(joint))
        return np.log(np.column_stack([joint.sum(axis=1) @ day, transfers]))

    value, loadings = exits.fit.errors(logs)
    errors = np.vstack([np.zeros(len(loadings)), random.standard_normal((draws, len(loadings)))])
    return np.minimum(np.exp(value + errors @ loadings), [day[-1], icu is not None])


def draw_bed_days(
    ward: Exits, icu: Exits, draws: int, random: np.random.Generator
) -> dict[str, np.ndarray]:
    """By bed: the fitted value, then its draws. NaN where a fit that it needs is missing."""
    ward_days, transfers = _draw(ward, draws, random).T
    icu_days = transfers * _draw(icu, draws, random)[:, 0]
    beds = {"ward": ward_days, "icu": icu_days, "all": ward_days + icu_days}
    return {bed: ADMISSIONS * days for bed, days in beds.items()}


def _interval(values: np.ndarray) -> tuple[float, float, float]:
    summary = summarise(values[1:])
    return values[0], float(summary["ci_low"]), float(summary["ci_high"])


def bed_day_rows(groups: dict[tuple[str, str], dict[str, np.ndarray]]) -> list[dict[str, Any]]:
    rows = []
    for (status, age_group), beds in groups.items():
        for bed, values in beds.items():
            row: dict[str, Any] = {"status": status, "age_group": age_group, "bed": bed}
            row["bed_days"], row["bed_days_low"], row["bed_days_high"] = _interval(values)
            reference = groups.get((REFERENCE, age_group), {}).get(bed)
            if np.isnan(values[0]):
                row["note"] = "too few finished stays, or a fit did not converge"
            elif status in (REFERENCE, "all"):
                row["note"] = "not compared: this group holds the unvaccinated"
            elif reference is None or np.isnan(reference[0]):
                row["note"] = "no estimate for the unvaccinated of this age"
            else:
                row |= zip(ESTIMATE_COLUMNS, _interval(reference - values), strict=True)
            rows.append(row)
    return rows
