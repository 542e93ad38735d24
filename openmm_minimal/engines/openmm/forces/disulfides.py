"""Disulfide bonds."""

import math

import openmm

from ....terms.disulfides import Disulfides
from .expression import with_constants

_ENERGY = """
bond_stiffness / 2 * (distance(p3, p4) - length)^2
+ cosine_stiffness / 2 * ((cos(angle(p2, p3, p4)) - cosine)^2 + (cos(angle(p3, p4, p5)) - cosine)^2)
+ b1 * (cos(x) + cos(z)) + b2 * (cos(2 * x) + cos(2 * z)) + b3 * (cos(3 * x) + cos(3 * z))
+ a1 * cos(y) + a2 * cos(2 * y) + a3 * cos(3 * y);
x = dihedral(p1, p2, p3, p4); y = dihedral(p2, p3, p4, p5); z = dihedral(p3, p4, p5, p6)
"""


def disulfide_forces(bonds: Disulfides) -> list[openmm.Force]:
    energy = with_constants(
        " ".join(_ENERGY.split()),
        bond_stiffness=bonds.bond_stiffness,
        length=bonds.length,
        cosine_stiffness=bonds.cosine_stiffness,
        cosine=math.cos(bonds.angle),
        **{f"a{n}": amplitude for n, amplitude in enumerate(bonds.chi3, 1)},
        **{f"b{n}": amplitude for n, amplitude in enumerate(bonds.chi2, 1)},
    )
    force = openmm.CustomCompoundBondForce(6, energy)
    for atoms in bonds.atoms.tolist():
        force.addBond(atoms, [])
    return [force]
