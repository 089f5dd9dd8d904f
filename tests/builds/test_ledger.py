"""What is built again and what is left alone, on a project of a few models with the real macros."""

import os
import shutil
from pathlib import Path

import duckdb
import pytest
from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner
from support.commands import query
from support.tables import write_doses

from averted.landing import load
from averted.pipeline.blank_tables import with_blank_tables
from averted.pipeline.digests import module_digest
from averted.pipeline.graph import read_graph
from averted.pipeline.ledger import Inputs
from averted.project import PROJECT_DIR
from averted.settings import resolve
from averted.workspace import WORKSPACE_VARIABLE, Workspace

SETTINGS = "{{ source('landing', 'settings') }}"
FILES = {
    "dbt_project.yml": """
name: averted
profile: averted
flags: {send_anonymous_usage_stats: false}
models: {averted: {+materialized: table, +schema: fits, notes: {+schema: main}}}
seeds: {+schema: reference}""",
    "seeds/factors.csv": "factor\n1\n",
    "macros/own.sql": """
{% macro outer() %}{% if execute %}{{ inner() }}{% endif %}{% endmacro %}
{% macro inner() %}+ 0{% endmacro %}""",
    "models/sources.yml": """
sources: [{name: landing, tables: [{name: settings}, {name: dose_counts}]}]""",
    "models/doses.sql": "select count(*) as n from {{ source('landing', 'dose_counts') }}",
    "models/has_doses.sql": "select n > 0 as found from {{ ref('doses') }}",
    "models/after_has_doses.sql": "from {{ ref('has_doses') }}",
    "models/lag.sql": "{{ config(materialized='view') }}"
    f"select protection_{{{{ 'lag' }}}}_days as days from {SETTINGS}",
    "models/passed_on.sql": f"from {SETTINGS}",
    "models/whole_row.sql": f"select settings::varchar as text from {SETTINGS} as settings",
    "models/total.sql": """{{ config(schema='main') }}
        select factor * days {{ outer() }} as total
        from {{ ref('lag') }} cross join {{ ref('factors') }}""",
    "models/fit_seed.py": """
from averted.pipeline.fitting import FitContext
def model(dbt, session):
    seed = FitContext(session).settings.seed
    return session.sql(f"select {seed}")""",
    "models/notes.sql": "select 'a' as analysis, 'b' as message, 'info' as level",
    "models/publish.yml": """
models:
  - name: publish_marts
    config: {post_hook: "{{ stop_on_failed_checks() }}"}""",
    "models/publish_marts.py": """
from averted.pipeline.publish import publish
def model(dbt, session):
    dbt.ref("total"), dbt.ref("notes")
    return publish(session)""",
}


class Project:
    def __init__(self, folder):
        self.folder, self.workspace = folder, folder / "workspace"

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text)

    def invoke(self, command, *options):
        places = ["--project-dir", str(self.folder), "--profiles-dir", str(PROJECT_DIR)]
        return dbtRunner().invoke([command, "--log-level", "none", *places, *options])

    def build(self, *options, succeeds=True):
        """The models that were built, publishing aside."""
        outcome = self.invoke("build", *options)
        DuckDBConnectionManager.close_all_connections()
        assert outcome.exception is None
        self.said = " ".join(result.message or "" for result in outcome.result)
        assert outcome.success == succeeds, self.said
        return {r.node.name for r in outcome.result if r.message != "unchanged"} - {"publish_marts"}

    def total(self):
        return query(self.workspace, "from total")[0][0]


@pytest.fixture
def project(tmp_path, monkeypatch):
    made = Project(tmp_path)
    for name, text in FILES.items():
        made.write(name, text)
    for name in ("build.sql", "ledger.sql"):
        shutil.copy(PROJECT_DIR / "macros" / name, tmp_path / "macros")
    monkeypatch.setattr(os, "environ", os.environ | {WORKSPACE_VARIABLE: str(made.workspace)})
    for state in ("AC", "SP"):
        write_doses(tmp_path, state)
    load([tmp_path / "doses_aplicadas_AC.csv"], Workspace.at(made.workspace), progress=False)
    load([tmp_path / "doses_aplicadas_SP.csv"], Workspace.at(tmp_path / "other"), progress=False)
    assert len(made.build()) == 10
    return made


@pytest.mark.lengthy
def test_each_change_builds_what_it_reaches_and_no_more(project):
    assert project.build("--vars", "{threads: 1}") == set()
    assert project.build("--vars", "{seed: 2}") == {"passed_on", "whole_row", "fit_seed"}
    project.write("workspace/study.yml", "{seed: 2, protection_lag_days: 7}")
    assert project.build() == {"passed_on", "whole_row", "lag", "total"}

    # This process holds the lock, so the other files are swapped in and not loaded.
    shutil.copytree(
        project.folder / "other/landing", project.workspace / "landing", dirs_exist_ok=True
    )
    project.write("macros/own.sql", FILES["macros/own.sql"].replace("+ 0", "+ 100"))
    assert (project.build(), project.total()) == ({"doses", "total"}, 107)

    project.write("seeds/factors.csv", "factor\n2\n")
    project.write("models/doses.sql", "select 5 as n")
    with duckdb.connect(project.workspace / "build.duckdb") as database:
        database.execute("drop table notes; create table left_over as select 1")
    assert project.build() == {"factors", "total", "doses", "has_doses", "notes"}
    assert (project.total(), query(project.workspace, "show tables")) == (
        114,
        [("notes",), ("total",)],
    )


@pytest.mark.lengthy
@pytest.mark.parametrize(
    "trial", [["--vars", "{protection_lag_days: 7}"], ["--empty"]], ids=["stale view", "empty"]
)
def test_a_partial_build_is_neither_published_nor_trusted_later(project, trial):
    """The view is left stale, and yet shows its child the new setting."""
    project.build("--select", "total+", *trial, succeeds=False)
    assert "Nothing was published, because" in project.said
    assert project.total() == 14
    assert (project.build(), project.total()) == ({"total"}, 14)


@pytest.mark.lengthy
def test_a_new_workspace_borrows_only_what_no_file_went_into(project, tmp_path):
    os.environ["XDG_CACHE_HOME"] = str(tmp_path / "cache")
    of_files = {"doses", "has_doses", "after_has_doses"}

    def first_build(name, study=""):
        project.workspace = tmp_path / name
        os.environ[WORKSPACE_VARIABLE] = str(project.workspace)
        workspace = Workspace.at(project.workspace)
        load([tmp_path / "doses_aplicadas_AC.csv"], workspace, progress=False)
        workspace.study_file.write_text(study)
        graph = read_graph(project.invoke("parse").result, {})
        inputs = Inputs(workspace, resolve(workspace, {}))
        with with_blank_tables(workspace.build_database, graph, inputs):
            return project.build()

    assert len(first_build("first")) == 10
    (shared,) = (tmp_path / "cache/averted/blank").iterdir()
    assert b"doses_aplicadas" not in shared.read_bytes()
    with duckdb.connect(shared, read_only=True) as database:
        assert not of_files & {row[2] for row in database.sql("show all tables").fetchall()}
    assert (first_build("second"), project.total()) == (of_files, 14)

    of_lag = {"passed_on", "whole_row", "lag", "total"}
    assert first_build("third", "protection_lag_days: 7") == of_files | of_lag
    assert project.total() == 7

    shared.write_bytes(b"damaged")
    assert len(first_build("fourth")) == 10
    assert first_build("fifth") == of_files


def test_a_fit_is_keyed_on_the_code_that_it_imports(tmp_path):
    modules = {
        "fits/__init__.py": "",
        "fits/one/__init__.py": "def run():\n    from . import late",
        "fits/one/late.py": "from package.fits.shared import function\nimport numpy",
        "fits/shared.py": "import package.errors",
        "errors.py": "",
        "fits/other.py": "from package.fits import shared",
    }
    package = Path(tmp_path, "package")
    (package / "fits/one").mkdir(parents=True)
    for name, text in modules.items():
        (package / name).write_text(text)
    for name, text in modules.items():
        before = module_digest("package.fits.one", package)
        (package / name).write_text(f"{text}\nchanged = True")
        assert (module_digest("package.fits.one", package) == before) == (name == "fits/other.py")
