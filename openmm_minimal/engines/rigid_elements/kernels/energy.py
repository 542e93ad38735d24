"""The whole energy of a conformation, in double precision."""

from typing import NamedTuple

import numpy as np
from numba import int64

from ...kernels.compilation import entry_point
from ...kernels.restraints import RestraintTables
from ...kernels.simd import LANES, lane_numbers, total, where, zeros_like
from ...kernels.space import load_points, point_at
from .bonded import Batches, batch_energies, batch_points
from .pairs import Pairs, pair_energies
from .restraints import restraint_energy

N_TERMS = 7


class Potential(NamedTuple):
    n_atoms: int
    pairs: Pairs
    batches: Batches  # each bonded term once
    restraints: RestraintTables


@entry_point
def measure(potential: Potential, points: np.ndarray, terms: np.ndarray) -> None:
    """Fill in the three pair terms, and then bonds, angles, torsions and restraints."""
    volume = coulomb = solvation = bonds = angles = torsions = zeros_like(points)
    for block in range(len(potential.pairs.table)):
        partners = load_points(points, block * LANES)
        for atom in range(min(potential.n_atoms, (block + 1) * LANES)):
            later = lane_numbers() > atom - block * LANES
            energies = pair_energies(potential.pairs, block, atom, point_at(points, atom), partners)
            volume = volume + where(later, energies[0], 0)
            coulomb = coulomb + where(later, energies[1], 0)
            solvation = solvation + where(later, energies[2], 0)
    for batch in range(len(potential.batches.atoms)):
        energies = batch_energies(potential.batches, batch, batch_points(potential.batches, batch, points))
        bonds, angles, torsions = bonds + energies[0], angles + energies[1], torsions + energies[2]
    terms[0], terms[1], terms[2] = total(volume), total(coulomb), total(solvation)
    terms[3], terms[4], terms[5] = total(bonds), total(angles), total(torsions)
    terms[6] = restraint_energy(potential.restraints, points, points, int64(0), int64(0))
