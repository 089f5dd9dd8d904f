"""Planted effectiveness and events averted, recovered from repeated simulated registries.

python benchmarks/recovery.py [--repeats 10] [--people 1000000]
"""

import argparse
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import pandas as pd

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from support import recovery
from support.commands import averted
from support.sql_models import Models

from averted.simulate import World, read_truth

WELL_FILLED_EVENTS = 100
WAYS = {"keyed": ["keyed", "open"], "named": ["named"]}


def repeat(models: Models, world: World, with_names: bool) -> Iterator[tuple[str, pd.DataFrame]]:
    for identity in ["keyed", "named"] if with_names else ["keyed"]:
        with tempfile.TemporaryDirectory() as folder:
            workspace, files = recovery.landed_world(Path(folder), world, identity)
            for way in WAYS[identity]:
                warehouse = models.on(workspace, linkage=way)
                fits = f"{recovery.BY_INTERVAL} or {recovery.BY_STATUS}"
                # The test-negative design is the same whatever the way.
                designs = "true" if way == "keyed" else "design = 'cohort'"
                recovery.fit_effectiveness(warehouse, f"({fits}) and {designs}")
                cells = recovery.effectiveness_beside_truth(warehouse, files)
                cells["way"] = cells["design"].replace("cohort", way)
                yield "cells", cells
                totals = recovery.fit_averted(warehouse).query(
                    "level == 'nation' and age_group == 'all' and status == 'at_least_partial'"
                )
                planted = read_truth(files)["study_events"]
                truth = totals["outcome"].map({k: v["averted"] for k, v in planted.items()})
                covered = truth.between(totals["ci_low"], totals["ci_high"])
                yield "totals", totals.assign(way=way, truth=truth, covered=covered)


def collect(
    models: Models, world: World, seeds: range, with_names: bool
) -> dict[str, pd.DataFrame]:
    runs = [
        part for seed in seeds for part in repeat(models, replace(world, seed=seed), with_names)
    ]
    return {
        name: pd.concat([table for kind, table in runs if kind == name], ignore_index=True)
        for name in ("cells", "totals")
    }


def well_filled(cells: pd.DataFrame) -> pd.DataFrame:
    """Chosen by their mean events, since choosing by one run's would favour its upward errors."""
    events = cells.groupby(["way", "age_group", *recovery.CLASS])["events"].transform("mean")
    return cells[events >= WELL_FILLED_EVENTS]


def print_effectiveness(title: str, cells: pd.DataFrame) -> None:
    print(f"\n| {title} | well-filled estimates | mean error | mean absolute error | ", end="")
    print("worst cell's mean error | covered | all estimates | covered |\n|---" + "|--:" * 7 + "|")
    for way, every in cells.groupby("way"):
        filled = well_filled(every)
        error = 100 * filled["error"]
        by_cell = error.groupby([filled[key] for key in ["age_group", *recovery.CLASS]]).mean()
        print(
            f"| {way} | {len(filled)} | {error.mean():+.2f} | {error.abs().mean():.2f} "
            f"| {by_cell.abs().max():.1f} | {filled['covered'].mean():.1%} "
            f"| {len(every)} | {every['covered'].mean():.1%} |",
            flush=True,
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=10)
    parser.add_argument("--people", type=int, default=1_000_000)
    arguments = parser.parse_args()
    world = World(arguments.people, states=("AM", "BA", "SP"), risk_scale=0.5, variant_effect=False)
    seeds = range(1, arguments.repeats + 1)
    with tempfile.TemporaryDirectory() as folder:
        averted("build", "-w", folder)
        models = Models(Path(folder))

    waning = collect(models, world, seeds, with_names=True)
    print_effectiveness("waning planted; errors in points", waning["cells"])
    print("\n| events averted | way | mean over truth | intervals that cover |\n|---|---|--:|--:|")
    for (method, way), totals in waning["totals"].groupby(["method", "way"]):
        ratio = (totals["estimate"] / totals["truth"]).mean()
        print(f"| {method} | {way} | {ratio:.3f} | {totals['covered'].sum()} of {len(totals)} |")

    for planted in (0.0, 0.7):
        constant = replace(world, constant_effectiveness=planted)
        cells = collect(models, constant, seeds[: (len(seeds) + 1) // 2], with_names=False)["cells"]
        print_effectiveness(f"{planted:.0%} planted throughout", cells)
        precision = (cells["ci_high"] - cells["ci_low"]) ** -2 * (1 - cells["estimate"]) ** 2
        sums = cells.assign(weighted=cells["estimate"] * precision, precision=precision)
        sums = sums.groupby(["way", "weeks_since"])[["weighted", "precision"]].sum()
        print("\nPrecision-weighted mean effectiveness, %, by weeks since protection began:")
        print((100 * sums["weighted"] / sums["precision"]).unstack().round(1).to_string())


if __name__ == "__main__":
    main()
