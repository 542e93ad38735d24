"""Secondary structure by DSSP (Kabsch and Sander)."""

import mdtraj
import numpy as np

from .residues import amino_acids, have_atoms, inner_mask


def has_dssp_atoms(topology: mdtraj.Topology) -> bool:
    return have_atoms(amino_acids(topology), {"N", "CA", "C", "O"})


def dssp_codes(trajectory: mdtraj.Trajectory) -> np.ndarray:
    """DSSP's eight letters, as (frames, residues without caps)."""
    columns = [residue.index for residue in amino_acids(trajectory.topology)]
    return mdtraj.compute_dssp(trajectory, simplified=False)[:, columns]


def is_helix(codes: np.ndarray) -> np.ndarray:
    return (codes == "H") | (codes == "G") | (codes == "I")


def is_strand(codes: np.ndarray) -> np.ndarray:
    return (codes == "E") | (codes == "B")


def strand_share(codes: np.ndarray, topology: mdtraj.Topology) -> np.ndarray | None:
    """Among the inner residues, for each frame. None if there are none."""
    inner = inner_mask(topology)
    return is_strand(codes)[:, inner].mean(axis=1) if inner.any() else None


def secondary_structure(trajectory: mdtraj.Trajectory) -> np.ndarray | None:
    """H (helix), E (strand or bridge) or C, as (frames, residues without caps); None if the model lacks the atoms."""
    if not has_dssp_atoms(trajectory.topology):
        return None
    codes = dssp_codes(trajectory)
    return np.select([is_helix(codes), is_strand(codes)], ["H", "E"], "C")
