"""Reads measurements from CSV tables. docs/fitting.md gives their columns."""

import logging
import math
import re
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

import openmm_minimal as omm
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.molecule.delimited import find_table
from openmm_minimal.molecule.text import read_text

from .quantities import Coupling, HelixContent, Measurement, Melting, Size, Solution, Stability

_log = logging.getLogger(__name__)

Row = dict[str, str]

VALUES = ("helix_fraction", "Tm_K", "J_Hz", "Rg_A")
_CONDITIONS = ("sequence", "input", "T_K", "pH", "salt_M", "error", "residue", "structure", "residues")
_COLUMNS = (*VALUES, *_CONDITIONS, "set", "core", "note", "reference")
_DECIMAL_COMMA = re.compile(r"^(-?\d+),(\d+)$")
HELIX_ERROR, COUPLING_ERROR = 0.06, 0.42
_SIZE_ERROR = 0.1  # of the value
# A melting temperature stands for the peak of the heat capacity, and for a two-state curve with this enthalpy in
# kJ/mol, which in the cold levels off at the share of a fold that is not frayed beyond its radius.
_ENTHALPY, _PLATEAU, _COLD = 50.0, 0.75, 273.0
_STABILITY_ERROR = 0.3  # of ln (folded / unfolded)
_MELTING_ERROR = 0.07  # of the quantity Melting; about 7 K


def read_rows(path: Path) -> list[Row]:
    """By heading, in lower case. Cells may have decimal commas, unless commas lie between them."""
    known = {*map(str.lower, _COLUMNS)}
    table = find_table(read_text(path), lambda cells: sum(cell.lower() in known for cell in cells))
    if table is None or not table.rows:
        raise omm.InputError(f"{path} needs headings, such as sequence and T_K, and at least one measurement.")
    if table.titles:
        _log.warning(f"Skipped what stands above the headings of {path}: {' / '.join(table.titles)}")
    headings, rows = [heading.lower() for heading in table.header], []
    if len(set(filter(None, headings))) < len(list(filter(None, headings))):
        raise omm.InputError(f"{path} has two columns with one heading. Keep one of them.")
    for line, cells in table.rows:
        row = {heading: cell for heading, cell in zip_longest(headings, cells, fillvalue="") if cell}
        if "" in row:
            raise omm.InputError(f"Line {line} of {path} has more cells than there are headings.")
        rows.append(row if table.delimiter == "," else {key: _DECIMAL_COMMA.sub(r"\1.\2", row[key]) for key in row})
    return rows


def read_table(path: Path) -> list[Measurement]:
    """A user's table. Every row is used, or refused."""
    found = []
    for number, row in enumerate(read_rows(path), 1):
        try:
            if unknown := sorted(row.keys() - {name.lower() for name in _COLUMNS}):
                raise omm.InputError(f"It has the unknown column {unknown[0]!r}. Choose from: {', '.join(_COLUMNS)}.")
            own = list(measurements({"set": path.stem} | row, path.parent))
            peptide = own[0].solution.model(omm.load_model("minimal2026")).build(own[0].solution.sequence)
            if peptide.topology.getNumChains() > 1 or peptide.sequence.startswith("cyclo"):
                raise omm.InputError("The fit takes one open chain.")
            own[0].quantity.columns(peptide.to_mdtraj())
        except omm.InputError as error:
            raise omm.InputError(f"In row {number} of {path}: {error}") from None
        found += own
    return found


def measurements(row: Row, folder: Path) -> Iterator[Measurement]:
    """Those of one row. A structure's path is relative to `folder`."""
    if len(given := [name for name in VALUES if name.lower() in row]) != 1:
        raise omm.InputError(f"It needs one of {', '.join(VALUES)}, and has {len(given)}.")
    if not (sequence := row.get("sequence", row.get("input"))):
        raise omm.InputError("It has no sequence.")
    usual, series = Solution(sequence), row["set"]
    solution = Solution(sequence, number(row, "pH", 0, 14, usual.ph), number(row, "salt_M", 0, 5, usual.ionic_strength))
    if given == ["Tm_K"]:
        if "structure" not in row:
            raise omm.InputError("A melting temperature needs the column structure, with the file of the fold.")
        stability = Stability(folder / row["structure"], row.get("residues"))
        yield from _melting(series, solution, stability, number(row, "Tm_K", 250, 400))
        return
    temperature = number(row, "T_K", 250, 400)
    if given == ["J_Hz"]:
        coupling, error = (
            Coupling(round(number(row, "residue", 1, 1000))),
            number(row, "error", 0.01, 5, COUPLING_ERROR),
        )
        yield Measurement(series, solution, temperature, coupling, number(row, "J_Hz", 0, 12), error)
    elif given == ["Rg_A"]:
        size = number(row, "Rg_A", 3, 100)
        yield Measurement(
            series, solution, temperature, Size(), size, number(row, "error", 0.01, 20, _SIZE_ERROR * size)
        )
    else:
        helix, error = number(row, "helix_fraction", -0.2, 1.2), number(row, "error", 0.001, 0.5, HELIX_ERROR)
        yield Measurement(series, solution, temperature, HelixContent(), helix, error)


def number(row: Row, name: str, least: float, most: float, default: float | None = None) -> float:
    if name.lower() not in row:
        if default is None:
            raise omm.InputError(f"It has no {name}.")
        return default
    try:
        if least <= float(row[name.lower()]) <= most:
            return float(row[name.lower()])
    except ValueError:
        pass
    raise omm.InputError(f"Its {name} must be a number from {least:g} to {most:g}, not {row[name.lower()]!r}.")


def _melting(series: str, solution: Solution, stability: Stability, midpoint: float) -> Iterator[Measurement]:
    for temperature in dict.fromkeys([min(_COLD, midpoint), midpoint]):
        folded = _PLATEAU / (1 + math.exp(_ENTHALPY / BOLTZMANN * (1 / midpoint - 1 / temperature)))
        yield Measurement(series, solution, temperature, stability, math.log(folded / (1 - folded)), _STABILITY_ERROR)
    yield Measurement(series, solution, midpoint, Melting(), 0.0, _MELTING_ERROR)
