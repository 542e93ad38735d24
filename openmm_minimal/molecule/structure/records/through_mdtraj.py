"""The formats that MDTraj reads for us, and those that hold only half of a structure. All are known by their suffix."""

import importlib.util
import tempfile
import warnings
from pathlib import Path
from typing import TYPE_CHECKING

from ....core.errors import InputError
from ....core.limits import MOST_FILE_BYTES
from ....core.streams import stdout_to_stderr
from ...text import read_text
from .objects import read_object
from .snapshot import Snapshot

if TYPE_CHECKING:
    import mdtraj

# The optional package that MDTraj needs for each.
_TEXT = {".arc": None, ".hoomdxml": "networkx"}
_BINARY = {".h5": "tables", ".hdf5": "tables", ".lh5": "tables", ".gsd": "gsd"}
_WITHOUT_TOPOLOGY = (
    ".crd", ".dcd", ".dtr", ".inpcrd", ".lammpstrj", ".mdcrd", ".nc", ".ncdf", ".ncrst", ".netcdf", ".restrt", ".rst7",
    ".stk", ".trr", ".xml", ".xtc", ".xyz",
)  # fmt: skip
_WITHOUT_COORDINATES = (".parm7", ".prm7", ".prmtop", ".psf")

SUFFIXES = (*_TEXT, *_BINARY, *_WITHOUT_TOPOLOGY, *_WITHOUT_COORDINATES)


def format_suffix(path: Path) -> str:
    return Path(path.name.lower().removesuffix(".gz")).suffix


def read_with_mdtraj(path: Path, label: str, frame: int | None) -> Snapshot:
    """For a file with one of the `SUFFIXES`."""
    suffix = format_suffix(path)
    if suffix in _WITHOUT_TOPOLOGY:
        raise InputError(
            f"{label} has no topology: a {suffix} file does not say which residues its atoms belong to. Save a frame "
            f"as PDB, or in Python read mdtraj.load({label!r}, top='topology.pdb')."
        )
    if suffix in _WITHOUT_COORDINATES:
        raise InputError(
            f"{label} is a {suffix[1:].upper()} file, which has no coordinates. Give the PDB file that goes with it, "
            f"or in Python read mdtraj.load('frames.dcd', top={label!r})."
        )
    package = (_TEXT | _BINARY)[suffix]
    if package and importlib.util.find_spec(package) is None:
        raise InputError(f"To read {label}, MDTraj needs the package {package}. Install it with: pip install {package}")
    if path.stat().st_size > MOST_FILE_BYTES:
        raise InputError(f"{label} holds more than {MOST_FILE_BYTES // 10**6} MB. Save only the frame that you need.")
    if suffix in _BINARY:
        return read_object(_load(path, suffix, label), label, frame)
    # MDTraj itself takes neither other encodings nor blank lines at the end.
    with tempfile.TemporaryDirectory() as folder:
        plain = Path(folder, f"plain{suffix}")
        plain.write_text(read_text(path).strip() + "\n", encoding="ascii", errors="replace")
        return read_object(_load(plain, suffix, label), label, frame)


def _load(path: Path, suffix: str, label: str) -> "mdtraj.Trajectory":
    from mdtraj.formats.registry import FormatRegistry

    try:
        with stdout_to_stderr(), warnings.catch_warnings(action="ignore"):
            return FormatRegistry.loaders[suffix](str(path))
    except Exception as error:  # MDTraj's readers let through whatever a damaged file causes
        cause = str(error).strip().rpartition("\n")[2] or type(error).__name__
        raise InputError(
            f"MDTraj cannot read {label} as a {suffix} file ({cause}). Export it again, or save it as PDB."
        ) from error
