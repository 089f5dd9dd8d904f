"""The exact engine against PyMC with nutpie, and its intervals against planted truth.

    AVERTED_REAL_DATA=DIR python benchmarks/counterfactual.py

Times are CPU seconds, so that other work on the machine counts for little.
"""

import os
import sys
from dataclasses import replace
from pathlib import Path
from time import process_time

from threadpoolctl import threadpool_limits

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from fits import counterfactual_series as series
from fits.national_counts import SETTINGS, national_tables

from averted.fits.counterfactual import exact, reference, run
from averted.fits.draws import stream

EFFECTIVE_SAMPLE = 400
EVERY_NTH_FIT = 37
REPEATS = 1000


def speed(tables: tuple) -> None:
    fits = series.national_series(tables)
    began = process_time()
    for key, (design, response) in fits.items():
        exact.fit(design, response, "ar1", SETTINGS.draws, stream(1, *key))
    exact_seconds = process_time() - began

    began = process_time()
    reference.compiled_model()
    compile_seconds = process_time() - began

    rates = []
    print("| fit | averted, exact | PyMC | gap in Monte Carlo errors | effective sample | s |")
    print("|---|--:|--:|--:|--:|--:|")
    for key in dict.fromkeys([*series.COMPARED_FITS, *list(fits)[::EVERY_NTH_FIT]]):
        design, response = fits[key]
        began = process_time()
        values, convergence = reference.sample(design, response, 0, stream(1, *key))
        seconds = process_time() - began
        rates.append(seconds * EFFECTIVE_SAMPLE / convergence.effective_sample)
        posterior = exact.fit(design, response, "ar1", SETTINGS.draws, stream(1, *key))
        ours = series.averted_draws(design, posterior.coefficients).mean()
        theirs = series.averted_draws(design, values[:, : design.shape[1]])
        gap = (theirs.mean() - ours) / series.monte_carlo_error(theirs)
        print(
            f"| {' '.join(key)}{'' if convergence.converged else ' (not converged)'} "
            f"| {ours:,.1f} | {theirs.mean():,.1f} | {gap:+.1f} "
            f"| {convergence.effective_sample:,.0f} | {seconds:.1f} |"
        )
    pymc_seconds = sum(rates) / len(rates) * len(fits)

    began = process_time()
    events, completions, population = tables
    run(events, completions, population, replace(SETTINGS, sensitivity=True))
    whole_seconds = process_time() - began

    print(f"\n| {len(fits)} fits | CPU s | times the exact engine's |\n|---|--:|--:|")
    rows: list[tuple[str, float]] = [
        (f"exact engine, {SETTINGS.draws:,} independent draws", exact_seconds),
        (
            f"PyMC at an effective sample of {EFFECTIVE_SAMPLE}, from {len(rates)} fits",
            pymc_seconds,
        ),
        ("PyMC's import and compilation, once", compile_seconds),
        ("whole analysis with sensitivity, exact engine", whole_seconds),
    ]
    for name, seconds in rows:
        print(f"| {name} | {seconds:.1f} | {seconds / exact_seconds:.0f} |")


def coverage() -> None:
    print(f"\n| simulated series ({REPEATS:,} each) | 95% intervals that hold the truth |")
    print("|---|--:|")
    print(f"| drawn from the priors | {series.averted_coverage(REPEATS, None):.1%} |")
    for correlation, effect_sd in [(0.0, 30), (0.5, 30), (0.8, 7), (0.8, 30), (0.92, 23)]:
        shape = {"correlation": correlation, "effect_sd": effect_sd, "noise_sd": 0}
        share = series.averted_coverage(REPEATS, shape)
        print(f"| correlation {correlation}, sd of g {effect_sd} | {share:.1%} |")


def main() -> None:
    if not (folder := os.environ.get("AVERTED_REAL_DATA")):
        sys.exit("Set AVERTED_REAL_DATA to the folder of real data files.")
    with threadpool_limits(1):
        speed(national_tables(Path(folder)))
        coverage()


if __name__ == "__main__":
    main()
