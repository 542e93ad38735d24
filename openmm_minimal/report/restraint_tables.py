"""The entry `restraints` of a summary in words, for the terminal and the page alike."""

from typing import Any

import numpy as np

from ..analysis.structures.restraints import TOLERANCES
from .findings import phrase
from .quantities import MISSING, SHARE, Quantity
from .tables import Table


def unit_of(entry: dict[str, Any], length: Quantity) -> Quantity:
    return length._replace(name="Distance") if entry["unit"] == "nm" else Quantity("Angle", "degrees")


def overview_title(summary: dict[str, Any], length: Quantity) -> str:
    where = f"at {summary['temperatures'][_coldest(summary)]:.1f} K"
    when = ", over the last fifth of each run" if summary["kinetics"] else ""
    limits = {
        "distance": f"{length.scale * TOLERANCES['distance']:g} {length.unit}",
        "dihedral": f"{TOLERANCES['dihedral']:g} degrees",
    }
    used = [limit for kind, limit in limits.items() if any(entry["kind"] == kind for entry in summary["restraints"])]
    return f"Restraints {where}{when}" + (f" (violated: by more than {' or '.join(used)})" if used else "")


def overview_table(summary: dict[str, Any], length: Quantity, most: int | None = None) -> Table:
    """With `most`, only so many: pulls, and then those that are violated most often."""
    entries, coldest = summary["restraints"], _coldest(summary)
    if most is not None and len(entries) > most:
        entries = sorted(entries, key=lambda entry: -entry["violated"][coldest] if entry["violated"] else -2)[:most]
    rows = [[entry["restraint"], *_cells(entry, coldest, length)] for entry in entries]
    return [["Restraint", "Mean", "Mean violation", "Frames violated"], *rows]


def temperature_table(summary: dict[str, Any], length: Quantity) -> Table:
    rows = [
        [entry["restraint"], f"{summary['temperatures'][i]:.1f}", *_cells(entry, i, length)]
        for entry in summary["restraints"]
        for i in np.flatnonzero(summary["samples"]).tolist()
    ]
    return [["Restraint", "T (K)", "Mean", "Mean violation", "Frames violated"], *rows]


def _cells(entry: dict[str, Any], index: int, length: Quantity) -> list[str]:
    shown = {"mean": unit_of(entry, length), "violation": unit_of(entry, length), "violated": SHARE}
    return [phrase(entry, key, quantity, index) if entry[key] else MISSING for key, quantity in shown.items()]


def _coldest(summary: dict[str, Any]) -> int:
    return int(np.flatnonzero(summary["samples"])[0])
