"""Writes a run directory as the run goes on."""

import json
import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import mdtraj
import numpy as np
from openmm import app, unit

from ..errors import InputError
from ..version import __version__
from . import layout
from .checkpoint import save_checkpoint
from .dcd import append_frames, empty_trajectory
from .run import Native
from .text import pdb_text

Observer = Callable[[mdtraj.Trajectory], dict[str, np.ndarray]]

_BUFFERED_COORDINATES = 1_000_000


class Sample(NamedTuple):
    """One replica at one step: a row of the table and a frame of its temperature's trajectory."""

    step: int
    replica: int
    temperature_index: int
    terms: np.ndarray
    positions: np.ndarray


class RunWriter:
    """Appends samples to a new run directory. Readers see them once `commit` has written a checkpoint."""

    def __init__(
        self,
        path: Path,
        manifest: dict[str, Any],
        topology: app.Topology,
        positions: np.ndarray,
        observe: Observer,
        native: Native | None = None,
        expand: Callable[[np.ndarray], np.ndarray] = np.asarray,
    ) -> None:
        self.path = path
        self._temperatures = manifest["settings"]["temperatures"]
        self._topology = topology
        self._mdtraj_topology = mdtraj.Topology.from_openmm(topology)
        self._observe, self._expand = observe, expand
        positions = expand(positions[None])[0]
        self._pending: list[Sample] = []
        self._frames = [0] * len(self._temperatures)
        self._trajectories = [layout.trajectory_name(*item) for item in enumerate(self._temperatures)]

        _claim(path, {"format_version": layout.FORMAT_VERSION, "package_version": __version__, **manifest})
        layout.write_atomically(path / layout.TOPOLOGY, pdb_text(topology, positions))
        if native is not None:
            layout.write_atomically(path / layout.NATIVE, _native_text(topology, native))
        observables = observe(mdtraj.Trajectory(positions[None], self._mdtraj_topology))
        columns = ["step", "replica", "temperature", *manifest["terms"], "energy", *observables]
        layout.write_atomically(path / layout.OBSERVABLES, ",".join(columns) + "\n")
        (path / self._trajectories[0]).parent.mkdir()
        for name in self._trajectories:
            layout.write_atomically(path / name, empty_trajectory(topology))

    def record(self, samples: Sequence[Sample]) -> None:
        self._pending.extend(samples)
        if len(self._pending) * self._mdtraj_topology.n_atoms > _BUFFERED_COORDINATES:
            self._flush()

    def commit(self, state: dict[str, Any]) -> None:
        """Put all samples on disk, then replace the checkpoint with one that counts them."""
        self._flush()
        lengths = {name: _synced_length(self.path / name) for name in [layout.OBSERVABLES, *self._trajectories]}
        save_checkpoint(self.path / layout.CHECKPOINT, {**state, "frames": self._frames, "lengths": lengths})

    def _flush(self) -> None:
        samples, self._pending = self._pending, []
        if not samples:
            return
        xyz = self._expand(np.array([sample.positions for sample in samples]))
        frames = mdtraj.Trajectory(xyz, self._mdtraj_topology)
        observables = np.column_stack(list(self._observe(frames).values()))
        with (self.path / layout.OBSERVABLES).open("a", newline="\n") as table:
            table.writelines(self._row(*pair) for pair in zip(samples, observables, strict=True))
        for index, name in enumerate(self._trajectories):
            positions = xyz[[sample.temperature_index == index for sample in samples]]
            append_frames(self.path / name, self._topology, positions)
            self._frames[index] += len(positions)

    def _row(self, sample: Sample, observables: np.ndarray) -> str:
        values = ",".join(f"{value:.8g}" for value in (*sample.terms, sample.terms.sum(), *observables))
        return f"{sample.step},{sample.replica},{self._temperatures[sample.temperature_index]!r},{values}\n"


def require_unused(path: Path) -> None:
    """Refuse any place where a new run could overwrite something."""
    if (path / layout.MANIFEST).exists():
        raise InputError(f"{path} already holds a run, which is never overwritten. Choose another directory.")
    if path.exists() and (not path.is_dir() or any(path.iterdir())):
        raise InputError(f"{path} exists and is not an empty directory. Choose another directory.")


def _claim(path: Path, manifest: dict[str, Any]) -> None:
    """Create the manifest exclusively, so that of two processes given one directory only one gets it."""
    require_unused(path)
    try:
        path.mkdir(parents=True, exist_ok=True)
        with (path / layout.MANIFEST).open("x") as file:
            file.write(json.dumps(manifest, indent=2) + "\n")
    except OSError as error:
        raise InputError(f"Cannot start a run in {path}: {error.strerror}. Choose another directory.") from error


def _synced_length(path: Path) -> int:
    with path.open("ab") as file:
        os.fsync(file.fileno())
        return file.tell()


def _native_text(topology: app.Topology, native: Native) -> str:
    positions = np.zeros((topology.getNumAtoms(), 3))
    positions[native.atoms] = native.positions
    modeller = app.Modeller(topology, positions * unit.nanometer)
    kept = set(native.atoms.tolist())
    modeller.delete([atom for atom in topology.atoms() if atom.index not in kept])
    return pdb_text(modeller.topology, positions[np.sort(native.atoms)])
