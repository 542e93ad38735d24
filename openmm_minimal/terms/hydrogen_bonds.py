"""Directional 12-10 hydrogen bonds."""

from dataclasses import dataclass

import numpy as np

from .interactions import Interaction
from .smoothing import smoothing_coefficients

# Below this product of cosines, the square root in a hydrogen bond gives way to a straight line through zero.
# The root's slope is infinite at 90 degrees, and forces would be too.
LINEAR_BELOW = 1e-6


@dataclass(frozen=True)
class Dipoles:
    """N-H or C-O groups, ordered by their outer atom (the H or O)."""

    outer: np.ndarray
    inner: np.ndarray
    position: np.ndarray  # along the sequence
    backbone: np.ndarray  # of booleans
    weight: np.ndarray | float = 1.0  # multiplies the energy of a dipole's bonds
    ring_size: np.ndarray | int = 0  # of a dipole's chain, where positions go round it
    capping_weight: np.ndarray | None = None  # takes the place of `weight` in a capping bond

    def weights(self) -> tuple[np.ndarray | float, np.ndarray | float]:
        """In other bonds, and in capping bonds."""
        return self.weight, self.weight if self.capping_weight is None else self.capping_weight


@dataclass(frozen=True)
class HydrogenBonds(Interaction):
    """epsilon [5 (sigma/r)^12 - 6 (sigma/r)^10] sqrt(cos alpha cos beta) for r < cutoff and obtuse alpha and beta.

    r is H-O, alpha is N-H-O and beta is H-O-C. Two backbone dipoles have `backbone_epsilon`, unless the acceptor's
    position minus the donor's lies within `skipped`; all other pairs have `side_chain_epsilon`, though two side
    chains pair only with `between_side_chains`. `squared_cosines` puts a square in place of the root, and `smooth` adds
    the `smoothing` to the bracket. A capping bond is one whose two positions differ, either way, by a number within
    `capping`.
    """

    donors: Dipoles
    acceptors: Dipoles
    backbone_epsilon: float
    side_chain_epsilon: float
    skipped: tuple[int, int]
    sigma: float
    cutoff: float
    squared_cosines: bool = False
    smooth: bool = False
    between_side_chains: bool = True
    capping: tuple[int, int] | None = None

    def smoothing(self) -> tuple[float, float]:
        return smoothing_coefficients({12: 5, 10: -6}, self.sigma, self.cutoff, 2) if self.smooth else (0.0, 0.0)

    @property
    def reach(self) -> float:
        return self.cutoff

    def __post_init__(self) -> None:
        self.require(min(self.sigma, self.cutoff) > 0, "a positive sigma and cut-off")
        self.require(
            all((np.diff(side.outer) >= 0).all() for side in (self.donors, self.acceptors)),
            "its dipoles in the order of their outer atoms",
        )
