"""Root-mean-square deviation after the best superposition."""

import mdtraj
import numpy as np

from ...storage import Native


def rmsd(trajectory: mdtraj.Trajectory, reference: Native) -> np.ndarray:
    """Each frame's deviation from the reference over the reference's atoms, in nm."""
    return mdtraj.rmsd(_copied(trajectory.xyz[:, reference.atoms]), _copied(reference.positions[None]))


def rmsd_table(xyz: np.ndarray, others: np.ndarray) -> np.ndarray:
    """The (frames, others) deviations between two sets of (frames, atoms, 3) coordinates, in nm."""
    frames, references = _copied(xyz).center_coordinates(), _copied(others).center_coordinates()
    return np.array([mdtraj.rmsd(frames, references, i, precentered=True) for i in range(len(others))]).T


def pairwise_rmsd(xyz: np.ndarray) -> np.ndarray:
    return rmsd_table(xyz, xyz)


def _copied(xyz: np.ndarray) -> mdtraj.Trajectory:
    """A copy, since MDTraj centres its arguments in place."""
    return mdtraj.Trajectory(np.array(xyz, np.float32, order="C"), None)
