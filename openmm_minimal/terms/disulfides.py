"""Disulfide bonds."""

import math
from dataclasses import dataclass

import numpy as np

from .interactions import Interaction

DISULFIDE = "disulfide"  # the name of the term
N, CA, CB, SG, OTHER_SG, OTHER_CB, OTHER_CA, OTHER_N = range(8)
TORSIONS = ("chi1", "chi2", "chi3", "chi2", "chi1")  # along those atoms
COSINES, SINES = range(2)
ORDERS = 3


@dataclass(frozen=True)
class Disulfides(Interaction):
    """For each row of the atoms N, CA, CB, SG, SG', CB', CA' and N', the sum of

    - bond_stiffness / 2 (r - length)^2 for the distance r between the sulfurs,
    - angle_stiffness / 2 (cos theta - cos angle)^2 / sin^2 angle for both angles theta at a sulfur,
    - a_n cos(n chi) + b_n sin(n chi) for n = 1, 2, 3 and each of the five torsions chi along the row.

    In a box it takes no image, or two bonds could join a chain to different images of another.
    """

    atoms: np.ndarray
    length: float
    bond_stiffness: float
    angle: float
    angle_stiffness: float
    amplitudes: np.ndarray  # (rows, 5 torsions, 2, 3): the a_n, and the b_n

    @property
    def cosine_stiffness(self) -> float:
        return self.angle_stiffness / math.sin(self.angle) ** 2

    def ideal_distances(self, positions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The pairs SG-SG', CB-SG' and SG-CB' of each bond, and their distances. `positions` is any conformation."""
        arms = np.linalg.norm(
            positions[self.atoms[:, [CB, OTHER_CB]]] - positions[self.atoms[:, [SG, OTHER_SG]]], axis=2
        )
        across = np.sqrt(arms**2 + self.length**2 - 2 * arms * self.length * math.cos(self.angle))
        pairs = self.atoms[:, [SG, OTHER_SG, CB, OTHER_SG, SG, OTHER_CB]].reshape(-1, 2)
        return pairs, np.column_stack([np.full(len(across), self.length), across]).ravel()

    def __post_init__(self) -> None:
        self.require(self.amplitudes.shape == (len(self.atoms), len(TORSIONS), 2, ORDERS), "six amplitudes a torsion")
