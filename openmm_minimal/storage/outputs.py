"""The files that grow during a run: the table of observables and the trajectories."""

import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import mdtraj
import numpy as np
from openmm import app

from ..molecule.box import box_side
from . import layout
from .dcd import append_frames, as_frames, cut_trajectory, empty_trajectory
from .growing_files import BIASED_OBSERVABLES, BIASED_POTENTIALS, biased_extent, growing_files
from .manifest import RunManifest

Observer = Callable[[mdtraj.Trajectory], dict[str, np.ndarray]]
Expander = Callable[[np.ndarray], np.ndarray]


class Sample(NamedTuple):
    """One replica at one step: a row of the table and a frame of its temperature's trajectory.

    An index one past the temperatures is the biased state. `biased_potential` is the reduced potential in that state.
    """

    step: int
    replica: int
    temperature_index: int
    terms: np.ndarray
    positions: np.ndarray
    biased_potential: float | None = None


class Outputs:
    """`expand` makes the topology's atoms from a walker's, and `observe` the table's columns from those."""

    def __init__(
        self, path: Path, manifest: RunManifest, topology: app.Topology, observe: Observer, expand: Expander
    ) -> None:
        self._path, self._topology, self._observe, self._expand = path, topology, observe, expand
        self._temperatures, self._terms = manifest["settings"]["temperatures"], manifest["terms"]
        self._mdtraj_topology = mdtraj.Topology.from_openmm(topology)
        self._tables, self._trajectories = growing_files(manifest)
        self._frames = [0] * len(self._trajectories)
        self._potential_rows = 0

    def names(self) -> list[str]:
        return [*self._tables, *self._trajectories]

    def create(self, positions: np.ndarray) -> None:
        values = ",".join([*self._terms, "energy", *self._observe(self._as_frames([positions]))])
        headers = f"step,replica,temperature,{values}", f"step,replica,{values}", "step,replica,reduced_potential"
        for name in self.names():
            (self._path / name).parent.mkdir(exist_ok=True)
        for stale in (self._path / layout.TRAJECTORIES).glob("*K.dcd"):
            stale.unlink()
        for name, header in zip(self._tables, headers, strict=False):
            layout.write_atomically(self._path / name, header + "\n")
        for name in self._trajectories:
            layout.write_atomically(self._path / name, empty_trajectory(self._topology))

    def append(self, samples: Sequence[Sample]) -> None:
        frames = self._as_frames([sample.positions for sample in samples])
        xyz = frames.xyz.copy()  # an observer may centre its frames
        observables = np.column_stack(list(self._observe(frames).values()))
        rows: dict[str, list[str]] = {name: [] for name in self._tables}
        for sample, own in zip(samples, observables, strict=True):
            for name, values in self._rows(sample, own):
                rows[name].append(f"{sample.step},{sample.replica},{values}\n")
        for name, lines in rows.items():
            with (self._path / name).open("a", newline="\n") as table:
                table.writelines(lines)
        self._potential_rows += len(rows.get(BIASED_POTENTIALS, []))
        indices = np.array([sample.temperature_index for sample in samples])
        for index in np.unique(indices):
            append_frames(self._path / self._trajectories[index], self._topology, xyz[indices == index])
            self._frames[index] += int((indices == index).sum())

    def extent(self) -> dict[str, Any]:
        """How much there is, once it is all on the disk."""
        return {
            "frames": self._frames[: len(self._temperatures)],
            "biased": {"frames": sum(self._frames[len(self._temperatures) :]), "potentials": self._potential_rows},
            "lengths": {name: _synced_length(self._path / name) for name in self.names()},
        }

    def cut(self, extent: dict[str, Any]) -> None:
        """Go back to an earlier extent."""
        biased = biased_extent(extent)
        self._frames = [*extent["frames"], biased["frames"]][: len(self._trajectories)]
        self._potential_rows = biased["potentials"]
        for name in self._tables:
            os.truncate(self._path / name, extent["lengths"][name])
        for name, frames in zip(self._trajectories, self._frames, strict=True):
            cut_trajectory(self._path / name, frames, extent["lengths"][name])

    def _as_frames(self, positions: list[np.ndarray]) -> mdtraj.Trajectory:
        return as_frames(self._expand(np.array(positions)), self._mdtraj_topology, box_side(self._topology))

    def _rows(self, sample: Sample, observables: np.ndarray) -> Iterator[tuple[str, str]]:
        """The tables that get a row for the sample, and the row after its step and replica."""
        values = ",".join(f"{value:.8g}" for value in (*sample.terms, sample.terms.sum(), *observables))
        if sample.temperature_index < len(self._temperatures):
            yield layout.OBSERVABLES, f"{self._temperatures[sample.temperature_index]!r},{values}"
        else:
            yield BIASED_OBSERVABLES, values
        if sample.biased_potential is not None:
            yield BIASED_POTENTIALS, f"{sample.biased_potential:.9g}"


def _synced_length(path: Path) -> int:
    with path.open("ab") as file:
        os.fsync(file.fileno())
        return file.tell()
