"""A structure as a conformation of the lattice chain."""

import logging
import math

import numpy as np

from ...core.errors import InputError
from ...core.units import ANGSTROM
from ...molecule.lattice.atoms import ALPHA, BEAD, FIRST_DUMMY, LAST_DUMMY
from ...molecule.lattice.grid import Lattice, length2
from ...molecule.lattice.projection import project
from ...molecule.structure.chemistry import standard_bonds
from ...molecule.structure.residues import Residue, listing
from ..parameters import Section
from .parameters import read_lattice, residue_values

logger = logging.getLogger(__name__)

# Twice the RMSD, in nm, of a sound structure.
_POOR_FIT = 0.16
# From an end residue's alpha carbon to where a further side chain would be, in nm.
_DUMMY_DISTANCE = 0.45


def side_chain_atoms(residue: Residue) -> np.ndarray:
    """The heavy atoms that a bead stands for, in nm. The alpha carbon is one."""
    names = standard_bonds(residue.name).keys() - {"N", "C", "O", "OXT"}
    return np.array([position for name, position in residue.heavy.items() if name in names])


def is_complete(parameters: Section, residue: Residue) -> bool:
    return len(side_chain_atoms(residue)) >= (parameters / "HeavyAtoms").integer(residue.name)


def bead_targets(parameters: Section, residues: list[Residue]) -> np.ndarray:
    """Where the beads of a chain with all its alpha carbons belong, in nm, with the dummies."""
    alphas = np.array([residue.heavy[ALPHA] for residue in residues])
    outward = -np.diff(np.pad(alphas, ((1, 1), (0, 0)), mode="edge"), 2, axis=0)
    distances = residue_values(parameters / "AlphaCarbon", tuple(residue.name for residue in residues))
    centres = np.array([residue.heavy.get(BEAD, side_chain_atoms(residue).mean(axis=0)) for residue in residues])
    for i, residue in enumerate(residues):
        if BEAD not in residue.heavy and not is_complete(parameters, residue):
            direction = centres[i] - alphas[i] if len(side_chain_atoms(residue)) > 1 else outward[i]
            centres[i] = _along(alphas[i], direction, distances[i] * (parameters / "Lattice").length("spacing"))
    first, last = (
        _along(alphas[i], residues[i].heavy.get(atom, alphas[i] + outward[i]) - alphas[i], _DUMMY_DISTANCE)
        for i, atom in ((0, "N"), (-1, "C"))
    )
    return np.vstack([first, centres, last])


def read_beads(parameters: Section, residues: list[Residue], label: str) -> tuple[np.ndarray, np.ndarray, float]:
    """The beads, the place of the lattice's origin in the structure, and their RMSD from it, both in nm."""
    lattice = read_lattice(parameters)
    if (own := _own_beads(lattice, residues, label)) is not None:
        return own, np.array(residues[0].heavy[BEAD]) - lattice.spacing * own[1], 0.0
    if bare := [str(residue) for residue in residues if ALPHA not in residue.heavy]:
        raise InputError(f"{label} lacks the alpha carbon of {listing(bare)}. Select a part that has them all.")
    if partial := [str(r) for r in residues if BEAD not in r.heavy and not is_complete(parameters, r)]:
        logger.warning("Estimated the centres of side chains that are incomplete in %s: %s.", label, listing(partial))
    targets = bead_targets(parameters, residues)
    beads = project(lattice, (targets - targets[1]) / lattice.spacing)
    misses = (targets - lattice.spacing * beads)[1:-1]
    origin = misses.mean(axis=0)
    rmsd = math.sqrt(length2(misses - origin).mean())
    logger.info("Projected %s onto the lattice: side-chain RMSD %.2f Å.", label, rmsd / ANGSTROM)
    if rmsd > _POOR_FIT:
        logger.warning("The lattice fits %s poorly. Check it for clashes and stretched bonds.", label)
    return beads, origin, rmsd


def _own_beads(lattice: Lattice, residues: list[Residue], label: str) -> np.ndarray | None:
    """The conformation of a structure that the model itself wrote, however it has been moved since."""
    first, last = dict(residues[0].hydrogens).get(FIRST_DUMMY), dict(residues[-1].hydrogens).get(LAST_DUMMY)
    points = [first, *(residue.heavy.get(BEAD) for residue in residues), last]
    if None in points:
        return None
    beads = lattice.recovered(np.array(points))
    if fault := "its beads are not on a lattice" if beads is None else lattice.fault(beads):
        logger.warning("%s cannot be used as it is: %s. Taking the nearest allowed conformation.", label, fault)
        return None
    return beads


def _along(start: np.ndarray, direction: np.ndarray, distance: float) -> np.ndarray:
    return start + distance * direction / (np.linalg.norm(direction) or 1.0)
