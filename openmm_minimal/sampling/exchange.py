"""Replica exchange."""

import numpy as np

from .base import LadderSampler
from .settings import Settings


class ReplicaExchange(LadderSampler):
    """Neighbours trade temperatures with probability min(1, exp[(beta_i - beta_j)(E_i - E_j)]).

    Each trade keeps detailed balance in the product of the Boltzmann distributions. Even and odd pairs take turns,
    which carries a replica across the ladder faster than a random choice does.
    """

    name = "replica-exchange"

    def __init__(self, settings: Settings, seed: np.random.SeedSequence) -> None:
        super().__init__(settings, seed)
        self.parity = 0

    def update(self, step: int, energies: np.ndarray) -> None:
        replica_on = np.argsort(self.rungs)
        for pair in range(self.parity, len(self.betas) - 1, 2):
            cold, hot = replica_on[pair], replica_on[pair + 1]
            if self.metropolis(pair, (self.betas[pair] - self.betas[pair + 1]) * (energies[cold] - energies[hot])):
                self.rungs[cold], self.rungs[hot] = pair + 1, pair
        # With two rungs there is no odd pair, and idle turns would halve the rate of exchange.
        self.parity = (self.parity + 1) % min(2, len(self.betas) - 1)
        self.count_round_trips()
