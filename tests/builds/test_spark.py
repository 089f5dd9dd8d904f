import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest
from support.commands import WITHOUT_SAMPLING, averted, mart_digests
from support.spark import FOR_SMALL_DATA, build_and_kill_an_executor
from support.tables import write_doses

from averted.cli import main
from averted.pipeline import spark

needs_spark = pytest.mark.skipif(
    not (find_spec("pyspark") and shutil.which("java")), reason="needs the extra `spark`, and Java"
)


@needs_spark
def test_spark_gives_the_same_marts_though_an_executor_is_killed(named_workspace, tmp_path):
    built = shutil.ignore_patterns("*.duckdb")
    on_spark = shutil.copytree(named_workspace, tmp_path / "workspace", ignore=built)
    build_and_kill_an_executor(on_spark, *WITHOUT_SAMPLING)
    expected = mart_digests(named_workspace)
    assert mart_digests(on_spark) == expected
    assert all(expected[mart][0] for mart in ("linkage_summary", "person_time", "hospital_stays"))


@pytest.mark.slow
@needs_spark
def test_a_planted_fault_fails_the_gate_alike(small_workspace, copy_of, tmp_path):
    workspace = copy_of(small_workspace)
    write_doses(tmp_path, "RJ")
    file = tmp_path / "doses_aplicadas_RJ.csv"
    file.write_text(file.read_text().replace(";D1;", ";D?;"))
    averted("load", file, "-w", workspace)
    reports = []
    for engine in ("duckdb", "spark"):
        command = ["build", "-w", workspace, "--engine", engine]
        said = averted(*command, succeeds=False, env=FOR_SMALL_DATA).stderr
        assert "a known label: 40 of 120 rows in dose_counts" in said
        reports.append((workspace / "quality/staging.json").read_text())
        (workspace / "quality/staging.json").unlink()
    assert reports[0] == reports[1]
    assert mart_digests(workspace) == mart_digests(small_workspace)


@pytest.mark.slow
@needs_spark
def test_lists_gathered_again_in_another_order_do_not_end_the_build(tmp_path):
    said = subprocess.check_output(
        [sys.executable, "-m", "support.spark_lost_lists", tmp_path / "spark"],
        cwd=tmp_path,
        env=FOR_SMALL_DATA | {"PYTHONPATH": str(Path(__file__).parents[1])},
        start_new_session=True,
        text=True,
    )
    assert said.splitlines() == ["killed", "200 20000"]


def test_without_the_extra_the_flag_says_what_to_install(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(spark, "find_spec", lambda _: None)
    assert main(["build", "--engine", "spark", "-w", str(tmp_path)]) == 1
    assert ".[spark]" in capsys.readouterr().err


@needs_spark
def test_without_java_the_flag_says_what_to_install(tmp_path):
    environment = os.environ | {"JAVA_HOME": str(tmp_path)}
    said = averted("build", "--engine", "spark", "-w", tmp_path, succeeds=False, env=environment)
    assert "Java 17" in said.stderr
