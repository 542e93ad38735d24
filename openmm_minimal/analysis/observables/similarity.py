"""The backbone measures of Favrin, Irbäck and Wallin (2002): its radius of gyration, its RMSD and the similarity Q."""

import mdtraj
import numpy as np

from ...storage import Native
from .residues import amino_acids, have_atoms

BACKBONE = {"N", "CA", "C"}


def backbone_atoms(topology: mdtraj.Topology) -> np.ndarray:
    """N, CA and C, which give protein A the paper's radius of gyration of 9.25 Å. CA alone if the model lacks some."""
    residues = amino_acids(topology)
    names = BACKBONE if have_atoms(residues, BACKBONE) else {"CA"}
    return np.array([atom.index for residue in residues for atom in residue.atoms if atom.name in names], int)


def backbone_reference(topology: mdtraj.Topology, reference: Native) -> Native:
    kept = np.isin(reference.atoms, backbone_atoms(topology))
    return Native(reference.atoms[kept], reference.positions[kept])


def radius_of_gyration(xyz: np.ndarray) -> np.ndarray:
    """Of (..., atoms, 3) coordinates, with equal weights."""
    return np.sqrt(xyz.var(axis=-2).sum(axis=-1))


def chain_radius(frames: mdtraj.Trajectory, atoms: np.ndarray) -> np.ndarray:
    """Each frame's radius of gyration of these atoms, as a mean over chains, which are whole in the frames.

    `mdtraj.compute_rg` would need a sliced trajectory, with a copy of the topology, for each chain.
    """
    chain = np.array([atom.residue.chain.index for atom in frames.topology.atoms])[atoms]
    # Contiguous rows are summed in one order however many there are, so a frame's value does not depend on the others.
    parts = (np.ascontiguousarray(frames.xyz[:, atoms[chain == index]].swapaxes(1, 2)) for index in np.unique(chain))
    return np.column_stack([np.sqrt(part.var(axis=2).sum(axis=1)) for part in parts]).mean(axis=1)


def similarity(backbone_rmsd: np.ndarray) -> np.ndarray:
    """Q = exp(-rmsd^2 / 100 Å^2), for an RMSD in nm (Eq. 7)."""
    return np.exp(-np.square(backbone_rmsd))
