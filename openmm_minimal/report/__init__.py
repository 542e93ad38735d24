"""A run's results as summary.json, report.html and folded.pdb."""

from .files import write_report

__all__ = ["write_report"]
