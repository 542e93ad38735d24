"""Structure files, in the format that the name's suffix asks for."""

import io
import math
import os
import re
from pathlib import Path

import numpy as np
from openmm import app, unit

from ..core.errors import InputError
from ..core.paths import as_path
from ..core.units import ANGSTROM
from .chain_names import pdb_labels, unique_chain_names
from .conversion import import_parmed, to_parmed
from .sequence import LETTERS
from .topology import AtomPair, disulfide_bonds, peptide_bonds, ring_bonds

# In a row of OpenMM's `_atom_site`, the occupancy follows 13 other values.
_OCCUPANCY = re.compile(r"^((?:ATOM|HETATM)(?: +\S+){12} +)\S+", re.MULTILINE)
_CONNECTION_COLUMNS = "_struct_conn.id\n_struct_conn.conn_type_id\n" + "".join(
    f"_struct_conn.ptnr{end}_label_{field}_id\n" for end in (1, 2) for field in ("asym", "comp", "seq", "atom")
)


def write_structure(path: str | os.PathLike[str], topology: app.Topology, positions: np.ndarray) -> None:
    """Write positions in nm, replacing any file of that name."""
    writer = _WRITERS.get(Path(path).suffix.lower())
    if writer is None:
        raise InputError(f"Cannot tell the format of {path} from its name. End it with {', '.join(_WRITERS)}.")
    # A writer that fails must not leave half a file.
    text = io.StringIO()
    writer(topology, positions, text)
    try:
        as_path(path).write_text(text.getvalue(), encoding="utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}. Choose another place.") from error


def pdb_file(topology: app.Topology, positions: np.ndarray) -> str:
    """Positions are in nm. No two residues share chain and number, however many chains there are."""
    labels = pdb_labels(topology)
    text = io.StringIO()
    relabelled = _relabelled(topology, [label.letter for label in labels], [label.offset for label in labels])
    app.PDBFile.writeFile(relabelled, unit.Quantity(positions, unit.nanometer), text, keepIds=True)
    segids = (labels[atom.residue.chain.index].segid for atom in topology.atoms())
    lines = [
        f"{line[:72]}{next(segids):<4}{line[76:]}" if line.startswith(("ATOM", "HETATM")) else line
        for line in text.getvalue().splitlines()
    ]
    first = next(k for k, line in enumerate(lines) if not line.startswith("REMARK"))
    lines[first:first] = _bond_records(topology, relabelled, positions)
    lines[-1:-1] = _ring_connections(relabelled, [line for line in lines if line.startswith(("ATOM", "HETATM"))])
    # A record's name has six columns, and Biopython knows no END with fewer.
    return "".join(f"{line:<6}\n" for line in lines)


def _bond_records(original: app.Topology, topology: app.Topology, positions: np.ndarray) -> list[str]:
    """SSBOND, LINK for the bond that closes a ring, and CISPEP."""

    def ending(one: app.Atom, other: app.Atom) -> str:
        length = math.dist(positions[one.index], positions[other.index]) / ANGSTROM
        return f"{'1555':>8}{'1555':>7}{min(length, 99.99):6.2f}"

    def pair(one: app.Residue, other: app.Residue) -> str:
        return "   ".join(f"{r.name:>3} {r.chain.id} {r.id:>4}{r.insertionCode:1}" for r in (one, other))

    lines = [
        f"SSBOND {number:3} {pair(one.residue, other.residue)}".ljust(57) + ending(one, other)
        for number, (one, other) in enumerate(disulfide_bonds(topology), 1)
    ]
    for bond in ring_bonds(topology):
        ends = (f" {a.name:<3} {a.residue.name:>3} {a.residue.chain.id}{a.residue.id:>4}".ljust(30) for a in bond)
        lines.append(f"{'LINK':<12}{''.join(ends)}"[:57] + ending(*bond))
    cis = [(c, n) for c, n in peptide_bonds(topology) if n.residue.index in getattr(original, "cis", ())]
    for number, (carbon, nitrogen) in enumerate(cis, 1):
        lines.append(f"CISPEP {number:3} {pair(carbon.residue, nitrogen.residue)}".ljust(43) + f"{0:3}{0:13.2f}")
    return lines


def _ring_connections(topology: app.Topology, atom_lines: list[str]) -> list[str]:
    ends = (ends for bond in _unwritten_bonds(topology) for ends in (bond, bond[::-1]))
    return [f"CONECT{atom_lines[one.index][6:11]}{atom_lines[other.index][6:11]}" for one, other in ends]


def _unwritten_bonds(topology: app.Topology) -> list[AtomPair]:
    """OpenMM leaves out a ring's closing bond if it joins two standard residues."""
    return [bond for bond in ring_bonds(topology) if all(atom.residue.name in LETTERS for atom in bond)]


def _relabelled(topology: app.Topology, names: list[str], offsets: list[int]) -> app.Topology:
    """A copy with these chain names, and an offset added to each chain's residue numbers."""
    copy = app.Topology()
    atoms: dict[app.Atom, app.Atom] = {}
    copy.setPeriodicBoxVectors(topology.getPeriodicBoxVectors())
    for chain, name, offset in zip(topology.chains(), names, offsets, strict=True):
        new_chain = copy.addChain(name)
        for residue in chain.residues():
            new = copy.addResidue(residue.name, new_chain, str(int(residue.id) + offset), residue.insertionCode)
            atoms |= {atom: copy.addAtom(atom.name, atom.element, new) for atom in residue.atoms()}
    for one, other in topology.bonds():
        copy.addBond(atoms[one], atoms[other])
    return copy


def _write_pdb(topology: app.Topology, positions: np.ndarray, file: io.StringIO) -> None:
    file.write(pdb_file(topology, positions))


def _write_cif(topology: app.Topology, positions: np.ndarray, file: io.StringIO) -> None:
    text = io.StringIO()
    relabelled = _relabelled(topology, unique_chain_names(topology), [0] * topology.getNumChains())
    app.PDBxFile.writeFile(relabelled, unit.Quantity(positions, unit.nanometer), text, keepIds=True, entry="peptide")
    # OpenMM writes 0, which tells other programs that the atom is not there.
    file.write(_with_ring_connections(_OCCUPANCY.sub(r"\g<1>1.0", text.getvalue()), relabelled))


def _with_ring_connections(text: str, topology: app.Topology) -> str:
    def partner(atom: app.Atom) -> str:
        return f"{atom.residue.chain.id} {atom.residue.name} {atom.residue.id} {atom.name}"

    rows = "".join(
        f"ring{number} covale {partner(one)} {partner(other)}\n"
        for number, (one, other) in enumerate(_unwritten_bonds(topology), 1)
    )
    last_column = _CONNECTION_COLUMNS.splitlines(keepends=True)[-1]
    if rows and last_column not in text:
        return text.replace("loop_\n_atom_site.", f"loop_\n{_CONNECTION_COLUMNS}{rows}#\nloop_\n_atom_site.", 1)
    return text.replace(last_column, last_column + rows, 1)


def _write_psf(topology: app.Topology, positions: np.ndarray, file: io.StringIO) -> None:
    import_parmed().formats.PSFFile.write(to_parmed(topology, positions), file)


_WRITERS = {".pdb": _write_pdb, ".cif": _write_cif, ".psf": _write_psf}
STRUCTURE_SUFFIXES = tuple(_WRITERS)
