"""Signs of two states: the shape of a melting curve, a barrier in F(E), and the waiting times on either side of it."""

import math

import numpy as np
from scipy import ndimage
from scipy.optimize import least_squares
from scipy.special import expit

from .study import BOLTZMANN
from .values import Value, mean

_HIGHEST_MINIMUM = 3.0  # kT
_STEADY_SAMPLES = 5


def two_state_fit(temperatures: np.ndarray, curve: np.ndarray, errors: np.ndarray, midpoint: float) -> float:
    """ΔE in kJ/mol, fitted with the two baselines at a fixed midpoint (Fig. 2a of Irbäck et al., 2003)."""
    if not np.isfinite([*curve, *errors, midpoint]).all() or not errors.all():
        return math.nan

    def misses(guess: np.ndarray) -> np.ndarray:
        change, unfolded, folded = guess
        share = expit((1 / temperatures - 1 / midpoint) * change / BOLTZMANN)
        return (unfolded + (folded - unfolded) * share - curve) / errors

    return least_squares(misses, [40.0, curve[-1], curve[0]]).x[0]


def barrier(probabilities: np.ndarray) -> Value:
    """In kT, from P(E) of independent runs near the transition, as (runs, equal bins). Nothing is smoothed.

    Another temperature adds a straight line to F / kT. So where the two minima are equally deep, the barrier is the
    height of F / kT above a chord from one side of the mean energy to the other. The greatest such height in noisy data
    is too great, so each run is measured at the three bins that the other runs choose. Without a barrier it is near 0.
    """
    heights = []
    for index, own in enumerate(probabilities):
        others = np.delete(probabilities, index, axis=0).mean(axis=0)
        bins = np.flatnonzero((probabilities > 0).all(axis=0))
        ends, middle = bins[others[bins] > others.max() * np.exp(-_HIGHEST_MINIMUM)], others @ np.arange(len(others))
        triples = np.reshape(np.meshgrid(ends[ends < middle], bins, ends[ends > middle]), (3, -1))
        triples = triples[:, (np.diff(triples, axis=0) > 0).all(axis=0)]
        if triples.size:
            heights.append(Value(float(_above_chord(own, triples[:, _above_chord(others, triples).argmax()]))))
    return mean(heights)


def _above_chord(probability: np.ndarray, triples: np.ndarray) -> np.ndarray:
    (left, top, right), (f_left, f_top, f_right) = triples, -np.log(probability[triples])
    return f_top - f_left - (f_right - f_left) * (top - left) / (right - left)


def waiting_times(contacts: np.ndarray, unfolded_to: int, folded_from: int) -> tuple[np.ndarray, np.ndarray]:
    """The samples from each arrival in the unfolded state to the next in the folded one, and the reverse.

    Contacts flicker, so their number first goes through a running median.
    """
    steady = ndimage.median_filter(contacts, _STEADY_SAMPLES, mode="nearest")
    decided = np.flatnonzero((steady <= unfolded_to) | (steady >= folded_from))
    folded = steady[decided] >= folded_from
    arrivals = np.flatnonzero(np.diff(folded)) + 1
    waits, is_unfolding = np.diff(decided[arrivals]), folded[arrivals[:-1]]
    return waits[~is_unfolding], waits[is_unfolding]
