"""Beta-turns and their types (Lewis, Momany and Scheraga, 1973).

A turn is four residues, and is named after the middle two.
"""

import mdtraj
import numpy as np

from .distances import distances
from .residues import amino_acids, atoms_named, chains, inner_mask, labels
from .torsions import phi_psi

# phi and psi of the second residue, then of the third.
_IDEAL = {"I": (-60, -30, -90, 0), "I'": (60, 30, 90, 0), "II": (-60, 120, 80, 0), "II'": (60, -120, -80, 0)}
TYPES = (*_IDEAL, "other")
_WIDEST_TURN = 0.7
_TOLERANCE = 30
_TOLERANCE_OF_ONE = 45


def turn_places(topology: mdtraj.Topology) -> np.ndarray:
    """The second residue of each possible turn, as an index into `amino_acids`."""
    inner = inner_mask(topology)
    return np.flatnonzero(inner[:-1] & inner[1:])


def turn_labels(topology: mdtraj.Topology) -> list[str]:
    names = labels(topology)
    return [f"{names[place]}-{names[place + 1]}" for place in turn_places(topology)]


def turn_types(frames: mdtraj.Trajectory, alpha_helix: np.ndarray) -> np.ndarray | None:
    """Whether there is a turn of each of `TYPES` at each place, as (frames, places, types). None without places.

    The outer CA atoms are within 0.7 nm, and neither middle residue is in `alpha_helix`, of shape (frames, residues).
    A type has three angles within 30° of its ideal ones, and the fourth within 45°.
    """
    topology, places = frames.topology, turn_places(frames.topology)
    if not len(places):
        return None
    alphas = atoms_named(amino_acids(topology), "CA")
    turning = distances(frames.xyz, np.column_stack([alphas[places - 1], alphas[places + 2]])) < _WIDEST_TURN
    frame, place = np.nonzero(turning & ~alpha_helix[:, places] & ~alpha_helix[:, places + 1])
    torsions = np.concatenate([phi_psi(frames, chain) for chain in chains(topology) if len(chain) > 2], axis=2)
    second = (np.cumsum(inner_mask(topology)) - 1)[places[place]]
    angles = np.vstack([torsions[:, frame, second], torsions[:, frame, second + 1]])
    types = np.zeros((frames.n_frames, len(places), len(TYPES)), bool)
    for kind, ideal in enumerate(_IDEAL.values()):
        off = np.abs((angles - np.array(ideal)[:, None] + 180) % 360 - 180)
        types[frame, place, kind] = (off < _TOLERANCE_OF_ONE).all(axis=0) & ((off >= _TOLERANCE).sum(axis=0) <= 1)
    types[frame, place, -1] = ~types[frame, place].any(axis=1)
    return types
