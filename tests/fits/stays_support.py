"""Simulated stays with a known truth, recorded as a registry would: by two dates."""

import numpy as np
import pandas as pd

from averted.fits.stays import Settings

SETTINGS = Settings(max_days=100, min_stays=20, poor_fit_distance=0.05, draws=1000, seed=1)
COUNT_KEYS = ["status", "age_group", "origin", "destination", "days"]

# Probability, gamma mean and gamma shape.
PLANTED = {
    "ward": {"icu": (0.3, 4.0, 1.2), "discharge": (0.55, 9.0, 2.0), "death": (0.15, 12.0, 1.5)},
    "icu": {"discharge": (0.45, 17.0, 2.5), "death": (0.55, 11.0, 1.6)},
}
DIRECT_TO_ICU = 0.6


def planted_mean(origin, destination, stretch=1.0):
    mean = PLANTED[origin][destination][1] * stretch
    return mean * (1 - DIRECT_TO_ICU) if destination == "icu" else mean


def simulate_stays(random, stays, *, follow_up=None, stretch=1.0, status="full", age_group="70+"):
    """One row per stay and bed. `follow_up` gives each bed's longest time to the extract."""
    beds = []
    for origin, pathways in PLANTED.items():
        probability, mean, shape = np.array(list(pathways.values())).T
        chosen = random.choice(len(pathways), stays, p=probability)
        destination = np.array(list(pathways), dtype=object)[chosen]
        time = random.gamma(shape[chosen], (stretch * mean / shape)[chosen])
        time[(destination == "icu") & (random.random(stays) < DIRECT_TO_ICU)] = 0
        days = np.floor(random.random(stays) + time).astype(int)
        if follow_up:
            extract = random.integers(0, follow_up[origin], stays)
            destination[days > extract] = "censored"
            days = np.minimum(days, extract)
        beds.append(pd.DataFrame({"origin": origin, "destination": destination, "days": days}))
    rows = pd.concat(beds).assign(status=status, age_group=age_group)
    return rows[rows["days"] <= SETTINGS.max_days]


def count(rows):
    return rows.groupby(COUNT_KEYS, observed=True).size().rename("stays").reset_index()
