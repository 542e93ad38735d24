"""The backbone torsions of inner residues."""

import mdtraj
import numpy as np
from mdtraj.core.topology import Residue

from .residues import atom_indices, with_neighbours


def phi_psi(trajectory: mdtraj.Trajectory, chain: list[Residue]) -> np.ndarray:
    """In degrees, as (2, frames, inner residues), for a chain of at least three residues with N, CA and C.

    MDTraj's `compute_phi` and `compute_psi` also list end residues that have a cap, so their columns need not match.
    """
    path = [atoms[name] for atoms in map(atom_indices, with_neighbours(chain)) for name in ("N", "CA", "C")]
    quartets = np.lib.stride_tricks.sliding_window_view(path, 4)
    both = quartets[2:-1:3], quartets[3::3]
    return np.degrees([mdtraj.compute_dihedrals(trajectory, np.array(atoms), periodic=False) for atoms in both])
