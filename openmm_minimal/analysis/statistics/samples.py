"""A run's table of samples, cut to the part that is analysed."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.multicanonical import Multicanonical
from ...core.units import BOLTZMANN

_BY_ROW = ("step", "replica", "repeat", "state", "frame", "biased_potential")


@dataclass(frozen=True)
class Samples:
    """Rows in the order of time. `state` indexes `temperatures`; `frame` is a row's place in that state's trajectory.

    A `state` one past the temperatures is the biased state of the row's `repeat`, in which a row has the reduced
    potential `biased_potential`; that is NaN where there is no such state. With `weights`, the rows of each repeat were
    drawn under its own, and their temperatures only say where their frames are filed.
    """

    temperatures: np.ndarray
    step: np.ndarray
    replica: np.ndarray
    repeat: np.ndarray
    state: np.ndarray
    frame: np.ndarray
    columns: dict[str, np.ndarray]
    biased_potential: np.ndarray | None = None
    weights: Sequence[Multicanonical] | None = None

    @classmethod
    def from_table(cls, table: dict[str, np.ndarray], temperatures: np.ndarray) -> "Samples":
        """From the columns of observables.csv."""
        state = np.searchsorted((temperatures[:-1] + temperatures[1:]) / 2, table["temperature"])
        frame = np.empty_like(state)
        for index, count in enumerate(np.bincount(state)):
            frame[state == index] = np.arange(count)
        columns = {name: values for name, values in table.items() if name not in ("step", "replica", "temperature")}
        return cls(temperatures, table["step"], table["replica"], np.zeros_like(state), state, frame, columns)

    def with_biased(self, table: dict[str, np.ndarray], potentials: dict[str, np.ndarray], since: int) -> "Samples":
        """Joined with the table of the biased state from a step on, and with the reduced potentials in that state."""
        kept = np.flatnonzero(table["step"] >= since)
        order = np.argsort(np.append(self.step, table["step"][kept]), kind="stable")

        def joined(own: np.ndarray, biased: np.ndarray) -> np.ndarray:
            return np.append(own, biased)[order]

        step, replica = joined(self.step, table["step"][kept]), joined(self.replica, table["replica"][kept])
        width = max(replica.max(), potentials["replica"].max()) + 1
        keys = step * width + replica, potentials["step"] * width + potentials["replica"]
        _, rows, known = np.intersect1d(*keys, return_indices=True)
        potential = np.full(len(step), np.nan)
        potential[rows] = potentials["reduced_potential"][known]
        state = joined(self.state, np.full(len(kept), len(self.temperatures)))
        columns = {name: joined(values, table[name][kept]) for name, values in self.columns.items()}
        frame = joined(self.frame, kept)
        return Samples(self.temperatures, step, replica, np.zeros_like(state), state, frame, columns, potential)

    def __len__(self) -> int:
        return len(self.step)

    @property
    def energy(self) -> np.ndarray:
        return self.columns["energy"]

    @property
    def repeats(self) -> int:
        return int(self.repeat.max(initial=0)) + 1

    @property
    def unbiased(self) -> np.ndarray:
        """Whether each row is at one of the temperatures."""
        return self.state < len(self.temperatures)

    @property
    def counts(self) -> np.ndarray:
        """The number of samples at each temperature."""
        return np.bincount(self.state[self.unbiased], minlength=len(self.temperatures))

    @property
    def visited(self) -> np.ndarray:
        """Indices of the temperatures that have samples."""
        return np.flatnonzero(self.counts)

    def frames(self, index: int) -> range:
        """The frames of a visited temperature's trajectory that these samples cover."""
        frames = self.frame[self.state == index]
        return range(frames[0], frames[-1] + 1)

    def select(self, rows: np.ndarray | slice) -> "Samples":
        kept = {name: values[rows] for name in _BY_ROW if (values := getattr(self, name)) is not None}
        return replace(self, columns={name: values[rows] for name, values in self.columns.items()}, **kept)

    def since(self, step: int) -> "Samples":
        return self.select(slice(np.searchsorted(self.step, step), None))

    def over_time(self, name: str) -> tuple[np.ndarray, np.ndarray]:
        """The steps with samples, and a column's mean over the replicas at the temperatures at each.

        Exchanges only reorder the replicas, so they leave this series alone: it decorrelates when chains really fold
        and unfold, which the series at one temperature does not wait for.
        """
        steps, time = np.unique(self.step[self.unbiased], return_inverse=True)
        return steps, np.bincount(time, self.columns[name][self.unbiased]) / np.bincount(time)

    def reduced_potentials(self, rows: np.ndarray, energy_zero: float) -> tuple[np.ndarray, np.ndarray]:
        """The reduced potentials of one repeat's rows as (states, rows), and the state that each was drawn in."""
        energy = self.energy[rows]
        if self.weights is not None:
            return self.weights[self.repeat[rows[0]]].entropy(energy)[None], np.zeros(len(rows), int)
        potentials = np.outer(1 / (BOLTZMANN * self.temperatures), energy - energy_zero)
        if self.biased_potential is not None:
            potentials = np.vstack([potentials, self.biased_potential[rows]])
        return potentials, self.state[rows]
