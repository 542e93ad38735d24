"""Helix content from backbone torsions, as in Irbäck, Samuelsson, Sjunnesson and Wallin (2003)."""

from collections.abc import Sequence

import mdtraj
import numpy as np

from .residues import amino_acids, atom_indices, chains, have_atoms

Window = Sequence[Sequence[float]]
"""[[phi_low, phi_high], [psi_low, psi_high]] in degrees."""


def helical_states(trajectory: mdtraj.Trajectory, window: Window | None) -> list[np.ndarray]:
    """For each chain, whether each inner residue lies in the window, as (frames, inner residues).

    Chains without inner residues are left out. The list is empty without a window or without N, CA and C atoms.
    """
    topology = trajectory.topology
    if window is None or not have_atoms(amino_acids(topology), {"N", "CA", "C"}):
        return []
    backbones = [[atom_indices(residue) for residue in chain] for chain in chains(topology) if len(chain) > 2]
    return [_in_window(trajectory, backbone, window) for backbone in backbones]


def helix_fraction(states: list[np.ndarray]) -> np.ndarray | None:
    """The share of inner residues in the window, for each frame."""
    return np.hstack(states).mean(axis=1) if states else None


def helix_content(states: list[np.ndarray]) -> np.ndarray | None:
    """The share of residues in helical segments, for each frame.

    A stretch of j residues in the window is a segment of j - 2, so a chain of N residues holds at most N - 4.
    """
    in_segment = [h[:, :-2] & h[:, 1:-1] & h[:, 2:] for h in states if h.shape[1] > 2]
    return np.hstack(in_segment).mean(axis=1) if in_segment else None


def _in_window(trajectory: mdtraj.Trajectory, backbone: list[dict[str, int]], window: Window) -> np.ndarray:
    path = [residue[name] for residue in backbone for name in ("N", "CA", "C")]
    quartets = np.lib.stride_tricks.sliding_window_view(path, 4)
    phi_atoms, psi_atoms = quartets[2:-1:3], quartets[3::3]
    inside = np.ones((trajectory.n_frames, len(backbone) - 2), bool)
    for atoms, (low, high) in zip((phi_atoms, psi_atoms), window, strict=True):
        angles = np.degrees(mdtraj.compute_dihedrals(trajectory, np.array(atoms), periodic=False))
        inside &= (low < angles) & (angles < high)
    return inside
