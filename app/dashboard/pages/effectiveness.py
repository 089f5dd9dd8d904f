"""How well the vaccines worked, and the checks on that."""

import streamlit as st

from ..drawings.charts import Curves, Intervals
from ..view import ESTIMATE, View, matching

ANALYSES = ("effectiveness", "test_negative")

_MART = "effectiveness"
_RESULT = f"{ESTIMATE}, result, events"


def show(view: View) -> None:
    with st.container(horizontal=True):
        outcome = view.choose("outcome", _MART, prefer=["hospitalisation"])
        age_group = view.choose("age_group", _MART, matching(outcome=outcome), prefer=["60+"])
    group = matching(outcome=outcome, age_group=age_group)
    view.figure(
        "primary_series",
        f"""select product, design, {_RESULT}
        from {_MART}
        where {group} and comparison = 'absolute'
        and booster in ('none', 'all') and variant = 'all' and weeks_since = 'all'
        order by product, design""",
        _intervals("product", series="design"),
    )
    _show_splits(view, group)
    view.figure(
        "bias_check",
        f"""select age_group, design, {_RESULT}, suggests_bias
        from effectiveness_bias_check
        where {matching(outcome=outcome)}
        order by age_group, design""",
        _intervals("age_group", series="design"),
        optional=True,
    )
    view.figure(
        "unknown_status",
        f"""select product, unknown_as, unknown_share, {ESTIMATE}
        from effectiveness_unknown_status
        where {group}
        order by product, unknown_as""",
        _intervals("product", series="unknown_as"),
        optional=True,
    )


def _show_splits(view: View, group: str) -> None:
    by_interval = f"{group} and weeks_since <> 'all'"
    with st.container(horizontal=True):
        design = view.choose("design", _MART, by_interval)
        by_interval += f" and {matching(design=design, comparison='absolute')}"
        booster = view.choose("booster", _MART, by_interval)
        by_interval += f" and {matching(booster=booster)}"
        variant = view.choose("variant", _MART, by_interval)
    view.figure(
        "waning",
        f"""select product, weeks_since, {_RESULT}
        from {_MART}
        where {by_interval} and {matching(variant=variant)}
        order by product, try_cast(regexp_extract(weeks_since, '[0-9]+') as integer)""",
        Curves("weeks_since", "effectiveness", "product", unit="percent"),
        optional=True,
    )
    designed = f"{group} and {matching(design=design or 'cohort')}"
    view.figure(
        "variants",
        f"""select variant, status, {_RESULT}
        from effectiveness_by_status
        where {designed}
        order by list_position(['all', 'gamma', 'delta', 'omicron'], variant),
        variant, status desc""",
        _intervals("variant", series="status"),
        optional=True,
    )
    boosted = f"{designed} and booster not in ('none', 'all')"
    comparison = view.choose("comparison", _MART, boosted)
    view.figure(
        "boosters",
        f"""select product, booster, {_RESULT}
        from {_MART}
        where {boosted} and {matching(comparison=comparison)}
        and variant = 'all' and weeks_since = 'all'
        order by product, booster""",
        _intervals("product", "booster"),
        optional=True,
    )


def _intervals(*by: str, series: str = "") -> Intervals:
    return Intervals(by, "effectiveness", series, "percent")
