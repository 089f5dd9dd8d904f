"""States, their invented municipalities, and each state's epidemic."""

import csv
from dataclasses import dataclass

import numpy as np

from averted.errors import AvertedError
from averted.project import PROJECT_DIR
from averted.simulate.chance import stream
from averted.simulate.days import DAYS, day
from averted.simulate.world import World

VARIANTS = ("other", "gamma", "delta", "omicron")
TRANSITION_DAYS = 6

_MILLIONS = {
    "RO": 1.8, "AC": 0.9, "AM": 4.3, "RR": 0.7, "PA": 8.8, "AP": 0.9, "TO": 1.6, "MA": 7.2,
    "PI": 3.3, "CE": 9.2, "RN": 3.6, "PB": 4.1, "PE": 9.7, "AL": 3.4, "SE": 2.3, "BA": 15.0,
    "MG": 21.4, "ES": 4.1, "RJ": 17.5, "SP": 46.6, "PR": 11.6, "SC": 7.3, "RS": 11.5,
    "MS": 2.8, "MT": 3.6, "GO": 7.2, "DF": 3.1,
}  # fmt: skip
# Shares go as this power of the real ones, so that small states still have events.
_FLATTENING = 0.5
# Peak, its spread between states (days), width (days), height.
_WAVES = (
    ("2020-06-20", 25, 40, 0.35),
    ("2020-12-15", 15, 30, 0.35),
    ("2021-03-25", 14, 28, 1.0),
    ("2021-06-05", 14, 30, 0.8),
    ("2021-09-25", 18, 38, 0.7),
    ("2022-01-22", 6, 18, 1.6),
)
_BETWEEN_WAVES = 0.05
# On the first or in the middle of a month: a monthly table then shows either one variant or a tie.
_TAKEOVERS = (
    ("2020-12-16", "2021-01-01", "2021-01-16", "2021-02-01"),
    ("2021-07-16", "2021-08-01", "2021-08-16", "2021-09-01"),
    ("2021-12-01", "2021-12-16", "2022-01-01"),
)


@dataclass(frozen=True)
class Places:
    """Arrays have one row per state."""

    states: list[str]
    names: list[str]
    regions: list[str]
    codes: np.ndarray
    shares: np.ndarray
    municipalities: np.ndarray
    roll_out_lag: np.ndarray
    epidemic_size: np.ndarray
    # The share of the state's whole COVID hazard that falls on each day.
    epidemic_curve: np.ndarray
    takeover: np.ndarray

    def variant_shares(self) -> np.ndarray:
        """By state, day and variant."""
        since = np.arange(DAYS)[None, :, None] + 0.5 - self.takeover[:, None, :]
        arrived = np.clip(0.5 + since / TRANSITION_DAYS, 0, 1)
        ones = np.ones_like(arrived[..., :1])
        return np.abs(np.diff(arrived, axis=2, prepend=ones, append=0 * ones))


def make_places(world: World) -> Places:
    with (PROJECT_DIR / "seeds" / "states.csv").open(encoding="utf-8", newline="") as file:
        known = {row["state"]: row for row in csv.DictReader(file)}
    chosen = set(known if world.states is None else world.states)
    strangers = (chosen - set(known)) | (set(world.epidemic_scale) - chosen)
    if strangers or not chosen:
        raise AvertedError(
            f"The simulator cannot use the states {sorted(strangers)}. `states` takes one or more "
            f"of {', '.join(sorted(known))}, and `epidemic_scale` only those in `states`."
        )
    states = [state for state in known if state in chosen]
    codes = np.array([int(known[state]["state_code"]) for state in states], dtype=np.int32)
    shares = np.array([_MILLIONS[state] for state in states]) ** _FLATTENING
    serials = 10 * np.arange(1, world.municipalities_per_state + 1, dtype=np.int32)
    lags, curves, takeovers = zip(*(_history(world.seed, state) for state in states), strict=True)
    return Places(
        states=states,
        names=[known[state]["state_name"] for state in states],
        regions=[known[state]["region"] for state in states],
        codes=codes,
        shares=shares / shares.sum(),
        municipalities=codes[:, None] * 10_000 + serials,
        roll_out_lag=np.array(lags),
        epidemic_size=np.array([world.epidemic_scale.get(state, 1.0) for state in states]),
        epidemic_curve=np.array(curves),
        takeover=np.array(takeovers),
    )


def _history(seed: int, state: str) -> tuple[int, np.ndarray, list[int]]:
    rng = stream(seed, f"state {state}")
    days = np.arange(DAYS)
    curve = _BETWEEN_WAVES * np.minimum((days + 1) / 30, 1)
    for peak, spread, width, height in _WAVES:
        distance = (days - rng.normal(day(peak), spread)) / width
        curve += height * rng.lognormal(0, 0.25) * np.exp(-(distance**2) / 2)
    takeover = [day(dates[rng.integers(len(dates))]) for dates in _TAKEOVERS]
    return int(rng.integers(0, 15)), curve / curve.sum(), takeover


def with_check_digit(municipalities: np.ndarray) -> np.ndarray:
    """IBGE's seven-digit form of a six-digit code."""
    weighted = (municipalities[..., None] // 10 ** np.arange(6) % 10) * [2, 1, 2, 1, 2, 1]
    return municipalities * 10 + -(weighted // 10 + weighted % 10).sum(axis=-1) % 10
