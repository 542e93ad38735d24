"""How often side chains touch in equilibrium: each native contact, their number, and the map of all pairs."""

from typing import NamedTuple

import numpy as np

from ...storage import RunDirectory
from ..observables.contacts import SideChains
from ..statistics.ensemble import Ensemble, resampled
from ..statistics.estimate import Estimate
from .frames import sample_frames

_MOST_FRAMES = 4000


class ContactMap(NamedTuple):
    """The probability of each of the (pairs, 2) residues that ever touch."""

    temperature: float
    pairs: np.ndarray
    probability: Estimate


def count_distribution(ensemble: Ensemble, contacts: np.ndarray, temperatures: np.ndarray) -> Estimate:
    """The probability of 0, 1, ... of the (samples, contacts), as (temperatures, contacts + 1)."""
    count = contacts.sum(axis=1)
    rows = [ensemble.probabilities(count, contacts.shape[1] + 1, temperature) for temperature in temperatures]
    return rows[0].derive(np.stack([row.replicates for row in rows], axis=1))


def contact_map(run: RunDirectory, ensemble: Ensemble, side_chains: SideChains, temperature: float) -> ContactMap:
    """From a selection of frames, since a table of all pairs in all frames would outgrow the memory."""
    weights, pairs, blocks = resampled(ensemble.weights(temperature), _MOST_FRAMES), side_chains.pairs, ensemble.blocks
    hits = []
    for rows, frames in sample_frames(run, ensemble.samples, np.flatnonzero(weights)):
        frame, pair = np.nonzero(side_chains.touching(frames.xyz, pairs))
        hits.append((rows[frame], pair))
    row, pair = np.hstack(hits)
    seen, column = np.unique(pair, return_inverse=True)
    sums = np.zeros((max(blocks.count, 1), len(seen)))
    np.add.at(sums, (blocks.index[row], column), weights[row])
    return ContactMap(temperature, pairs[seen], blocks.shares(sums, np.bincount(blocks.index, weights, len(sums))))
