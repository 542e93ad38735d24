"""Predicted measurements and a user's experiment as text, for the terminal and the page alike."""

from typing import Any

from .quantities import OBSERVABLES, with_error
from .tables import Table

DICHROISM = ("cd_helix_fraction", "ellipticity_222")


def couplings_table(summary: dict[str, Any]) -> Table:
    """A row for each residue, and a column for each temperature."""
    if "j_hn_ha" not in summary:
        return []
    columns = list(zip(summary["j_hn_ha"], summary["j_hn_ha_error"], strict=True))
    rows = [
        [name, *(with_error(values[i], errors[i]) for values, errors in columns)]
        for i, name in enumerate(summary["j_hn_ha_residues"])
    ]
    return [["Residue", *(f"{temperature:.1f} K" for temperature in summary["temperatures"])], *rows]


def experiment_statements(summary: dict[str, Any]) -> list[str]:
    if not (entry := summary.get("experiment")):
        return []
    shown, count = OBSERVABLES[entry["quantity"]], len(entry["temperatures"])
    if entry["compared_with"] is None:
        folded = entry["quantity"] == "folded_fraction"
        cause = "found no fold. Give a native structure, or run more steps" if folded else "does not predict it"
        return [f"Experiment ({shown.name}): not compared, since the run {cause}."]
    if not (inside := sum(value is not None for value in entry["predicted"])):
        return [f"Experiment ({shown.name}): not compared, since no point lies within the simulated temperatures."]
    points = f"all {count} points" if inside == count else f"the {inside} of {count} points in the simulated range"
    difference = shown.phrase(entry["rms_difference"], entry["rms_difference_error"])
    basin = " Folded means in basin 1." if entry["compared_with"] == "basin_1" else ""
    return [f"Experiment ({shown.name}): the RMS difference is {difference} over {points}.{basin}"]
