"""The change in energy that a move makes, by whichever way is the shortest for that move and molecule."""

from typing import Any

import numpy as np

from ...kernels.compilation import inline
from ...kernels.simd import item
from .each_term import for_each_term
from .form import FormKernels
from .frame import Bodies, Frame, choose_regions
from .potential import REPULSION, Potential
from .repulsion import prefetch_rows, repulsion_change, repulsion_energy
from .sites import touches
from .tiles import Tiles, add_changes, changed_energy, replace_changed

# Up to this many atoms in one body, such as a side chain, it is cheaper to compute their pairs than their tiles.
_FEW_ATOMS = 18
# Up to this many atoms, all bonds and contacts cost less once than the changed ones do twice.
_SMALL_MOLECULE = 400
# Beyond this many atoms, it pays to narrow down where a move can have an effect.
_MANY_ATOMS = 1024


def _term_change(kernels: FormKernels) -> Any:
    energy = kernels.energy
    has_total, has_side_chain_change = kernels.total is not None, kernels.side_chain_change is not None

    @inline
    def difference(tables: Any, old: Frame, new: Frame, bodies: Bodies, start: int, stop: int) -> float:
        return np.float64(energy(tables, new, bodies, start, stop)) - energy(tables, old, bodies, start, stop)

    side_chain_change, total = kernels.side_chain_change or difference, kernels.total or _no_total

    @inline
    def step(
        tables: Any,
        slot: int,
        old: Frame,
        new: Frame,
        bodies: Bodies,
        single_atoms: Bodies,
        start: int,
        stop: int,
        few: bool,
        energies: np.ndarray,
        change: np.ndarray,
    ) -> None:
        if has_total and not few and len(bodies.of_atom) <= _SMALL_MOLECULE:
            change[slot] = total(tables, new, single_atoms) - energies[slot]
        elif not touches(tables.spans, start, stop):
            change[slot] = 0.0
        elif has_side_chain_change and few:
            change[slot] = side_chain_change(tables, old, new, bodies, start, stop)
        else:
            change[slot] = difference(tables, old, new, bodies, start, stop)

    return step


@inline
def _no_total(tables: Any, frame: Frame, single_atoms: Bodies) -> float:
    return np.nan


_term_changes = for_each_term(_term_change)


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

    Each slot counts with its weight. If so, `change` holds the change in each, and `keep_change` may follow. The new
    repulsion comes last, when all else is known. It only grows as pairs are added, so giving up once it is too high
    changes no answer.
    """
    few = _are_few(bodies, start, stop)
    if len(bodies.of_atom) > _MANY_ATOMS:
        if few:
            prefetch_rows(potential.repulsion, start, stop)
        choose_regions(old, new, bodies, start, stop, potential.reach2)
    _term_changes(potential.others, (old, new, bodies, potential.single_atoms, start, stop, few, energies, change))
    for slot in range(1, 1 + len(potential.others)):
        allowance -= item(potential.weights, slot) * change[slot]

    if few:
        change[REPULSION] = repulsion_change(
            potential.repulsion, old, new, bodies, start, stop, tiles.trial, tiles.queue
        )
        return change[REPULSION] < allowance

    before = changed_energy(tiles, bodies, start, stop)
    limit = before + allowance
    after = repulsion_energy(potential.repulsion, new, bodies, start, stop, limit, tiles.trial, tiles.queue)
    change[REPULSION] = after - before
    return after < limit


@inline
def keep_change(tiles: Tiles, bodies: Bodies, start: int, stop: int) -> None:
    """Make `tiles` describe the new conformation."""
    if _are_few(bodies, start, stop):
        add_changes(tiles, bodies, start, stop)
    else:
        replace_changed(tiles, bodies, start, stop)


@inline
def _are_few(bodies: Bodies, start: int, stop: int) -> bool:
    return stop - start <= _FEW_ATOMS and item(bodies.of_atom, stop - 1) == 1
