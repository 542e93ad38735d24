"""PDB files.

OpenMM's record parser does the reading. Its `PDBFile` is passed over because it hides alternate locations, and cannot
say which line is wrong.
"""

import re
from collections.abc import Iterator

from openmm.app.internal import pdbstructure

from ....core.errors import InputError
from ....core.units import ANGSTROM
from ...periodic import Cell, cell_from_parameters
from .snapshot import Record, Snapshot, choose_frame, with_links

SIGNATURE = re.compile(r"^[ \t]*(?:ATOM\s+[\d*]|HETATM|CRYST1)", re.MULTILINE)

# Past 9999, programs go on in letters or give up and write stars.
_RESIDUE_NUMBER = re.compile(r" *-?\d+ *|[A-Za-z]\w{3}|\*{4}")
_COORDINATE = re.compile(r" *[-+]?\d*\.\d+")
_CELL_COLUMNS = ((6, 15), (15, 24), (24, 33), (33, 40), (40, 47), (47, 54))

_BOND_LINE = re.compile(r"^[ \t]*((?:SSBOND|LINK  |CONECT).*)", re.MULTILINE)

_AtomName = tuple[str, str, str]  # chain, residue number and atom
_Lines = list[tuple[int, str]]


def read_pdb(text: str, label: str, frame: int | None) -> Snapshot:
    lines, cryst1 = choose_frame(_pdb_frames(text), frame, label)
    records = _pdb_records(lines, label)
    names = [(record.chain, record.number, record.name) for record in records]
    serials = (line[6:11].strip() for _, line in lines if not line.startswith("TER"))
    return Snapshot(with_links(records, names, _declared_bonds(text, list(serials), names)), _cell(cryst1))


def _declared_bonds(text: str, serials: list[str], names: list[_AtomName]) -> Iterator[tuple[_AtomName, _AtomName]]:
    """From SSBOND, LINK and CONECT, without those to a neighbour in the crystal."""
    by_serial = dict(zip(serials, names, strict=True)) if len(set(serials)) == len(serials) else {}
    for line in (line.ljust(80) for line in _BOND_LINE.findall(text)):
        if line.startswith("CONECT"):
            first, *others = (by_serial.get(line[start : start + 5].strip()) for start in range(6, 31, 5))
            yield from ((first, other) for other in others if first and other)
        elif line[59:65].strip() == line[66:72].strip():
            columns = ((15, 17, "SG"), (29, 31, "SG"))
            if line.startswith("LINK"):
                columns = ((21, 22, line[12:16].strip()), (51, 52, line[42:46].strip()))
            one, other = ((line[chain].strip(), line[k : k + 5].replace(" ", ""), name) for chain, k, name in columns)
            yield one, other


def _pdb_frames(text: str) -> list[tuple[_Lines, str]]:
    """Each model's numbered ATOM, HETATM and TER lines, and the CRYST1 line that holds for it.

    Some programs part their frames with END alone, and at constant pressure each frame has its own cell.
    """
    frames: list[_Lines] = [[]]
    cells: dict[int, str] = {}
    cryst1 = ""
    for number, line in enumerate(text.split("\n"), 1):
        line = line.lstrip().replace("\xa0", " ").expandtabs()
        if line.startswith(("ATOM", "HETATM")) or (line.startswith("TER") and frames[-1]):
            frames[-1].append((number, line))
            cells.setdefault(len(frames), cryst1)
        elif line.startswith(("MODEL", "END")):
            frames.append([])
        elif line.startswith("CRYST1"):
            cryst1 = line
    return [(lines, cells[number] or cryst1) for number, lines in enumerate(frames, 1) if lines]


def _cell(cryst1: str) -> Cell | None:
    """A cell that cannot be read counts as none: a whole molecule needs none, and a wrapped one is then reported."""
    for fields in ([cryst1[first:end] for first, end in _CELL_COLUMNS], cryst1.split()[1:7]):
        if cell := cell_from_parameters(fields, space_group=cryst1[55:66]):
            return cell
    return None


def _pdb_records(lines: _Lines, label: str) -> list[Record]:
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
                segid=atom.segment_id,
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
