"""Sung's three terms between pairs of atoms: truncated van der Waals, Coulomb and solvation."""

from dataclasses import dataclass

import numpy as np

# 1 / (4 pi epsilon_0) in kJ/mol nm / e^2.
COULOMB = 138.935457644


@dataclass(frozen=True)
class SolventReferenced:
    """Arrays in nm and kJ/mol. With the numbers of `between`, and r* for `contact`, a pair at the distance r has

    excluded volume:  depth [(r*/r)^6 - 1]^2 for r < r*
    Coulomb:          charge_product / r
    solvation:        ramp f + tail (r*/r)^4, where f falls linearly from 1 at r* to 0 at r* + reach,
                      and the tail ends at `tail_cutoff`

    `one_four` pairs have the three terms times `one_four_scales`.
    """

    radius: np.ndarray
    root_depth: np.ndarray
    charge: np.ndarray  # times the root of Coulomb's constant over the dielectric constant
    heavy: np.ndarray
    own_ramp: np.ndarray
    own_tail: np.ndarray
    donor: np.ndarray  # a polar hydrogen's row of the next two tables, or 0
    acceptor: np.ndarray  # an acceptor's column, or 0
    bond_contact: np.ndarray  # what a donor and an acceptor have in place of the mixed values; 0 in row and column 0
    bond_depth: np.ndarray
    reach: float
    tail_cutoff: float
    excluded: np.ndarray
    one_four: np.ndarray
    one_four_scales: tuple[float, float, float]

    def between(self, one: np.ndarray, other: np.ndarray) -> dict[str, np.ndarray]:
        """The numbers of the pairs that two arrays of atoms make."""
        bond = np.maximum(self.donor[one], self.donor[other]), np.maximum(self.acceptor[one], self.acceptor[other])
        bonded = self.bond_contact[bond] > 0
        heavy = self.heavy[one] * self.heavy[other]
        return {
            "contact": np.where(bonded, self.bond_contact[bond], self.radius[one] + self.radius[other]),
            "depth": np.where(bonded, self.bond_depth[bond], self.root_depth[one] * self.root_depth[other]),
            "charge_product": self.charge[one] * self.charge[other],
            "ramp": heavy * (self.own_ramp[one] + self.own_ramp[other]),
            "tail": heavy * (self.own_tail[one] + self.own_tail[other]),
        }
