"""Helix content from backbone torsions, as in Irbäck, Samuelsson, Sjunnesson and Wallin (2003)."""

from collections.abc import Sequence
from itertools import zip_longest

import mdtraj
import numpy as np
from scipy import ndimage

from .residues import amino_acids, chains, have_atoms, is_ring
from .torsions import phi_psi

Window = Sequence[Sequence[float]]
"""[[phi_low, phi_high], [psi_low, psi_high]] in degrees."""

HELIX_WINDOW = ((-90, -30), (-77, -17))


def helical_states(trajectory: mdtraj.Trajectory, window: Window | None) -> list[np.ndarray]:
    """For each chain, whether each inner residue lies in the window, as (frames, inner residues).

    Chains without inner residues are left out. The list is empty without a window or without N, CA and C atoms.
    """
    topology = trajectory.topology
    if window is None or not have_atoms(amino_acids(topology), {"N", "CA", "C"}):
        return []
    return [in_window(phi_psi(trajectory, chain), window) for chain in chains(topology) if len(chain) > 2]


def helix_fraction(states: list[np.ndarray]) -> np.ndarray | None:
    """The share of inner residues in the window, for each frame."""
    return np.hstack(states).mean(axis=1) if states else None


def ring_flags(topology: mdtraj.Topology) -> list[bool]:
    """For each chain of `helical_states`, whether it is a ring."""
    return [is_ring(chain) for chain in chains(topology) if len(chain) > 2]


def helix_content(states: list[np.ndarray], rings: Sequence[bool] = ()) -> np.ndarray | None:
    """The share of residues in helical segments, for each frame.

    j consecutive residues in the window are a segment of j - 2, so a chain of N residues holds at most N - 4.
    """
    in_segment = [
        helical_triples(helical, ring)
        for helical, ring in zip_longest(states, rings[: len(states)])
        if helical.shape[1] > 2
    ]
    return np.hstack(in_segment).mean(axis=1) if in_segment else None


def helical_triples(helical: np.ndarray, ring: bool) -> np.ndarray:
    """Where three helical residues in a row begin."""
    h = np.hstack([helical, helical[:, :2]]) if ring else helical
    return h[:, :-2] & h[:, 1:-1] & h[:, 2:]


def in_segments(helical: np.ndarray) -> np.ndarray:
    """Which of one chain's helical residues belong to a segment of at least three."""
    return ndimage.binary_opening(helical, np.ones((1, 3), bool))


def count_segments(states: np.ndarray, ring: bool = False) -> np.ndarray:
    """The number of segments of consecutive True values, for each frame of (frames, sites)."""
    first = states[:, 0] & (~states[:, -1] | states.all(axis=1)) if ring else states[:, 0]
    return first + (states[:, 1:] & ~states[:, :-1]).sum(axis=1)


def helical_segments(states: list[np.ndarray], rings: Sequence[bool] = ()) -> np.ndarray | None:
    """The number of segments of at least three helical residues in a chain, as a mean over chains, for each frame."""
    counts = [
        count_segments(helical_triples(h, ring), ring)
        for h, ring in zip_longest(states, rings[: len(states)])
        if h.shape[1] > 2
    ]
    return np.mean(counts, axis=0) if counts else None


def in_window(angles: np.ndarray, window: Window) -> np.ndarray:
    """From φ and ψ in degrees, as (2, frames, residues)."""
    low, high = np.transpose(window)[..., None, None]
    return ((low < angles) & (angles < high)).all(axis=0)
