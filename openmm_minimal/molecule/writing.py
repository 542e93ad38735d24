"""Structure files, in the format that the name's suffix asks for."""

import io
import os
from pathlib import Path

import numpy as np
from openmm import app, unit

from ..core.errors import InputError
from .conversion import import_parmed, to_parmed


def write_structure(path: str | os.PathLike[str], topology: app.Topology, positions: np.ndarray) -> None:
    """Write positions in nm, replacing any file of that name."""
    writer = _WRITERS.get(Path(path).suffix.lower())
    if writer is None:
        raise InputError(f"Cannot tell the format of {path} from its name. End it with {', '.join(_WRITERS)}.")
    # A writer that fails must not leave half a file.
    text = io.StringIO()
    writer(topology, positions, text)
    try:
        Path(path).write_text(text.getvalue(), encoding="utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}. Choose another place.") from error


def _write_pdb(topology: app.Topology, positions: np.ndarray, file: io.StringIO) -> None:
    app.PDBFile.writeFile(topology, unit.Quantity(positions, unit.nanometer), file, keepIds=True)


def _write_cif(topology: app.Topology, positions: np.ndarray, file: io.StringIO) -> None:
    app.PDBxFile.writeFile(topology, unit.Quantity(positions, unit.nanometer), file, keepIds=True, entry="peptide")


def _write_psf(topology: app.Topology, positions: np.ndarray, file: io.StringIO) -> None:
    import_parmed().formats.PSFFile.write(to_parmed(topology, positions), file)


_WRITERS = {".pdb": _write_pdb, ".cif": _write_cif, ".psf": _write_psf}
STRUCTURE_SUFFIXES = tuple(_WRITERS)
