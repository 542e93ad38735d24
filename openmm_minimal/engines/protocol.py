"""All that a sampler may ask of a replica."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, Protocol

import numpy as np

from ..core.mixture import Landmarks
from ..core.states import Condition
from ..molecule.peptide import Peptide

LASTING_CLASHES = "The starting conformation has clashes that do not relax. Choose the start 'extended'."


class Walker(Protocol):
    """One replica. Different walkers may advance in different threads at once."""

    def advance(self, steps: int, condition: Condition) -> np.ndarray:
        """Take steps at a temperature. Returns the attempted and the accepted moves of each kind, shape (2, moves).

        A walker is given anything but a temperature only if its engine is `multicanonical`, `opens_loops` or
        has `landmarks`.
        """

    def energies(self) -> np.ndarray:
        """The potential energy terms in kJ/mol."""

    def positions(self) -> np.ndarray:
        """Of the peptide's atoms, in nm, shape (atoms, 3)."""

    def save(self) -> dict[str, Any]:
        """The whole state, as arrays and values that JSON can hold."""

    def restore(self, state: dict[str, Any]) -> None:
        """Return to a saved state, from which the walker goes on as it did or would have, to the last bit.

        The state may also come from the same molecule's other engine: the one for kinetics, or for equilibrium.
        It may come from someone else's file too, and must then not make a kernel read out of bounds.
        """


class Engine(ABC):
    """Makes the walkers of one molecule."""

    terms: tuple[str, ...]
    moves: tuple[str, ...]
    settings: dict[str, Any]  # for the record: engine, integrator, platform and, for dynamics, time_step in ps
    lanes = 1  # how many walkers `advance` takes at about the cost of one
    multicanonical = False
    opens_loops = False  # whether its walkers have closed loops, and can sample a state that is `Weakened`
    landmarks: Landmarks | None = None  # if its walkers can sample a Mixture; they then have `conformation()`

    @abstractmethod
    def walker(self, start: Peptide, seed: np.random.SeedSequence) -> Walker:
        """A replica with its own random stream. The start comes from the model, and may have clashes."""

    def advance(self, walkers: Sequence[Any], steps: int, conditions: Sequence[Condition]) -> list[np.ndarray]:
        """Advance up to `lanes` walkers, each as it would advance alone."""
        return [walker.advance(steps, condition) for walker, condition in zip(walkers, conditions, strict=True)]
