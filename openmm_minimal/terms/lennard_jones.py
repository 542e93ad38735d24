"""Attraction between a few of the atoms."""

from dataclasses import dataclass

import numpy as np

from .interactions import Interaction
from .smoothing import smoothing_coefficients


@dataclass(frozen=True)
class LennardJones(Interaction):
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

    @property
    def reach(self) -> float:
        return self.cutoff

    def __post_init__(self) -> None:
        self.require((self.strengths >= 0).all(), "strengths of at least 0")
        self.require((np.diff(self.atoms) > 0).all(), "its atoms in ascending order")
        self.require(min(self.sigma, self.cutoff) > 0, "a positive sigma and cut-off")
