"""Interactions as OpenMM custom forces, one module for each functional form."""

from collections.abc import Callable, Iterable
from typing import Any

import openmm

from ....terms.contacts import ChargeContacts, Contacts
from ....terms.hydrogen_bonds import HydrogenBonds
from ....terms.interactions import Interaction
from ....terms.lennard_jones import LennardJones
from ....terms.repulsion import Repulsion
from ....terms.springs import Springs
from ....terms.torsions import Torsions
from ....terms.unit_pairs import UnitPairs
from .contacts import contact_forces
from .hydrogen_bonds import hydrogen_bond_forces
from .lennard_jones import lennard_jones_forces
from .repulsion import repulsion_forces
from .springs import spring_forces
from .torsions import torsion_forces
from .unit_pairs import unit_pair_forces

_BUILDERS: dict[type, Callable[[Any], list[openmm.Force]]] = {
    Repulsion: repulsion_forces,
    HydrogenBonds: hydrogen_bond_forces,
    Contacts: contact_forces,
    ChargeContacts: contact_forces,
    LennardJones: lennard_jones_forces,
    Torsions: torsion_forces,
    UnitPairs: unit_pair_forces,
    Springs: spring_forces,
}


def add_term(
    system: openmm.System, name: str, group: int, interaction: Interaction | Springs, periodic: bool = False
) -> None:
    """Add the forces of one energy term, under its name and in its force group.

    With `periodic`, the terms that reach from one chain to another take the nearest image. Chains must be whole.
    """
    forces = _BUILDERS[type(interaction)](interaction)
    for force in forces if periodic else []:
        if hasattr(force, "setNonbondedMethod"):
            force.setNonbondedMethod(force.CutoffPeriodic)
        elif isinstance(interaction, Contacts | LennardJones):
            force.setUsesPeriodicBoundaryConditions(True)
    add_named(system, name, group, forces)


def add_named(system: openmm.System, name: str, group: int, forces: Iterable[openmm.Force]) -> None:
    """The same for forces that are already made."""
    for force in forces:
        force.setName(name)
        force.setForceGroup(group)
        system.addForce(force)
