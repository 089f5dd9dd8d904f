"""Random streams, and the few ways of drawing from them."""

import zlib

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike


def stream(seed: int, purpose: str, batch: int = 0) -> Generator:
    """One stream per purpose, so that drawing names, say, leaves the events as they were."""
    return np.random.default_rng([seed, zlib.crc32(purpose.encode()), batch])


def happens(rng: Generator, probability: float | np.ndarray, size: int) -> np.ndarray:
    return rng.random(size, dtype=np.float32) < probability


def pick(rng: Generator, weights: ArrayLike, size: int) -> np.ndarray:
    shares = np.asarray(weights, dtype=float)
    return rng.choice(len(shares), size, p=shares / shares.sum())


def pick_by_row(rng: Generator, weights: np.ndarray, row: np.ndarray) -> np.ndarray:
    """For each element of `row`, a column drawn with that row's weights."""
    cumulative = weights.cumsum(axis=1)
    # Row r fills the stretch from r to r + 1, so that one search serves all rows.
    ladder = cumulative / cumulative[:, -1:] + np.arange(len(weights))[:, None]
    found = np.searchsorted(ladder.ravel(), row + rng.random(len(row)), side="right")
    columns = weights.shape[1]
    return np.minimum(found - row.astype(np.int64) * columns, columns - 1)
