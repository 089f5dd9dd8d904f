"""Vaccine effectiveness from stratified counts, by the cohort or the test-negative design."""

from averted.fits.effectiveness.analysis import Settings, run

__all__ = ["Settings", "run"]
