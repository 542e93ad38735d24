"""All that a sampler may ask of a replica."""

from typing import Any, Protocol

import numpy as np


class Walker(Protocol):
    """One replica. Different walkers may advance in different threads at once."""

    def advance(self, steps: int, temperature: float) -> np.ndarray:
        """Take steps at a temperature. Returns the attempted and the accepted moves of each kind, shape (2, moves)."""

    def energies(self) -> np.ndarray:
        """The potential energy terms in kJ/mol."""

    def positions(self) -> np.ndarray:
        """In nm, shape (atoms, 3)."""

    def save(self) -> dict[str, Any]:
        """The whole state, as arrays and values that JSON can hold."""

    def restore(self, state: dict[str, Any]) -> None:
        """Return to a saved state, from which the walker goes on as it did or would have."""


class Engine(Protocol):
    """Makes the walkers of one molecule."""

    terms: tuple[str, ...]
    moves: tuple[str, ...]
    settings: dict[str, Any]  # for the record of a run

    def walker(self, torsions: np.ndarray, seed: np.random.SeedSequence) -> Walker:
        """A replica that starts from the given torsions and has its own random stream."""
