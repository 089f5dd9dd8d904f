"""The builds of an ordinary day, beside the released code in the same run.

    python benchmarks/everyday.py [small] [demo] [large] [--people 16000000] [--folder DIR]

`small` and `demo` take minutes. `large` needs about 190 bytes of free disk for each person.
"""

import argparse
import json
import random
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import product
from pathlib import Path
from statistics import median

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from scale import AVERTED, national_world
from support.commands import copy_unbuilt, mart_digests
from support.release import export_release
from support.sql_models import write_rows

from averted.database import literal, open_database
from averted.simulate import simulate

# The first model to read every dose, and the one that gathers them by person.
READ_DOSES = {"stg_sipni__vocabulary", "int_dose_histories"}


@dataclass(frozen=True)
class Cost:
    cpu: float
    wall: float


def cost_of(program: Path, *words: object) -> Cost:
    """Of a command and its workers."""
    before, began = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    done = subprocess.run([program, *map(str, words)], capture_output=True, text=True, check=False)
    if done.returncode:
        raise SystemExit(f"{program} {words} failed:\n{done.stderr}")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return Cost(sum(after[:2]) - sum(before[:2]), time.perf_counter() - began)


def middle(costs: list[Cost]) -> Cost:
    return Cost(median(cost.cpu for cost in costs), median(cost.wall for cost in costs))


def print_heading(peer: str) -> None:
    print(f"\n| | {peer}, CPU s | CPU s | times faster | {peer}, wall s | wall s | times faster |")
    print("|---|--:|--:|--:|--:|--:|--:|")


def print_row(name: str, peer: Cost, ours: Cost) -> None:
    pairs = [(peer.cpu, ours.cpu), (peer.wall, ours.wall)]
    cells = " | ".join(f"{theirs:.1f} | {own:.1f} | {theirs / own:.2f}" for theirs, own in pairs)
    print(f"| {name} | {cells} |", flush=True)


def write_exposure_counts(path: Path, seed: int) -> None:
    """360 simulated rows."""
    chance, rows = random.Random(seed), []
    risks = {"unvaccinated": 1.0, "coronavac": 0.4, "pfizer": 0.1}
    cells = product(range(20), ["North", "South"], ["40-59", "60-79", "80+"], risks)
    for week, region, ages, vaccine in cells:
        expected = 200 * risks[vaccine]
        rows.append(
            {
                "week_start": date(2021, 5, 2) + timedelta(weeks=week),
                "region": region,
                "age_group": ages,
                "product": vaccine,
                "outcome": "death",
                "events": round(chance.gauss(expected, expected**0.5)),
                "person_days": 700_000,
            }
        )
    write_rows(path, rows)


def small(release: Path, folder: Path, repeats: int) -> None:
    first: dict[Path, list[Cost]] = {release: [], AVERTED: []}
    again: dict[Path, list[Cost]] = {release: [], AVERTED: []}
    unshared: list[Cost] = []
    # Round 0 warms the machine, on other numbers, and is not counted.
    for seed, program in product(range(repeats + 1), first):
        table, workspace = folder / "exposure_counts.csv", folder / "small"
        write_exposure_counts(table, seed)
        cost_of(program, "load", table, "-w", workspace)
        cost = cost_of(program, "build", "-w", workspace)
        if seed:
            first[program].append(cost)
            again[program].append(cost_of(program, "build", "-w", workspace))
        if seed and program == AVERTED:
            fresh = copy_unbuilt(workspace, folder / f"from-nothing-{seed}")
            unshared.append(cost_of(program, "build", "-w", fresh))
            assert mart_digests(fresh) == mart_digests(workspace)
        shutil.rmtree(workspace)
    print_heading("release")
    print_row("first build of a small table", middle(first[release]), middle(first[AVERTED]))
    print_row("the same, with no blank tables to borrow", middle(first[release]), middle(unshared))
    print_row("the same, with nothing changed", middle(again[release]), middle(again[AVERTED]))


def demo(release: Path, folder: Path) -> None:
    programs = {folder / "released-demo": release, folder / "demo": AVERTED}
    print_heading("release")
    for name, command in [("the demo", "demo"), ("the same, with nothing changed", "build")]:
        print_row(name, *(cost_of(program, command, "-w", at) for at, program in programs.items()))


def large(folder: Path, people: int) -> None:
    files, workspace = folder / "files", folder / "large"
    simulate(files, national_world(people), identity="keyed", file_format="parquet")
    cost_of(AVERTED, "load", files, "-w", workspace)
    build = ["build", "-w", workspace]
    whole = cost_of(AVERTED, *build)
    print_heading(f"whole build of {people:,} people")
    print_row("nothing changed", whole, cost_of(AVERTED, *build))
    (workspace / "study.yml").write_text("seirs_ranges: {immunity_days: [300, 700]}\n")
    print_row("a SEIRS setting changed", whole, cost_of(AVERTED, *build))
    after_setting = models_built(workspace)

    load_later_release(files, workspace)
    print_row("a new release of SIVEP-Gripe", whole, cost_of(AVERTED, *build))
    after_release = models_built(workspace)
    assert "stg_sivep__cases" in after_release
    for change, built in [("setting", after_setting), ("release", after_release)]:
        slowest = sorted(built, key=built.__getitem__, reverse=True)[:5]
        print(
            f"\nAfter the new {change}, {len(built)} models were built. "
            f"Of those that read the doses: {', '.join(READ_DOSES & set(built)) or 'none'}. "
            f"The slowest: {', '.join(f'{name} {built[name]:.0f} s' for name in slowest)}."
        )


def load_later_release(files: Path, workspace: Path) -> None:
    """Of SIVEP-Gripe's largest file, from which one record in a hundred has been taken out."""
    cases = max(files.glob("INFLUD*"), key=lambda path: path.stat().st_size)
    with open_database() as database:
        database.execute(f"create table cases as from {literal(cases)}")
        database.execute(f"copy (from cases where rowid % 100 > 0) to {literal(cases)}")
    cost_of(AVERTED, "load", cases, "-w", workspace)


def models_built(workspace: Path) -> dict[str, float]:
    report = json.loads((workspace / "cache/dbt/target/run_results.json").read_text())
    return {
        result["unique_id"].split(".")[2]: result["execution_time"]
        for result in report["results"]
        if result["status"] == "success" and result["message"] != "unchanged"
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=["small", "demo"], metavar="small|demo|large")
    parser.add_argument("--repeats", type=int, default=3, help="of `small`, for a median")
    parser.add_argument("--people", type=int, default=16_000_000)
    parser.add_argument("--folder", type=Path, default=Path(tempfile.gettempdir()))
    arguments = parser.parse_args()
    if unknown := set(arguments.cases) - {"small", "demo", "large"}:
        parser.error(f"there is no case named {min(unknown)}")
    with tempfile.TemporaryDirectory(dir=arguments.folder) as name:
        folder = Path(name)
        release = export_release(folder / "release")
        if "small" in arguments.cases:
            small(release, folder, arguments.repeats)
        if "demo" in arguments.cases:
            demo(release, folder)
        if "large" in arguments.cases:
            large(folder, arguments.people)


if __name__ == "__main__":
    main()
