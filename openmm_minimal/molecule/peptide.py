"""What `Model.build` and `Model.read` return."""

import os
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from openmm import app, unit

from ..core.errors import InputError
from ..core.units import bare
from .conversion import to_mdtraj, to_parmed
from .tree import TorsionTree
from .writing import write_structure

if TYPE_CHECKING:
    import mdtraj
    import parmed


@dataclass(frozen=True, eq=False)
class Peptide:
    """A molecule with a model's atoms, ready for `create_system` and `Context.setPositions`.

    `rmsd` is the backbone RMSD in nm to the structure that it was read from, and None if it was built. `torsions`
    holds the free torsions in radians, where they are known.
    """

    sequence: str
    topology: app.Topology
    positions: unit.Quantity
    rmsd: float | None = None
    torsions: np.ndarray | None = None

    def to_mdtraj(self) -> "mdtraj.Trajectory":
        """A trajectory of one frame, with the topology's box if it has one."""
        trajectory = to_mdtraj(self.topology, coordinates(self))
        if (vectors := self.topology.getPeriodicBoxVectors()) is not None:
            trajectory.unitcell_vectors = np.array([vectors.value_in_unit(unit.nanometer)])
        return trajectory

    def to_parmed(self) -> "parmed.Structure":
        """A structure with atoms, bonds and coordinates, but no force field. Needs the `parmed` extra."""
        return to_parmed(self.topology, coordinates(self))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a .pdb, .cif or .psf file. A PSF has no coordinates, and needs the `parmed` extra."""
        write_structure(path, self.topology, coordinates(self))


def coordinates(peptide: Peptide) -> np.ndarray:
    """A copy of the positions as bare numbers, in nm."""
    return np.array(bare(peptide.positions, unit.nanometer), float)


def own_torsions(peptide: Peptide, tree: TorsionTree) -> np.ndarray:
    """A peptide's torsions, if it was made with the tree's geometry."""
    if peptide.torsions is None or peptide.topology.getNumAtoms() != tree.n_atoms:
        raise InputError("The peptide does not have this model's geometry. Pass it through model.read first.")
    return peptide.torsions
