"""Linkage by name on simulated registries, beside Splink on the same files.

    python benchmarks/linkage.py [--people 1000000] [--risk-scale 0.5] [--without-splink]

Splink comes with `uv sync --group benchmarks`.
"""

import argparse
import logging
import sys
import tempfile
import time
from pathlib import Path

import pandas as pd

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from support import recovery
from support.commands import dbt
from support.sql_models import Models, Warehouse

from averted.simulate import World

FIELDS = "cpf::varchar as cpf, patient_name, mother_name, municipality, sex, birth_date"
MATCH_PROBABILITY = 0.9


def splink_links(warehouse: Warehouse) -> str:
    """Splink's best match for each case, from the same cleaned names and CPFs as ours."""
    import splink.comparison_library as compare
    from splink import DuckDBAPI, Linker, SettingsCreator, block_on

    logging.getLogger("splink").setLevel(logging.ERROR)
    database = warehouse.connection
    database.execute(f"""
        create table cases as select case_id as unique_id, null::bigint as person_key, {FIELDS}
        from {warehouse.relation("stg_sivep__identities")}
        inner join {warehouse.relation("stg_sivep__cases")} using (case_id)
        semi join {warehouse.relation("int_named_links")} using (case_id);
        create table registry as select row_number() over () as unique_id, person_key, {FIELDS}
        from {warehouse.relation("int_registry_identities")}""")
    cpf, names = block_on("cpf"), block_on("patient_name", "mother_name")
    born = block_on("birth_date", "sex", "municipality")
    settings = SettingsCreator(
        link_type="link_only",
        comparisons=[
            compare.ExactMatch("cpf"),
            compare.LevenshteinAtThresholds("patient_name", [2, 4]),
            compare.LevenshteinAtThresholds("mother_name", [2, 4]),
            *(compare.ExactMatch(field) for field in ("birth_date", "municipality", "sex")),
        ],
        blocking_rules_to_generate_predictions=[cpf, names, born],
        additional_columns_to_retain=["person_key"],
    )
    linker = Linker(["cases", "registry"], settings, DuckDBAPI(database), False, ["a", "b"])
    linker.training.estimate_probability_two_random_records_match([cpf, names], recall=0.9)
    linker.training.estimate_u_using_random_sampling(max_pairs=5e6, seed=1)
    for rule in (cpf, born):
        linker.training.estimate_parameters_using_expectation_maximisation(rule)
    matches = linker.inference.predict(threshold_match_probability=MATCH_PROBABILITY)
    return f"""(
        select cases.unique_id as case_id, 'splink' as step,
            arg_max(person_key_r, match_weight) as person_key
        from cases left join {matches.physical_name} on cases.unique_id = unique_id_l
        group by all)"""


def print_rows(steps: pd.DataFrame, name: str, seconds: float) -> None:
    linkable = steps["linkable"].sum()
    linking = steps.query("linked > 0")
    rows = [*linking.itertuples(index=False)] if len(linking) > 1 else []
    for step, linked, right, _ in rows:
        print(f"| {step} | {linked:,} | {right / linked:.3%} | {right / linkable:.2%} | |")
    linked, right = linking["linked"].sum(), linking["right"].sum()
    print(
        f"| {name} | {linked:,} | {right / linked:.3%} | {right / linkable:.2%} | {seconds:.1f} |"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--people", type=int, default=1_000_000)
    parser.add_argument("--risk-scale", type=float, default=0.5)
    parser.add_argument("--without-splink", action="store_true")
    arguments = parser.parse_args()
    world = World(arguments.people, risk_scale=arguments.risk_scale)
    with tempfile.TemporaryDirectory() as folder:
        dbt(Path(folder) / "empty", "compile", "--select", "resource_type:model")
        workspace, files = recovery.landed_world(Path(folder), world, "named")
        warehouse = Models(Path(folder) / "empty").on(workspace)

        def timed(*models: str) -> float:
            began = time.process_time()
            for model in models:
                warehouse.relation(model)
            return time.process_time() - began

        timed("int_linkage_way", "stg_sivep__cases")
        cleaning = timed("int_registry_identities", "stg_sivep__identities")
        linking = timed("int_named_links")
        cases = len(warehouse.table("int_named_links"))
        print(f"{cases:,} simulated cases against a population of {world.people:,}.")
        print(f"Cleaning names and CPFs, which both linkers use, took {cleaning:.1f} CPU s.\n")
        print("| step | links | precision | recall | CPU s |\n|---|--:|--:|--:|--:|")
        print_rows(recovery.link_accuracy(warehouse, files), "all steps", linking)
        if not arguments.without_splink:
            import splink  # noqa: F401  (so that importing it is not timed)

            began = time.process_time()
            links = splink_links(warehouse)
            seconds = time.process_time() - began
            print_rows(recovery.link_accuracy(warehouse, files, links), "Splink", seconds)


if __name__ == "__main__":
    main()
