"""One replica against time: its secondary structure, native contacts and energy terms."""

from typing import NamedTuple

import numpy as np

from ..statistics.samples import Samples
from ..statistics.timeseries import window_means
from .events import Events

_MOST_POINTS = 400
DSSP_LETTERS = "-HET"


class Timeline(NamedTuple):
    """Over windows that end at `steps`. Temperatures and energies are their means; the rest is their last sample.

    `dssp` is (windows, residues), as indices into `DSSP_LETTERS`, and `contacts` is (windows, native contacts).
    """

    replica: int
    steps: np.ndarray
    temperatures: np.ndarray
    energies: dict[str, np.ndarray]
    dssp: np.ndarray | None
    contacts: np.ndarray | None


def timeline(history: Samples, observables: dict[str, np.ndarray], terms: list[str], events: Events | None) -> Timeline:
    """Of the replica that folds most often, or the coldest of several such."""
    replica = _most_folding_replica(history, events)
    rows = np.flatnonzero(history.replica == replica)
    count = min(_MOST_POINTS, len(rows))
    last = rows[(np.arange(1, count + 1) * len(rows) - 1) // count]
    dssp = None
    if "dssp_helix" in observables:
        dssp = np.select([observables[f"dssp_{kind}"][last] for kind in ("helix", "strand", "turn")], [1, 2, 3])
    return Timeline(
        replica,
        history.step[last],
        _mean_temperatures(history, rows, count),
        {name: window_means(observables[name][rows], count) for name in ["energy", *terms]},
        dssp,
        observables["contacts"][last] if "contacts" in observables else None,
    )


def _mean_temperatures(history: Samples, rows: np.ndarray, count: int) -> np.ndarray:
    """NaN for a window that the replica spends in the biased state."""
    share = window_means(history.unbiased[rows], count)
    return window_means(np.append(history.temperatures, 0)[history.state[rows]], count) / np.where(
        share > 0, share, np.nan
    )


def _most_folding_replica(history: Samples, events: Events | None) -> int:
    replicas, place = np.unique(history.replica, return_inverse=True)
    mean_rung = np.bincount(place, history.state) / np.bincount(place)
    folds = np.bincount(np.searchsorted(replicas, events.replicas if events else []), minlength=len(replicas))
    return int(replicas[np.lexsort((mean_rung, -folds))[0]])
