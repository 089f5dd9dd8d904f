"""The demo, and what a whole build on records must keep to."""

import random
import shutil

import pandas as pd
import pytest
from support.commands import averted, mart_digests, query

from averted.marts import SIMULATED_LABEL
from averted.simulate import World, read_truth, simulate


def test_the_demo_runs_every_analysis_and_says_that_it_is_simulated(demo_workspace):
    assert SIMULATED_LABEL in (demo_workspace / "printed.txt").read_text()
    statuses = query(demo_workspace, "select status, detail from analysis_status")
    assert all(status == "done" and "Simulated" in detail for status, detail in statuses)
    assert [mart for mart, (rows, _) in mart_digests(demo_workspace).items() if not rows] == []


def test_the_demo_counts_what_the_simulator_recorded(demo_workspace):
    truth = read_truth(demo_workspace / "simulated")
    events = dict(
        query(demo_workspace, "select outcome, sum(events) from outcomes_weekly group by 1")
    )
    assert events["hospitalisation"] == truth["recorded"]["sivep_hospitalisations"]
    assert events["death"] == truth["recorded"]["sivep_deaths"]
    deaths = query(
        demo_workspace, "select year::varchar, sum(deaths) from burden_inputs group by 1"
    )
    assert dict(deaths) == truth["sim_covid_deaths"]


def test_the_demo_recovers_the_planted_stays(demo_workspace):
    planted = pd.DataFrame(read_truth(demo_workspace / "simulated")["stays"])
    keys = ["pathway", "status", "age_group"]
    columns = [*keys, "ci_low", "ci_high"]
    rows = query(
        demo_workspace, f"select {', '.join(columns)} from hospital_stays where stays > 100"
    )
    stays = pd.DataFrame(rows, columns=columns).merge(planted, on=keys)
    assert len(stays) >= 20
    assert stays["mean_days"].between(stays["ci_low"], stays["ci_high"]).mean() >= 0.8


def test_the_demo_leaves_other_files_alone(small_workspace):
    assert "holds other files" in averted("demo", "-w", small_workspace, succeeds=False).stderr


@pytest.fixture(scope="module")
def named(tmp_path_factory):
    """A named study built twice: as it comes, then shuffled on one thread in several passes."""
    folder = tmp_path_factory.mktemp("named")
    world = World(people=30_000, states=("AM", "SP"), risk_scale=2)
    simulate(folder / "files", world, identity="named", file_format="csv")
    (folder / "files" / "cases-brazil-states.csv").unlink()
    said = [averted("load", folder / "files", "-w", folder / "one")]
    said.append(averted("build", "-w", folder / "one"))

    shuffled = shutil.copytree(folder / "files", folder / "shuffled")
    files = sorted(shuffled.glob("*.csv"), reverse=True)
    for file in files:
        header, *rows = file.read_bytes().splitlines(keepends=True)
        random.Random(1).shuffle(rows)
        file.write_bytes(b"".join([header, *rows]))
    averted("load", *files, "-w", folder / "two")
    # Fits are keyed by their exact inputs, so any difference in those would refit and show.
    shutil.copytree(folder / "one/cache/fits", folder / "two/cache/fits")
    averted("build", "-w", folder / "two", "--vars", "{threads: 1, doses_per_pass: 20000}")
    return folder, "".join(result.stdout + result.stderr for result in said)


def test_order_threads_and_passes_change_nothing(named):
    folder, _ = named
    one, two = (mart_digests(folder / name, but=["load_report"]) for name in ("one", "two"))
    assert one == two
    assert one["effectiveness"][0] > 0


def test_no_name_or_document_number_leaves_the_landing_zone(named):
    folder, said = named
    workspace = folder / "one"
    assert query(workspace, "select distinct way from linkage_summary") == [("named",)]
    cases = pd.read_csv(folder / "files/INFLUD21.csv", sep=";", dtype=str, encoding_errors="ignore")
    secrets = {
        value.upper()
        for column in ("NM_PACIENT", "NM_MAE_PAC", "NU_CPF")
        for value in cases[column].dropna().head(300)
        if len(value) > 10 and len(set(value)) > 3
    }
    averted("export", folder / "export", "--format", "csv", "-w", workspace)
    reports = [*workspace.glob("quality/*"), *workspace.glob("cache/dbt/*.log*")]
    texts = [path.read_text() for path in [*reports, *folder.glob("export/*")]]
    everything = "\n".join([said, *texts]).upper()
    assert len(secrets) > 500
    assert len(reports) >= 4
    assert [secret for secret in secrets if secret in everything and not secret.isdigit()] == []
    words = set(everything.replace(",", " ").split())
    assert words.isdisjoint(secrets)
