"""The entry `kinetics` of summary.json. Times are in steps."""

from typing import Any

from ..entries import with_errors
from .order import delay
from .passage import Passage
from .relaxation import Relaxation
from .results import Kinetics

_CLEAR_ERRORS = 2


def kinetics_entry(found: Kinetics, settings: dict[str, Any]) -> dict[str, Any]:
    return {
        "runs": found.runs,
        "start_temperature": settings["start_temperature"],
        "equilibration": settings["equilibration"],
        "target": found.target | {"default": settings.get("target") is None},
        "first_passage": _passage(found.passage) if found.passage else None,
        "relaxation": {name: _relaxation(fit) for name, fit in found.relaxations.items()},
        "omitted_relaxation": {name: str(reason) for name, reason in found.refusals.items()},
        "order": _order(found),
        "steps": found.steps,
        "averages": with_errors(found.averages),
    }


def _relaxation(fit: Relaxation) -> dict[str, Any]:
    estimates = {"time": fit.time, "plateau": fit.plateau, "amplitude": fit.amplitude}
    return with_errors(estimates) | {"first_step": fit.first_step, "chi2_per_dof": fit.chi2_per_dof}


def _passage(passage: Passage) -> dict[str, Any]:
    return {
        "finished": passage.finished,
        "at_start": passage.at_start,
        **with_errors({"mean": passage.mean}),
        "lower_bound": passage.lower_bound,
        "median": passage.median,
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
