"""Distances between chosen points of each frame, and the images of chains in a periodic box."""

import mdtraj
import numpy as np

from .residues import amino_acids, atoms_named, chain_numbers


def distances(points: np.ndarray, pairs: np.ndarray, box: np.ndarray | None = None) -> np.ndarray:
    """(frames, pairs) from (frames, points, 3) and (pairs, 2); to the nearest image in a (frames, 3) box."""
    if not len(pairs):
        return np.empty((len(points), 0), np.float32)
    angles = None if box is None else np.full_like(box, 90)
    frames = mdtraj.Trajectory(points, None, unitcell_lengths=box, unitcell_angles=angles)
    return mdtraj.compute_distances(frames, pairs, periodic=box is not None)


def distant_pairs(count: int, separation: int, ring: bool = False) -> np.ndarray:
    """The (pairs, 2) places i and j along one chain with j - i of at least the separation, both ways round a ring."""
    first, second = np.triu_indices(count, separation)
    return np.column_stack([first, second])[second - first <= count - separation if ring else slice(None)]


def image_shift(vectors: np.ndarray, box: np.ndarray) -> np.ndarray:
    """What to add to vectors to make them the shortest of their images."""
    return -box * np.round(vectors / box)


def image_chains(frames: mdtraj.Trajectory) -> mdtraj.Trajectory:
    """With whole chains moved by box vectors so that chains which touch across the boundary lie side by side.

    Starting from the first, the chain that comes closest to any placed one is put next to that one.
    MDTraj's `image_molecules` places molecules by their centres, which can part two long strands that touch.
    """
    box, count = frames.unitcell_lengths, frames.topology.n_chains
    if box is None or count == 1:
        return frames
    gaps, shifts = _closest_images(frames)
    each = np.arange(frames.n_frames)
    placed, moves = np.zeros((frames.n_frames, count), bool), np.zeros((frames.n_frames, count, 3), np.float32)
    placed[:, 0] = True
    for _ in range(count - 1):
        open_gaps = np.where(placed[:, :, None] & ~placed[:, None, :], gaps, np.inf)
        old, new = np.divmod(open_gaps.reshape(frames.n_frames, -1).argmin(axis=1), count)
        placed[each, new], moves[each, new] = True, moves[each, old] + shifts[each, old, new]
    xyz = frames.xyz + moves[:, [atom.residue.chain.index for atom in frames.topology.atoms]]
    return mdtraj.Trajectory(xyz, frames.topology, frames.time, box, frames.unitcell_angles)


def _closest_images(frames: mdtraj.Trajectory) -> tuple[np.ndarray, np.ndarray]:
    """For each frame and two chains, their shortest CA distance, and the shift of the second that brings it about."""
    topology, box, each = frames.topology, frames.unitcell_lengths, np.arange(frames.n_frames)
    alphas, chain = frames.xyz[:, atoms_named(amino_acids(topology), "CA")], chain_numbers(topology)
    pairs = np.argwhere(chain[:, None] < chain)
    lengths = distances(alphas, pairs, box)
    gaps = np.zeros((frames.n_frames, topology.n_chains, topology.n_chains), np.float32)
    shifts = np.zeros((*gaps.shape, 3), np.float32)
    for one, other in distant_pairs(topology.n_chains, 1):
        between = np.flatnonzero((chain[pairs[:, 0]] == one) & (chain[pairs[:, 1]] == other))
        closest = between[lengths[:, between].argmin(axis=1)]
        shift = image_shift(alphas[each, pairs[closest, 1]] - alphas[each, pairs[closest, 0]], box)
        gaps[:, one, other] = gaps[:, other, one] = lengths[each, closest]
        shifts[:, one, other], shifts[:, other, one] = shift, -shift
    return gaps, shifts
