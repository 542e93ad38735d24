"""Cartesian coordinates from internal ones. Scalar code only, so that the compiled engine can use it as it is."""

import math
from typing import NamedTuple

import numpy as np


class ZMatrix(NamedTuple):
    """One row for each atom, in an order in which every row's references are already placed."""

    atoms: np.ndarray  # (n, 4): the atom, and the points that its length, angle and dihedral refer to
    along: np.ndarray  # the bond's component along the previous bond
    across: np.ndarray  # and at right angles to it
    dihedral: np.ndarray
    torsion: np.ndarray  # the free torsion that adds to the dihedral, or -1


def place_atoms(zmatrix: ZMatrix, torsions: np.ndarray, points: np.ndarray) -> None:
    """Fill the atoms' rows of `points`, whose further rows hold the anchors that each chain grows from."""
    for row in range(len(zmatrix.atoms)):
        atom, c, b, a = zmatrix.atoms[row, 0], zmatrix.atoms[row, 1], zmatrix.atoms[row, 2], zmatrix.atoms[row, 3]
        dihedral = zmatrix.dihedral[row]
        if zmatrix.torsion[row] >= 0:
            dihedral += torsions[zmatrix.torsion[row]]

        # u runs along b-c; v lies in the plane of a, b and c, on a's side; the third direction is u x v.
        ux, uy, uz = points[c, 0] - points[b, 0], points[c, 1] - points[b, 1], points[c, 2] - points[b, 2]
        vx, vy, vz = points[a, 0] - points[b, 0], points[a, 1] - points[b, 1], points[a, 2] - points[b, 2]
        scale = 1 / math.sqrt(ux * ux + uy * uy + uz * uz)
        ux, uy, uz = ux * scale, uy * scale, uz * scale
        overlap = ux * vx + uy * vy + uz * vz
        vx, vy, vz = vx - overlap * ux, vy - overlap * uy, vz - overlap * uz
        across = zmatrix.across[row] / math.sqrt(vx * vx + vy * vy + vz * vz)

        along, cosine, sine = zmatrix.along[row], across * math.cos(dihedral), across * math.sin(dihedral)
        points[atom, 0] = points[c, 0] + along * ux + cosine * vx + sine * (uy * vz - uz * vy)
        points[atom, 1] = points[c, 1] + along * uy + cosine * vy + sine * (uz * vx - ux * vz)
        points[atom, 2] = points[c, 2] + along * uz + cosine * vz + sine * (ux * vy - uy * vx)
