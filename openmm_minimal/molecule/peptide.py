"""What `Model.build` and `Model.read` return."""

import os
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from openmm import app, unit

from ..core.errors import InputError
from ..core.units import bare
from .conversion import to_mdtraj, to_parmed
from .sequence import CanonicalText, Sequence, parse_sequence
from .topology import with_bonds_of
from .tree import TorsionTree
from .writing import write_structure

if TYPE_CHECKING:
    import mdtraj
    import parmed


@dataclass(frozen=True, eq=False)
class Peptide:
    """A molecule with a model's atoms, ready for `create_system` and `Context.setPositions`.

    Get one from `Model.build`, `Model.read` or `Model.minimize`.

    Parameters
    ----------
    sequence : str
        One-letter code with any caps, ``[dP]``, ``cyclo(...)``, and "/" between chains.
    topology : openmm.app.Topology
        The atoms and bonds. Chains are named A-Z, a-z, 0-9 and then AA, AB and so on; residues count from 1.
    positions : openmm.unit.Quantity, shape (atoms, 3)
        In nm.
    rmsd : float or None
        The backbone RMSD in nm to the structure that it was read from, and None if it was built.
    torsions : numpy.ndarray, shape (free torsions,), or None
        In radians, where they are known.

    Examples
    --------
    >>> peptide = omm.load_model("irback2003").build("Ac-AG-NH2")
    >>> [residue.name for residue in peptide.topology.residues()]
    ['ACE', 'ALA', 'GLY', 'NH2']
    >>> peptide.positions.shape
    (26, 3)
    """

    sequence: str
    topology: app.Topology
    positions: unit.Quantity
    rmsd: float | None = None
    torsions: np.ndarray | None = None

    @property
    def disulfides(self) -> str:
        """The disulfide bonds, as `Model.build` takes them.

        Returns
        -------
        str
            Empty if there are none.

        Examples
        --------
        >>> omm.load_model().build("CYIQNCPLG-NH2", disulfides=[(1, 6)]).disulfides
        '1-6'
        """
        return full_sequence(self).disulfide_text

    @property
    def cis(self) -> str:
        """The residues that follow a cis peptide bond, as `Model.build` takes them.

        Returns
        -------
        str
            Empty if there are none.

        Examples
        --------
        >>> omm.load_model().build("AYPA", cis=3).cis
        '3'
        """
        return full_sequence(self).cis_text

    def to_mdtraj(self) -> "mdtraj.Trajectory":
        """Convert to MDTraj.

        Returns
        -------
        mdtraj.Trajectory
            One frame, in nm, with the topology's box if it has one.

        Examples
        --------
        >>> omm.load_model("irback2003").build("AG").to_mdtraj().xyz.shape
        (1, 20, 3)
        """
        trajectory = to_mdtraj(self.topology, coordinates(self))
        if (vectors := self.topology.getPeriodicBoxVectors()) is not None:
            trajectory.unitcell_vectors = np.array([vectors.value_in_unit(unit.nanometer)])
        return trajectory

    def to_parmed(self) -> "parmed.Structure":
        """Convert to ParmEd, which the `parmed` extra installs.

        Returns
        -------
        parmed.Structure
            Atoms, bonds and coordinates in ångströms, but no force field. Each chain is also a segment of its name.

        Raises
        ------
        InputError
            If ParmEd is not installed.

        Examples
        --------
        >>> len(omm.load_model("irback2003").build("AG").to_parmed().atoms)  # doctest: +SKIP
        20
        """
        return to_parmed(self.topology, coordinates(self))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a structure file, replacing any file of that name.

        Parameters
        ----------
        path : str or path-like
            Its suffix chooses the format: .pdb, .cif or .psf. A PSF has no coordinates, and needs the `parmed` extra.

        Raises
        ------
        InputError
            If the suffix is another, or the file cannot be written.

        Examples
        --------
        >>> model = omm.load_model("irback2003")
        >>> model.build("AG", "helix").save("helix.cif")
        >>> model.read("helix.cif", fit=False).sequence
        'AG'
        """
        write_structure(path, self.topology, coordinates(self))


def full_sequence(peptide: Peptide) -> Sequence:
    """With the disulfides and cis bonds, which its text leaves out."""
    return with_bonds_of(parse_sequence(CanonicalText(peptide.sequence)), peptide.topology)


def coordinates(peptide: Peptide) -> np.ndarray:
    """A copy of the positions as bare numbers, in nm."""
    return np.array(bare(peptide.positions, unit.nanometer), float)


def own_torsions(peptide: Peptide, tree: TorsionTree) -> np.ndarray:
    """A peptide's torsions, if it was made with the tree's geometry."""
    if peptide.torsions is None or peptide.topology.getNumAtoms() != tree.n_atoms:
        raise InputError("The peptide does not have this model's geometry. Pass it through model.read first.")
    return peptide.torsions
