"""Random streams and posterior summaries that every fit shares."""

import hashlib

import numpy as np

ESTIMATE_COLUMNS = ["estimate", "ci_low", "ci_high"]


def stream(seed: int, *labels: object) -> np.random.Generator:
    """A generator that depends on a fit's own labels, so the order of fits cannot change it."""
    digest = hashlib.sha256(repr([str(label) for label in labels]).encode()).digest()
    return np.random.default_rng([seed, int.from_bytes(digest[:8])])


def summarise(draws: np.ndarray) -> dict[str, np.ndarray]:
    """The mean and central 95% interval of draws that lie along the first axis."""
    low, high = np.quantile(draws, [0.025, 0.975], axis=0)
    return dict(zip(ESTIMATE_COLUMNS, (draws.mean(axis=0), low, high), strict=True))
