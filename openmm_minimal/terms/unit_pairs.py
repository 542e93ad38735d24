"""The energy between successive peptide units."""

from dataclasses import dataclass

import numpy as np

from .interactions import Interaction


@dataclass(frozen=True)
class UnitPairs(Interaction):
    """The two peptide units on either side of a residue: coulomb sum q q' / r, and penalties for parallel dipoles.

    A penalty is multiplied by max(0, tanh(steepness x)), where x = min(d(O, C'), d(C, O')) - d(O, O') for the C-O
    groups, and likewise for the N-H groups.
    """

    atoms: np.ndarray  # (rows, 2 units, 4): C, O, N and H; any atom of the unit can stand for one without charge
    charges: np.ndarray  # of those atoms
    coulomb: np.ndarray  # for each row
    penalties: np.ndarray  # (rows, 2): for C-O and for N-H
    steepness: float
