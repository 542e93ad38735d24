"""Preferences of residues for regions of the Ramachandran plot."""

from dataclasses import dataclass

import numpy as np

from .interactions import Interaction

MOST_WELLS = 16


@dataclass(frozen=True)
class Ramachandran(Interaction):
    """energy [(1 + cos(phi - phi0)) (1 + cos(psi - psi0)) / 4]^power, for each residue and each well (phi0, psi0).

    Near its centre a well is a Gaussian whose standard deviation is sqrt(2 / power) radians.
    """

    atoms: np.ndarray  # (residues, 5): C of the residue before, N, CA, C, and N of the residue after
    centres: np.ndarray  # (wells, 2)
    energies: np.ndarray  # (residues, wells); a positive one makes a hill
    power: int

    def __post_init__(self) -> None:
        self.require(len(self.centres) <= MOST_WELLS, f"at most {MOST_WELLS} wells, mirror images included")
        self.require(self.power >= 1, "a power of at least 1")
