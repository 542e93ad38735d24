"""The change in energy that a move makes, by whichever way is the shortest for that move and molecule."""

import numpy as np
from numba import int64

from ...kernels.compilation import inline
from ...kernels.simd import item
from .contacts import contact_change
from .energy import (
    CHARGES,
    CONTACTS,
    HYDROGEN_BONDS,
    N_FORMS,
    REPULSION,
    Potential,
    add_contacts,
    add_hydrogen_bonds,
    add_minor_forms,
    clear,
)
from .frame import Bodies, Frame, choose_regions
from .hydrogen_bonds import hydrogen_bond_change, hydrogen_bond_total
from .repulsion import prefetch_rows, repulsion_change, repulsion_energy
from .sites import touches
from .tiles import Tiles, add_changes, changed_energy, replace_changed

# Up to this many atoms in one body, such as a side chain, it is cheaper to compute their pairs than their tiles.
_FEW_ATOMS = 18
# Up to this many atoms, all bonds and contacts cost less once than the changed ones do twice.
_SMALL_MOLECULE = 400
# Beyond this many atoms, it pays to narrow down where a move can have an effect.
_MANY_ATOMS = 1024


@inline
def try_change(
    potential: Potential,
    old: Frame,
    new: Frame,
    bodies: Bodies,
    start: int,
    stop: int,
    tiles: Tiles,
    energies: np.ndarray,
    allowance: float,
    change: np.ndarray,
) -> bool:
    """Whether moving the atoms from start to stop raises the `energies` by less than `allowance` in all.

    If so, `change` holds the change in each form, and `tiles` describes the new conformation. The new repulsion comes
    last, when all else is known. It only grows as pairs are added, so giving up once it is too high changes no answer.
    """
    few = stop - start <= _FEW_ATOMS and item(bodies.of_atom, stop - 1) == 1
    if len(bodies.of_atom) > _MANY_ATOMS:
        if few:
            prefetch_rows(potential.repulsion, start, stop)
        choose_regions(old, new, bodies, start, stop, potential.reach2)
    clear(change)
    if few:
        _attractions_of_few(potential, old, new, bodies, start, stop, change)
    elif len(bodies.of_atom) <= _SMALL_MOLECULE:
        _attractions_afresh(potential, new, energies, change)
    else:
        for frame, sign in ((new, 1.0), (old, -1.0)):
            add_hydrogen_bonds(potential, frame, bodies, start, stop, sign, change)
            add_contacts(potential, frame, bodies, start, stop, sign, change)
    for frame, sign in ((new, 1.0), (old, -1.0)):
        add_minor_forms(potential, frame, bodies, start, stop, sign, change)
    for form in range(N_FORMS):
        allowance -= change[form]

    if few:
        change[REPULSION] = repulsion_change(
            potential.repulsion, old, new, bodies, start, stop, tiles.trial, tiles.queue
        )
        if not change[REPULSION] < allowance:
            return False
        add_changes(tiles, bodies, start, stop)
        return True

    before = changed_energy(tiles, bodies, start, stop)
    limit = before + allowance
    after = repulsion_energy(potential.repulsion, new, bodies, start, stop, limit, tiles.trial, tiles.queue)
    if not after < limit:
        return False
    change[REPULSION] = after - before
    replace_changed(tiles, bodies, start, stop)
    return True


@inline
def _attractions_of_few(
    potential: Potential, old: Frame, new: Frame, bodies: Bodies, start: int, stop: int, change: np.ndarray
) -> None:
    if touches(potential.hydrogen_bonds.spans, start, stop):
        change[HYDROGEN_BONDS] = hydrogen_bond_change(potential.hydrogen_bonds, old, new, bodies, start, stop)
    if touches(potential.contacts.spans, start, stop):
        change[CONTACTS] = contact_change(potential.contacts, old, new, bodies, start, stop)
    if touches(potential.charges.spans, start, stop):
        change[CHARGES] = contact_change(potential.charges, old, new, bodies, start, stop)


@inline
def _attractions_afresh(potential: Potential, new: Frame, energies: np.ndarray, change: np.ndarray) -> None:
    change[HYDROGEN_BONDS] = hydrogen_bond_total(potential.hydrogen_bonds, new)
    add_contacts(potential, new, potential.single_atoms, int64(0), new.xyz.shape[1], 1.0, change)
    for form in (HYDROGEN_BONDS, CONTACTS, CHARGES):
        change[form] -= energies[form]
