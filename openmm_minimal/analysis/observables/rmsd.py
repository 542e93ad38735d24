"""Root-mean-square deviation after the best superposition."""

import mdtraj
import numpy as np

from ...storage import Native


def rmsd(trajectory: mdtraj.Trajectory, reference: Native) -> np.ndarray:
    """Each frame's deviation from the reference over the reference's atoms, in nm."""
    return mdtraj.rmsd(_copied(trajectory.xyz[:, reference.atoms]), _copied(reference.positions[None]))


def pairwise_rmsd(xyz: np.ndarray) -> np.ndarray:
    """The (frames, frames) deviations among (frames, atoms, 3) coordinates, in nm."""
    frames = _copied(xyz)
    frames.center_coordinates()
    return np.array([mdtraj.rmsd(frames, frames, i, precentered=True) for i in range(len(xyz))])


def _copied(xyz: np.ndarray) -> mdtraj.Trajectory:
    """A copy, since MDTraj centres its arguments in place."""
    return mdtraj.Trajectory(np.array(xyz, np.float32, order="C"), None)
