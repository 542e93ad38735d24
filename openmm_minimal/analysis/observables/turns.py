"""Beta-turns and their types (Lewis, Momany and Scheraga, 1973).

A turn is four residues, and is named after the middle two.
"""

import mdtraj
import numpy as np

from .distances import distances
from .residues import amino_acids, atoms_named, chains, inner_mask, labels, shifted
from .torsions import phi_psi

# phi and psi of the second residue, then of the third.
_IDEAL = {"I": (-60, -30, -90, 0), "I'": (60, 30, 90, 0), "II": (-60, 120, 80, 0), "II'": (60, -120, -80, 0)}
TYPES = (*_IDEAL, "other")
_WIDEST_TURN = 0.7
_TOLERANCE = 30
_TOLERANCE_OF_ONE = 45


def turn_places(topology: mdtraj.Topology) -> np.ndarray:
    """The second residue of each possible turn, as an index into `amino_acids`."""
    return np.flatnonzero((shifted(topology, -1) >= 0) & (shifted(topology, 2) >= 0))


def turn_labels(topology: mdtraj.Topology) -> list[str]:
    names, following = labels(topology), shifted(topology, 1)
    return [f"{names[place]}-{names[following[place]]}" for place in turn_places(topology)]


def turn_types(frames: mdtraj.Trajectory, alpha_helix: np.ndarray) -> np.ndarray | None:
    """Whether there is a turn of each of `TYPES` at each place, as (frames, places, types). None without places.

    The outer CA atoms are within 0.7 nm, and neither middle residue is in `alpha_helix`, of shape (frames, residues).
    A type has three angles within 30° of its ideal ones, and the fourth within 45°.
    """
    topology, places = frames.topology, turn_places(frames.topology)
    if not len(places):
        return None
    first, third, fourth = (shifted(topology, steps)[places] for steps in (-1, 1, 2))
    alphas = atoms_named(amino_acids(topology), "CA")
    turning = distances(frames.xyz, np.column_stack([alphas[first], alphas[fourth]])) < _WIDEST_TURN
    frame, place = np.nonzero(turning & ~alpha_helix[:, places] & ~alpha_helix[:, third])
    torsions = np.concatenate([phi_psi(frames, chain) for chain in chains(topology) if len(chain) > 2], axis=2)
    column = np.cumsum(inner_mask(topology)) - 1
    angles = np.vstack([torsions[:, frame, column[residues[place]]] for residues in (places, third)])
    types = np.zeros((frames.n_frames, len(places), len(TYPES)), bool)
    for kind, ideal in enumerate(_IDEAL.values()):
        off = np.abs((angles - np.array(ideal)[:, None] + 180) % 360 - 180)
        types[frame, place, kind] = (off < _TOLERANCE_OF_ONE).all(axis=0) & ((off >= _TOLERANCE).sum(axis=0) <= 1)
    types[frame, place, -1] = ~types[frame, place].any(axis=1)
    return types
