"""The energy of a torsion model: all functional forms together, in full or as the change that a move makes."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numba import int64

from ..interactions import Contacts, HydrogenBonds, Interaction, Repulsion
from .compilation import inline
from .contacts import ContactTables, contact_energy, contact_tables, has_groups
from .frame import Bodies, Frame, new_bodies
from .hydrogen_bonds import HydrogenBondTables, has_dipoles, hydrogen_bond_energy, hydrogen_bond_tables
from .repulsion import RepulsionTables, repulsion_change, repulsion_energy, repulsion_tables
from .tiles import Tiles, add_changes, changed_energy, replace_changed

# The order of the forms in an array of energies.
FORMS = (Repulsion, HydrogenBonds, Contacts)
REPULSION, HYDROGEN_BONDS, CONTACTS = range(len(FORMS))


class Potential(NamedTuple):
    repulsion: RepulsionTables
    hydrogen_bonds: HydrogenBondTables
    contacts: ContactTables
    single_atoms: Bodies  # with every atom a body of its own, every pair counts


def potential_tables(interactions: Iterable[Interaction], positions: np.ndarray) -> Potential:
    given: dict = {type(interaction): interaction for interaction in interactions}
    return Potential(
        repulsion_tables(given[Repulsion]),
        hydrogen_bond_tables(given[HydrogenBonds], len(positions)),
        contact_tables(given[Contacts], positions),
        new_bodies(np.arange(len(positions))),
    )


@inline
def full_energy(potential: Potential, frame: Frame, tiles: Tiles, energies: np.ndarray) -> None:
    atoms, start, stop = potential.single_atoms, int64(0), frame.xyz.shape[1]
    energies[REPULSION] = repulsion_energy(potential.repulsion, frame, atoms, start, stop, np.inf, tiles.current)
    energies[HYDROGEN_BONDS] = hydrogen_bond_energy(potential.hydrogen_bonds, frame.xyz, atoms, start, stop)
    energies[CONTACTS] = contact_energy(potential.contacts, frame.xyz, atoms, start, stop)


@inline
def try_change(
    potential: Potential,
    old: Frame,
    new: Frame,
    bodies: Bodies,
    start: int,
    stop: int,
    tiles: Tiles,
    allowance: float,
    change: np.ndarray,
) -> bool:
    """Whether moving the atoms from start to stop raises the energy by less than `allowance`.

    If so, `change` holds the change in each form, and `tiles` describes the new conformation. The new repulsion comes
    last, when all else is known. It only grows as pairs are added, so giving up once it is too high changes no answer.
    """
    bonds, contacts = 0.0, 0.0
    if has_dipoles(potential.hydrogen_bonds, start, stop):
        bonds += hydrogen_bond_energy(potential.hydrogen_bonds, new.xyz, bodies, start, stop)
        bonds -= hydrogen_bond_energy(potential.hydrogen_bonds, old.xyz, bodies, start, stop)
    if has_groups(potential.contacts, start, stop):
        contacts += contact_energy(potential.contacts, new.xyz, bodies, start, stop)
        contacts -= contact_energy(potential.contacts, old.xyz, bodies, start, stop)

    change[HYDROGEN_BONDS], change[CONTACTS] = bonds, contacts
    allowance -= bonds + contacts

    if stop < old.xyz.shape[1]:  # a side chain
        change[REPULSION] = repulsion_change(potential.repulsion, old, new, bodies, start, stop, tiles.trial)
        if not change[REPULSION] < allowance:
            return False
        add_changes(tiles, start, stop)
        return True

    before = changed_energy(tiles, bodies, start, stop)
    after = repulsion_energy(potential.repulsion, new, bodies, start, stop, before + allowance, tiles.trial)
    if not after < before + allowance:
        return False
    change[REPULSION] = after - before
    replace_changed(tiles, bodies, start, stop)
    return True
