"""The weight exp(-S(E)) of entropy sampling."""

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class Multicanonical:
    """S(E), in units of k, is the broken line through the knots and goes straight on beyond them. It always rises.

    `temperature` only chooses the mix of moves and their sizes.
    """

    energies: np.ndarray
    entropies: np.ndarray
    temperature: float

    def entropy(self, energy: np.ndarray) -> np.ndarray:
        piece = np.clip(np.searchsorted(self.energies, energy) - 1, 0, len(self.energies) - 2)
        slopes = np.diff(self.entropies) / np.diff(self.energies)
        return self.entropies[piece] + slopes[piece] * (energy - self.energies[piece])
