"""Simulated annealing. It looks for low energies, and gives no equilibrium averages."""

from typing import Any

import numpy as np

from ..engines.protocol import Walker
from .base import Sampler
from .settings import Settings

# Below about this share of its first temperature a chain is frozen, and a minimiser does the rest faster.
_FINAL_SHARE = 0.25
_STAGES = 20


class SimulatedAnnealing(Sampler):
    """All replicas go down the ladder together, with an equal share of the steps on each rung, and stay at its foot."""

    name = "annealing"
    least_temperatures = 2

    def __init__(self, settings: Settings, seed: np.random.SeedSequence) -> None:
        super().__init__(settings, seed)
        self.steps = settings.steps
        self.rungs[:] = len(self.temperatures) - 1

    def update(self, step: int, energies: np.ndarray) -> None:
        count = len(self.temperatures)
        self.rungs[:] = max(0, count - 1 - step * count // self.steps)

    def statistics(self) -> dict[str, Any]:
        return super().statistics() | {"equilibrium": False}


def cool(walker: Walker, temperature: float, steps: int) -> None:
    """Anneal one walker geometrically from a temperature until it is frozen."""
    shares = np.diff(np.linspace(0, steps, _STAGES + 1).astype(int))
    for share, stage in zip(shares.tolist(), np.geomspace(1, _FINAL_SHARE, _STAGES).tolist(), strict=True):
        walker.advance(share, stage * temperature)
