"""Reads a run directory, finished or still being written."""

import json
import os
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import mdtraj
import numpy as np
from openmm import unit

from ..core.errors import InputError
from ..core.paths import as_path
from ..core.shell import command_line
from ..core.units import bare
from ..molecule.sequence import CanonicalText, Sequence, parse_sequence, with_bonds
from . import layout
from .checkpoint import usable_checkpoint
from .dcd import as_frames, read_frames
from .growing_files import BIASED_OBSERVABLES, BIASED_POTENTIALS, biased_extent, growing_files
from .manifest import RunManifest
from .manifest_file import read_manifest
from .minima import Minima, read_minima

_CHUNK_COORDINATES = 1_000_000


class Native(NamedTuple):
    """A reference structure: indices into a run's atoms, and those atoms' positions in nm."""

    atoms: np.ndarray
    positions: np.ndarray


class RunDirectory:
    """A run directory as it stood at its latest checkpoint.

    `checkpoint`, `resumable_state`, `statistics`, `chunks` and what concerns the biased state are
    for the package, and may change.
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = as_path(path)
        self.manifest = read_manifest(self.path / layout.MANIFEST, RunManifest)
        tables, self._trajectories = growing_files(self.manifest)
        self.checkpoint = usable_checkpoint(self.path, [*tables, *self._trajectories])

    @property
    def model(self) -> str:
        """The model's name."""
        return self.manifest["model"]

    @property
    def sequence(self) -> str:
        """With its caps, and / between chains."""
        return CanonicalText(self.manifest["sequence"])

    @property
    def disulfides(self) -> str:
        """As `fold` takes them, and empty if there are none."""
        return self.manifest.get("disulfides", "")

    @property
    def cis(self) -> str:
        """The residues that follow a cis bond, likewise."""
        return self.manifest.get("cis", "")

    @property
    def temperatures(self) -> np.ndarray:
        """The simulated temperatures in kelvin, ascending."""
        return np.array(self.manifest["settings"]["temperatures"], float)

    @property
    def box(self) -> float | None:
        """The side of the periodic box in nm, if there is one."""
        return self.manifest.get("box")

    @property
    def steps(self) -> int:
        """Steps that each replica has done."""
        return self.checkpoint["step"]

    @property
    def repeats(self) -> int:
        """The number of independent ladders."""
        return self.manifest["settings"].get("repeats", 1)

    @property
    def replicas_per_repeat(self) -> int:
        """With those that are at none of the temperatures. A replica's number over this is its repeat."""
        settings = self.manifest["settings"]
        return settings["replicas"] + settings.get("biased_replicas", 0) + settings.get("opening_replicas", 0)

    @property
    def resumable_state(self) -> dict[str, Any]:
        """The checkpoint, less any last steps that ended between two intervals."""
        state = dict(self.checkpoint)
        settled = state.pop("settled", {})
        return state | settled

    @property
    def frame_counts(self) -> list[int]:
        """The number of frames at each temperature."""
        return self.checkpoint["frames"]

    @property
    def minima(self) -> Minima | None:
        """What `quench` found, if it has been run: `table`, `structures` and `settings`."""
        return read_minima(self.path, self.topology)

    @property
    def statistics(self) -> dict[str, Any]:
        """The sampler's counters; docs/run-directory.md lists them."""
        return self.checkpoint["statistics"]

    @property
    def summary(self) -> dict[str, Any]:
        """The content of summary.json."""
        return read_summary(self.path)

    @cached_property
    def topology(self) -> mdtraj.Topology:
        """The atoms of the trajectories."""
        return self._structure(layout.TOPOLOGY).topology

    @cached_property
    def native(self) -> Native | None:
        """The structure given as `native`, if any: `atoms` (indices) and `positions` (nm)."""
        if not (self.path / layout.NATIVE).exists():
            return None
        structure = self._structure(layout.NATIVE)
        index = {_identity(atom): atom.index for atom in self.topology.atoms}
        return Native(np.array([index[_identity(atom)] for atom in structure.topology.atoms]), structure.xyz[0])

    def observables(self) -> dict[str, np.ndarray]:
        """The columns of observables.csv, in nm, kJ/mol and K.

        Returns
        -------
        dict of numpy.ndarray
            With a row for each sample. A temperature's rows are in the order of its trajectory's frames.

        Examples
        --------
        >>> run.observables()["energy"].shape
        (8,)
        """
        return self._table(layout.OBSERVABLES, sum(self.frame_counts))

    def biased_samples(self) -> dict[str, np.ndarray]:
        """The same columns, but for the temperature, of the biased state. Its frames are those of `chunks` for the
        index one past the temperatures.
        """
        if rows := biased_extent(self.checkpoint)["frames"]:
            return self._table(BIASED_OBSERVABLES, rows)
        return {name: values for name, values in self._table(layout.OBSERVABLES, 0).items() if name != "temperature"}

    def biased_potentials(self) -> dict[str, np.ndarray]:
        """`step`, `replica` and `reduced_potential` in the biased state, for every sample since that was frozen."""
        if rows := biased_extent(self.checkpoint)["potentials"]:
            return self._table(BIASED_POTENTIALS, rows)
        return {"step": np.zeros(0, np.int64), "replica": np.zeros(0, np.int64), "reduced_potential": np.zeros(0)}

    def trajectory(self, temperature: float | unit.Quantity | None = None, stride: int = 1) -> mdtraj.Trajectory:
        """The frames of one simulated temperature. Equilibration is not dropped.

        Parameters
        ----------
        temperature : float or Quantity, optional
            In kelvin; the nearest simulated one is taken. By default, the lowest.
        stride : int
            Take every so many frames.

        Returns
        -------
        mdtraj.Trajectory
            A frame's ``time`` is its number in the trajectory.

        Examples
        --------
        >>> run.trajectory(temperature=280).n_frames
        4
        """
        if stride < 1:
            raise InputError(f"The stride must be at least 1, not {stride}.")
        index = 0 if temperature is None else self._nearest(bare(temperature, unit.kelvin))
        parts = [np.empty((0, self.topology.n_atoms, 3), np.float32)]
        parts += [chunk.xyz[chunk.time % stride == 0] for chunk in self.chunks(index)]
        xyz = np.concatenate(parts)
        return as_frames(xyz, self.topology, self.box, np.arange(len(xyz)) * stride)

    def chunks(self, index: int, start: int = 0, stop: int | None = None) -> Iterator[mdtraj.Trajectory]:
        """Frames `start:stop` of the index-th temperature, in pieces of bounded size."""
        frames = range([*self.frame_counts, biased_extent(self.checkpoint)["frames"]][index])[start:stop]
        if not frames:
            return
        size = max(1, _CHUNK_COORDINATES // self.topology.n_atoms)
        file = self.path / self._trajectories[index]
        for first in range(0, len(frames), size):
            piece = frames[first : first + size]
            xyz = read_frames(file, self.topology.n_atoms, piece, self.box is not None)
            yield as_frames(xyz, self.topology, self.box, np.array(piece))

    def _table(self, table_name: str, rows: int) -> dict[str, np.ndarray]:
        with (self.path / table_name).open(encoding="utf-8") as file:
            names = file.readline().strip().split(",")
            try:
                table = np.loadtxt(file, delimiter=",", ndmin=2, max_rows=rows) if rows else np.empty((0, len(names)))
            except ValueError as error:
                raise InputError(f"{self.path / table_name} is damaged: {error}") from error
        columns = dict(zip(names, table.T, strict=True))
        return columns | {name: columns[name].astype(np.int64) for name in ("step", "replica")}

    def _nearest(self, temperature: float) -> int:
        temperatures = self.temperatures
        if not 0.98 * temperatures[0] <= temperature <= 1.02 * temperatures[-1]:
            listed = ", ".join(f"{value:.1f}" for value in temperatures)
            raise InputError(f"{self.path} has no frames near {temperature:g} K. Its temperatures are {listed} K.")
        return int(np.abs(temperatures - temperature).argmin())

    def _structure(self, name: str) -> mdtraj.Trajectory:
        try:
            return mdtraj.load_pdb(str(self.path / name), standard_names=False)
        except (OSError, ValueError, IndexError, AttributeError) as error:
            raise InputError(f"{self.path / name} is missing or damaged. Restore it from a copy.") from error


def read_summary(path: Path) -> dict[str, Any]:
    file = path / layout.SUMMARY
    if not file.exists():
        raise InputError(f"{path} has not been analysed. Run: {command_line('analyze', path)}")
    return json.loads(file.read_text(encoding="utf-8"))


def _identity(atom: mdtraj.core.topology.Atom) -> tuple[int, int, str]:
    return atom.residue.chain.index, atom.residue.resSeq, atom.name


def run_sequence(run: RunDirectory) -> Sequence:
    """With its disulfides, cis bonds and title."""
    return replace(with_bonds(parse_sequence(run.sequence), run.disulfides, run.cis), title=run.manifest.get("title"))
