"""`--until-converged`: extends a run for as long as its analysis asks for more steps."""

import logging
import math

from ..core.errors import InputError
from ..models import Model
from ..results import Run
from .continuation import continue_run
from .launch import Job, stop

logger = logging.getLogger(__name__)

# The estimate of a short run is rough, and every analysis takes time. So a run grows by a factor between these.
_LEAST_GROWTH, _MOST_GROWTH = 1.25, 3.0


def require_equilibrium(kind: str, sampler: str) -> None:
    if kind == "kinetics" or sampler == "annealing":
        what = "Kinetics" if kind == "kinetics" else "Annealing"
        raise InputError(f"{what} does not sample equilibrium, so it cannot converge. Leave out --until-converged.")


def converged(run: Run, job: Job, model: Model | None) -> Run:
    """The run, extended if the job asks for that. Each part ends with an analysis."""
    while job.until_converged and run.steps >= run.manifest["settings"]["steps"]:
        needed = run.summary["convergence"]["steps_needed"]
        reason = max(job.ranks.share(job.stopper.reason()), key=abs)
        if needed is None:
            break
        if reason:
            if not job.in_batch:
                stop(reason, f"at step {run.steps:,}, before the run has converged", run.path, job)
            break
        run = extended(run, needed, job, model)
    return run


def extended(run: Run, needed: int, job: Job, model: Model | None) -> Run:
    """By one part, towards the `needed` steps in all."""
    interval = run.manifest["settings"]["sample_interval"]
    steps = min(max(needed, _LEAST_GROWTH * run.steps), _MOST_GROWTH * max(run.steps, 10 * interval))
    steps = interval * math.ceil(steps / interval)
    logger.info("%s has not converged after %s steps. Going on to %s.", run.path, f"{run.steps:,}", f"{steps:,}")
    return continue_run(run.path, steps, job, model)
