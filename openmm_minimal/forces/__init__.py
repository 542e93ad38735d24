"""Interactions as OpenMM custom forces, one module for each functional form."""

from collections.abc import Callable
from typing import Any

import openmm

from ..interactions import Contacts, HydrogenBonds, Interaction, LennardJones, Repulsion, Torsions
from .contacts import contact_forces
from .hydrogen_bonds import hydrogen_bond_forces
from .lennard_jones import lennard_jones_forces
from .repulsion import repulsion_forces
from .restraints import Restraints, restraint_forces
from .torsions import torsion_forces

_BUILDERS: dict[type, Callable[[Any], list[openmm.Force]]] = {
    Repulsion: repulsion_forces,
    HydrogenBonds: hydrogen_bond_forces,
    Contacts: contact_forces,
    LennardJones: lennard_jones_forces,
    Torsions: torsion_forces,
    Restraints: restraint_forces,
}


def add_term(system: openmm.System, name: str, group: int, interaction: Interaction | Restraints) -> None:
    """Add the forces of one energy term, under its name and in its force group."""
    for force in _BUILDERS[type(interaction)](interaction):
        force.setName(name)
        force.setForceGroup(group)
        system.addForce(force)
