"""The run directory: writing it while a run goes on, and reading it at any time."""

from .batch import Batch, open_run
from .lock import require_unused
from .outputs import Sample
from .run import Native, Run
from .writer import RunWriter

__all__ = ["Batch", "Native", "Run", "RunWriter", "Sample", "open_run", "require_unused"]
