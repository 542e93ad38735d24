"""Springs that hold a rigid geometry during dynamics."""

import math
from typing import NamedTuple

import openmm


class Spring(NamedTuple):
    """A bond, angle or dihedral whose energy near `ideal` is stiffness / 2 times the squared deviation.

    A dihedral has `minima` equal minima around the circle.
    """

    atoms: tuple[int, ...]
    ideal: float
    stiffness: float
    minima: int = 1


class Restraints(NamedTuple):
    bonds: list[Spring]
    angles: list[Spring]
    dihedrals: list[Spring]


def restraint_forces(restraints: Restraints) -> list[openmm.Force]:
    bonds, angles = openmm.HarmonicBondForce(), openmm.HarmonicAngleForce()
    for add, springs in ((bonds.addBond, restraints.bonds), (angles.addAngle, restraints.angles)):
        for spring in springs:
            add(*spring.atoms, spring.ideal, spring.stiffness)
    dihedrals = openmm.PeriodicTorsionForce()
    for atoms, ideal, stiffness, minima in restraints.dihedrals:
        dihedrals.addTorsion(*atoms, minima, (minima * ideal + math.pi) % math.tau, stiffness / minima**2)
    return [bonds, angles, dihedrals]
