"""Brazil's COVID-19 registries as a DuckDB warehouse."""

import os
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ibis.backends.duckdb import Backend

__all__ = ["connect"]


def connect(workspace: str | os.PathLike[str] | None = None) -> "Backend":
    """A read-only Ibis backend on a workspace's marts, as they were published when it opened."""
    import ibis

    from averted.marts import open_marts
    from averted.workspace import Workspace

    return ibis.duckdb.from_connection(open_marts(Workspace.at(workspace)))
