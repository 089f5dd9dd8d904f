"""Random things that an analyst does to a workspace, and the build from nothing to compare with."""

import os
import random
import shutil
import subprocess
import sys
import time

import yaml
from support.accidents import kill_group
from support.commands import BIN, averted, copy_unbuilt, mart_digests

from averted.landing import landed_files
from averted.project import PROJECT_DIR
from averted.workspace import WORKSPACE_VARIABLE, Workspace

PARTS = ["expectations", "macros", "models", "python_models", "seeds", "src", "tests/data"]


class Analyst:
    """Works on `workspace` with a copy of the project, in which SQL can be edited.

    `files` can be loaded, `settings` has values for each name, and `models` can be edited.
    """

    def __init__(self, workspace, files, settings, models, seed):
        self.workspace, self.files, self.settings, self.models = workspace, files, settings, models
        self.chance, self.done = random.Random(seed), []
        self.project = workspace.with_name("project")
        for name in PARTS:
            shutil.copytree(PROJECT_DIR / name, self.project / name)
        for name in ("dbt_project.yml", "profiles.yml"):
            shutil.copy(PROJECT_DIR / name, self.project)
        self.changes = [self.load, self.unload, self.change_setting, self.edit_sql]
        self.interruptions = [self.kill_build, self.build_part, self.build_part_with_dbt]

    def do(self, action):
        self.done.append(f"{action.__name__} {action()}")

    def load(self):
        file = self.chance.choice(
            [file for file in self.files if file.name not in self._loaded()] or self.files
        )
        averted("load", file, "-w", self.workspace)
        return file.name

    def unload(self):
        if names := sorted(self._loaded() & {file.name for file in self.files}):
            averted("unload", name := self.chance.choice(names), "-w", self.workspace)
            return name
        return None

    def change_setting(self):
        """A setting that is chosen already goes back to its default as often as not."""
        file = self.workspace / "study.yml"
        study = yaml.safe_load(file.read_text()) if file.exists() else {}
        name = self.chance.choice(sorted(self.settings))
        if study.pop(name, None) is None or self.chance.random() < 0.5:
            study[name] = self.chance.choice(self.settings[name])
        file.write_text(yaml.safe_dump(study))
        return name, study.get(name)

    def edit_sql(self):
        """Make a model lose a third of its rows, or undo that."""
        name = self.chance.choice(self.models)
        (file,) = self.project.glob(f"models/**/{name}.sql")
        original = (PROJECT_DIR / file.relative_to(self.project)).read_text()
        edited = f"from ({original}) as edited where hash(edited) % 3 > 0"
        file.write_text(edited if file.read_text() == original else original)
        return name

    def kill_build(self):
        """As a random model starts, which unlike a random second is the same on any machine."""
        log, models = self.workspace / "cache/dbt/dbt.log", self.chance.randint(1, 40)
        log.unlink(missing_ok=True)
        with self._start(self.workspace, "build") as build:
            while build.poll() is None:
                if log.exists() and log.read_bytes().count(b" START ") >= models:
                    kill_group(build)
                time.sleep(0.02)
        return models, build.returncode

    def build_part(self):
        model = self.chance.choice(self.models)
        return model, self._start(self.workspace, "build", "--select", model).wait()

    def build_part_with_dbt(self):
        """With other settings and without its parents, so that it leaves a mix."""
        name, model = self.chance.choice(sorted(self.settings)), self.chance.choice(self.models)
        words = [
            "run",
            "-s",
            f"{model}+1",
            "--vars",
            yaml.safe_dump({name: self.settings[name][0]}),
        ]
        return model, name, self._run([BIN / "dbt", *words], self.workspace).wait()

    def builds_as_from_nothing(self):
        """Whether the build passed its gates. Either way, one from nothing must do the same."""
        fresh = self.workspace.with_name("from-nothing")
        shutil.rmtree(fresh, ignore_errors=True)
        copy_unbuilt(self.workspace, fresh)
        before = mart_digests(self.workspace)
        codes = [self._start(workspace, "build").wait() for workspace in (self.workspace, fresh)]
        assert codes[0] == codes[1], self.done
        expected = before if codes[1] else mart_digests(fresh)
        assert mart_digests(self.workspace) == expected, self.done
        return codes[0] == 0

    def _loaded(self):
        return {file.file for file in landed_files(Workspace.at(self.workspace))}

    def _start(self, workspace, *words):
        return self._run([sys.executable, "-m", "averted", *words], workspace)

    def _run(self, command, workspace):
        there = {"PYTHONPATH": str(self.project / "src"), WORKSPACE_VARIABLE: str(workspace)}
        return subprocess.Popen(
            command,
            cwd=self.project,
            env=os.environ | there,
            stdout=subprocess.DEVNULL,
            start_new_session=True,
        )
