"""Periodic torsion potentials."""

import openmm

from ....terms.torsions import Torsions
from .expression import with_constants


def torsion_forces(torsions: Torsions) -> list[openmm.Force]:
    force = openmm.CustomTorsionForce(with_constants("offset + amplitude * cos(n * theta)", offset=torsions.offset))
    force.addPerTorsionParameter("amplitude")
    force.addPerTorsionParameter("n")
    for atoms, amplitude, n in zip(
        torsions.quartets.tolist(), torsions.amplitudes, torsions.periodicities, strict=True
    ):
        force.addTorsion(*atoms, [float(amplitude), float(n)])
    return [force]
