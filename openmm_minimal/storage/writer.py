"""Writes a run directory as the run goes on, so that at any moment it can be read or resumed."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO, Self

import numpy as np
from openmm import app, unit

from ..core.errors import SimulationError
from . import layout
from .checkpoint import checkpoint_bytes
from .lock import claim, resume_command
from .manifest import RunManifest, identity
from .manifest_file import write_manifest
from .outputs import Expander, Observer, Outputs, Sample
from .run import Native, RunDirectory
from .text import pdb_text

_BUFFERED_COORDINATES = 1_000_000
_EXTENT = ("frames", "biased", "lengths")


class RunWriter:
    """Appends samples to a new run directory. Readers see them once `commit` has written a checkpoint.

    The manifest follows the first checkpoint, so a directory that has one can always be resumed.
    """

    def __init__(
        self,
        path: Path,
        manifest: RunManifest,
        topology: app.Topology,
        positions: np.ndarray,
        observe: Observer,
        native: Native | None = None,
        expand: Expander = np.asarray,
        files: Mapping[str, str] | None = None,
    ) -> None:
        self._attach(path, claim(path), manifest, Outputs(path, manifest, topology, observe, expand))
        with self._failure_explained():
            for stale in (layout.NATIVE, layout.MODEL, layout.PREVIOUS_CHECKPOINT):
                (path / stale).unlink(missing_ok=True)
            layout.write_atomically(path / layout.TOPOLOGY, pdb_text(topology, expand(positions[None])[0]))
            if native is not None:
                layout.write_atomically(path / layout.NATIVE, _native_text(topology, native))
            for name, text in (files or {}).items():
                layout.write_atomically(path / name, text)
            self._outputs.create(positions)

    @classmethod
    def continuing(cls, run: RunDirectory, held: BinaryIO, manifest: RunManifest, outputs: Outputs) -> Self:
        """Cut a locked run back to the state that it resumes from. `manifest` replaces the run's own."""
        writer = cls.__new__(cls)
        writer._attach(run.path, held, manifest, outputs)
        for name in outputs.names():
            layout.refuse_link(run.path, name)
        with writer._failure_explained():
            layout.remove_partial_files(run.path)
            writer._replace_checkpoint(run.resumable_state)
            outputs.cut(run.resumable_state)
        return writer

    def _attach(self, path: Path, held: BinaryIO, manifest: RunManifest, outputs: Outputs) -> None:
        self.path, self._lock, self._outputs = path, held, outputs
        self._manifest: RunManifest | None = manifest  # until it is written
        self._identity = {"identity": identity(manifest)}
        self._pending: list[Sample] = []
        self._latest: dict[str, Any] = {}
        self._latest_bytes = b""

    def record(self, samples: Sequence[Sample]) -> None:
        self._pending.extend(samples)
        if samples and len(self._pending) * len(samples[0].positions) > _BUFFERED_COORDINATES:
            with self._failure_explained():
                self._flush()

    def commit(self, state: dict[str, Any]) -> None:
        """Put all samples on disk, then replace the checkpoint with one that counts them."""
        with self._failure_explained():
            self._flush()
            self._replace_checkpoint(state | self._identity | self._outputs.extent())

    def commit_provisionally(self, progress: dict[str, Any]) -> None:
        """Let readers see more than the last commit, which remains the one to resume from."""
        self.commit(self._latest | progress | {"settled": {key: self._latest[key] for key in (*progress, *_EXTENT)}})

    def close(self) -> None:
        self._lock.close()

    def _flush(self) -> None:
        samples, self._pending = self._pending, []
        if samples:
            self._outputs.append(samples)

    def _replace_checkpoint(self, state: dict[str, Any]) -> None:
        if self._latest_bytes:
            layout.write_atomically(self.path / layout.PREVIOUS_CHECKPOINT, self._latest_bytes)
        self._latest, self._latest_bytes = state, checkpoint_bytes(state)
        layout.write_atomically(self.path / layout.CHECKPOINT, self._latest_bytes)
        if self._manifest is not None:
            write_manifest(self.path / layout.MANIFEST, self._manifest)
            self._manifest = None

    @contextmanager
    def _failure_explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self.close()
            remedy = "Put that right, and start again."
            if (self.path / layout.MANIFEST).exists():
                remedy = f"All up to the last checkpoint is kept. Put that right, then run: {resume_command(self.path)}"
            raise SimulationError(f"Cannot write to {self.path}: {error.strerror}. {remedy}") from error


def _native_text(topology: app.Topology, native: Native) -> str:
    positions = np.zeros((topology.getNumAtoms(), 3))
    positions[native.atoms] = native.positions
    modeller = app.Modeller(topology, positions * unit.nanometer)
    kept = set(native.atoms.tolist())
    modeller.delete([atom for atom in topology.atoms() if atom.index not in kept])
    return pdb_text(modeller.topology, positions[np.sort(native.atoms)])
