"""The barrier in F(E), at the temperature at which its two minima are equally deep."""

from typing import NamedTuple

import numpy as np
from scipy.ndimage import convolve1d

from ...core.units import BOLTZMANN
from ..statistics.estimate import Estimate
from .free_energy import Landscape

# The Savitzky-Golay parabola through five bins, which damps noise without filling the valley as a plain average would.
# It is written out because scipy.signal is slow to import.
_SMOOTHING = np.array([-3, 12, 17, 12, -3]) / 35
_HIGHEST_MINIMUM_IN_KT = 3
_LEAST_HEIGHT_IN_KT = 0.1
_CLEAR_ERRORS = 3


class Barrier(NamedTuple):
    """`height` is in kT. `energies` holds the bins of the folded minimum, the top and the unfolded minimum."""

    height: Estimate
    temperature: Estimate
    energies: np.ndarray


def find_barrier(profile: Landscape) -> Barrier | None:
    """None if F(E) has no barrier that is significant, given its errors.

    Another temperature adds a straight line to F / kT. So the barrier is the greatest height of F / kT above a chord
    between two of its points, and the slope of that chord gives the temperature.
    """
    energy, beta = profile.axes["energy"], 1 / (BOLTZMANN * profile.temperature)
    smooth = convolve1d(np.nan_to_num(np.exp(-beta * profile.free_energy.replicates)), _SMOOTHING, mode="constant")
    free = -np.log(np.where(smooth > 0, smooth, np.nan))
    known = np.isfinite(free).all(axis=0)
    ends, bins = np.flatnonzero(known & (free[0] < _HIGHEST_MINIMUM_IN_KT)), np.flatnonzero(known)
    left, top, right = np.reshape(np.meshgrid(ends, bins, ends), (3, -1))
    left, top, right = (places[(left < top) & (top < right)] for places in (left, top, right))
    if not len(top):
        return None
    slopes = (free[:, right] - free[:, left]) / (energy[right] - energy[left])
    heights = free[:, top] - free[:, left] - slopes * (energy[top] - energy[left])
    best = heights[0].argmax()
    height, betas = profile.free_energy.derive(heights[:, best]), beta - slopes[:, best]
    if height.value < _LEAST_HEIGHT_IN_KT or not height.exceeds(_CLEAR_ERRORS) or not (betas > 0).all():
        return None
    return Barrier(height, height.derive(1 / (BOLTZMANN * betas)), energy[[left[best], top[best], right[best]]])
