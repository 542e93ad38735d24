"""A run's trajectory files: written by OpenMM, appended to, and read back while they grow."""

import io
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from openmm import app

from ..units import ANGSTROM

_DATE = slice(180, 260)
_HEADER_BYTES = 276


def empty_trajectory(topology: app.Topology) -> bytes:
    """A header without the date that OpenMM stamps on it, so that equal runs give equal files."""
    file = io.BytesIO()
    app.DCDFile(file, topology, dt=1.0)
    header = bytearray(file.getvalue())
    header[_DATE] = bytes(_DATE.stop - _DATE.start)
    return bytes(header)


def append_frames(path: Path, topology: app.Topology, frames: Iterable[np.ndarray]) -> None:
    with path.open("r+b") as file:
        dcd = app.DCDFile(file, topology, dt=1.0, append=True)
        for positions in frames:
            dcd.writeModel(positions)


def read_frames(path: Path, n_atoms: int, frames: range) -> np.ndarray:
    """Consecutive frames in nm, shape (frames, atoms, 3).

    MDTraj's reader prints to standard output from C for every file, which would end up among a command's results.
    A frame is three records, each the x, y or z of all atoms between two four-byte marks.
    """
    record = n_atoms + 2
    values = np.fromfile(path, "<f4", 3 * record * len(frames), offset=_HEADER_BYTES + 12 * record * frames.start)
    return np.ascontiguousarray(values.reshape(-1, 3, record)[:, :, 1:-1].transpose(0, 2, 1)) * np.float32(ANGSTROM)
