"""Springs that hold a rigid geometry during dynamics."""

import math

import openmm

from ....terms.springs import Springs


def spring_forces(springs: Springs) -> list[openmm.Force]:
    bonds, angles = openmm.HarmonicBondForce(), openmm.HarmonicAngleForce()
    for add, listed in ((bonds.addBond, springs.bonds), (angles.addAngle, springs.angles)):
        for spring in listed:
            add(*spring.atoms, spring.ideal, spring.stiffness)
    dihedrals = openmm.PeriodicTorsionForce()
    for atoms, ideal, stiffness, minima in springs.dihedrals:
        dihedrals.addTorsion(*atoms, minima, (minima * ideal + math.pi) % math.tau, stiffness / minima**2)
    return [bonds, angles, dihedrals]
