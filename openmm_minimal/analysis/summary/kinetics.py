"""The entry `kinetics` of summary.json. Times are in steps, and in ns where their key ends in `_ns`."""

from typing import Any

import numpy as np

from ..kinetics.nucleation import Nucleation
from ..kinetics.order import delay
from ..kinetics.passage import Passage
from ..kinetics.relaxation import Relaxation
from ..kinetics.results import STOPPED_EARLY, Kinetics
from .entries import with_errors

_CLEAR_ERRORS = 2


def kinetics_entry(found: Kinetics, settings: dict[str, Any]) -> dict[str, Any]:
    step_ns = nanoseconds_per_step(settings)
    return {
        "runs": found.runs,
        "start_temperature": settings["start_temperature"],
        "equilibration": settings["equilibration"],
        "target": found.target | {"default": settings.get("target") is None},
        "first_passage": _passage(found.passage, step_ns) if found.passage else None,
        "nucleation": _nucleation(found.nucleation) if found.nucleation else None,
        "relaxation": {name: _relaxation(fit) for name, fit in found.relaxations.items()},
        "omitted_relaxation": {name: str(reason) for name, reason in found.refusals.items()},
        "order": _order(found),
        "steps": found.steps,
        "times_ns": found.steps * step_ns if step_ns else None,
        "averages": with_errors(found.averages),
        "omitted_averages": None if found.averages else STOPPED_EARLY,
    }


def nanoseconds_per_step(settings: dict[str, Any]) -> float | None:
    """None for Monte Carlo moves, which take no physical time."""
    return settings["time_step"] / 1000 if settings.get("time_step") else None


def _relaxation(fit: Relaxation) -> dict[str, Any]:
    estimates = {"time": fit.time, "plateau": fit.plateau, "amplitude": fit.amplitude}
    return with_errors(estimates) | {"first_step": fit.first_step, "chi2_per_dof": fit.chi2_per_dof}


def _nucleation(found: Nucleation) -> dict[str, Any]:
    shares = {"single_share": found.single_share, "multiple_share": 1 - found.single_share}
    return found._asdict() | shares | {f"{name}_error": found.share_error for name in shares}


def _passage(passage: Passage, step_ns: float | None) -> dict[str, Any]:
    in_ns = step_ns or np.nan
    return {
        "finished": passage.finished,
        "at_start": passage.at_start,
        **with_errors({"mean": passage.mean, "mean_ns": passage.mean.derive(passage.mean.replicates * in_ns)}),
        "lower_bound": passage.lower_bound,
        "lower_bound_ns": passage.lower_bound * in_ns,
        "median": passage.median,
        "median_ns": passage.median * in_ns,
        "times": passage.times,
        "survival": passage.survival,
        "survival_error": passage.survival_error,
    }


def _order(found: Kinetics) -> dict[str, Any] | None:
    if found.bonding is None:
        return None
    lag, first = delay(found.steps, found.averages[found.collapse], found.averages[found.bonding]), None
    if lag is not None:
        faster = "collapse" if lag.value > 0 else "hydrogen_bonds"
        first = faster if abs(lag.value) > _CLEAR_ERRORS * lag.error else "neither"
    return {"collapse": found.collapse, "hydrogen_bonds": found.bonding, "first": first} | with_errors({"delay": lag})
