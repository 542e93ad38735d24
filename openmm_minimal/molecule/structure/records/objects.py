"""The atoms of an OpenMM, MDTraj or ParmEd object."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from openmm import app, unit

from ....core.errors import InputError
from ....core.units import ANGSTROM, bare
from ...periodic import cell_from_parameters, cell_from_vectors
from .snapshot import Record, Snapshot, choose_frame, with_links

if TYPE_CHECKING:
    import mdtraj
    import parmed

# An atom's name, residue name, residue number, chain, segment and segid.
_Identity = tuple[str, str, str, str, str, str]


def read_object(source: Any, label: str, frame: int | None) -> Snapshot:
    """The atoms of an MDTraj trajectory, a ParmEd structure, or anything with OpenMM's topology and positions."""
    if hasattr(source, "xyz") and getattr(source, "topology", None) is not None:
        index = choose_frame(range(len(source.xyz)), frame, label)
        atoms, positions = _mdtraj_atoms(source.topology), source.xyz[index]
        bonds = [(one.index, other.index) for one, other in source.topology.bonds]
        boxes = getattr(source, "unitcell_vectors", None)
        cell = cell_from_vectors(None if boxes is None else boxes[index])
    elif hasattr(source, "get_coordinates"):
        frames, boxes = source.get_coordinates(), source.get_box()
        index = choose_frame(range(0 if frames is None else len(frames)), frame, label)
        atoms, positions = _parmed_atoms(source), ANGSTROM * frames[index]
        bonds = [(bond.atom1.idx, bond.atom2.idx) for bond in source.bonds]
        cell = None if boxes is None else cell_from_parameters(boxes[min(index, len(boxes) - 1)], source.space_group)
    elif isinstance(getattr(source, "topology", None), app.Topology) and hasattr(source, "positions"):
        atoms, positions = _openmm_atoms(source.topology), _openmm_positions(source, frame, label)
        bonds = [(one.index, other.index) for one, other in source.topology.bonds()]
        cell = cell_from_vectors(bare(source.topology.getPeriodicBoxVectors(), unit.nanometer))
    else:
        raise InputError(
            f"Cannot read a structure from {label}. Give a structure file's path, an MDTraj trajectory, "
            "a ParmEd structure, or an object with OpenMM's topology and positions."
        )
    identities = list(atoms)
    if positions.shape != (len(identities), 3):
        raise InputError(f"{label} has {len(identities)} atoms but positions of shape {positions.shape}. Match them.")
    for lost in np.flatnonzero(~np.isfinite(positions).all(axis=1)):
        name, residue, number = identities[lost][:3]
        raise InputError(f"Atom {name} of {residue} {number} in {label} has no finite position. Use another frame.")
    placed = zip(identities, positions.tolist(), strict=True)
    records = [Record(*atom[:5], tuple(position), segid=atom[5]) for atom, position in placed]
    return Snapshot(with_links(records, range(len(records)), bonds), cell)


def _openmm_positions(source: Any, frame: int | None, label: str) -> np.ndarray:
    count = source.getNumFrames() if hasattr(source, "getNumFrames") else 1
    index = choose_frame(range(count), frame, label)
    positions = bare(source.getPositions(frame=index) if index else source.positions, unit.nanometer)
    return np.array([] if positions is None else [bare(position, unit.nanometer) for position in positions], float)


def _openmm_atoms(topology: app.Topology) -> Iterator[_Identity]:
    for atom in topology.atoms():
        residue, chain = atom.residue, atom.residue.chain
        number = f"{residue.id}{residue.insertionCode}".strip()
        yield atom.name, residue.name, number, str(chain.id).strip(), str(chain.index), ""


def _mdtraj_atoms(topology: "mdtraj.Topology") -> Iterator[_Identity]:
    for atom in topology.atoms:
        residue, chain = atom.residue, atom.residue.chain
        name, segid = (chain.chain_id or "").strip(), (residue.segment_id or "").strip()
        yield atom.name, residue.name, str(residue.resSeq), name, str(chain.index), segid


def _parmed_atoms(structure: "parmed.Structure") -> Iterator[_Identity]:
    numbered = any(residue.number != -1 for residue in structure.residues)
    ends = np.cumsum([0, *(bool(residue.ter) for residue in structure.residues)])
    for atom in structure.atoms:
        residue = atom.residue
        number = f"{residue.number if numbered else residue.idx + 1}{residue.insertion_code}".strip()
        yield (
            atom.name,
            residue.name,
            number,
            residue.chain.strip(),
            f"{ends[residue.idx]} {residue.segid}",
            residue.segid,
        )
