"""Periodic torsion potentials."""

from dataclasses import dataclass

import numpy as np

from .interactions import Interaction


@dataclass(frozen=True)
class Torsions(Interaction):
    """offset + amplitude cos(periodicity theta) for the dihedral angle of each row of four bonded atoms."""

    quartets: np.ndarray
    amplitudes: np.ndarray
    periodicities: np.ndarray
    offset: float = 0.0

    def __post_init__(self) -> None:
        self.require((self.periodicities >= 1).all(), "periodicities of at least 1")
