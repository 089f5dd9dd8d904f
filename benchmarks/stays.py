"""The hospital-stay fit on simulated stays: ten times the stays, and counts against rows."""

import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.special import gammaincc, softmax
from threadpoolctl import threadpool_limits

from averted.fits import stays
from averted.fits.stays.mixture import Mixture, maximise
from averted.fits.stays.pathways import DESTINATIONS, fit_exits

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from fits.stays_support import SETTINGS, count, simulate_stays

STATUSES = ("unvaccinated", "partial", "full", "boosted")
AGES = ("20-49", "50-69", "70+")


def simulated(admissions: int) -> pd.DataFrame:
    random, each = np.random.default_rng(1), admissions // (len(STATUSES) * len(AGES))
    follow_up = {"ward": 380, "icu": 380}
    return pd.concat(
        simulate_stays(random, each, follow_up=follow_up, status=status, age_group=age)
        for status in STATUSES
        for age in AGES
    )


@dataclass(frozen=True)
class RowByRow(Mixture):
    """The same likelihood, start and search for ICU stays, with one NumPy term for each stay."""

    destination: np.ndarray
    days: np.ndarray

    @property
    def counts(self) -> np.ndarray:
        return np.ones(len(self.days))

    def log_cells(self, parameters: np.ndarray) -> np.ndarray:
        return np.array([self._log_rows(vector) for vector in parameters])

    def _log_rows(self, parameters: np.ndarray) -> np.ndarray:
        chance = np.zeros(len(self.days))
        running = self.destination < 0
        shares = softmax([0, parameters[0]])
        for index, (mean, shape) in enumerate(zip(*self.gamma(parameters), strict=True)):
            beyond = partial(_excess, mean, shape)
            too_long = beyond(SETTINGS.max_days) - beyond(SETTINGS.max_days + 1)
            weight = shares[index] / (1 - too_long)
            ended = self.destination == index
            day = self.days[ended]
            chance[ended] = weight * (beyond(day - 1) - 2 * beyond(day) + beyond(day + 1))
            day = self.days[running]
            chance[running] += weight * (beyond(day) - beyond(day + 1) - too_long)
        return np.log(chance)


def _excess(mean: float, shape: float, day: np.ndarray | int) -> np.ndarray:
    scaled = np.maximum(day, 0) * shape / mean
    return mean * gammaincc(shape + 1, scaled) - day * gammaincc(shape, scaled)


def seconds(work: Callable[[], object]) -> float:
    def once() -> float:
        began = time.process_time()
        work()
        return time.process_time() - began

    return min(once() for _ in range(3))


def main() -> None:
    rows = simulated(1_660_000)
    counts = count(rows)
    small = seconds(partial(stays.run, count(simulated(166_000)), SETTINGS))
    large = seconds(partial(stays.run, counts, SETTINGS))

    # Row by row, all 30 fits would take many minutes, so one of them stands for the rest.
    one = "status == 'full' and age_group == '70+' and origin == 'icu'"
    exits = fit_exits(counts.query(one), "icu", SETTINGS)
    group = rows.query(one).query("destination != 'censored' or days < @SETTINGS.max_days")
    destination = pd.Index(DESTINATIONS["icu"]).get_indexer(group["destination"])
    model = RowByRow(exits.events, exits.censored, None, destination, group["days"].to_numpy())
    began = time.process_time()
    peer = maximise(model)
    by_row = time.process_time() - began
    assert peer
    assert exits.fit
    np.testing.assert_allclose(peer.parameters, exits.fit.parameters, atol=1e-4)
    by_count = seconds(partial(maximise, exits.fit.model))

    print("| simulated stays | CPU seconds | ratio |\n|---|---|---|")
    print(f"| 166,000: all fits and tables | {small:.2f} | 1 |")
    print(f"| 1,660,000: all fits and tables | {large:.2f} | {large / small:.2f} |")
    print(f"| one fit of those ({len(group):,} stays), from counts | {by_count:.3f} | 1 |")
    print(f"| the same fit, row by row | {by_row:.1f} | {by_row / by_count:,.0f} |")


if __name__ == "__main__":
    with threadpool_limits(1):
        main()
