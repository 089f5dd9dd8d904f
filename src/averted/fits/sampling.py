"""Compile a PyMC model once, sample it with nutpie on any data, and judge the chains."""

import dataclasses
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import fft, special

CHAINS = 4
HIGHEST_R_HAT = 1.01
LOWEST_EFFECTIVE_SAMPLE = 400
# Chains that fail are run again with twice the draws and smaller steps.
RETRIES = ({"target_accept": 0.9}, {"target_accept": 0.99})

DIAGNOSTIC_COLUMNS = {
    "fit": "string",
    "engine": "string",
    "converged": "boolean",
    "r_hat": "float64",
    "effective_sample": "float64",
    "divergences": "Int64",
    "detail": "string",
}


@dataclass(frozen=True)
class Convergence:
    r_hat: float  # the largest
    effective_sample: float  # the smallest
    divergences: int

    @property
    def converged(self) -> bool:
        return (
            self.r_hat <= HIGHEST_R_HAT
            and self.effective_sample >= LOWEST_EFFECTIVE_SAMPLE
            and self.divergences == 0
        )

    def row(self) -> dict[str, object]:
        return {"engine": "pymc", "converged": self.converged, **dataclasses.asdict(self)}


def compile_model(build: Callable[[Any], Any]) -> Any:
    """Compile the model that `build` makes when it is handed the `pymc` module."""
    with warnings.catch_warnings():
        # None of these is anything that a user could or need act on.
        warnings.filterwarnings("ignore", category=FutureWarning, module="arviz")
        warnings.filterwarnings("ignore", message="PyTensor could not link to a BLAS")
        warnings.filterwarnings("ignore", message=".*is faster on contiguous arrays")
        import nutpie
        import pymc

        return nutpie.compile_pymc_model(build(pymc))


def sample(
    compiled: Any,
    data: dict[str, Any],
    *,
    start: np.ndarray,
    jitter: np.ndarray | float,
    parameters: Callable[[Callable[[str], np.ndarray]], np.ndarray],
    draws: int,
    tune: int,
    first_try: dict[str, Any],
    rng: np.random.Generator,
) -> tuple[np.ndarray, Convergence]:
    """At least `draws` draws (draw x parameter), with their diagnostics.

    Chains start within `jitter` of `start`, on the sampler's unconstrained scale. `parameters`
    is handed a look-up of the model's variables by name (chain x draw x size) and returns the
    quantities to keep and to judge. `first_try` holds nutpie's options. Chains have their own
    seeds, so the number of threads changes nothing.
    """
    import nutpie

    def starting_point(seed: int) -> np.ndarray:
        return start + jitter * np.random.default_rng(seed).uniform(-1, 1, len(start))

    model = dataclasses.replace(compiled.with_data(**data), initial_point_func=starting_point)
    for attempt, options in enumerate([first_try, *RETRIES]):
        length = -(-draws // CHAINS) * 2**attempt
        trace = nutpie.sample(
            model,
            draws=length,
            tune=tune * 2**attempt,
            chains=CHAINS,
            seed=int(rng.integers(2**32)),
            progress_bar=False,
            # Building ArviZ's objects would take longer than sampling a small model.
            return_raw_trace=True,
            **options,
        )
        values, statistics = trace.get_arrow_trace()
        chains = parameters(_columns(values, length))
        divergences = int(_columns(statistics, length)("diverging").sum())
        convergence = diagnose(chains, divergences)
        if convergence.converged:
            break
    return chains.reshape(-1, chains.shape[-1]), convergence


def thin(values: np.ndarray, draws: int) -> np.ndarray:
    return values[np.arange(draws) * len(values) // draws]


def _columns(batches: list[Any], length: int) -> Callable[[str], np.ndarray]:
    import pyarrow

    def column(name: str) -> np.ndarray:
        chains = []
        for batch in batches:
            kept = pyarrow.array(batch.column(name))[-length:]
            flat = kept.flatten() if hasattr(kept, "flatten") else kept
            chains.append(flat.to_numpy(zero_copy_only=False).reshape(length, -1))
        return np.stack(chains)

    return column


def diagnose(chains: np.ndarray, divergences: int) -> Convergence:
    """Rank-normalised split R-hat and bulk effective sample of chain x draw x parameter.

    These are ArviZ's statistics, computed for all parameters at once: its loop over them costs
    more than the sampling does.
    """
    half = chains.shape[1] // 2
    split = np.moveaxis(np.concatenate([chains[:, :half], chains[:, -half:]]), -1, 0)
    if not np.isfinite(split).all() or (np.ptp(split, axis=-1) == 0).any():
        return Convergence(np.inf, 0.0, divergences)
    bulk = _normal_scores(split)
    tails = _normal_scores(np.abs(split - np.median(split, axis=(1, 2), keepdims=True)))
    r_hat = max(np.sqrt(np.divide(*_variances(scores))).max() for scores in (bulk, tails))
    return Convergence(float(r_hat), float(_effective_sample(bulk).min()), divergences)


def _normal_scores(split: np.ndarray) -> np.ndarray:
    flat = split.reshape(len(split), -1)
    count = flat.shape[1]
    scores = np.empty_like(flat)
    quantiles = special.ndtri((np.arange(1, count + 1) - 3 / 8) / (count + 1 / 4))
    np.put_along_axis(scores, flat.argsort(axis=1), quantiles, axis=1)
    return scores.reshape(split.shape)


def _variances(split: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each parameter's variance over all chains, and within them."""
    length = split.shape[-1]
    within = split.var(axis=-1, ddof=1).mean(axis=-1)
    return within * (length - 1) / length + split.mean(axis=-1).var(axis=-1, ddof=1), within


def _effective_sample(split: np.ndarray) -> np.ndarray:
    _, chains, length = split.shape
    padded = fft.next_fast_len(2 * length, real=True)
    spectrum = fft.rfft(split - split.mean(axis=-1, keepdims=True), padded)
    covariance = fft.irfft((np.abs(spectrum) ** 2).mean(axis=1), padded)[:, :length] / length
    total, within = _variances(split)
    correlation = 1 - (within[:, None] - covariance) / total[:, None]
    correlation[:, 0] = 1
    # Geyer's rule: sum pairs of lags while they are positive, and never let them rise.
    pairs = correlation[:, 0 : length - 1 : 2] + correlation[:, 1:length:2]
    time = 2 * np.minimum.accumulate(np.maximum(pairs, 0), axis=1).sum(axis=1) - 1
    return chains * length / np.maximum(time, 1 / np.log10(chains * length))
