"""Periodic torsion potentials."""

import openmm

from ..interactions import Torsions
from .expression import with_constants


def torsion_forces(torsions: Torsions) -> list[openmm.Force]:
    force = openmm.CustomTorsionForce(
        with_constants("strength * (1 + sign * cos(n * theta))", strength=torsions.strength, n=torsions.periodicity)
    )
    force.addPerTorsionParameter("sign")
    for atoms, sign in zip(torsions.quartets.tolist(), torsions.signs.tolist(), strict=True):
        force.addTorsion(*atoms, [sign])
    return [force]
