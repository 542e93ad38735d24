"""The energy between successive peptide units."""

from itertools import product

import openmm

from ....terms.unit_pairs import UnitPairs
from .expression import with_constants

_PENALTY = "penalty * max(0, tanh(steepness * (min(distance(p1, p4), distance(p2, p3)) - distance(p2, p4))))"


def unit_pair_forces(units: UnitPairs) -> list[openmm.Force]:
    charges = openmm.CustomBondForce("strength / r")
    charges.addPerBondParameter("strength")
    dipoles = openmm.CustomCompoundBondForce(4, with_constants(_PENALTY, steepness=units.steepness))
    dipoles.addPerBondParameter("penalty")
    for row, (one, other) in enumerate(units.atoms.tolist()):
        for i, j in product(range(4), repeat=2):
            if strength := units.coulomb[row] * units.charges[row, 0, i] * units.charges[row, 1, j]:
                charges.addBond(one[i], other[j], [strength])
        for dipole, penalty in zip((slice(0, 2), slice(2, 4)), units.penalties[row], strict=True):
            if penalty:
                dipoles.addBond(one[dipole] + other[dipole], [penalty])
    return [charges, dipoles]
