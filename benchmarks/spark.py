"""The record-level layers on DuckDB and on a Spark cluster of two executors: times and results.

    python benchmarks/spark.py [--people 100000 2000000]

With AVERTED_REAL_DATA set, the real record files are compared too.
"""

import argparse
import os
import shutil
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from support.commands import WITHOUT_SAMPLING, averted, mart_digests
from support.spark import ON_SPARK

from averted.simulate import World, simulate

REAL_FILES = [
    "records/covid_2020_rj.csv.gz",
    "records/INFLUD22-15-08-2022-2.xlsx",
    "records/INFLUD20-head.csv",
    "records/api_sample_2023-01_vacinacao.csv",
    "records/DORR2022.dbc",
    "population/DistrEtaria2020.csv",
]
# The real files are of 2020 to 2023.
WHOLE_PERIOD = "study_start: 2020-01-01\nstudy_end: 2023-03-31\n"


def compare(name: str, files: list[Path], folder: Path, study: str = "") -> None:
    on_duckdb, on_spark = folder / "duckdb", folder / "spark"
    averted("load", *files, "-w", on_duckdb)
    (on_duckdb / "study.yml").write_text(study)
    began = time.monotonic()
    averted("build", "-w", on_duckdb, *WITHOUT_SAMPLING)
    duckdb_seconds = time.monotonic() - began

    shutil.copytree(on_duckdb, on_spark, ignore=shutil.ignore_patterns("*.duckdb", "cache"))
    began = time.monotonic()
    averted("build", "-w", on_spark, *ON_SPARK, *WITHOUT_SAMPLING)
    spark_seconds = time.monotonic() - began

    ours, theirs = mart_digests(on_duckdb), mart_digests(on_spark)
    differing = [mart for mart in ours if ours[mart] != theirs[mart]]
    print(
        f"| {name} | {duckdb_seconds:.0f} | {spark_seconds:.0f} "
        f"| {spark_seconds / duckdb_seconds:.1f} | {', '.join(differing) or 'none'} |",
        flush=True,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--people", type=int, nargs="*", default=[100_000, 2_000_000])
    sizes = parser.parse_args().people
    print("| data | DuckDB, s | Spark, s | ratio | marts that differ |\n|---|--:|--:|--:|---|")
    for people in sizes:
        with tempfile.TemporaryDirectory() as name:
            files = Path(name) / "files"
            simulate(files, World(people), identity="named", file_format="parquet")
            compare(f"{people:,} simulated people, named", [files], Path(name))
    if real := os.environ.get("AVERTED_REAL_DATA"):
        with tempfile.TemporaryDirectory() as name:
            real_files = [Path(real) / file for file in REAL_FILES]
            compare("the real record files", real_files, Path(name), WHOLE_PERIOD)


if __name__ == "__main__":
    main()
