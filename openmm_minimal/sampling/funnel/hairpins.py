"""Biases towards hairpins that no replica has formed yet: two ideal strands, paired, and a loop that is left free.

Residues count from 0. A hairpin's *turn* is the sum i + j of the residues that face each other. Hairpins with the same
turn differ in their loop, and in which of the pairs have hydrogen bonds.
"""

from typing import NamedTuple

import numpy as np

from ...core.mixture import BINS, Funnels, Landmarks
from .fitting import proposals_for, torsion_bias

_LONGEST_STRAND, _SHORTEST_STRAND = 7, 3
_FACING = 0.62  # nm between CA atoms
_STRAND = {"phi": (-115, 35), "psi": (135, 25)}  # the middle and the width, in degrees

# The wells of a pair of residues, with hydrogen bonds and without: two atoms, their distance in nm, the depth in kT.
_BONDED = (("CA", "CA", 0.53, 2), ("CB", "CB", 0.5, 1), ("H", "O", 0.2, 2), ("O", "H", 0.2, 2))
_UNBONDED = (("CA", "CA", 0.42, 2), ("CB", "CB", 0.5, 1))

# Of a rival: how its turn is shifted, and how many pairs lie within its loop. Short loops form soon enough unaided.
_SHIFTS = {0: 0.58, -1: 0.05, 1: 0.05, -2: 0.16, 2: 0.16}
_LOOP_PAIRS = {1: 0.1, 2: 0.7, 3: 0.2}


class Hairpin(NamedTuple):
    """The innermost pair of residues with hydrogen bonds."""

    first: int
    second: int


def turn_of(alphas: np.ndarray) -> int:
    """Of the longest hairpin in a conformation, or -1 if it has none."""
    first, second = np.triu_indices(len(alphas), 3)
    facing = (np.linalg.norm(alphas[first] - alphas[second], axis=1) < _FACING) & (second - first < 3 * _LONGEST_STRAND)
    lengths = np.bincount((first + second)[facing], minlength=1)
    return int(lengths.argmax()) if lengths.max() >= _SHORTEST_STRAND else -1


def rival_of(turn: int, residues: int, random: np.random.Generator) -> Hairpin:
    shift, pairs = (int(random.choice(list(odds), p=list(odds.values()))) for odds in (_SHIFTS, _LOOP_PAIRS))
    turn += shift
    span = 2 * pairs + 2 - turn % 2
    first = int(np.clip((turn - span) // 2, 0, max(0, residues - 1 - span)))
    return Hairpin(first, min(first + span, residues - 1))


def hairpin_funnel(hairpin: Hairpin, landmarks: Landmarks, unbiased: np.ndarray) -> Funnels:
    """`unbiased` holds the histograms of the chain's torsions."""
    first, second = hairpin
    length = min(first + 1, len(landmarks.alphas) - second, _LONGEST_STRAND)
    places = landmarks.torsion_residues + 0.5 * (landmarks.torsion_names == "psi")
    paired = ((first - length + 1 <= places) & (places <= first)) | ((second < places) & (places < second + length))
    own, degrees = unbiased.copy(), (np.arange(BINS) + 0.5) * 360 / BINS
    for name, (middle, width) in _STRAND.items():
        window = np.exp(-0.5 * np.square(((degrees - middle + 180) % 360 - 180) / width)) + 1e-3
        own[paired & (landmarks.torsion_names == name)] *= window
    own /= own.sum(axis=1, keepdims=True)

    atom = {key: index for index, key in enumerate(zip(landmarks.residues.tolist(), landmarks.names, strict=True))}
    wells = [
        (atom[first - k, one], atom[second + k, other], distance, depth)
        for k in range(length)
        for one, other, distance, depth in (_UNBONDED if k % 2 else _BONDED)
        if (first - k, one) in atom and (second + k, other) in atom
    ]
    return Funnels.of([torsion_bias(own, unbiased)], [np.array(wells)], [proposals_for(own, unbiased)])
