"""Preferences of residues for regions of the Ramachandran plot."""

import numpy as np
import openmm

from ....terms.ramachandran import Ramachandran
from .expression import with_constants

_WELL = "energy * ((1 + cos(dihedral(p1, p2, p3, p4) - phi)) * (1 + cos(dihedral(p2, p3, p4, p5) - psi)) / 4)^power"


def ramachandran_forces(wells: Ramachandran) -> list[openmm.Force]:
    force = openmm.CustomCompoundBondForce(5, with_constants(_WELL, power=wells.power))
    for name in ("energy", "phi", "psi"):
        force.addPerBondParameter(name)
    for residue, well in np.argwhere(wells.energies):
        force.addBond(wells.atoms[residue].tolist(), [wells.energies[residue, well], *wells.centres[well]])
    return [force]
