"""An ensemble of independent runs against time: averages, relaxation times and first-passage times."""

from .target import parse_target

__all__ = ["parse_target"]
