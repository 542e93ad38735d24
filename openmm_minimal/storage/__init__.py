"""The run directory: writing it while a run goes on, and reading it at any time."""

from .batch import BatchDirectory
from .lock import require_unused
from .outputs import Sample
from .run import Native, RunDirectory
from .writer import RunWriter

__all__ = ["BatchDirectory", "Native", "RunDirectory", "RunWriter", "Sample", "require_unused"]
