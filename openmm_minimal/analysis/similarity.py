"""Backbone RMSD, and the similarity Q that Favrin, Irbäck and Wallin (2002) make of it."""

import mdtraj
import numpy as np

from ..storage import Native
from .residues import CAPS


def backbone_reference(topology: mdtraj.Topology, reference: Native) -> Native:
    """The reference's N, CA and C atoms, which give protein A the paper's radius of gyration of 9.25 Å."""
    atoms = map(topology.atom, reference.atoms)
    kept = np.array([atom.name in ("N", "CA", "C") and atom.residue.name not in CAPS for atom in atoms])
    return Native(reference.atoms[kept], reference.positions[kept])


def similarity(backbone_rmsd: np.ndarray) -> np.ndarray:
    """Q = exp(-rmsd^2 / 100 Å^2), for an RMSD in nm (Eq. 7)."""
    return np.exp(-np.square(backbone_rmsd))
