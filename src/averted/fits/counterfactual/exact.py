"""The posterior by quadrature, with no Markov chain.

The residuals' covariance is (R(rho) + ratio * I) / precision, where ratio is the variance of e
over that of g. Given those three numbers the model is linear-Gaussian. In the eigenbasis of R
the covariance is diagonal, so one matrix product gives the weighted cross-products at every
(rho, ratio) of a fixed grid, wide enough to hold every mode. Nodes that cannot matter are
dropped, and the precision is integrated at the others.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from averted.fits.counterfactual.model import (
    CORRELATION_PRECISION,
    EFFECT_PRECISION,
    NOISE_PRECISION,
    SLOPE_PRECISION,
    Posterior,
    week_distances,
)

EFFECTS = ("none", "independent", "ar1")
CORRELATION_LOGIT_RANGE = (-10.0, 12.0)
LOG_RATIO_RANGE = (-38.0, 20.0)
# Nodes whose log density falls this far short of the best are dropped.
NEGLIGIBLE = 14.0


@dataclass(frozen=True)
class Grid:
    """What all series of one length share."""

    correlations: np.ndarray
    ratios: np.ndarray
    eigenvalues: np.ndarray  # correlation x week
    eigenvectors: np.ndarray  # correlation x week x week
    weights: np.ndarray  # correlation x week x ratio
    # By node: the terms of the log density that hold neither data nor precision, and the
    # Gamma density that the two priors together give the precision.
    log_constant: np.ndarray
    rate: np.ndarray
    shape: float


@lru_cache(maxsize=len(EFFECTS))
def grid_for(weeks: int, effects: str) -> Grid:
    # A posterior narrows as 1 / sqrt(weeks). The trapezoid rule errs by under 0.1% on a bell
    # curve while its step is within 1.5 standard deviations.
    step = min(3 / np.sqrt(weeks), 0.5)
    logits = np.arange(*CORRELATION_LOGIT_RANGE, step) if effects == "ar1" else np.zeros(1)
    correlations = np.tanh(logits / 2)
    values, vectors = np.linalg.eigh(correlations[:, None, None] ** week_distances(weeks))
    if effects == "none":
        values, ratios, effect_shape, effect_rate = 0 * values, np.ones(1), 0.0, 0.0
    else:
        ratios = np.exp(np.arange(*LOG_RATIO_RANGE, 1.5 * step))
        effect_shape, effect_rate = EFFECT_PRECISION
    weights = 1 / (values[:, :, None] + ratios)
    log_constant = (
        np.log(weights).sum(axis=1) / 2
        - CORRELATION_PRECISION * logits[:, None] ** 2 / 2
        - NOISE_PRECISION.shape * np.log(ratios)
    )
    return Grid(
        correlations=correlations,
        ratios=ratios,
        eigenvalues=values,
        eigenvectors=vectors,
        weights=weights,
        log_constant=log_constant.ravel(),
        rate=np.tile(effect_rate + NOISE_PRECISION.rate / ratios, len(logits)),
        shape=effect_shape + NOISE_PRECISION.shape + weeks / 2,
    )


def fit(
    design: np.ndarray, response: np.ndarray, effects: str, draws: int, rng: np.random.Generator
) -> Posterior:
    """Independent draws, moved so that the coefficients' mean is the exact posterior mean."""
    grid = grid_for(len(response), effects)
    rotated = grid.eigenvectors.mT @ np.column_stack([design, response])
    products = _cross_products(rotated, grid)
    nodes, precisions, probabilities = _quadrature(products, grid)

    factor = _eliminate(products[..., nodes], SLOPE_PRECISION / precisions)
    exact_mean = _solve(factor, 0.0) @ probabilities

    # One draw from each equal slice of the probability, so that each mode gets its share.
    slices = (rng.permutation(draws) + rng.random(draws)) / draws
    chosen = np.minimum(np.searchsorted(probabilities.cumsum(), slices), len(nodes) - 1)
    factor, precision = factor[..., chosen], precisions[chosen]
    scales = np.sqrt(precision * _pivots(factor)[:-1])
    coefficients = _solve(factor, rng.standard_normal(scales.shape) / scales).T

    at_correlation, at_ratio = np.divmod(nodes[chosen], len(grid.ratios))
    ratio = grid.ratios[at_ratio]
    noise = np.empty((draws, len(response)))
    for index in np.unique(at_correlation):
        rows = np.flatnonzero(at_correlation == index)
        residuals = rotated[index, :, -1] - coefficients[rows] @ rotated[index, :, :-1].T
        share = ratio[rows, None] * grid.weights[index][:, at_ratio[rows]].T
        spread = np.sqrt(share * grid.eigenvalues[index] / precision[rows, None])
        in_basis = share * residuals + spread * rng.standard_normal(spread.shape)
        noise[rows] = in_basis @ grid.eigenvectors[index].T
    return Posterior(
        coefficients=coefficients + exact_mean - coefficients.mean(axis=0),
        correlation=grid.correlations[at_correlation],
        effect_variance=(effects != "none") / precision,
        noise_variance=ratio / precision,
        fitted=response - noise,
    )


def _cross_products(rotated: np.ndarray, grid: Grid) -> np.ndarray:
    """The upper triangle of [design, response]' covariance^-1 [design, response], nodes last."""
    size = rotated.shape[-1]
    rows, columns = np.triu_indices(size)
    by_column = rotated.mT
    sums = (by_column[:, rows] * by_column[:, columns]) @ grid.weights
    products = np.zeros((size, size, grid.rate.size))
    products[rows, columns] = sums.swapaxes(0, 1).reshape(len(rows), -1)
    return products


def _quadrature(products: np.ndarray, grid: Grid) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The grid nodes, precisions and probabilities that carry the posterior."""
    shape = grid.shape - (len(products) - 1) / 2

    def log_density(nodes: np.ndarray | slice, precision: np.ndarray) -> tuple[np.ndarray, ...]:
        pivots = _pivots(_eliminate(products[..., nodes], SLOPE_PRECISION / precision))
        density = (
            grid.log_constant[nodes]
            + shape * np.log(precision)
            - precision * (grid.rate[nodes] + pivots[-1] / 2)
            - np.log(pivots[:-1].prod(axis=0)) / 2
        )
        return density, pivots[-1]

    # Whatever the slopes' prior does, the sum of squares lies between that of least squares and
    # that of the intercept alone. The first bounds each node's density, and both its precision.
    least_squares = _pivots(_eliminate(products, 1e-12 * (1 + _pivots(products)[1:-1])))[-1]
    highest = shape / (grid.rate + least_squares / 2)
    density, squares = log_density(slice(None), highest)
    ceiling = density + highest * (squares - least_squares) / 2
    kept = np.flatnonzero(ceiling > density.max() - NEGLIGIBLE)
    intercept_only = products[-1, -1, kept] - products[0, -1, kept] ** 2 / products[0, 0, kept]
    lowest = shape / (grid.rate[kept] + np.maximum(intercept_only, 0) / 2)

    spread = 1 / np.sqrt(shape)
    step = 1.25 * spread
    counts = np.ceil((np.log(highest[kept] / lowest) + 11 * spread) / step).astype(int)
    nodes = np.repeat(kept, counts)
    rungs = np.arange(len(nodes)) - np.repeat(counts.cumsum() - counts, counts)
    precisions = highest[nodes] * np.exp(5 * spread - rungs * step)
    density, _ = log_density(nodes, precisions)
    matters = density > density.max() - NEGLIGIBLE
    mass = np.exp(density[matters] - density.max())
    return nodes[matters], precisions[matters], mass / mass.sum()


def _eliminate(products: np.ndarray, ridge: np.ndarray) -> np.ndarray:
    """Gaussian elimination at all nodes at once, with a ridge on the slopes.

    LAPACK's cost per call would be ten times the arithmetic of a matrix this small.
    """
    factor = np.array(products, order="C")
    size = len(factor)
    slopes = np.arange(1, size - 1)
    factor[slopes, slopes] += ridge
    for pivot in range(size - 1):
        for row in range(pivot + 1, size):
            factor[row, row:] -= factor[pivot, row] / factor[pivot, pivot] * factor[pivot, row:]
    # Rounding can take a perfect fit's sum of squares below zero.
    np.maximum(factor[-1, -1], 0, out=factor[-1, -1])
    return factor


def _pivots(factor: np.ndarray) -> np.ndarray:
    """The diagonal. After elimination its last entry is the penalised sum of squares."""
    return np.diagonal(factor).T


def _solve(factor: np.ndarray, shocks: np.ndarray | float) -> np.ndarray:
    """Back-substitution: each coefficient is its mean given the later ones, plus its shock."""
    coefficients = np.zeros_like(factor[:-1, -1]) + shocks
    for row in reversed(range(len(coefficients))):
        later = (factor[row, row + 1 : -1] * coefficients[row + 1 :]).sum(axis=0)
        coefficients[row] += (factor[row, -1] - later) / factor[row, row]
    return coefficients
