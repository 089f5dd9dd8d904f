"""Build a workspace: nothing if it is as published, and otherwise the models that may be stale."""

from collections.abc import Mapping, Sequence
from typing import Any

from averted.errors import AvertedError
from averted.pipeline.lock import hold_lock
from averted.pipeline.stamp import Stamp
from averted.project import PUBLISHING_MODEL
from averted.workspace import Workspace


def build(
    workspace: Workspace, overrides: Mapping[str, Any], select: Sequence[str] = ()
) -> dict[str, float]:
    """Build the selected models and their parents, or all, leaving out those that are current.

    Returns the seconds that each one took, of those that were built.
    """
    hold_lock(workspace)
    stamp = Stamp(workspace, overrides)
    if not select and stamp.is_saved():
        return {}
    # Each of these imports takes seconds, for which no step before it should wait.
    from averted.pipeline.own_models import read_own_models
    from averted.settings import resolve

    settings = resolve(workspace, overrides)
    own_models = {model.name for model in read_own_models(workspace, settings)}
    from averted.pipeline.invocation import Dbt, NothingSelectedError

    dbt = Dbt(workspace, overrides)
    words = [word for words in select for word in words.split()]
    if not words:
        seconds = dbt.build_outdated(settings)
        stamp.save()
        return seconds
    # Own models are built as the marts are published.
    words = [PUBLISHING_MODEL if word.strip("+@") in own_models else word for word in words]
    try:
        return dbt.build("--select", *(word if word[0] in "+@" else f"+{word}" for word in words))
    except NothingSelectedError:
        raise AvertedError(f"--select {' '.join(select)} matches no model.") from None
