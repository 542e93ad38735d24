"""Excluded volume."""

from dataclasses import dataclass

import numpy as np

from .interactions import Interaction


@dataclass(frozen=True)
class Repulsion(Interaction):
    """epsilon (s / r)^12 for r < cutoff, where s is the sum of two radii.

    Excluded pairs do not interact. Special pairs have an s and a cut-off of their own. Atoms of two `kinds`
    interact only where `interacting` says so. `smooth` adds epsilon (s / cutoff)^12 (6 r^2 / cutoff^2 - 7), which
    takes energy and force to zero at the cut-off. Without it, `shifted` subtracts each pair's energy at its cut-off,
    which changes no force; only minimisation uses that, and only OpenMM offers it.
    """

    epsilon: float
    radii: np.ndarray
    cutoff: float
    excluded_pairs: np.ndarray
    special_pairs: np.ndarray
    special_diameters: np.ndarray
    special_cutoff: float
    kinds: np.ndarray
    interacting: np.ndarray  # of booleans, by kind and kind
    shifted: bool = False
    smooth: bool = False

    @property
    def reach(self) -> float:
        return self.cutoff

    def __post_init__(self) -> None:
        self.require(self.epsilon >= 0, "an epsilon of at least 0")
        self.require(min(self.cutoff, self.special_cutoff) > 0, "positive cut-offs")
