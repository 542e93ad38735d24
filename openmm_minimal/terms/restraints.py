"""Restraints on the distances and dihedral angles of listed atoms."""

from dataclasses import dataclass

import numpy as np

from .interactions import Interaction


@dataclass(frozen=True)
class Restraints(Interaction):
    """A pair at the distance r has k/2 max(0, r - upper, lower - r)^2 - force r.

    A quartet with the dihedral angle x has k/2 max(0, |x - angle| - width)^2, with x - angle taken within 180 degrees.
    Rows marked `periodic` join several chains in a box, and take the nearest image of each atom from the one before.
    """

    pairs: np.ndarray  # (n, 2)
    pair_values: np.ndarray  # (n, 4): k, lower, upper, force
    periodic_pairs: np.ndarray  # of booleans
    quartets: np.ndarray  # (m, 4)
    quartet_values: np.ndarray  # (m, 3): k, angle, width
    periodic_quartets: np.ndarray


def _none(width: int, dtype: type = float) -> np.ndarray:
    return np.zeros((0, width), dtype)


NO_RESTRAINTS = Restraints(_none(2, int), _none(4), np.zeros(0, bool), _none(4, int), _none(3), np.zeros(0, bool))
