"""Copy the marts from the build database into marts.duckdb, which is replaced whole."""

import pyarrow as pa
from dbt.adapters.events.logging import AdapterLogger
from duckdb import DuckDBPyConnection

from averted.database import identifier, literal, remove_log
from averted.pipeline.inputs import settings_of, spill_folder, workspace_of
from averted.pipeline.own_models import add_own_models, read_own_models
from averted.project import PUBLISHING_MODEL
from averted.workspace import replacing

_MARTS = "database_name = current_database() and schema_name = 'main'"
_OUTDATED_NAMED = 5


def publish(session: DuckDBPyConnection) -> pa.Table:
    cursor, workspace, settings = session.cursor(), workspace_of(session), settings_of(session)
    if refusal := _refusal(cursor):
        return _report([""], refusal)
    own_models = read_own_models(workspace, settings)
    marts = cursor.sql(
        f"""select table_name, any_value(tables.comment), list((column_name, columns.comment))
        from (from duckdb_tables() where {_MARTS}) as tables
        join (from duckdb_columns() where {_MARTS}) as columns using (table_name)
        group by 1 order by 1"""
    ).fetchall()
    with replacing(workspace.marts_database) as draft:
        remove_log(draft)
        cursor.execute(f"attach {literal(draft)} as published")
        try:
            cursor.execute("set preserve_insertion_order = true")
            copies = "".join(_copying(*mart) for mart in marts)
            cursor.execute(f"begin; {copies} commit; checkpoint published")
        finally:
            # A failed copy leaves its transaction open.
            cursor.close()
            cursor = session.cursor()
            cursor.execute("detach published")
        if own_models:
            spill = spill_folder(workspace.cache / "own-models", workspace)
            add_own_models(own_models, draft, settings.memory_limit, spill)
        remove_log(workspace.marts_database)
    warnings = "select analysis, message from main.notes where level = 'warning' order by all"
    for analysis, message in cursor.sql(warnings).fetchall():
        AdapterLogger("averted").warning("{}: {}", analysis, message)
    return _report([mart for mart, *_ in marts] + [own.name for own in own_models])


def _report(marts: list[str], stop_message: str | None = None) -> pa.Table:
    """A hook raises `stop_message`, as for a gate. Raised here, it would print a traceback."""
    messages = pa.array([stop_message] * len(marts), pa.string())
    return pa.table({"mart": marts, "stop_message": messages})


def _refusal(cursor: DuckDBPyConnection) -> str | None:
    [(names,)] = cursor.sql(f"select ledger_outdated_before('{PUBLISHING_MODEL}')").fetchall()
    if not names:
        return None
    more = f" and {len(names) - _OUTDATED_NAMED} more" if len(names) > _OUTDATED_NAMED else ""
    return (
        f"Nothing was published, because {', '.join(names[:_OUTDATED_NAMED])}{more} must first "
        "be built whole from the present files, settings and code. Run `averted build`."
    )


def _copying(mart: str, comment: str, columns: list[tuple[str, str]]) -> str:
    target = f"published.main.{identifier(mart)}"
    return (
        f"create table {target} as from main.{identifier(mart)} order by all;"
        f"comment on table {target} is {literal(comment)};"
    ) + "".join(
        f"comment on column {target}.{identifier(column)} is {literal(described)};"
        for column, described in columns
    )
