"""Disulfide bonds."""

import math

import numpy as np
import openmm

from ....terms.disulfides import CB, ORDERS, OTHER_CB, TORSIONS, Disulfides
from .expression import with_constants

_SPRINGS = """
bond_stiffness / 2 * (distance(p2, p3) - length)^2
+ cosine_stiffness / 2 * ((cos(angle(p1, p2, p3)) - cosine)^2 + (cos(angle(p2, p3, p4)) - cosine)^2)
"""


def disulfide_forces(bonds: Disulfides) -> list[openmm.Force]:
    return [_springs(bonds), _torsions(bonds)]


def _springs(bonds: Disulfides) -> openmm.Force:
    energy = with_constants(
        " ".join(_SPRINGS.split()),
        bond_stiffness=bonds.bond_stiffness,
        length=bonds.length,
        cosine_stiffness=bonds.cosine_stiffness,
        cosine=math.cos(bonds.angle),
    )
    force = openmm.CustomCompoundBondForce(4, energy)
    for atoms in bonds.atoms[:, CB : OTHER_CB + 1].tolist():
        force.addBond(atoms, [])
    return force


def _torsions(bonds: Disulfides) -> openmm.Force:
    terms = {f"{wave}_{n}": f"{wave}({n} * theta)" for wave in ("cos", "sin") for n in range(1, ORDERS + 1)}
    force = openmm.CustomTorsionForce(" + ".join(f"{name} * {wave}" for name, wave in terms.items()))
    for name in terms:
        force.addPerTorsionParameter(name)
    for row, first in np.ndindex(len(bonds.atoms), len(TORSIONS)):
        force.addTorsion(*bonds.atoms[row, first : first + 4].tolist(), bonds.amplitudes[row, first].ravel().tolist())
    return force
