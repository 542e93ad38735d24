"""MDTraj and ParmEd objects from an OpenMM topology and positions in nm, without files."""

from types import ModuleType
from typing import TYPE_CHECKING

import numpy as np
from openmm import app

from ..core.errors import InputError
from ..core.units import ANGSTROM

if TYPE_CHECKING:
    import mdtraj
    import parmed


def to_mdtraj(topology: app.Topology, positions: np.ndarray) -> "mdtraj.Trajectory":
    import mdtraj

    return mdtraj.Trajectory(positions[np.newaxis], mdtraj.Topology.from_openmm(topology))


def to_parmed(topology: app.Topology, positions: np.ndarray) -> "parmed.Structure":
    """Atom types are the element symbols and all charges are zero. Each chain is also a segment of its name."""
    structure = import_parmed().openmm.load_topology(topology, xyz=positions / ANGSTROM)
    for residue, original in zip(structure.residues, topology.residues(), strict=True):
        residue.chain = residue.segid = original.chain.id
        residue.number = int(original.id)
    for atom, original in zip(structure.atoms, topology.atoms(), strict=True):
        atom.type = original.element.symbol
    return structure


def import_parmed() -> ModuleType:
    try:
        import parmed
    except ImportError as error:
        raise InputError(
            'PSF files and ParmEd objects need ParmEd. Install it with: pip install ".[parmed]" in a clone of '
            "openmm-minimal (it needs a C++ compiler)."
        ) from error
    return parmed
