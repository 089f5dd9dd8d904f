"""The transmission model's scenarios."""

import streamlit as st

from ..drawings.charts import Bars, Curves, Intervals
from ..drawings.table import Table
from ..drawings.tile_map import TileMap
from ..view import ESTIMATE, View, matching

ANALYSES = ("seirs",)

_MART = "seirs_averted"


def show(view: View) -> None:
    with st.container(horizontal=True):
        measure = view.choose("measure", "seirs_fit_error")
        state = view.choose("state", "seirs_fit_error")
        scenario = view.choose("scenario", _MART, prefer=["earlier"])
    here = matching(measure=measure, state=state)
    chosen = matching(measure=measure, scenario=scenario)
    view.figure(
        "seirs_totals",
        f"""select case scenario when 'no_vaccination' then 'realised_against_none'
        else scenario end as scenario, first_day, last_day, {ESTIMATE}
        from {_MART}
        where {here}
        order by scenario""",
        Intervals(("scenario",), f"{measure}_averted"),
    )
    view.figure(
        "seirs_curves",
        f"""select scenario, day, observed, {ESTIMATE}
        from seirs_daily
        where {here} and (scenario = 'realised' or {matching(scenario=scenario)})
        order by scenario, day""",
        Curves("day", f"{measure}_daily", "scenario", "observed"),
    )
    view.figure(
        "seirs_map",
        f"""select state, {ESTIMATE}
        from {_MART}
        where {chosen} and state <> 'BR'
        order by state""",
        TileMap(),
    )
    view.figure(
        "seirs_sensitivity",
        f"""select parameter, range_low as range_from, range_high as range_to, swing
        from seirs_sensitivity
        where {chosen}
        order by rank""",
        Bars("parameter", "swing"),
        optional=True,
    )
    view.figure(
        "seirs_error",
        f"""select sample, compared, first_day, last_day, mape, naive_mape
        from seirs_fit_error
        where {here}
        order by sample""",
        Table(),
    )
    view.figure(
        "seirs_parameters",
        f"""select parameter, {ESTIMATE}
        from seirs_parameters
        where {matching(state=state)}
        order by parameter""",
        Table("decimal"),
        optional=True,
    )
