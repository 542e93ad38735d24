"""Folding events along single replicas, and the order in which the native contacts form in them."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.stats import rankdata

from ..observables.contacts import NativeContacts
from ..statistics.estimate import Estimate
from ..statistics.independent import FEWEST_REPLICAS, replica_means

UNFOLDED_FOR = 5
_MOST_GROUPS = 10


class Events(NamedTuple):
    """`replicas` has the replica of each event. The rest is over the native contacts, from the `resolved` events.

    `rank` is a contact's mean place in the order, from 1, and `first` how often it forms first. Ties are shared.
    Both are None if the events are too few for errors.
    """

    replicas: np.ndarray
    resolved: int
    rank: Estimate | None
    first: Estimate | None


def folding_events(contacts: np.ndarray, replica: np.ndarray, native: NativeContacts) -> Events:
    """From (samples, contacts) in the order of time.

    An event is resolved if some sample catches it between unfolded and folded. Otherwise the order is unknown.
    """
    replicas, delays = [], []
    for one in np.unique(replica):
        for path in _folding_paths(contacts[replica == one], native):
            replicas.append(one)
            if path[1].sum() < native.folded_from:
                delays.append(np.where(path.any(axis=0), path.argmax(axis=0), len(path)))
    if len(delays) < FEWEST_REPLICAS:
        return Events(np.array(replicas, int), len(delays), None, None)
    earliest = np.equal(delays, np.min(delays, axis=1, keepdims=True))
    # Successive events of a replica resemble each other, so the jackknife leaves them out together.
    groups = np.arange(len(delays)) * min(len(delays), _MOST_GROUPS) // len(delays)
    rank, first = (
        replica_means(values, np.zeros_like(groups), groups)[0]
        for values in (rankdata(delays, axis=1), earliest / earliest.sum(axis=1, keepdims=True))
    )
    return Events(np.array(replicas, int), len(delays), rank, first)


def _folding_paths(contacts: np.ndarray, native: NativeContacts) -> Iterator[np.ndarray]:
    """Each part of a trajectory from an unfolded sample up to the next, or to the end, in which the chain folds.

    Contacts flicker in a folded chain too, so it counts as unfolded only after several samples with few of them.
    """
    count = contacts.sum(axis=1)
    recent = np.lib.stride_tricks.sliding_window_view(np.append(np.zeros(UNFOLDED_FOR - 1), count), UNFOLDED_FOR)
    starts = np.flatnonzero(recent.max(axis=1) <= native.unfolded_to)
    ends, folded_before = np.append(starts[1:], len(count)), np.append(0, np.cumsum(count >= native.folded_from))
    for index in np.flatnonzero(folded_before[ends[: len(starts)]] > folded_before[starts]):
        yield contacts[starts[index] : ends[index]]
