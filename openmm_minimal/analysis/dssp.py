"""Secondary structure by DSSP (Kabsch and Sander), in three classes."""

import mdtraj
import numpy as np

from .residues import amino_acids, have_atoms


def has_dssp_atoms(topology: mdtraj.Topology) -> bool:
    return have_atoms(amino_acids(topology), {"N", "CA", "C", "O"})


def secondary_structure(trajectory: mdtraj.Trajectory) -> np.ndarray | None:
    """H (helix), E (strand or bridge) or C, as (frames, residues without caps); None if the model lacks the atoms."""
    if not has_dssp_atoms(trajectory.topology):
        return None
    return mdtraj.compute_dssp(trajectory)[:, [residue.index for residue in amino_acids(trajectory.topology)]]
