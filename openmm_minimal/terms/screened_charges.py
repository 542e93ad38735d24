"""Debye-Hückel electrostatics."""

import math
from dataclasses import dataclass

import numpy as np

from .interactions import Interaction

# Up to this many Debye lengths, the kernels' series gives the exponential to within the rounding of its largest values.
_MOST_DEBYE_LENGTHS = 16


@dataclass(frozen=True)
class ScreenedCharges(Interaction):
    """strength q q' [exp(-kappa r) / r + a + b r^2] within the cut-off, where energy and slope reach zero.

    Two `ions` have `ion_strength`, and an ion and one of the `poles` have `pole_strength`. Poles are the ends of
    dipoles, and do not act on each other. No atom is both.
    """

    ions: np.ndarray  # ascending
    ion_charges: np.ndarray
    poles: np.ndarray  # ascending
    pole_charges: np.ndarray
    ion_strength: float  # kJ/mol times nm
    pole_strength: float
    kappa: float  # the inverse of the Debye length
    cutoff: float

    def smoothing(self) -> tuple[float, float]:
        """a and b."""
        value, steepness = math.exp(-self.kappa * self.cutoff) / self.cutoff, 1 + self.kappa * self.cutoff
        return -value * (1 + steepness / 2), value * steepness / (2 * self.cutoff**2)

    @property
    def reach(self) -> float:
        return self.cutoff if len(self.ions) else 0.0

    def __post_init__(self) -> None:
        self.require(self.cutoff > 0, "a positive cut-off")
        self.require(
            0 <= self.kappa * self.cutoff <= _MOST_DEBYE_LENGTHS,
            f"a cut-off of at most {_MOST_DEBYE_LENGTHS} Debye lengths",
        )
        self.require(all((np.diff(own) > 0).all() for own in (self.ions, self.poles)), "its atoms in ascending order")
        self.require(not np.intersect1d(self.ions, self.poles).size, "ions that are not also poles")
