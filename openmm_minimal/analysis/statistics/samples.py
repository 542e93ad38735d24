"""A run's table of samples, cut to the part that is analysed."""

from dataclasses import dataclass, replace

import numpy as np

from ...core.multicanonical import Multicanonical


@dataclass(frozen=True)
class Samples:
    """Rows in the order of time. `state` indexes `temperatures`; `frame` is a row's place in that trajectory.

    With a `weight`, all rows were drawn under it, and their temperatures only say where their frames are filed.
    """

    temperatures: np.ndarray
    step: np.ndarray
    replica: np.ndarray
    state: np.ndarray
    frame: np.ndarray
    columns: dict[str, np.ndarray]
    weight: Multicanonical | None = None

    @classmethod
    def from_table(cls, table: dict[str, np.ndarray], temperatures: np.ndarray) -> "Samples":
        """From the columns of observables.csv."""
        state = np.searchsorted((temperatures[:-1] + temperatures[1:]) / 2, table["temperature"])
        frame = np.empty_like(state)
        for index, count in enumerate(np.bincount(state)):
            frame[state == index] = np.arange(count)
        columns = {name: values for name, values in table.items() if name not in ("step", "replica", "temperature")}
        return cls(temperatures, table["step"], table["replica"], state, frame, columns)

    def __len__(self) -> int:
        return len(self.step)

    @property
    def energy(self) -> np.ndarray:
        return self.columns["energy"]

    @property
    def counts(self) -> np.ndarray:
        """The number of samples at each temperature."""
        return np.bincount(self.state, minlength=len(self.temperatures))

    @property
    def visited(self) -> np.ndarray:
        """Indices of the temperatures that have samples."""
        return np.flatnonzero(self.counts)

    def frames(self, index: int) -> range:
        """The frames of a visited temperature's trajectory that these samples cover."""
        frames = self.frame[self.state == index]
        return range(frames[0], frames[-1] + 1)

    def since(self, step: int) -> "Samples":
        rest = slice(np.searchsorted(self.step, step), None)
        columns = {name: values[rest] for name, values in self.columns.items()}
        kept = {name: getattr(self, name)[rest] for name in ("step", "replica", "state", "frame")}
        return replace(self, columns=columns, **kept)

    def over_time(self, name: str) -> tuple[np.ndarray, np.ndarray]:
        """The steps with samples, and a column's mean over all replicas at each.

        Exchanges only reorder the replicas, so they leave this series alone: it decorrelates when chains really fold
        and unfold, which the series at one temperature does not wait for.
        """
        steps, time = np.unique(self.step, return_inverse=True)
        return steps, np.bincount(time, self.columns[name]) / np.bincount(time)

    def by_replica(self, name: str) -> np.ndarray:
        """A column's deviation from its mean at the sample's temperature, as (replicas, times).

        A replica that never leaves one basin keeps its deviation, even when the mean over replicas looks settled.
        """
        values = self.columns[name]
        means = np.bincount(self.state, values, len(self.temperatures)) / np.maximum(self.counts, 1)
        replica, time = (np.unique(key, return_inverse=True)[1] for key in (self.replica, self.step))
        deviations = np.zeros((replica.max() + 1, time.max() + 1))
        deviations[replica, time] = values - (means[self.state] if self.weight is None else values.mean())
        return deviations
