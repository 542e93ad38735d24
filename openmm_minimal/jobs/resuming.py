"""`resume`: finish or extend what `fold` or `kinetics` began."""

import os
from pathlib import Path

from ..results import Batch, Run
from ..storage import layout
from .batch import continue_batch
from .continuation import continue_run
from .launch import start_job


def resume(
    run: Run | Batch | str | os.PathLike[str],
    *,
    steps: float | str | None = None,
    threads: int | None = None,
    max_time: float | str | None = None,
    progress: bool = True,
) -> Run | Batch:
    """Go on from the last checkpoint to the planned end, or to `steps` in all, and analyse the result.

    On the same kind of machine, the files are those that one unbroken run would have written.
    """
    path = run.path if isinstance(run, Run | Batch) else Path(run)
    with start_job(threads, max_time, progress) as job:
        return (continue_batch if (path / layout.BATCH).is_file() else continue_run)(path, steps, job)
