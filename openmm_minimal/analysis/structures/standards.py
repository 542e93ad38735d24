"""The former name of `run_references`, for scripts/fit_vangiessen2006.py."""

from .references import run_references as run_standards

__all__ = ["run_standards"]
