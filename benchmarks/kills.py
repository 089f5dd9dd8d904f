"""Kill loads and builds at random moments; check the marts after each, and the run that follows.

python benchmarks/kills.py [--kills 50]
"""

import argparse
import random
import sys
import tempfile
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from support.accidents import Update
from support.commands import averted, copy_unbuilt, mart_digests

from averted.simulate import World, simulate

SOURCES = ("sipni*", "population*", "esus*", "DO*")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=50)
    wanted = parser.parse_args().kills
    chance = random.Random(1)
    outcomes: Counter[tuple[str, str]] = Counter()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        files, published = folder / "files", folder / "published"
        # The same files, written again from another world, replace those that are loaded.
        for seed in (1, 2):
            simulate(files, World(60_000, seed, ("AM", "SP")), identity="open", file_format="csv")
            for unwanted in set(files.glob("*.csv")) - {p for s in SOURCES for p in files.glob(s)}:
                unwanted.unlink()
            if seed == 1:
                averted("load", files, "-w", published)
                averted("build", "-w", published)
        update = Update(published, files, folder)
        # A build reuses what it can, so the undisturbed result is itself checked first.
        fresh = copy_unbuilt(update.workspace, folder / "from-nothing")
        averted("build", "-w", fresh)
        assert mart_digests(fresh) == update.new
        while outcomes.total() < wanted:
            update.reset()
            for command in ("load", "build"):
                if found := update.kill(command, chance.random()):
                    outcomes[command, found] += 1
                if command == "load":
                    averted(*update.commands["load"], "-w", update.workspace)
            update.finish("build")
            print(f"{outcomes.total()} of {wanted} kills passed", file=sys.stderr, flush=True)
    print("| killed | marts found, whole | kills |\n|---|---|--:|")
    for (command, found), kills in sorted(outcomes.items()):
        print(f"| {command} | {found} | {kills} |")
    print("\nThe runs that followed all gave the marts of a build from nothing.")


if __name__ == "__main__":
    main()
