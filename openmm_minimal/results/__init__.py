"""What users get back: a run or a batch, with the questions that they can ask of it."""

from .batch import Batch, Scan, open_run
from .run import Run

__all__ = ["Batch", "Run", "Scan", "open_run"]
