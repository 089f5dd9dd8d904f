"""Events averted as WHO/Europe counts them: observed x P / (1 - P), with P the share protected."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
import pandas as pd

from averted.fits.draws import ESTIMATE_COLUMNS, stream, summarise
from averted.fits.results import Results

COLUMNS = {
    "averted": dict.fromkeys(["scope", "place", "age_group", "outcome"], "string")
    | {"status_rank": "int64"}
    | dict.fromkeys([*ESTIMATE_COLUMNS, "share_estimated"], "float64")
}


@dataclass(frozen=True)
class Settings:
    draws: int
    seed: int


@dataclass
class _Total:
    draws: np.ndarray | float = 0.0
    expected: float = 0.0
    person_days: float = 0.0
    person_days_estimated: float = 0.0


def run(cells: pd.DataFrame, draws: pd.DataFrame, settings: Settings) -> dict[str, pd.DataFrame]:
    """Totals for each place and for all together (a null place), among those of each rank or more.

    cells: place, age_group, older_age_group (a second total to count toward, or null), outcome,
        week_start, in_window, status_rank (0 for the unprotected), fit, term, events, person_days
    draws: fit, term, draw, log_rate_ratio
    """
    rate_ratios = {
        key: np.exp(term.sort_values("draw")["log_rate_ratio"].to_numpy())
        for key, term in draws.groupby(["fit", "term"])
    }
    totals: dict[tuple, _Total] = defaultdict(_Total)
    for (place, age_group, outcome), group in cells.groupby(["place", "age_group", "outcome"]):
        rng = stream(settings.seed, "who_europe", place, age_group, outcome)
        expected, drawn, is_estimated = _averted(group, rate_ratios, settings.draws, rng)
        ranks, days = group["status_rank"].to_numpy(), group["person_days"].to_numpy()
        ages = {age_group, "all", *group["older_age_group"].dropna()}
        for rank in range(1, ranks.max() + 1):
            for scope, within in (("study", True), ("window", group["in_window"].to_numpy(bool))):
                rows = (ranks >= rank) & within
                if not days[rows].any():
                    continue
                summed = drawn[rows].sum(axis=0)
                for key in [(scope, p, a, outcome, rank) for p in (place, None) for a in ages]:
                    total = totals[key]
                    total.draws = total.draws + summed
                    total.expected += expected[rows].sum()
                    total.person_days += days[rows].sum()
                    total.person_days_estimated += days[rows & is_estimated].sum()

    results = Results(COLUMNS)
    for key, total in totals.items():
        interval = summarise(np.asarray(total.draws)) | {"estimate": total.expected}
        results.add(
            "averted",
            **dict(zip(COLUMNS["averted"], key, strict=False)),
            **(interval if total.person_days_estimated else {}),
            share_estimated=total.person_days_estimated / total.person_days,
        )
    return results.tables()


def _averted(
    cells: pd.DataFrame, rate_ratios: dict[tuple, np.ndarray], draws: int, rng: np.random.Generator
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each cell of one place, age and outcome: the events averted, their draws, and whether
    its effectiveness is known. A cell whose effectiveness is not known averts nothing."""
    terms = list(zip(cells["fit"], cells["term"], strict=True))
    is_known = np.array([term in rate_ratios for term in terms])
    rate_ratio = np.array([rate_ratios.get(term, np.ones(draws)) for term in terms])
    week, weeks = pd.factorize(cells["week_start"], sort=True)
    in_week = (week == np.arange(len(weeks))[:, None]).astype(float)
    days = cells["person_days"].to_numpy()[:, None]

    # Each cell's part of P / (1 - P).
    unprotected_days = (in_week @ (days * rate_ratio))[week]
    odds = days * (1 - rate_ratio) / np.where(unprotected_days > 0, unprotected_days, np.inf)
    observed = in_week @ cells["events"].to_numpy(float)
    mean = rng.gamma(observed[:, None], size=(len(weeks), draws))[week] * odds
    # The number that was in fact averted varies about its mean as any count does.
    drawn = mean + np.sqrt(np.abs(mean)) * rng.standard_normal(mean.shape)
    return observed[week] * odds.mean(axis=1), drawn, is_known
