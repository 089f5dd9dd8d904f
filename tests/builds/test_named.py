"""What a whole build on named records must keep to."""

import random
import shutil

import pandas as pd
from support.commands import WITHOUT_SAMPLING, averted, mart_digests, query


def fit_inputs(workspace):
    """A stored fit is named by a digest of its exact inputs."""
    return {path.relative_to(workspace) for path in workspace.glob("cache/fits/*/*")}


def test_order_threads_and_passes_change_nothing(named_files, named_workspace, tmp_path):
    shuffled, workspace = shutil.copytree(named_files, tmp_path / "files"), tmp_path / "workspace"
    files = sorted(shuffled.glob("*.csv"), reverse=True)
    for file in files:
        header, *rows = file.read_bytes().splitlines(keepends=True)
        random.Random(1).shuffle(rows)
        file.write_bytes(b"".join([header, *rows]))
    averted("load", *files, "-w", workspace)
    (workspace / "study.yml").write_text("threads: 1\ndoses_per_pass: 1000\n")
    averted("build", "-w", workspace, *WITHOUT_SAMPLING)
    assert fit_inputs(workspace) == fit_inputs(named_workspace)
    expected = mart_digests(named_workspace, but=["load_report"])
    assert mart_digests(workspace, but=["load_report"]) == expected
    assert all(expected[mart][0] for mart in ("counterfactual_averted", "averted_events"))


def test_no_name_or_document_number_leaves_the_landing_zone(named_files, named_workspace, tmp_path):
    workspace = named_workspace
    assert query(workspace, "select distinct way from linkage_summary") == [("named",)]
    cases = pd.read_csv(named_files / "INFLUD21.csv", sep=";", dtype=str, encoding_errors="ignore")
    secrets = {
        value.upper()
        for column in ("NM_PACIENT", "NM_MAE_PAC", "NU_CPF")
        for value in cases[column].dropna().head(300)
        if len(value) > 10 and len(set(value)) > 3
    }
    averted("export", tmp_path, "--format", "csv", "-w", workspace)
    reports = [*workspace.glob("quality/*"), *workspace.glob("cache/dbt/*.log*")]
    texts = [
        path.read_text() for path in [*reports, workspace / "printed.txt", *tmp_path.iterdir()]
    ]
    everything = "\n".join(texts).upper()
    assert len(secrets) > 500
    assert len(reports) >= 4
    assert [secret for secret in secrets if secret in everything and not secret.isdigit()] == []
    words = set(everything.replace(",", " ").split())
    assert words.isdisjoint(secrets)
