"""Periodic torsion potentials."""

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Torsions:
    """offset + amplitude cos(periodicity theta) for the dihedral angle of each row of four atoms."""

    quartets: np.ndarray
    amplitudes: np.ndarray
    periodicities: np.ndarray
    offset: float = 0.0
