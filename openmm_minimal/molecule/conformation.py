"""Values for a tree's torsions: a named conformation, random ones, or those that the user gives."""

import csv
import math
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from openmm import unit

from ..core.errors import InputError
from ..core.units import bare
from .sequence import CAPS, LETTERS
from .text import read_text
from .tree import TorsionTree

Angles = Mapping[str, Any]
Conformation = str | os.PathLike[str] | Angles | Sequence[Angles]

_FIXED_TOLERANCE = math.radians(0.01)


def torsion_values(tree: TorsionTree, conformation: Conformation, seed: Any = None) -> np.ndarray:
    """Radians for each of `tree.torsions`. `Model.build` describes the forms that `conformation` takes."""
    named = tree.geometry.conformations
    if conformation == "random":
        return np.random.default_rng(seed).uniform(-math.pi, math.pi, len(tree.torsions))
    if isinstance(conformation, str) and conformation in named:
        return _with_backbone(tree, named[conformation])
    if isinstance(conformation, Mapping):
        return _from_one_mapping(tree, conformation)
    if isinstance(conformation, str | os.PathLike):
        if not os.path.isfile(conformation):  # noqa: PTH113 (Path.is_file raises on an overlong name)
            choices = ", ".join([*named, "random"])
            raise InputError(f"Unknown conformation {str(conformation)!r}. Use {choices}, or a table of torsions.")
        conformation = _read_table(Path(conformation))
    return _from_rows(tree, conformation)


def _with_backbone(tree: TorsionTree, backbone: dict[str, float]) -> np.ndarray:
    return np.array([(tree.templates[t.residue].rest_torsions | backbone)[t.name] for t in tree.torsions])


def _from_one_mapping(tree: TorsionTree, angles: Angles) -> np.ndarray:
    names = {torsion.name for torsion in tree.torsions}
    if unknown := sorted(set(angles) - names):
        raise InputError(f"No residue has a free torsion {unknown[0]!r}. There are: {', '.join(sorted(names))}.")
    chosen = {name: _radians(value, name) for name, value in angles.items()}
    return _with_backbone(tree, tree.geometry.conformations["extended"] | chosen)


def _from_rows(tree: TorsionTree, rows: Sequence[Angles]) -> np.ndarray:
    residues = [residue for residue in tree.topology.residues() if residue.name not in CAPS]
    if len(rows) != len(residues):
        raise InputError(f"Got torsions for {len(rows)} residues, but the sequence has {len(residues)} without caps.")
    values = _with_backbone(tree, tree.geometry.conformations["extended"])
    column = {(torsion.residue, torsion.name): index for index, torsion in enumerate(tree.torsions)}
    for number, (residue, row) in enumerate(zip(residues, rows, strict=True), 1):
        place = f"residue {number} ({residue.name})"
        if not isinstance(row, Mapping):
            raise InputError(f"Give the torsions of {place} as a mapping, such as {{'phi': -60, 'psi': -47}}.")
        if str(row.get("name", residue.name)).upper() not in (residue.name, LETTERS[residue.name]):
            raise InputError(f"The torsions given for {place} are those of a {row['name']}.")
        fixed = {"omega": math.pi} | tree.templates[residue.index].fixed_torsions
        for name in (name for name in row if name not in ("residue", "name")):
            if (residue.index, name) not in column and name not in fixed:
                raise InputError(f"There is no torsion {name!r} in {place}. Leave it out.")
            value = _radians(row[name], f"{name} of {place}")
            if name not in fixed:
                values[column[residue.index, name]] = value
            elif abs(math.remainder(value - fixed[name], math.tau)) > _FIXED_TOLERANCE:
                raise InputError(f"This model fixes {name} of {place} at {math.degrees(fixed[name]):g}°. Leave it out.")
    return values


def _radians(value: Any, place: str) -> float:
    degrees = bare(value, unit.degree)
    try:
        if math.isfinite(float(degrees)):
            return math.radians(float(degrees))
    except (TypeError, ValueError):
        pass
    raise InputError(f"The value {value!r} for {place} is not an angle. Give degrees, such as -57.5.")


def _read_table(path: Path) -> list[Angles]:
    lines = [line for line in read_text(path).split("\n") if line.strip(' \t,;"') and not line.startswith("#")]
    if lines and lines[0].lower().startswith("sep="):  # a spreadsheet's hint
        lines = lines[1:]
    delimiter = next((mark for mark in "\t;," if lines and mark in lines[0]), None)
    table = list(csv.reader(lines, delimiter=delimiter)) if delimiter else [line.split() for line in lines]
    names = [name.strip().lower() for name in table[0]] if table else []
    if not {"phi", "psi", "chi1"} & set(names):
        raise InputError(f"The first line of {path} must name the columns, such as: name phi psi chi1 chi2.")
    if repeated := [name for name in names if name and names.count(name) > 1]:
        raise InputError(f"{path} has two columns named {repeated[0]!r}. Remove one.")
    for number, cells in enumerate(table[1:], 1):
        if any(cell.strip() for cell in cells[len(names) :]):
            raise InputError(f"Row {number} of {path} has more values than the first line has names.")
    # No angle reaches a thousand, so a comma within a cell can only be a decimal one.
    table = [[cell.replace(",", ".").replace("\u2212", "-") for cell in cells] for cells in table]
    return [{n: cell.strip() for n, cell in zip(names, cells, strict=False) if cell.strip()} for cells in table[1:]]
