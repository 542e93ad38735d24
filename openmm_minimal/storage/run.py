"""Reads a run directory, finished or still being written."""

import json
import os
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import mdtraj
import numpy as np
from openmm import unit

from ..errors import InputError
from ..units import bare
from . import layout
from .checkpoint import load_checkpoint
from .dcd import read_frames
from .minima import Minima, read_minima

_CHUNK_COORDINATES = 1_000_000


class Native(NamedTuple):
    """A reference structure: indices into a run's atoms, and those atoms' positions in nm."""

    atoms: np.ndarray
    positions: np.ndarray


class Run:
    """A run as it stood at its latest checkpoint. Open it again to see what a live run has added since."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = Path(path)
        self.manifest = _read_manifest(self.path)
        self._checkpoint = load_checkpoint(self.path / layout.CHECKPOINT)

    def __repr__(self) -> str:
        return f"<Run {str(self.path)!r}: {self.sequence}, {self.model}, {self.steps:,} steps>"

    @property
    def model(self) -> str:
        return self.manifest["model"]

    @property
    def sequence(self) -> str:
        return self.manifest["sequence"]

    @property
    def temperatures(self) -> np.ndarray:
        """In kelvin, ascending."""
        return np.array(self.manifest["settings"]["temperatures"], float)

    @property
    def steps(self) -> int:
        """Steps that each replica has done."""
        return self._checkpoint["step"]

    @property
    def frame_counts(self) -> list[int]:
        """For each temperature."""
        return self._checkpoint["frames"]

    @property
    def minima(self) -> Minima | None:
        """What `quench` found, if it has been run."""
        return read_minima(self.path, self.topology)

    @property
    def statistics(self) -> dict[str, Any]:
        """The sampler's counters; docs/run-directory.md lists them."""
        return self._checkpoint["statistics"]

    @property
    def summary(self) -> dict[str, Any]:
        """The content of summary.json."""
        file = self.path / layout.SUMMARY
        if not file.exists():
            raise InputError(f"{self.path} has not been analysed. Run: openmm-minimal analyze {self.path}")
        return json.loads(file.read_text(encoding="utf-8"))

    @cached_property
    def topology(self) -> mdtraj.Topology:
        return self._structure(layout.TOPOLOGY).topology

    @cached_property
    def native(self) -> Native | None:
        """The structure given as `native`, if any."""
        if not (self.path / layout.NATIVE).exists():
            return None
        structure = self._structure(layout.NATIVE)
        index = {_identity(atom): atom.index for atom in self.topology.atoms}
        return Native(np.array([index[_identity(atom)] for atom in structure.topology.atoms]), structure.xyz[0])

    def observables(self) -> dict[str, np.ndarray]:
        """The columns of observables.csv. A temperature's rows are in the order of its trajectory's frames."""
        rows = sum(self.frame_counts)
        with self._whole(layout.OBSERVABLES).open(encoding="utf-8") as file:
            names = file.readline().strip().split(",")
            try:
                table = np.loadtxt(file, delimiter=",", ndmin=2, max_rows=rows) if rows else np.empty((0, len(names)))
            except ValueError as error:
                raise InputError(f"{self.path / layout.OBSERVABLES} is damaged: {error}") from error
        columns = dict(zip(names, table.T, strict=True))
        return columns | {name: columns[name].astype(np.int64) for name in ("step", "replica")}

    def trajectory(self, temperature: float | unit.Quantity | None = None, stride: int = 1) -> mdtraj.Trajectory:
        """The frames at the simulated temperature nearest to the given one (by default, the lowest).

        Equilibration is not dropped. A frame's `time` is its number in the trajectory.
        """
        if stride < 1:
            raise InputError(f"The stride must be at least 1, not {stride}.")
        index = 0 if temperature is None else self._nearest(bare(temperature, unit.kelvin))
        parts = [np.empty((0, self.topology.n_atoms, 3), np.float32)]
        parts += [chunk.xyz[chunk.time % stride == 0] for chunk in self.chunks(index)]
        xyz = np.concatenate(parts)
        return mdtraj.Trajectory(xyz, self.topology, time=np.arange(len(xyz)) * stride)

    def chunks(self, index: int, start: int = 0, stop: int | None = None) -> Iterator[mdtraj.Trajectory]:
        """Frames `start:stop` of the index-th temperature, in pieces of bounded size."""
        frames = range(self.frame_counts[index])[start:stop]
        if not frames:
            return
        size = max(1, _CHUNK_COORDINATES // self.topology.n_atoms)
        file = self._whole(layout.trajectory_name(index, self.temperatures[index]))
        for first in range(0, len(frames), size):
            piece = frames[first : first + size]
            yield mdtraj.Trajectory(read_frames(file, self.topology.n_atoms, piece), self.topology, np.array(piece))

    def _nearest(self, temperature: float) -> int:
        temperatures = self.temperatures
        if not 0.98 * temperatures[0] <= temperature <= 1.02 * temperatures[-1]:
            listed = ", ".join(f"{value:.1f}" for value in temperatures)
            raise InputError(f"{self.path} has no frames near {temperature:g} K. Its temperatures are {listed} K.")
        return int(np.abs(temperatures - temperature).argmin())

    def _whole(self, name: str) -> Path:
        file = self.path / name
        if not file.is_file() or file.stat().st_size < self._checkpoint["lengths"][name]:
            raise InputError(f"{file} is missing or shorter than the run's checkpoint says. Restore it from a copy.")
        return file

    def _structure(self, name: str) -> mdtraj.Trajectory:
        try:
            return mdtraj.load_pdb(str(self.path / name), standard_names=False)
        except (OSError, ValueError, IndexError, AttributeError) as error:
            raise InputError(f"{self.path / name} is missing or damaged. Restore it from a copy.") from error


def open_run(path: str | os.PathLike[str]) -> Run:
    """Open a run directory for reading."""
    return Run(path)


def _identity(atom: mdtraj.core.topology.Atom) -> tuple[str, int, str]:
    return atom.residue.chain.chain_id, atom.residue.resSeq, atom.name


def _read_manifest(path: Path) -> dict[str, Any]:
    file = path / layout.MANIFEST
    if not file.is_file():
        raise InputError(f"{path} is not a run directory: it has no {layout.MANIFEST}. Give the --out folder of a run.")
    try:
        manifest = json.loads(file.read_bytes())
        version = int(manifest["format_version"])
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(f"{file} is damaged ({error}). Restore it from a copy.") from error
    if version > layout.FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {version}, and this release reads up to {layout.FORMAT_VERSION}. "
            "Upgrade openmm-minimal."
        )
    return manifest
