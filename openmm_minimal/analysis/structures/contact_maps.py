"""How often side chains touch in equilibrium: each native contact, their number, and the map of all pairs."""

from typing import NamedTuple

import numpy as np

from ...storage import RunDirectory
from ..observables.contacts import SideChains
from ..statistics.blocks import Blocks
from ..statistics.ensemble import Ensemble
from ..statistics.estimate import Estimate
from ..statistics.samples import Samples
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


def contact_map(
    run: RunDirectory, samples: Samples, blocks: Blocks, ensemble: Ensemble, side_chains: SideChains, temperature: float
) -> ContactMap:
    """From a selection of frames, since a table of all pairs in all frames would outgrow the memory."""
    weights, pairs = _resampled(ensemble.weights(temperature)), side_chains.pairs
    sums, totals = np.zeros((max(blocks.count, 1), len(pairs))), np.bincount(blocks.index, weights)
    for rows, frames in sample_frames(run, samples, np.flatnonzero(weights)):
        frame, pair = np.nonzero(side_chains.touching(frames.xyz, pairs))
        np.add.at(sums, (blocks.index[rows[frame]], pair), weights[rows[frame]])
    seen = sums.any(axis=0)
    parts = np.column_stack([sums[:, seen], totals])
    whole = parts.sum(axis=0)
    replicates = Estimate(np.vstack([whole, whole - parts[: blocks.count]]), blocks.inflation)
    return ContactMap(temperature, pairs[seen], replicates[:-1] / replicates[-1:])


def _resampled(weights: np.ndarray) -> np.ndarray:
    """Weights with the same expectation on few samples, by systematic resampling."""
    if len(weights) <= _MOST_FRAMES:
        return weights
    drawn = np.searchsorted(np.cumsum(weights), (np.arange(_MOST_FRAMES) + 0.5) / _MOST_FRAMES)
    return np.bincount(drawn, minlength=len(weights)) / _MOST_FRAMES
