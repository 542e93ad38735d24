"""The run directory: writing it while a run goes on, and reading it at any time."""

from .run import Native, Run, open_run
from .writer import RunWriter, Sample, require_unused

__all__ = ["Native", "Run", "RunWriter", "Sample", "open_run", "require_unused"]
