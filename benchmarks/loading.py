"""Loading simulated SI-PNI doses, beside a bare DuckDB copy of the same columns to Parquet.

python benchmarks/loading.py [--rows N]
"""

import argparse
import json
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import pandas as pd

from averted.database import literal, open_database
from averted.landing.loader import load_all
from averted.workspace import Workspace

BYTES_PER_ROW = 1_200  # The CSV files, the Parquet input and the outputs together.
RUNS = 3
# The columns that land, as SQL over a row number `i` and a person `p`.
LANDED = {
    "paciente_id": "sha256(p::varchar)",
    "paciente_idade": "(18 + hash(p) % 28000 // 365)::smallint",
    "paciente_dataNascimento": "date '2003-01-01' - (hash(p) % 28000)::integer",
    "paciente_enumSexoBiologico": "['F', 'M'][1 + p % 2]",
    "paciente_endereco_coIbgeMunicipio": "(350000 + hash(p, 1) % 645 * 10)::integer",
    "paciente_endereco_uf": "['SP', 'SP', 'SP', 'MG', 'RJ'][1 + p % 5]",
    "estabelecimento_uf": "'SP'",
    "vacina_dataAplicacao": "date '2021-01-17' + (hash(i) % 380)::integer",
    "vacina_descricao_dose": "['1ª Dose', '2ª Dose', 'Reforço'][1 + i % 3]",
    "vacina_codigo": "(85 + p % 3)::smallint",
    "vacina_nome": "'COVID-19 ' || ['ASTRAZENECA/FIOCRUZ - COVISHIELD', "
    "'SINOVAC/BUTANTAN - CORONAVAC', 'PFIZER - COMIRNATY'][1 + p % 3]",
}
# The published files have 32 columns and about 500 bytes a row.
OTHERS = {"document_id": "md5(i::varchar) || '-i0b0'"} | {
    f"other_{n}": f"'TEXTO ' || hash(i, {n}) % 1000" for n in range(20)
}


def simulate(folder: Path, rows: int) -> None:
    columns = ", ".join(f"{sql} as {name}" for name, sql in (OTHERS | LANDED).items())
    doses = f"(select {columns} from (select range as i, range // 3 as p from range({rows})))"
    with open_database() as database:
        database.execute(
            f"copy {doses} to {literal(folder / 'doses.csv')} (delimiter ';', force_quote *)"
        )
        database.execute(f"copy {doses} to {literal(folder / 'doses.parquet')}")


def bare_copy(path: Path, out: Path) -> None:
    read = "read_parquet({})" if path.suffix == ".parquet" else "read_csv({}, delim = ';')"
    with open_database() as database:
        database.execute(
            f"copy (select {', '.join(LANDED)} from {read.format(literal(path))}) "
            f"to {literal(out / 'copy.parquet')}"
        )


def with_pandas(path: Path, out: Path) -> None:
    dates = ["paciente_dataNascimento", "vacina_dataAplicacao"]
    doses = pd.read_csv(path, sep=";", usecols=list(LANDED), parse_dates=dates)
    doses.to_parquet(out / "copy.parquet")


def with_averted(path: Path, out: Path) -> None:
    (result,) = load_all([path], Workspace.at(out), source=None, progress=False)
    if result.action != "loaded" or result.rows_rejected:
        raise SystemExit(result.detail)


METHODS: dict[str, Callable[[Path, Path], None]] = {
    "DuckDB copy": bare_copy,
    "averted load": with_averted,
    "pandas": with_pandas,
}


def time_here(method: str, path: Path) -> None:
    out = Path(tempfile.mkdtemp(dir=path.parent))
    cpu, wall = time.process_time(), time.perf_counter()
    METHODS[method](path, out)
    cpu, wall = time.process_time() - cpu, time.perf_counter() - wall
    print(json.dumps([cpu, wall, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024]))
    shutil.rmtree(out)


def in_new_process(*arguments: str) -> str:
    """So that each peak of memory is the method's own."""
    command = [sys.executable, __file__, *arguments]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def compare(rows: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        if shutil.disk_usage(scratch).free < rows * BYTES_PER_ROW:
            raise SystemExit(f"{scratch} needs {rows * BYTES_PER_ROW / 1e9:.1f} GB free.")
        in_new_process("--rows", str(rows), "--simulate", scratch)
        print(f"{rows:,} simulated doses; the least CPU time of {RUNS} runs (pandas: one).\n")
        print("| input | method | CPU s | to the copy | wall s | peak MiB |")
        print("|---|---|--:|--:|--:|--:|")
        for kind, methods in (("csv", list(METHODS)), ("parquet", list(METHODS)[:2])):
            floor = 0.0
            for method in methods:
                cpu, wall, peak = min(
                    json.loads(in_new_process("--time", method, f"{scratch}/doses.{kind}"))
                    for _ in range(1 if method == "pandas" else RUNS)
                )
                floor = floor or cpu
                cells = f"{cpu:.1f} | {cpu / floor:.2f} | {wall:.1f} | {peak:,.0f}"
                print(f"| {kind} | {method} | {cells} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=4_000_000)
    parser.add_argument("--simulate", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--time", nargs=2, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.simulate:
        simulate(options.simulate, options.rows)
    elif options.time:
        time_here(options.time[0], Path(options.time[1]))
    else:
        compare(options.rows)


if __name__ == "__main__":
    main()
