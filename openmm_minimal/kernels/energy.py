"""The energy of a torsion model: all functional forms together, in full or as the change that a move makes."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numba import int64

from ..interactions import Contacts, HydrogenBonds, Interaction, Repulsion
from .compilation import inline
from .contacts import ContactTables, contact_energy, contact_tables, has_groups, lowest_contact_energy
from .frame import Bodies, Frame
from .hydrogen_bonds import (
    HydrogenBondTables,
    has_dipoles,
    hydrogen_bond_energy,
    hydrogen_bond_tables,
    lowest_hydrogen_bond_energy,
)
from .repulsion import RepulsionTables, repulsion_energy, repulsion_tables

# The order of the forms in an array of energies.
FORMS = (Repulsion, HydrogenBonds, Contacts)
REPULSION, HYDROGEN_BONDS, CONTACTS = range(len(FORMS))


class Potential(NamedTuple):
    repulsion: RepulsionTables
    hydrogen_bonds: HydrogenBondTables
    contacts: ContactTables
    floor: float  # no conformation has a lower energy, even without its repulsion


def potential_tables(interactions: Iterable[Interaction], positions: np.ndarray) -> Potential:
    given: dict = {type(interaction): interaction for interaction in interactions}
    return Potential(
        repulsion_tables(given[Repulsion]),
        hydrogen_bond_tables(given[HydrogenBonds], len(positions)),
        contact_tables(given[Contacts], positions),
        lowest_hydrogen_bond_energy(given[HydrogenBonds]) + lowest_contact_energy(given[Contacts]),
    )


@inline
def full_energy(potential: Potential, frame: Frame, single_atoms: Bodies, energies: np.ndarray) -> None:
    """With every atom a body of its own, every pair counts."""
    start, stop = int64(0), frame.xyz.shape[1]
    energies[REPULSION] = repulsion_energy(potential.repulsion, frame, single_atoms, start, stop, np.inf)
    energies[HYDROGEN_BONDS] = hydrogen_bond_energy(potential.hydrogen_bonds, frame.xyz, single_atoms, start, stop)
    energies[CONTACTS] = contact_energy(potential.contacts, frame.xyz, single_atoms, start, stop)


@inline
def energy_change(
    potential: Potential,
    old: Frame,
    new: Frame,
    bodies: Bodies,
    start: int,
    stop: int,
    energies: np.ndarray,
    allowance: float,
    change: np.ndarray,
) -> bool:
    """Whether moving the atoms from start to stop raises the energy by less than `allowance`.

    If so, `change` holds the change in each form. The answer is that of the full calculation: it comes early only
    when a bound proves it. `energies` are those of the old conformation.
    """
    # The new total is at least the new repulsion of the changed pairs plus the floor.
    limit = allowance + energies[REPULSION] + energies[HYDROGEN_BONDS] + energies[CONTACTS] - potential.floor
    repulsion = repulsion_energy(potential.repulsion, new, bodies, start, stop, limit)
    if not repulsion <= limit:
        return False

    bonds, contacts = 0.0, 0.0
    if has_dipoles(potential.hydrogen_bonds, start, stop):
        bonds += hydrogen_bond_energy(potential.hydrogen_bonds, new.xyz, bodies, start, stop)
        bonds -= hydrogen_bond_energy(potential.hydrogen_bonds, old.xyz, bodies, start, stop)
    if has_groups(potential.contacts, start, stop):
        contacts += contact_energy(potential.contacts, new.xyz, bodies, start, stop)
        contacts -= contact_energy(potential.contacts, old.xyz, bodies, start, stop)
    # The changed pairs cannot have held more than all of the old repulsion.
    if repulsion - energies[REPULSION] + bonds + contacts > allowance:
        return False

    repulsion -= repulsion_energy(potential.repulsion, old, bodies, start, stop, np.inf)
    change[REPULSION], change[HYDROGEN_BONDS], change[CONTACTS] = repulsion, bonds, contacts
    return repulsion + bonds + contacts < allowance
