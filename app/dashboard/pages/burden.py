"""Years of healthy life lost."""

import streamlit as st

from ..drawings.cards import Cards
from ..drawings.charts import Curves, Intervals
from ..drawings.table import Table
from ..drawings.tile_map import TileMap
from ..view import ESTIMATE, View, matching

ANALYSES = ("burden",)

_MART = "burden"


def show(view: View) -> None:
    with st.container(horizontal=True):
        year = view.choose("year", _MART)
        if not year:
            return
        when = f"year = {int(year)}"
        state = view.choose("state", _MART, when)
        measure = view.choose("measure", _MART, when)
    here = f"{when} and {matching(state=state)}"
    view.figure(
        "burden_totals",
        f"""select measure, age_group, states, {ESTIMATE}, lacks
        from {_MART}
        where {here} and sex = 'all' and age_group = 'all'
        order by measure <> 'daly', measure desc""",
        Cards(("measure",)),
    )
    view.figure(
        "burden_ages",
        f"""select age_group, sex, {ESTIMATE}
        from {_MART}
        where {here} and {matching(measure=measure)} and sex <> 'all' and age_group <> 'all'
        order by length(age_group) > 3 or age_group = '90+', age_group, sex""",
        Curves("age_group", "years", "sex"),
    )
    view.figure(
        "burden_map",
        f"""select state, per_100k as estimate,
        coalesce(ci_low * per_100k / nullif(burden.estimate, 0), per_100k) as ci_low,
        coalesce(ci_high * per_100k / nullif(burden.estimate, 0), per_100k) as ci_high, lacks
        from {_MART}
        where {when} and {matching(measure=measure, sex="all", age_group="all")} and state <> 'BR'
        order by state""",
        TileMap(),
    )
    view.figure(
        "burden_ranking",
        f"""select rank, cause, {ESTIMATE}
        from burden_ranking
        where {when} and (rank <= 15 or cause = 'COVID-19')
        order by rank""",
        Intervals(("rank", "cause"), "dalys"),
        optional=True,
    )
    view.figure(
        "burden_sensitivity",
        f"""select health_state, scenario, yld, daly
        from burden_sensitivity
        where {when} and (scenario <> 'main' or health_state = 'all')
        order by health_state, yld""",
        Table(),
        optional=True,
    )
