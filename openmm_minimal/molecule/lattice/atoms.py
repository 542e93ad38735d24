"""A lattice chain as a topology with coordinates, for files and for OpenMM.

Each residue has its bead, SC, and an estimated alpha carbon, CA. The dummy beads DN and DC belong to the end residues.
They are given as hydrogen, so that whatever measures heavy atoms passes them over.
"""

import numpy as np
from openmm import app, unit

from ...core.errors import InputError
from ...core.units import bare
from ..peptide import Peptide
from .grid import Lattice, unit_vectors

BEAD, ALPHA, FIRST_DUMMY, LAST_DUMMY = "SC", "CA", "DN", "DC"


def atom_names(index: int, count: int) -> list[str]:
    """Of one residue among `count`."""
    return [FIRST_DUMMY] * (index == 0) + [ALPHA, BEAD] + [LAST_DUMMY] * (index == count - 1)


def bead_topology(names: tuple[str, ...]) -> app.Topology:
    topology = app.Topology()
    chain, previous = topology.addChain("A"), None
    for index, name in enumerate(names):
        residue = topology.addResidue(name, chain, str(index + 1))
        atoms = {
            atom: topology.addAtom(atom, app.element.carbon if atom in (ALPHA, BEAD) else app.element.hydrogen, residue)
            for atom in atom_names(index, len(names))
        }
        if previous is not None:
            topology.addBond(previous, atoms[ALPHA])
        for atom in atoms:
            if atom != BEAD:
                topology.addBond(atoms[atom], atoms[BEAD])
        previous = atoms[ALPHA]
    return topology


def is_lattice_chain(topology: app.Topology) -> bool:
    return {atom.name for atom in topology.atoms()} == set(atom_names(0, 1))


def bead_atoms(topology: app.Topology) -> np.ndarray:
    """The atom of each bead, dummies included."""
    return np.array([a.index for name in (FIRST_DUMMY, BEAD, LAST_DUMMY) for a in topology.atoms() if a.name == name])


def allowed_beads(lattice: Lattice, positions: np.ndarray) -> np.ndarray:
    """The conformation whose beads are at these positions in nm, which must be an allowed one on the lattice's axes."""
    beads = lattice.snapped(positions)
    if beads is None or (fault := lattice.fault(beads)):
        raise InputError(
            f"The model has no energy for these positions: {'they are off its lattice' if beads is None else fault}. "
            "It cannot run dynamics or torsion moves. To score a structure, pass it through Model.read first."
        )
    return beads


def peptide_beads(lattice: Lattice, peptide: Peptide) -> np.ndarray:
    return allowed_beads(lattice, np.array(bare(peptide.positions, unit.nanometer))[bead_atoms(peptide.topology)])


def alpha_offsets(beads: np.ndarray, distances: np.ndarray) -> np.ndarray:
    """From each residue's bead to its alpha carbon, which lies toward the inside of the chain's angle."""
    return distances[:, None] * unit_vectors(np.diff(beads, 2, axis=0))


def atom_points(beads: np.ndarray, alpha_distances: np.ndarray) -> np.ndarray:
    """The atoms of `bead_topology`, in lattice units."""
    points = np.empty((2 * len(beads) - 2, 3))
    points[0], points[2:-1:2], points[-1] = beads[0], beads[1:-1], beads[-1]
    points[1:-1:2] = beads[1:-1] + alpha_offsets(beads, alpha_distances)
    return points


def centred(beads: np.ndarray) -> np.ndarray:
    return beads - beads.sum(axis=0) // len(beads)
