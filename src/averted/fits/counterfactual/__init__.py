"""Events at ages 60 and over that the roll-out averted, and that an earlier one would have.

The young, vaccinated last, show how the epidemic ran. The method is that of Ferreira and
colleagues (2023); docs/methods/counterfactual.md states it and our departures from it.
"""

from averted.fits.counterfactual.analysis import run
from averted.fits.counterfactual.settings import Settings

__all__ = ["Settings", "run"]
