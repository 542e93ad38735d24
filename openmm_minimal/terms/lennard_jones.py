"""Attraction between a few of the atoms."""

from dataclasses import dataclass

import numpy as np

from .smoothing import smoothing_coefficients


@dataclass(frozen=True)
class LennardJones:
    """epsilon strength [(sigma/r)^12 - 2 (sigma/r)^6 + a + b r^shift_power], for `atoms` within the cut-off."""

    atoms: np.ndarray  # ascending
    kinds: np.ndarray
    strengths: np.ndarray  # by kind and kind; none is negative
    epsilon: float
    sigma: float
    cutoff: float
    shift_power: int  # 1 or 2

    def smoothing(self) -> tuple[float, float]:
        return smoothing_coefficients({12: 1, 6: -2}, self.sigma, self.cutoff, self.shift_power)
