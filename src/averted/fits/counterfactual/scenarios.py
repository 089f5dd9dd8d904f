"""From a fit's draws to the events that each roll-out averts."""

from dataclasses import dataclass

import numpy as np

from averted.fits.counterfactual.model import VACCINE_SLOPES, Posterior
from averted.fits.counterfactual.series import PRODUCTS, Series


@dataclass(frozen=True)
class Effect:
    averted: np.ndarray  # draw x scenario x week
    unshifted: list[str]  # products left at their realised coverage in some scenario


def vaccine_effect(series: Series, posterior: Posterior, counted: np.ndarray) -> Effect:
    """Weekly events averted, against no vaccination.

    A product that hardly anyone had completed in the fitted weeks keeps its vague prior, and an
    earlier roll-out multiplies that by real coverage. Where this alone would leave a scenario
    uncertain by more than all the events observed, the product keeps its realised coverage.
    """
    slopes = posterior.coefficients[:, VACCINE_SLOPES]
    exposure = series.reference[:, None] * series.coverage
    added = (exposure - exposure[0])[:, counted].sum(axis=1)
    unknown = 1.96 * slopes.std(axis=0) * added > series.observed[counted].sum()
    exposure = np.where(unknown[:, None, :], exposure[0], exposure)
    return Effect(
        averted=-np.tensordot(slopes, exposure, axes=(1, 2)),
        unshifted=[PRODUCTS[index] for index in np.flatnonzero(unknown.any(axis=0))],
    )


def curves(posterior: Posterior, effect: Effect) -> np.ndarray:
    """Draws of weekly events without vaccination, and then under each scenario."""
    unvaccinated = (posterior.fitted + effect.averted[:, 0])[:, None]
    return np.concatenate([unvaccinated, unvaccinated - effect.averted], axis=1)
