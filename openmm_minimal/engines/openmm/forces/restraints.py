"""Restraints on distances and dihedral angles."""

import math
from collections.abc import Iterator

import numpy as np
import openmm

from ....terms.restraints import Restraints
from .expression import with_constants

_DISTANCE = "k / 2 * max(0, max(r - upper, lower - r))^2 - pull * r"
_DIHEDRAL = "k / 2 * max(0, min(gap, turn - gap) - width)^2; gap = abs(theta - angle)"


def restraint_forces(restraints: Restraints) -> list[openmm.Force]:
    """Those within a chain are apart from the periodic ones, since a chain may be longer than half of the box."""
    forces = []
    for periodic, rows in _by_periodicity(restraints.periodic_pairs):
        force = openmm.CustomBondForce(_DISTANCE)
        for name in ("k", "lower", "upper", "pull"):
            force.addPerBondParameter(name)
        for row in rows:
            force.addBond(*restraints.pairs[row].tolist(), restraints.pair_values[row].tolist())
        force.setUsesPeriodicBoundaryConditions(periodic)
        forces.append(force)
    for periodic, rows in _by_periodicity(restraints.periodic_quartets):
        force = openmm.CustomTorsionForce(with_constants(_DIHEDRAL, turn=math.tau))
        for name in ("k", "angle", "width"):
            force.addPerTorsionParameter(name)
        for row in rows:
            force.addTorsion(*restraints.quartets[row].tolist(), restraints.quartet_values[row].tolist())
        force.setUsesPeriodicBoundaryConditions(periodic)
        forces.append(force)
    return forces


def _by_periodicity(periodic: np.ndarray) -> Iterator[tuple[bool, np.ndarray]]:
    for value in np.unique(periodic).tolist():
        yield value, np.flatnonzero(periodic == value)
