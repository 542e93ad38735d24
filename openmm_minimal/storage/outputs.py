"""The files that grow during a run: the table of observables and the trajectories."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import mdtraj
import numpy as np
from openmm import app

from ..molecule.box import box_side
from . import layout
from .dcd import append_frames, as_frames, cut_trajectory, empty_trajectory
from .manifest import RunManifest

Observer = Callable[[mdtraj.Trajectory], dict[str, np.ndarray]]
Expander = Callable[[np.ndarray], np.ndarray]


class Sample(NamedTuple):
    """One replica at one step: a row of the table and a frame of its temperature's trajectory."""

    step: int
    replica: int
    temperature_index: int
    terms: np.ndarray
    positions: np.ndarray


class Outputs:
    """`expand` makes the topology's atoms from a walker's, and `observe` the table's columns from those."""

    def __init__(
        self, path: Path, manifest: RunManifest, topology: app.Topology, observe: Observer, expand: Expander
    ) -> None:
        self._path, self._topology, self._observe, self._expand = path, topology, observe, expand
        self._temperatures, self._terms = manifest["settings"]["temperatures"], manifest["terms"]
        self._mdtraj_topology = mdtraj.Topology.from_openmm(topology)
        self._trajectories = [layout.trajectory_name(*item) for item in enumerate(self._temperatures)]
        self._frames = [0] * len(self._temperatures)

    def names(self) -> list[str]:
        return [layout.OBSERVABLES, *self._trajectories]

    def create(self, positions: np.ndarray) -> None:
        columns = [
            "step",
            "replica",
            "temperature",
            *self._terms,
            "energy",
            *self._observe(self._as_frames([positions])),
        ]
        layout.write_atomically(self._path / layout.OBSERVABLES, ",".join(columns) + "\n")
        (self._path / layout.TRAJECTORIES).mkdir(exist_ok=True)
        for stale in (self._path / layout.TRAJECTORIES).glob("*K.dcd"):
            stale.unlink()
        for name in self._trajectories:
            layout.write_atomically(self._path / name, empty_trajectory(self._topology))

    def append(self, samples: Sequence[Sample]) -> None:
        frames = self._as_frames([sample.positions for sample in samples])
        xyz = frames.xyz.copy()  # an observer may centre its frames
        observables = np.column_stack(list(self._observe(frames).values()))
        with (self._path / layout.OBSERVABLES).open("a", newline="\n") as table:
            table.writelines(self._row(*pair) for pair in zip(samples, observables, strict=True))
        indices = np.array([sample.temperature_index for sample in samples])
        for index in np.unique(indices):
            append_frames(self._path / self._trajectories[index], self._topology, xyz[indices == index])
            self._frames[index] += int((indices == index).sum())

    def extent(self) -> dict[str, Any]:
        """How much there is, once it is all on the disk."""
        return {
            "frames": list(self._frames),
            "lengths": {name: _synced_length(self._path / name) for name in self.names()},
        }

    def cut(self, extent: dict[str, Any]) -> None:
        """Go back to an earlier extent."""
        self._frames = list(extent["frames"])
        os.truncate(self._path / layout.OBSERVABLES, extent["lengths"][layout.OBSERVABLES])
        for name, frames in zip(self._trajectories, self._frames, strict=True):
            cut_trajectory(self._path / name, frames, extent["lengths"][name])

    def _as_frames(self, positions: list[np.ndarray]) -> mdtraj.Trajectory:
        return as_frames(self._expand(np.array(positions)), self._mdtraj_topology, box_side(self._topology))

    def _row(self, sample: Sample, observables: np.ndarray) -> str:
        values = ",".join(f"{value:.8g}" for value in (*sample.terms, sample.terms.sum(), *observables))
        return f"{sample.step},{sample.replica},{self._temperatures[sample.temperature_index]!r},{values}\n"


def _synced_length(path: Path) -> int:
    with path.open("ab") as file:
        os.fsync(file.fileno())
        return file.tell()
