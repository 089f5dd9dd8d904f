"""How soon `averted --help` answers, a warm demo ends, and each page of the app shows.

    python benchmarks/app.py WORKSPACE

These are waits, so they are wall-clock times. Each is set beside a floor from the same run: an
empty Python, a build with no files, and the page of a workspace with nothing published. Run the
demo once before, so that its samplers are compiled.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "app"))
from browsing import PAGES, chromium, serving, wait_until_drawn

REPEATS = 3


def command_seconds(*command: str | Path) -> float:
    started = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - started


def visit_seconds(browser: Any, address: str, page: str) -> tuple[float, float]:
    """From an empty browser cache to the first content under the title, and to the whole page."""
    with browser.new_context() as context:
        tab = context.new_page()
        started = time.perf_counter()
        tab.goto(f"{address}/?page={page}", wait_until="commit")
        tab.wait_for_function("() => document.querySelector('.averted h2, .missing')", polling=20)
        painted = time.perf_counter()
        wait_until_drawn(tab, page)
        return painted - started, time.perf_counter() - started


def usual_visit(browser: Any, address: str, page: str) -> tuple[float, float]:
    first, whole = zip(
        *(visit_seconds(browser, address, page) for _ in range(REPEATS)), strict=True
    )
    return statistics.median(first), statistics.median(whole)


def main(workspace: Path) -> None:
    averted = Path(sys.executable).with_name("averted")
    python, usage = (
        statistics.median(command_seconds(*command) for _ in range(9))
        for command in ([sys.executable, "-c", ""], [averted, "--help"])
    )
    print(f"`averted --help`: {usage:.2f} s, against {python:.2f} s for an empty Python.\n")
    with tempfile.TemporaryDirectory() as folder:
        empty = command_seconds(averted, "build", "-w", Path(folder, "empty"))
        demo = command_seconds(averted, "demo", "-w", Path(folder, "demo"))
        again = command_seconds(averted, "demo", "-w", Path(folder, "demo"))
    print(f"`averted demo`: {demo:.0f} s, then {again:.0f} s in the same workspace,", end=" ")
    print(f"against {empty:.0f} s for a build with no files.\n")
    with chromium() as browser:
        with tempfile.TemporaryDirectory() as nothing, serving(nothing) as address:
            floor = usual_visit(browser, address, PAGES[0])
        with serving(workspace) as address:
            times = {"first visit after the start": visit_seconds(browser, address, PAGES[0])}
            times |= {page: usual_visit(browser, address, page) for page in PAGES}
    print("| page | first paint (s) | times the floor | every chart drawn (s) |\n|---|--:|--:|--:|")
    for page, (first, whole) in ({"floor: nothing published": floor} | times).items():
        print(f"| {page} | {first:.2f} | {first / floor[0]:.1f} | {whole:.2f} |")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
