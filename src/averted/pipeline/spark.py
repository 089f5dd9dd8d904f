"""Run staging, the intermediate layer and their gates on Spark, and the rest on DuckDB."""

import logging
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from averted.database import literal, open_database
from averted.errors import AvertedError
from averted.landing import landed_files
from averted.pipeline import inputs
from averted.pipeline.gates import check_layer, new_context
from averted.pipeline.ledger import drop_all_built, trusting
from averted.pipeline.lock import hold_lock
from averted.project import PROJECT_DIR
from averted.readers.sources import SOURCES
from averted.settings import Settings, resolve
from averted.workspace import Workspace

_LAYERS = ["staging", "intermediate"]
_SPARK_TYPES = {"VARCHAR": "STRING"}


def build_on_spark(
    workspace: Workspace, overrides: Mapping[str, Any], master: str
) -> dict[str, float]:
    settings = resolve(workspace, overrides)
    _require_spark()
    hold_lock(workspace)
    from averted.pipeline.invocation import Dbt

    on_spark = Dbt(workspace, overrides, target="spark")
    nodes = on_spark.manifest.nodes
    seconds: dict[str, float] = {}
    with _session(master, workspace.cache / "spark") as spark:
        _show_landing(spark, workspace, settings)
        engine, aggregates = SparkEngine(spark), {}
        for layer in _LAYERS:
            options = ["--select", f"config.schema:{layer}", "--indirect-selection", "empty"]
            seconds |= on_spark.build(*options)
            checks = check_layer(engine, layer, workspace, settings)
            if message := checks["stop_message"][0].as_py():
                raise AvertedError(message)
            aggregates[f"gates.gate_{layer}"] = checks
        aggregates |= {table: spark.table(table).toArrow() for table in _wanted_later(nodes)}

    done = {node.name for node in nodes.values() if node.schema in _LAYERS}
    done |= {f"gate_{layer}" for layer in _LAYERS}
    with open_database(workspace.build_database) as database:
        drop_all_built(database)
        for table, rows in aggregates.items():
            database.execute(f"create schema if not exists {table.split('.')[0]}")
            database.from_arrow(rows).create(table)
    with trusting(done):
        return seconds | Dbt(workspace, overrides).build("--exclude", *sorted(done))


class SparkEngine:
    """Lets the gates' suites run on Spark."""

    def __init__(self, spark: Any) -> None:
        self._spark = spark
        self._source = new_context().data_sources.add_spark("build", persist=False)

    def batch(self, table: str) -> Any:
        whole = self._source.add_dataframe_asset(table).add_batch_definition_whole_dataframe("all")
        return whole.get_batch({"dataframe": self._spark.table(table)})

    def store(self, table: str, query: str) -> list[tuple[Any, ...]]:
        self._spark.sql(f"create table {table} using parquet as {query}")
        return [tuple(row) for row in self._spark.table(table).collect()]


def _require_spark() -> None:
    if not (find_spec("pyspark") and find_spec("dbt.adapters.spark")):
        raise AvertedError(
            '--engine spark needs the extra `spark`. In the checkout, run pip install ".[spark]".'
        )
    home = os.environ.get("JAVA_HOME")
    if not shutil.which("java", path=str(Path(home) / "bin") if home else None):
        raise AvertedError(
            "--engine spark needs Java 17 or later. Install it (on Debian, the package "
            "default-jre-headless), and put `java` on the PATH or set JAVA_HOME."
        )


@contextmanager
def _session(master: str, folder: Path) -> Iterator[Any]:
    """The session that dbt and the gates both find. Its tables end with it."""
    import pyspark
    from py4j.protocol import Py4JError
    from pyspark.errors import PySparkException
    from pyspark.sql import SparkSession

    logging.getLogger("SQLQueryContextLogger").disabled = True
    builder = (
        SparkSession.builder.master(master)
        .appName("averted")
        .config("spark.sql.warehouse.dir", str(folder))
        .config("spark.sql.catalogImplementation", "in-memory")
        .config("spark.ui.showConsoleProgress", "false")
        .config("spark.log.level", "OFF")
        # A lost task that is redone may gather doses in another order, which no model depends on.
        # Spark would take that for other data, and end the build.
        .config("spark.sql.shuffle.orderIndependentChecksum.enableFullRetryOnMismatch", "false")
    )
    if master.startswith("local"):
        os.environ["SPARK_LOCAL_IP"] = os.environ["SPARK_LOCAL_HOSTNAME"] = "127.0.0.1"
        os.environ.setdefault("SPARK_HOME", str(Path(pyspark.__file__).parent))
        builder = builder.config("spark.ui.enabled", "false")
        builder = builder.config("spark.sql.shuffle.partitions", os.cpu_count() or 1)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    try:
        spark = builder.getOrCreate()
    except (Py4JError, PySparkException) as error:
        cause = " ".join(str(error).splitlines()[:2])
        raise AvertedError(f"Spark did not start at {master}. Check --master. {cause}") from None
    try:
        yield spark
    finally:
        spark.stop()
        shutil.rmtree(folder, ignore_errors=True)


def _show_landing(spark: Any, workspace: Workspace, settings: Settings) -> None:
    """Give Spark DuckDB's landed files, settings and seeds. Executors read the Parquet in place."""
    for schema in ("landing", "reference", "gates"):
        spark.sql(f"create database {schema}")
    small = {table: table for table in ("landing.files", "landing.settings")}
    # dbt-spark's own seeding breaks on an apostrophe.
    for seed in (PROJECT_DIR / "seeds").glob("*.csv"):
        small[f"reference.{seed.stem}"] = f"read_csv({literal(seed)})"
    with open_database(workspace.build_database) as database:
        inputs.prepare(database, workspace, settings)
        for table, rows in small.items():
            path = workspace.cache / "spark" / f"{table}.parquet"
            database.execute(f"copy (from {rows}) to {literal(path)}")
            spark.catalog.createTable(table, str(path), "parquet")
    for statement in inputs.CREATE_PARTS_OF_FILES:
        spark.sql(statement)
    for name, source in SOURCES.items():
        columns = ", ".join(f"`{c}` {_SPARK_TYPES.get(t, t)}" for c, t in source.schema.items())
        ids = [str(file.file_id) for file in landed_files(workspace) if file.source == name]
        folder = str(workspace.landing / name).replace("\\", "\\\\").replace("'", "\\'")
        location = f"location '{folder}'" if ids else ""
        spark.sql(f"create table landing.{name}_files ({columns}) using parquet {location}")
        # The folder may also hold what an interrupted load left.
        spark.sql(
            f"create view landing.{name} as select * from landing.{name}_files "
            f"where file_id in ({', '.join(['0', *ids])})"
        )


def _wanted_later(nodes: Mapping[str, Any]) -> list[str]:
    """The Spark tables that fits and marts read. None holds a record."""
    parents = {
        parent
        for node in nodes.values()
        if node.schema not in _LAYERS and not node.name.startswith("gate_")
        for parent in node.depends_on_nodes
        if parent in nodes and nodes[parent].schema in _LAYERS
    }
    return sorted(f"{nodes[key].schema}.{nodes[key].alias}" for key in parents)
