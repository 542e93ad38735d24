"""The entry `basins` of a summary in words, for the terminal and the page alike.

The summary of an earlier release has no such entry.
"""

from typing import Any

import numpy as np

from .quantities import MISSING, SHARE, Quantity
from .tables import Table

_LONGEST_CHAIN_SHOWN = 60


def overview_table(summary: dict[str, Any], length: Quantity) -> Table:
    if not (basins := summary.get("basins")):
        return []
    coldest = int(np.flatnonzero(summary["samples"])[0])
    columns = {
        "Basin": [str(number) for number in range(1, len(basins) + 1)],
        f"% at {summary['temperatures'][coldest]:.1f} K": [_population(basin, coldest) for basin in basins],
    }
    if basins[0]["native_backbone_rmsd"] is not None:
        distances = [length.scale * basin["native_backbone_rmsd"] for basin in basins]
        columns[f"to native ({length.unit})"] = [f"{distance:#.2g}".rstrip(".") for distance in distances]
    if 0 < len(basins[0]["secondary_structure"] or "") <= _LONGEST_CHAIN_SHOWN:
        columns["DSSP"] = [basin["secondary_structure"] for basin in basins]
    columns["File"] = [basin["file"] for basin in basins]
    return [list(columns), *map(list, zip(*columns.values(), strict=True))]


def populations_table(summary: dict[str, Any]) -> Table:
    basins = summary["basins"]
    rows = [
        [f"{temperature:.1f}", *(_population(basin, i) for basin in basins)]
        for i, temperature in enumerate(summary["temperatures"])
    ]
    return [["T (K)", *(f"Basin {number} (%)" for number in range(1, len(basins) + 1))], *rows]


def remarks(summary: dict[str, Any]) -> list[str]:
    """What the tables' marks mean, or why an equilibrium run of one chain has no basins."""
    if basins := summary.get("basins"):
        return [] if all(basin["population_reliable"] for basin in basins) else ["A ? marks those with warnings."]
    expected = summary["method"] == "equilibrium" and summary["chains"] == 1 and "basins" in summary["omitted"]
    return [f"No basins: {summary['omitted']['basins']}."] if expected else []


def _population(basin: dict[str, Any], index: int) -> str:
    text = SHARE.format(basin["population"][index], basin["population_error"][index])
    return text if basin["population_reliable"] or text == MISSING else f"{text} ?"
