"""A run's trajectory files: begun by OpenMM, appended to, and read back while they grow.

A frame is the box, if any, and three records, each the x, y or z of all atoms between two four-byte marks.
"""

import io
import os
import struct
from pathlib import Path
from typing import Any, BinaryIO

import mdtraj
import numpy as np
from openmm import app

from ..core.units import ANGSTROM
from ..molecule.box import box_side

_DATE = slice(180, 260)
_HEADER_BYTES = 276
_FRAME_COUNT, _LAST_STEP = 8, 20
_BOX_WORDS = 14


def empty_trajectory(topology: app.Topology) -> bytes:
    """A header without the date that OpenMM stamps on it, so that equal runs give equal files."""
    file = io.BytesIO()
    app.DCDFile(file, topology, dt=1.0)
    header = bytearray(file.getvalue())
    header[_DATE] = bytes(_DATE.stop - _DATE.start)
    return bytes(header)


def append_frames(path: Path, topology: app.Topology, frames: np.ndarray) -> None:
    """The bytes that OpenMM would write. Its loop over atoms would hold up all threads for a tenth of a run."""
    side, n_atoms = box_side(topology), topology.getNumAtoms()
    records = np.full((len(frames), 3, n_atoms + 2), 4 * n_atoms, "<i4")
    records[:, :, 1:-1] = (10 * frames.transpose(0, 2, 1)).astype("<f4").view("<i4")
    cell = b"" if side is None else struct.pack("<i6di", 48, 10 * side, 0, 10 * side, 0, 0, 10 * side, 48)
    with path.open("r+b") as file:
        file.seek(0, os.SEEK_END)
        file.writelines(cell + record.tobytes() for record in records)
        _set_count(file, (file.tell() - _HEADER_BYTES) // (len(cell) + 12 * (n_atoms + 2)))


def cut_trajectory(path: Path, frames: int, length: int) -> None:
    """Leave the file as it was when it had that many frames and bytes."""
    with path.open("r+b") as file:
        _set_count(file, frames)
        file.truncate(length)


def _set_count(file: BinaryIO, frames: int) -> None:
    for place, value in ((_FRAME_COUNT, frames), (_LAST_STEP, max(frames - 1, 0))):
        file.seek(place)
        file.write(struct.pack("<i", value))


def as_frames(xyz: np.ndarray, topology: mdtraj.Topology, box: float | None, time: Any = None) -> mdtraj.Trajectory:
    if box is None:
        return mdtraj.Trajectory(xyz, topology, time)
    return mdtraj.Trajectory(xyz, topology, time, np.full((len(xyz), 3), box), np.full((len(xyz), 3), 90.0))


def read_frames(path: Path, n_atoms: int, frames: range, boxed: bool = False) -> np.ndarray:
    """Consecutive frames in nm, shape (frames, atoms, 3).

    MDTraj's reader prints to standard output from C for every file, which would end up among a command's results.
    """
    record, skipped = n_atoms + 2, _BOX_WORDS * boxed
    size = skipped + 3 * record
    values = np.fromfile(path, "<f4", size * len(frames), offset=_HEADER_BYTES + 4 * size * frames.start)
    xyz = values.reshape(-1, size)[:, skipped:].reshape(-1, 3, record)[:, :, 1:-1]
    return np.ascontiguousarray(xyz.transpose(0, 2, 1)) * np.float32(ANGSTROM)
