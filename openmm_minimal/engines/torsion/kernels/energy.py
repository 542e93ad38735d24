"""The energy of a torsion model: all functional forms together."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numba import int64

from ....terms.contacts import ChargeContacts, Contacts
from ....terms.hydrogen_bonds import HydrogenBonds
from ....terms.interactions import Interaction, reach
from ....terms.lennard_jones import LennardJones
from ....terms.repulsion import Repulsion
from ....terms.torsions import Torsions
from ....terms.unit_pairs import UnitPairs
from ...kernels.compilation import inline
from .contacts import ContactTables, contact_energy, contact_tables
from .frame import Bodies, Frame, new_bodies
from .hydrogen_bonds import (
    HydrogenBondTables,
    hydrogen_bond_energy,
    hydrogen_bond_tables,
)
from .lennard_jones import LennardJonesTables, lennard_jones_energy, lennard_jones_tables
from .repulsion import RepulsionTables, repulsion_energy, repulsion_tables
from .sites import touches
from .tiles import Tiles
from .torsions import TorsionTables, torsion_energy, torsion_tables
from .unit_pairs import UnitPairTables, unit_pair_energy, unit_pair_tables

# The order of the forms in an array of energies.
FORMS = (Repulsion, HydrogenBonds, Contacts, ChargeContacts, LennardJones, Torsions, UnitPairs)
N_FORMS = len(FORMS)
REPULSION, HYDROGEN_BONDS, CONTACTS, CHARGES, LENNARD_JONES, TORSIONS, UNIT_PAIRS = range(N_FORMS)

# One compiled engine serves all models, so a form that a model lacks is there with nothing in it.
_NOTHING = np.zeros(0, int)
_EMPTY_FORMS = (
    *(
        form([], _NOTHING, _NOTHING, np.zeros((1, 1)), np.ones((1, 1)), 0, 0.0, 0.1)
        for form in (Contacts, ChargeContacts)
    ),
    LennardJones(_NOTHING, _NOTHING, np.zeros((1, 1)), 0.0, 0.1, 0.1, 1),
    Torsions(_NOTHING.reshape(0, 4), _NOTHING, _NOTHING),
    UnitPairs(_NOTHING.reshape(0, 2, 4), _NOTHING.reshape(0, 2, 4), _NOTHING, _NOTHING.reshape(0, 2), 1.0),
)


class Potential(NamedTuple):
    repulsion: RepulsionTables
    hydrogen_bonds: HydrogenBondTables
    contacts: ContactTables
    charges: ContactTables
    lennard_jones: LennardJonesTables
    torsions: TorsionTables
    unit_pairs: UnitPairTables
    single_atoms: Bodies  # with every atom a body of its own, every pair counts
    reach2: float  # of the forms that look for partners by region


def potential_tables(interactions: Iterable[Interaction], positions: np.ndarray) -> Potential:
    given: dict = {type(interaction): interaction for interaction in (*_EMPTY_FORMS, *interactions)}
    contacts, charges = (contact_tables(given[form], positions) for form in (Contacts, ChargeContacts))
    return Potential(
        repulsion_tables(given[Repulsion]),
        hydrogen_bond_tables(given[HydrogenBonds], len(positions)),
        contacts,
        charges,
        lennard_jones_tables(given[LennardJones], len(positions)),
        torsion_tables(given[Torsions], len(positions)),
        unit_pair_tables(given[UnitPairs], len(positions)),
        new_bodies(np.arange(len(positions))),
        max(contacts.reach2, charges.reach2, 1.001 * max(given[Repulsion].special_cutoff, reach(given.values())) ** 2),
    )


@inline
def full_energy(potential: Potential, frame: Frame, tiles: Tiles, energies: np.ndarray) -> None:
    atoms, start, stop = potential.single_atoms, int64(0), frame.xyz.shape[1]
    clear(energies)
    energies[REPULSION] = repulsion_energy(
        potential.repulsion, frame, atoms, start, stop, np.inf, tiles.current, tiles.queue
    )
    add_hydrogen_bonds(potential, frame, atoms, start, stop, 1.0, energies)
    add_contacts(potential, frame, atoms, start, stop, 1.0, energies)
    add_minor_forms(potential, frame, atoms, start, stop, 1.0, energies)


# These three add the energy between different bodies to `energies`, or subtract it.


@inline
def add_hydrogen_bonds(
    potential: Potential, frame: Frame, bodies: Bodies, start: int, stop: int, sign: float, energies: np.ndarray
) -> None:
    if touches(potential.hydrogen_bonds.spans, start, stop):
        energies[HYDROGEN_BONDS] += sign * hydrogen_bond_energy(potential.hydrogen_bonds, frame, bodies, start, stop)


@inline
def add_contacts(
    potential: Potential, frame: Frame, bodies: Bodies, start: int, stop: int, sign: float, energies: np.ndarray
) -> None:
    if touches(potential.contacts.spans, start, stop):
        energies[CONTACTS] += sign * contact_energy(potential.contacts, frame, bodies, start, stop)
    if touches(potential.charges.spans, start, stop):
        energies[CHARGES] += sign * contact_energy(potential.charges, frame, bodies, start, stop)


@inline
def add_minor_forms(
    potential: Potential, frame: Frame, bodies: Bodies, start: int, stop: int, sign: float, energies: np.ndarray
) -> None:
    if touches(potential.lennard_jones.spans, start, stop):
        energies[LENNARD_JONES] += sign * lennard_jones_energy(potential.lennard_jones, frame, bodies, start, stop)
    if touches(potential.torsions.spans, start, stop):
        energies[TORSIONS] += sign * torsion_energy(potential.torsions, frame, bodies, start, stop)
    if touches(potential.unit_pairs.spans, start, stop):
        energies[UNIT_PAIRS] += sign * unit_pair_energy(potential.unit_pairs, frame, bodies, start, stop)


@inline
def clear(energies: np.ndarray) -> None:
    for form in range(N_FORMS):
        energies[form] = 0
