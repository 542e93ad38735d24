"""Structure files, in the format that the name's suffix asks for."""

import io
import os
import re
from pathlib import Path

import numpy as np
from openmm import app, unit

from ..core.errors import InputError
from ..core.paths import as_path
from .chain_names import pdb_labels, unique_chain_names
from .conversion import import_parmed, to_parmed

# In a row of OpenMM's `_atom_site`, the occupancy follows 13 other values.
_OCCUPANCY = re.compile(r"^((?:ATOM|HETATM)(?: +\S+){12} +)\S+", re.MULTILINE)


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
    # A record's name has six columns, and Biopython knows no END with fewer.
    return "".join(f"{line:<6}\n" for line in lines)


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
    file.write(_OCCUPANCY.sub(r"\g<1>1.0", text.getvalue()))


def _write_psf(topology: app.Topology, positions: np.ndarray, file: io.StringIO) -> None:
    import_parmed().formats.PSFFile.write(to_parmed(topology, positions), file)


_WRITERS = {".pdb": _write_pdb, ".cif": _write_cif, ".psf": _write_psf}
STRUCTURE_SUFFIXES = tuple(_WRITERS)
