"""Values for a tree's torsions: a named conformation, random ones, or those that the user gives."""

import logging
import math
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from openmm import unit

from ..core.errors import InputError
from ..core.units import bare
from .sequence import L_FORMS
from .torsion_rows import rows_by_residue
from .torsion_table import Angles, read_table, rows_of_columns
from .tree import TorsionTree

logger = logging.getLogger(__name__)

Conformation = str | os.PathLike[str] | Angles | Sequence[Angles] | Sequence[Sequence[float]] | np.ndarray

_FIXED_TOLERANCE = math.radians(0.01)
_ARRAY_COLUMNS = ("phi", "psi", "omega")


def torsion_values(tree: TorsionTree, conformation: Conformation, seed: Any = None) -> np.ndarray:
    """Radians for each of `tree.torsions`. `Model.build` describes the forms that `conformation` takes."""
    named = tree.geometry.conformations
    if isinstance(conformation, str):
        if conformation == "random":
            return np.random.default_rng(seed).uniform(-math.pi, math.pi, len(tree.torsions))
        if conformation in named:
            return _named(tree, conformation)
        if not re.search(r"[./\\]", conformation) and not os.path.isfile(conformation):  # noqa: PTH113 (long names)
            choices = ", ".join([*named, "random"])
            raise InputError(f"Unknown conformation {conformation!r}. Use {choices}, or a table of torsions.")
    given = read_table(conformation) if isinstance(conformation, str | os.PathLike) else _as_angles(conformation)
    return _from_one_mapping(tree, given) if isinstance(given, Mapping) else _from_rows(tree, given)


def _as_angles(given: Any) -> Angles | list[Angles]:
    """One mapping for all residues, or one for each, from whatever holds angles in memory."""
    if hasattr(given, "columns") and hasattr(given, "to_numpy"):  # a DataFrame
        index = [getattr(given.index, "name", None) or ""]
        cells = [[label, *row] for label, row in zip(given.index, given.to_numpy().tolist(), strict=True)]
        return rows_of_columns([*index, *given.columns], cells, "the table")
    if getattr(getattr(given, "dtype", None), "names", None):
        return rows_of_columns(given.dtype.names, np.atleast_1d(given).tolist(), "the array")
    if isinstance(given, Mapping):
        if not any(map(_is_series, given.values())):
            return given
        if not all(map(_is_series, given.values())) or len(set(map(len, given.values()))) > 1:
            raise InputError("Give each torsion one angle for all residues, or each a list with one for every residue.")
        return rows_of_columns(list(given), list(zip(*given.values(), strict=True)), "the mapping")

    rows = list(given) if _is_series(given) else [given]
    if all(isinstance(row, Mapping) for row in rows):
        return rows
    if len(rows) == 2 and not any(_is_series(row) or isinstance(row, Mapping) for row in rows):
        return dict(zip(_ARRAY_COLUMNS, rows, strict=False))
    if not all(_is_series(row) and len(row) in (2, 3) for row in rows):
        raise InputError(
            "Give torsions in degrees as an array of shape (residues, 2), with phi and psi in each row, or as a "
            "mapping for each residue, such as {'phi': -60, 'psi': -47}."
        )
    return [dict(zip(_ARRAY_COLUMNS, row, strict=False)) for row in rows]


def _is_series(value: Any) -> bool:
    value = value._value if unit.is_quantity(value) else value
    sized = isinstance(value, Iterable) and hasattr(value, "__len__") and getattr(value, "ndim", 1) > 0
    return sized and not isinstance(value, str | bytes | Mapping | set)


def _named(tree: TorsionTree, name: str) -> np.ndarray:
    """A D-residue takes the mirror image, so that the helix of an all-D peptide is left-handed."""
    backbone = tree.geometry.conformations[name]
    mirrored = {torsion: -value for torsion, value in backbone.items()}
    by_residue = [own.rest_torsions | (mirrored if own.name in L_FORMS else backbone) for own in tree.templates]
    return np.array([by_residue[torsion.residue][torsion.name] for torsion in tree.torsions])


def _from_one_mapping(tree: TorsionTree, angles: Angles) -> np.ndarray:
    names = {torsion.name for torsion in tree.torsions}
    if unknown := [name for name in angles if name not in names]:
        raise InputError(f"No residue has a free torsion {unknown[0]!r}. There are: {', '.join(sorted(names))}.")
    chosen = {name: _radians(value, name) for name, value in angles.items()}
    _doubt_degrees(list(angles.values()))
    return np.array([chosen.get(t.name, rest) for t, rest in zip(tree.torsions, _named(tree, "extended"), strict=True)])


def _from_rows(tree: TorsionTree, rows: Sequence[Angles]) -> np.ndarray:
    values = _named(tree, "extended")
    column = {(torsion.residue, torsion.name): index for index, torsion in enumerate(tree.torsions)}
    pairs = rows_by_residue(tree.topology, rows)
    _doubt_degrees([value for _, row in pairs for value in row.values()])
    for number, (residue, row) in enumerate(pairs, 1):
        place = f"residue {number} ({residue.name})"
        fixed = {name: [value] for name, value in tree.templates[residue.index].fixed_torsions.items()}
        # Tables give a residue the omega of the bond before it or of the bond after it.
        fixed["omega"] = [0.0 if k in tree.topology.cis else math.pi for k in (residue.index, residue.index + 1)]
        for name in row:
            if (residue.index, name) not in column and name not in fixed:
                raise InputError(f"There is no torsion {name!r} in {place}. Leave it out.")
            value = _radians(row[name], f"{name} of {place}")
            if name not in fixed:
                values[column[residue.index, name]] = value
            elif min(abs(math.remainder(value - own, math.tau)) for own in fixed[name]) > _FIXED_TOLERANCE:
                raise InputError(
                    f"This model fixes {name} of {place} at {math.degrees(fixed[name][0]):g}°. Leave it out."
                )
    return values


def _doubt_degrees(values: list[Any]) -> None:
    """No peptide has all its torsions within a few degrees of zero, but every table in radians does."""
    sizes = [abs(float(value)) for value in values if isinstance(value, int | float | np.number)]
    if len(sizes) == len(values) and sizes and 0 < max(sizes) < math.tau + 0.02:  # 2π may have been rounded up
        logger.warning(
            "No torsion is larger than %.3g, so they look like radians, but they are read as degrees. Convert them, "
            "or name the unit: a column 'phi (rad)' in a table, or an OpenMM Quantity in Python.", max(sizes),
        )  # fmt: skip


def _radians(value: Any, place: str) -> float:
    degrees = bare(value, unit.degree)
    try:
        if math.isfinite(float(degrees)):
            return math.radians(float(degrees))
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(f"The value {value!r} for {place} is not an angle. Give degrees, such as -57.5.")
