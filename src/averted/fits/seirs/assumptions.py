"""Draws of what the data cannot tell, and what each draw implies day by day."""

from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from averted.fits.draws import stream
from averted.fits.seirs.settings import Range, Settings

DAYS_TO_PROTECTION = 14
TAKEOVER_DAYS = 30


def days_since(days: pd.DatetimeIndex, day: date) -> np.ndarray:
    return (days - pd.Timestamp(day)).days.to_numpy()


def named_ranges(settings: Settings) -> dict[str, Range]:
    ranges = dict(settings.ranges)
    for name, variant in sorted(settings.variants.items()):
        ranges[f"{name}_immune_escape"] = variant.immune_escape
        ranges[f"{name}_vaccine_escape"] = variant.vaccine_escape
    return ranges


@dataclass(frozen=True)
class Assumptions:
    """Shared by all states, so that a national interval does not average them away."""

    values: dict[str, np.ndarray]
    immunity_loss: np.ndarray  # day, draw
    effectiveness_infection: np.ndarray  # day, draw

    @classmethod
    def draw(cls, settings: Settings, days: pd.DatetimeIndex, draws: int) -> "Assumptions":
        """A Latin hypercube at the centres of its cells: a single draw takes each midpoint."""
        values = {
            name: low
            + (high - low) * (stream(settings.seed, "seirs", name).permutation(draws) + 0.5) / draws
            for name, (low, high) in named_ranges(settings).items()
        }
        everyday = np.ones((len(days), 1))
        loss = everyday / values["immunity_days"]
        effectiveness = everyday * values["effectiveness_infection"]
        for name, variant in sorted(settings.variants.items()):
            progress = days_since(days, variant.arrival)[:, None] / TAKEOVER_DAYS
            spreading = (progress >= 0) & (progress < 1)
            loss -= spreading * np.log1p(-values[f"{name}_immune_escape"]) / TAKEOVER_DAYS
            effectiveness *= 1 - np.clip(progress, 0, 1) * values[f"{name}_vaccine_escape"]
        return cls(values, loss, effectiveness)

    def vaccine_factors(self, vaccinated: np.ndarray, days: int) -> tuple[np.ndarray, np.ndarray]:
        """What vaccination multiplies transmission by, and fatality by, per day and draw."""
        first, full = np.pad(vaccinated, ((0, 0), (DAYS_TO_PROTECTION, 0)), "edge")[:, :days, None]
        coverage = full + (first - full) * self.values["first_dose_share"]
        infection = 1 - coverage * self.effectiveness_infection[:days]
        # The two fatalities mix by their shares among cases, where the vaccinated are fewer.
        return infection, (1 - coverage * self.values["effectiveness_death"]) / infection
