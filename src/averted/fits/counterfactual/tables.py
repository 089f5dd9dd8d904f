"""The columns and types of the result tables."""

from averted.fits.draws import ESTIMATE_COLUMNS
from averted.fits.sampling import DIAGNOSTIC_COLUMNS

NATION = "BR"
ALL_OLDER = "60+"
COST_COLUMNS = ["cost_usd", "cost_usd_low", "cost_usd_high"]


def _text(*names: str) -> dict[str, str]:
    return dict.fromkeys(names, "string")


def _numbers(*names: str) -> dict[str, str]:
    return dict.fromkeys(names, "float64")


def _dates(*names: str) -> dict[str, str]:
    return dict.fromkeys(names, "datetime64[us]")


COLUMNS = {
    "weekly": _text("state", "age_group", "outcome", "scenario")
    | _dates("week_start")
    | {"observed": "int64"}
    | _numbers("observed_smoothed", *ESTIMATE_COLUMNS),
    "averted": _text("state", "age_group", "outcome", "scenario")
    | _numbers(*ESTIMATE_COLUMNS, *COST_COLUMNS)
    | _dates("first_week", "last_week")
    | _text("states"),
    "sensitivity": _text("analysis", "age_group", "outcome", "scenario")
    | _numbers(*ESTIMATE_COLUMNS)
    | _text("detail"),
    "model_comparison": _text("state", "age_group", "outcome", "effects")
    | _numbers("waic")
    | {"preferred": "boolean"},
    "diagnostics": DIAGNOSTIC_COLUMNS,
    "notes": _text("note"),
}
