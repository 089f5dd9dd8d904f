"""Marts as files for other programs. Importing this loads Arrow and nothing slower."""

from averted.export.csv_text import csv_bytes

__all__ = ["csv_bytes"]
