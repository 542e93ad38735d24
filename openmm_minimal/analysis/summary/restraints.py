"""The entry `restraints` of summary.json."""

from typing import Any

from ..results import Analysis
from ..structures.restraints import TOLERANCES, RestraintResult, restraint_name
from .entries import with_errors
from .structures import over_all_temperatures


def restraint_entries(analysis: Analysis) -> list[dict[str, Any]]:
    return [_entry(analysis, number, result) for number, result in enumerate(analysis.restraints, 1)]


def _entry(analysis: Analysis, number: int, result: RestraintResult) -> dict[str, Any]:
    kind, estimates = result.restraint.kind, {name: getattr(result, name) for name in ("mean", "violation", "violated")}
    return {
        "name": restraint_name(number),
        "restraint": str(result.restraint),
        "kind": kind,
        "unit": "degrees" if kind == "dihedral" else "nm",
        "tolerance": TOLERANCES.get(kind),
        **with_errors({key: one and over_all_temperatures(analysis.samples, one) for key, one in estimates.items()}),
    }
