"""Lives saved, and why the methods differ."""

import streamlit as st

from ..drawings.cards import Cards
from ..drawings.comparison import Comparison
from ..drawings.tile_map import TileMap
from ..view import ESTIMATE, View, matching
from .averted_events import is_of_brazil

ANALYSES = ("averted_events", "counterfactual", "seirs")

# The headline is the method that ran with the fewest assumptions.
_PREFERRED = "['rate_difference', 'counterfactual_regression', 'who_europe', 'seirs']"


def show(view: View) -> None:
    view.figure(
        "lives_saved",
        f"""select method, effect, age_group, first_day, last_day, states, {ESTIMATE}
        from impact_comparison
        where scope = 'own'
        order by list_position({_PREFERRED}, method)
        limit 1""",
        Cards(("method", "effect")),
    )
    view.figure(
        "methods",
        f"""select scope, method, effect, age_group, first_day, last_day, states, {ESTIMATE},
        published_estimate as published, published_low, published_high, published_for, published_in
        from impact_comparison
        order by scope desc, effect, method""",
        Comparison(),
        optional=True,
    )
    # The map follows the headline's method wherever that method has Brazil's states.
    if is_of_brazil(view):
        _map_by_rate_difference(view)
    else:
        _map_by_regression(view)


def _map_by_rate_difference(view: View) -> None:
    with st.container(horizontal=True):
        outcome = view.choose("outcome", "averted_events")
    everyone = matching(outcome=outcome, age_group="all", status="at_least_partial")
    view.figure(
        "averted_places",
        f"""select place as state, {ESTIMATE}
        from averted_events
        where {everyone} and method = 'rate_difference' and level = 'state'
        order by place""",
        TileMap(),
        optional=True,
    )


def _map_by_regression(view: View) -> None:
    with st.container(horizontal=True):
        outcome = view.choose("outcome", "counterfactual_averted")
    view.figure(
        "overview_map",
        f"""select state, {ESTIMATE}
        from counterfactual_averted
        where {matching(outcome=outcome, age_group="60+", scenario="realised")} and state <> 'BR'
        order by state""",
        TileMap(),
        optional=True,
    )
