"""The atoms of one frame of a file or an object, as the source has them, with one module for each format."""

import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ....core.errors import InputError
from ....core.paths import as_path
from ...text import read_text
from . import gro, mmcif, mol2, pdb
from .objects import read_object
from .snapshot import Record, Snapshot
from .through_mdtraj import SUFFIXES, format_suffix, read_with_mdtraj

__all__ = ["Record", "Snapshot", "is_structure", "is_structure_file", "read_snapshot", "source_label", "text_records"]

_Reader = Callable[[str, str, int | None], Snapshot]

# What `grep --color` leaves in a file. It would hide a line's record name.
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*[mK]")

# The strictest signatures come first, since a title can look like anything.
_TEXT_FORMATS = (
    (mol2.SIGNATURE, mol2.read_mol2),
    (gro.SIGNATURE, gro.read_gro),
    (mmcif.SIGNATURE, mmcif.read_mmcif),
    (pdb.SIGNATURE, pdb.read_pdb),
)


def is_structure(text: str) -> bool:
    """Whether a file's text is PDB, mmCIF, .gro or MOL2."""
    return _text_reader(text) is not None


def is_structure_file(path: str | os.PathLike[str]) -> bool:
    """Whether a file is for `Model.read`, by its content or else by its suffix. Raises if it cannot be read."""
    return _has_suffix(path, (*SUFFIXES, ".gro", ".mol2")) or is_structure(read_text(path))


def source_label(source: Any) -> str:
    """What messages call a file or an object."""
    return os.fspath(source) if isinstance(source, str | os.PathLike) else f"the {type(source).__name__} object"


def read_snapshot(source: Any, frame: int | None) -> Snapshot:
    label = source_label(source)
    if not isinstance(source, str | os.PathLike):
        return read_object(source, label, frame)
    if _has_suffix(source, SUFFIXES) and not _holds_text_structure(source):
        return read_with_mdtraj(as_path(source), label, frame)
    return _read_text_format(read_text(source), label, frame)


def text_records(text: str, label: str, frame: int | None) -> list[Record]:
    return _read_text_format(text, label, frame).records


def _text_reader(text: str) -> _Reader | None:
    return next((reader for signature, reader in _TEXT_FORMATS if signature.search(text)), None)


def _read_text_format(text: str, label: str, frame: int | None) -> Snapshot:
    text = _COLOUR_CODE.sub("", text)
    if text.startswith("PSF"):
        raise InputError(f"{label} is a PSF file, which has no coordinates. Give the PDB file that goes with it.")
    # A damaged file has lost its signature, and its own reader can best say what is wrong.
    by_suffix = {".gro": gro.read_gro, ".mol2": mol2.read_mol2}.get(format_suffix(Path(label)))
    reader = _text_reader(text) or by_suffix
    if reader is None:
        raise InputError(
            f"{label} is neither a PDB nor an mmCIF file: it has no ATOM records. Give one of those, or a .gro, "
            ".mol2, .h5, .arc, .hoomdxml or .gsd file."
        )
    return reader(text, label, frame)


def _has_suffix(path: str | os.PathLike[str], suffixes: tuple[str, ...]) -> bool:
    """False for a missing file, which `read_text` explains."""
    return format_suffix(Path(path)) in suffixes and as_path(path).exists()


def _holds_text_structure(path: str | os.PathLike[str]) -> bool:
    try:
        return is_structure(read_text(path))
    except InputError:
        return False
