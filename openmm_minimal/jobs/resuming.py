"""`resume`: finish or extend what `fold`, `scan` or `kinetics` began."""

import os

from ..core.paths import as_path
from ..models import Model
from ..results import Batch, Run
from ..storage import layout
from .batch import continue_batch
from .continuation import continue_run
from .converging import converged, require_equilibrium
from .launch import start_job


def resume(
    run: Run | Batch | str | os.PathLike[str],
    *,
    steps: float | str | None = None,
    model: Model | None = None,
    until_converged: bool = False,
    threads: int | None = None,
    max_time: float | str | None = None,
    progress: bool = True,
) -> Run | Batch:
    """Go on from the last checkpoint, and analyse the result.

    On the same kind of machine, the files are those that one unbroken run would have written.

    Parameters
    ----------
    run : Run, Batch, str or path
        What `fold`, `scan` or `kinetics` began.
    steps : int or str, optional
        Extend the run to this many steps for each replica, those already done included.
    model : Model, optional
        The run's model again, if its class is not registered. Any other model is rebuilt from the run directory.
    until_converged, threads, max_time, progress : optional
        As for `fold`.

    Returns
    -------
    Run or Batch

    Examples
    --------
    >>> omm.resume("gb1", steps=1e8).steps  # doctest: +SKIP
    100000000
    """
    path = run.path if isinstance(run, Run | Batch) else as_path(run)
    with start_job(threads, max_time, progress, until_converged) as job:
        if (path / layout.BATCH).is_file():
            return continue_batch(path, steps, job, model)
        if until_converged:
            manifest = Run(path).manifest
            require_equilibrium(manifest["kind"], manifest["settings"]["sampler"])
        return converged(continue_run(path, steps, job, model), job, model)
