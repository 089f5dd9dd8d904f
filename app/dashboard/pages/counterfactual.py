"""The roll-out against none, and against an earlier one."""

import streamlit as st

from ..drawings.cards import Cards
from ..drawings.charts import Curves, Intervals
from ..drawings.tile_map import TileMap
from ..view import ESTIMATE, View, matching

ANALYSES = ("counterfactual",)

_MART = "counterfactual_averted"
_SCENARIO_ORDER = "scenario <> 'realised', length(scenario), scenario"


def show(view: View) -> None:
    with st.container(horizontal=True):
        outcome = view.choose("outcome", _MART)
        state = view.choose("state", _MART, matching(outcome=outcome))
        place = matching(outcome=outcome, state=state)
        age_group = view.choose("age_group", _MART, place, prefer=["60+"])
    chosen = f"{place} and {matching(age_group=age_group)}"
    view.figure(
        "counterfactual_totals",
        f"""select outcome, scenario, age_group, first_week as first_day, last_week + 6 as last_day,
        len(string_split(states, ',')) as states, {ESTIMATE}, cost_usd, cost_usd_low, cost_usd_high
        from {_MART}
        where {chosen}
        order by {_SCENARIO_ORDER}""",
        Cards(("scenario",)),
    )
    view.figure(
        "counterfactual_curves",
        f"""select scenario, week_start, observed, {ESTIMATE}
        from counterfactual_weekly
        where {chosen}
        order by scenario, week_start""",
        Curves("week_start", f"{outcome}_weekly", "scenario", "observed"),
    )
    view.figure(
        "counterfactual_ages",
        f"""select age_group, scenario, {ESTIMATE}
        from {_MART}
        where {place} and age_group <> '60+'
        order by age_group, {_SCENARIO_ORDER}""",
        Intervals(("age_group",), f"{outcome}_averted", "scenario"),
    )
    scenario = view.choose("scenario", _MART)
    national = matching(outcome=outcome, age_group=age_group, scenario=scenario)
    view.figure(
        "counterfactual_map",
        f"""select state, {ESTIMATE}
        from {_MART}
        where {national} and state <> 'BR'
        order by state""",
        TileMap(),
    )
    view.figure(
        "counterfactual_sensitivity",
        f"""select analysis as variation, {ESTIMATE}, detail
        from counterfactual_sensitivity
        where {national}
        order by analysis <> 'main', analysis""",
        Intervals(("variation",), f"{outcome}_averted"),
        optional=True,
    )
