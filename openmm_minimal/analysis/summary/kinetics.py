"""The entry `kinetics` of summary.json. Times are in steps, and in ns where their key ends in `_ns`."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..kinetics.nucleation import Nucleation
from ..kinetics.order import delay
from ..kinetics.passage import Passage
from ..kinetics.relaxation import Relaxation
from ..kinetics.results import STOPPED_EARLY, Kinetics
from .entries import with_errors

_CLEAR_ERRORS = 2


def kinetics_entry(kinetics: Kinetics, settings: Mapping[str, Any]) -> dict[str, Any]:
    step_ns = nanoseconds_per_step(settings)
    return {
        "runs": kinetics.runs,
        "start_temperature": settings["start_temperature"],
        "equilibration": settings["equilibration"],
        "target": kinetics.target | {"default": settings.get("target") is None},
        "first_passage": _passage(kinetics.passage, step_ns) if kinetics.passage else None,
        "nucleation": _nucleation(kinetics.nucleation) if kinetics.nucleation else None,
        "relaxation": {name: _relaxation(fit) for name, fit in kinetics.relaxations.items()},
        "omitted_relaxation": {name: str(reason) for name, reason in kinetics.omitted.items()},
        "order": _order(kinetics),
        "steps": kinetics.steps,
        "times_ns": kinetics.steps * step_ns if step_ns else None,
        "averages": with_errors(kinetics.averages),
        "omitted_averages": None if kinetics.averages else STOPPED_EARLY,
    }


def nanoseconds_per_step(settings: Mapping[str, Any]) -> float | None:
    """None for Monte Carlo moves, which take no physical time."""
    return settings["time_step"] / 1000 if settings.get("time_step") else None


def _relaxation(fit: Relaxation) -> dict[str, Any]:
    estimates = {"time": fit.time, "plateau": fit.plateau, "amplitude": fit.amplitude}
    return with_errors(estimates) | {"first_step": fit.first_step, "chi2_per_dof": fit.chi2_per_dof}


def _nucleation(nucleation: Nucleation) -> dict[str, Any]:
    shares = {"single_share": nucleation.single_share, "multiple_share": 1 - nucleation.single_share}
    return nucleation._asdict() | shares | {f"{name}_error": nucleation.share_error for name in shares}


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


def _order(kinetics: Kinetics) -> dict[str, Any] | None:
    if kinetics.bonding is None:
        return None
    lag, first = delay(kinetics.steps, kinetics.averages[kinetics.collapse], kinetics.averages[kinetics.bonding]), None
    if lag is not None:
        faster = "collapse" if lag.value > 0 else "hydrogen_bonds"
        first = faster if abs(lag.value) > _CLEAR_ERRORS * lag.error else "neither"
    return {"collapse": kinetics.collapse, "hydrogen_bonds": kinetics.bonding, "first": first} | with_errors(
        {"delay": lag}
    )
