"""What surrounds each residue of one conformation."""

import numpy as np

from ...terms.lattice import Packing, Potential
from .atoms import alpha_offsets
from .grid import cube, length2, nearest_point, unit_vectors


def cover_table(points: np.ndarray, averages: tuple[float, ...], reach: int) -> np.ndarray:
    """`Packing.cover`. A partner covers the points in a cone about its direction, which holds so many on average."""
    offsets = cube(reach)
    along, distance = offsets @ unit_vectors(points).T, np.sqrt(length2(offsets))[..., None]
    bits = 1 << np.arange(len(points))
    return np.array([(along > distance * (1 - 2 * average / len(points))) @ bits for average in averages])


def contacts(packing: Packing, beads: np.ndarray) -> np.ndarray:
    return length2(beads[1:-1] - beads[1:-1, None]) < packing.reach2


def contact_counts(beads: np.ndarray, touching: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each residue's antiparallel and parallel contacts. The beads need not be lattice points."""
    sides = np.diff(beads, 2, axis=0)
    parallel = sides @ sides.T > 0
    return (touching & ~parallel).sum(axis=1), (touching & parallel).sum(axis=1)


def covered_points(packing: Packing, beads: np.ndarray) -> np.ndarray:
    """How many surface points of each residue its contacts and the alpha carbons cover."""
    residues, middle = beads[1:-1], packing.cover.shape[1] // 2
    covered = np.zeros(len(residues), int)
    alphas = residues + nearest_point(alpha_offsets(beads, packing.alpha_distances))
    for partners, reach2, narrow in (
        (residues, packing.reach2, packing.narrow),
        (alphas, packing.alpha_reach2[:, None], np.ones_like(packing.narrow)),
    ):
        offsets = partners - residues[:, None]
        i, j = np.nonzero(length2(offsets) < reach2)
        np.bitwise_or.at(covered, i, packing.cover[narrow[i, j], *(offsets[i, j] + middle).T])
    return np.bitwise_count(covered)


def hydrogen_bonds(potential: Potential, beads: np.ndarray) -> np.ndarray:
    """Whether h and whether -h of each residue finds another, shape (2, residues)."""
    bonds, offsets = np.diff(beads, axis=0), beads[1:-1] - beads[1:-1, None]
    normals = unit_vectors(np.cross(bonds[:-1], bonds[1:]))
    h = nearest_point(potential.hydrogen_length * normals - unit_vectors(bonds[:-1]))[:, None]
    return np.array([(length2(offsets - tip) < potential.hydrogen_reach2).any(axis=1) for tip in (h, -h)])
