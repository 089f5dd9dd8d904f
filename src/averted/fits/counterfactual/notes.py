"""What a reader must know about the weeks that were fitted."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from averted.fits.counterfactual.series import FEWEST_WEEKS, days, sunday_of
from averted.fits.counterfactual.settings import Settings

SUSPICIOUS_GAP_WEEKS = 4


def why_nothing_is_fitted(
    events: pd.DataFrame, completions: pd.DataFrame, weeks: pd.DatetimeIndex, settings: Settings
) -> str | None:
    if events.empty:
        return "there are no hospitalisations or deaths"
    if completions.empty:
        return "there are no second or single doses"
    if len(weeks) < FEWEST_WEEKS:
        return (
            f"the data hold {len(weeks)} whole weeks between {settings.start:%F} and "
            f"{settings.end:%F}, and the model needs {FEWEST_WEEKS}"
        )
    if weeks[-1] < pd.Timestamp(settings.averted_from):
        return (
            f"the last week that can be fitted, of {weeks[-1]:%F}, starts before averted events "
            f"are counted ({settings.averted_from:%F})"
        )
    return None


def about_weeks(events: pd.DataFrame, weeks: pd.DatetimeIndex, settings: Settings) -> Iterator[str]:
    events_end = pd.Timestamp(settings.events_last_day)
    doses_end = pd.Timestamp(settings.doses_last_day)
    if weeks[0] > sunday_of(settings.start) or weeks[-1] < sunday_of(settings.end):
        yield (
            f"The weeks of {weeks[0]:%F} to {weeks[-1]:%F} are fitted, fewer than were asked for: "
            f"events run from {events['day'].min():%F} to {events_end:%F}, and doses to "
            f"{doses_end:%F}."
        )
    last_complete = sunday_of(events_end - days(7 * settings.incomplete_weeks + 6))
    if weeks[-1] > last_complete:
        yield (
            f"Warning: the fitted weeks run into the last {settings.incomplete_weeks} weeks of the "
            "extract, which late notification leaves incomplete, so the totals are unreliable. "
            f"Set counterfactual_end to {last_complete:%F} to avoid them."
        )
    reported = np.unique((events["day"] - weeks[0]).dt.days // 7)
    bounds = np.array([-1, *reported[(reported >= 0) & (reported < len(weeks))], len(weeks)])
    gaps = np.diff(bounds) - 1
    if gaps.max() >= SUSPICIOUS_GAP_WEEKS:
        yield (
            f"No event is recorded in any state for {gaps.max()} weeks from "
            f"{weeks[bounds[gaps.argmax()] + 1]:%F}. They are fitted as zeros: if a file is "
            "missing, load it or start later."
        )
    for scenario, shift in settings.scenarios.items():
        needed = weeks[-1] + days(7 * shift - settings.protection_lag_days)
        if needed > doses_end:
            yield (
                f"{scenario} needs doses to {needed:%F}, but they end on {doses_end:%F}. Coverage "
                "is held level from then, which understates the scenario."
            )
