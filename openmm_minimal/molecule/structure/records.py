"""The atoms of one model of a PDB or mmCIF file, as the file has them.

OpenMM's record parsers do the reading. Its `PDBFile` and `PDBxFile` are passed over because they hide alternate
locations and the authors' chain names, and cannot say which line is wrong.
"""

import io
import logging
import math
import numbers
import re
from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from openmm.app.internal import pdbstructure
from openmm.app.internal.pdbx.reader import PdbxReader as pdbx

from ...core.errors import InputError
from ...core.units import ANGSTROM

logger = logging.getLogger(__name__)

_CIF = re.compile(r"^\s*(?:data_|_atom_site\.)", re.MULTILINE | re.IGNORECASE)
_PDB = re.compile(r"^[ \t]*(?:ATOM\s+[\d*]|HETATM|CRYST1)", re.MULTILINE)
# Past 9999, programs go on in letters or give up and write stars.
_RESIDUE_NUMBER = re.compile(r" *-?\d+ *|[A-Za-z]\w{3}|\*{4}")
_COORDINATE = re.compile(r" *[-+]?\d*\.\d+")

# Each field's columns in `_atom_site`, in order of preference.
_CIF_COLUMNS = {
    "name": ("auth_atom_id", "label_atom_id"),
    "residue": ("auth_comp_id", "label_comp_id"),
    "number": ("auth_seq_id", "label_seq_id"),
    "x": ("Cartn_x",),
    "y": ("Cartn_y",),
    "z": ("Cartn_z",),
    "chain": ("auth_asym_id", "label_asym_id"),
    "molecule": ("label_asym_id",),
    "insertion": ("pdbx_PDB_ins_code",),
    "location": ("label_alt_id",),
    "occupancy": ("occupancy",),
    "group": ("group_PDB",),
    "model": ("pdbx_PDB_model_num",),
}
_CIF_REQUIRED = ("name", "residue", "number", "x", "y", "z")

Frame = TypeVar("Frame")


class Record(NamedTuple):
    """One position of one atom."""

    name: str
    residue: str
    number: str  # with its insertion code
    chain: str
    segment: str  # changes wherever the source marks the end of a molecule
    position: tuple[float, ...]  # nm
    location: str = ""
    occupancy: float = 1.0
    hetero: bool = False


def is_structure(text: str) -> bool:
    """Whether a file's text is PDB or mmCIF."""
    return bool(_PDB.search(text) or _CIF.search(text))


def text_records(text: str, label: str, frame: int | None) -> list[Record]:
    if text.startswith("PSF"):
        raise InputError(f"{label} is a PSF file, which has no coordinates. Give the PDB file that goes with it.")
    if not is_structure(text):
        raise InputError(f"{label} is neither a PDB nor an mmCIF file: it has no ATOM records. Give one of those.")
    if _CIF.search(text):
        return [_cif_record(row, label) for row in choose_frame(_cif_frames(text, label), frame, label)]
    return _pdb_records(choose_frame(_pdb_frames(text), frame, label), label)


def choose_frame(frames: Sequence[Frame], frame: int | None, label: str) -> Frame:
    """The frame of that number, counting from 1; by default the first."""
    count = len(frames)
    if count == 0:
        raise InputError(f"{label} has no atom coordinates. Check that it is complete.")
    if frame is None:
        if count > 1:
            logger.info("%s has %d models; using the first.", label, count)
        return frames[0]
    if not isinstance(frame, numbers.Integral) or not 1 <= frame <= count:
        choices = f"a number from 1 to {count}" if count > 1 else "1, its only one"
        raise InputError(f"{label} has no model {frame!r}. Choose {choices}.")
    return frames[frame - 1]


def _pdb_frames(text: str) -> list[list[tuple[int, str]]]:
    """Each model's numbered ATOM, HETATM and TER lines. Some programs part their frames with END alone."""
    frames: list[list[tuple[int, str]]] = [[]]
    for number, line in enumerate(text.split("\n"), 1):
        line = line.lstrip().replace("\xa0", " ").expandtabs()
        if line.startswith(("ATOM", "HETATM")) or (line.startswith("TER") and frames[-1]):
            frames[-1].append((number, line))
        elif line.startswith(("MODEL", "END")):
            frames.append([])
    return [frame for frame in frames if frame]


def _pdb_records(lines: list[tuple[int, str]], label: str) -> list[Record]:
    # The parser keeps its counters here, for files whose serial numbers overflow their columns.
    counters = pdbstructure.PdbStructure([])
    records, ends = [], 0
    for number, line in lines:
        if line.startswith("TER"):
            ends += 1
            continue
        atom = _pdb_atom(line, counters, f"Line {number} of {label}")
        records.append(
            Record(
                name=atom.name,
                residue=atom.residue_name,
                number=f"{atom.residue_number}{atom.insertion_code.strip()}",
                chain=atom.chain_id.strip(),
                # CHARMM names segments instead of chains.
                segment=f"{ends} {'' if atom.chain_id.strip() else atom.segment_id}",
                position=tuple(ANGSTROM * value for value in atom.position._value),
                location=atom.alternate_location_indicator.strip(),
                occupancy=atom.occupancy,
                hetero=line.startswith("HETATM"),
            )
        )
    return records


def _pdb_atom(line: str, counters: pdbstructure.PdbStructure, place: str) -> pdbstructure.Atom:
    problem = InputError(
        f"{place} is cut short or does not keep to the PDB format's columns, which put the residue number in 23-26 "
        "and x, y and z in 31-54: "
        f"{line.rstrip()[:80]!r}. Correct the line, or export the file again."
    )
    # A shifted or shortened line can still parse, to wrong numbers.
    aligned = all(_COORDINATE.fullmatch(line[first : first + 8]) for first in (30, 38, 46))
    if len(line) < 54 or not aligned or not _RESIDUE_NUMBER.fullmatch(line[22:26]):
        raise problem
    try:
        return pdbstructure.Atom(line.ljust(80), counters)
    except ValueError as error:
        raise problem from error


def _cif_frames(text: str, label: str) -> list[list[dict[str, str]]]:
    names, rows = _atom_site(text, label)
    columns = {
        field: [names.index(choice.lower()) for choice in choices if choice.lower() in names]
        for field, choices in _CIF_COLUMNS.items()
    }
    if absent := [field for field in _CIF_REQUIRED if not columns[field]]:
        raise InputError(f"{label} has no column _atom_site.{_CIF_COLUMNS[absent[0]][-1]}. Export the file again.")
    frames: dict[str, list[dict[str, str]]] = {}
    for number, row in enumerate(rows, 1):
        if len(row) != len(names):
            raise InputError(f"{label} has missing or surplus values at or before atom {number}. Is it cut short?")
        fields = {
            field: next((row[index] for index in indices if row[index] not in (".", "?")), "")
            for field, indices in columns.items()
        }
        fields["row"] = str(number)
        if fields["group"].upper() not in ("", "ATOM", "HETATM"):
            raise InputError(f"{label} has missing or surplus values just before atom {number}. Correct that row.")
        frames.setdefault(fields["model"], []).append(fields)
    return list(frames.values())


def _atom_site(text: str, label: str) -> tuple[list[str], list[list[str]]]:
    """The column names, in lower case, and the rows of the first table of atoms."""
    blocks: list[pdbx.DataContainer] = []
    try:
        # The parser loses a table's last value unless something follows it.
        pdbx.PdbxReader(io.StringIO(f"{text}\ndata_end\n")).read(blocks)
    except pdbx.SyntaxError as error:
        raise InputError(
            f"Line {error.lineNumber} of {label} is not valid mmCIF ({error.text}). Correct it, or export it again."
        ) from error
    except pdbx.PdbxError as error:
        raise InputError(f"{label} is not valid mmCIF. Export the file again.") from error
    for block in blocks:
        if (table := block.getObj("atom_site")) is not None:
            return [name.lower() for name in table.getAttributeList()], table.getRowList()
    raise InputError(f"{label} has no atom coordinates (no _atom_site table). Give an entry's coordinate file.")


def _cif_record(row: dict[str, str], label: str) -> Record:
    return Record(
        name=row["name"],
        residue=row["residue"],
        number=row["number"] + row["insertion"],
        chain=row["chain"],
        segment=row["molecule"],
        position=tuple(ANGSTROM * _cif_number(row, axis, label) for axis in "xyz"),
        location=row["location"],
        occupancy=_cif_number(row, "occupancy", label) if row["occupancy"] else 1.0,
        hetero=row["group"].upper() == "HETATM",
    )


def _cif_number(row: dict[str, str], field: str, label: str) -> float:
    try:
        value = float(row[field].partition("(")[0])  # an uncertainty may follow in brackets
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise InputError(f"Atom {row['row']} of {label} has {row[field]!r} for {field}. Correct it to a number.")
    return value
