"""Fixed bond lengths: SHAKE's equations, solved for all bonds at once.

Bond k joins site k to its parent. A chain without rings gives a matrix that elimination does not fill in: once each
CA-CB is taken out, the rest is tridiagonal. It is factored once a step, at the old positions, and then iterated.
"""

from typing import NamedTuple

import numpy as np

from ...kernels.compilation import inline, kernel
from ...kernels.simd import Lanes, absolute, bits, item, maximum, store, where, zeros_like
from ...kernels.space import dot, minus, plus, scaled
from .lanes import between, push, row, set_site, site
from .tables import scratch

# A lane is done when no bond's length is out by more than this fraction.
TOLERANCE = 1e-5
_MOST_ITERATIONS = 30


class Solver(NamedTuple):
    """By bond. `lower` couples a bond to the main chain's next; `side` couples CA-CB to the N-CA before it."""

    bonds: np.ndarray
    inverse_pivots: np.ndarray
    lower: np.ndarray
    side: np.ndarray
    errors: np.ndarray


def new_solver(sites: int) -> Solver:
    """The first N has no bond, nor has the one after the last C. Their rows stay zero."""
    return Solver(scratch(sites + 1, 3), *(scratch(sites + 1) for _ in range(4)))


@inline
def _parent(index: int) -> int:
    return index - 2 if index % 4 == 3 else index - 1


@kernel
def _factor(xyz: np.ndarray, weights: np.ndarray, solver: Solver) -> None:
    bonds, inverse_pivots, lower, side, _ = solver
    for index in range(1, len(xyz)):
        set_site(bonds, index, between(xyz, _parent(index), index))
    carried = zeros_like(xyz)  # what eliminating the bond before takes from the next pivot
    for n in range(0, len(xyz), 4):
        w_n, w_ca, w_cb, w_c = item(weights, n), item(weights, n + 1), item(weights, n + 2), item(weights, n + 3)
        to_n, to_ca, to_cb, to_c = site(bonds, n), site(bonds, n + 1), site(bonds, n + 2), site(bonds, n + 3)
        if n > 0:
            pivot = (item(weights, n - 1) + w_n) * dot(to_n, to_n) - carried
            carried = _eliminate(solver, n, pivot, -w_n * dot(to_n, to_ca))
        with_ca, with_c = -w_ca * dot(to_cb, to_ca), w_ca * dot(to_cb, to_c)
        from_c = _eliminate(solver, n + 2, (w_ca + w_cb) * dot(to_cb, to_cb), with_c)
        ratio = with_ca * row(inverse_pivots, n + 2)
        store(side, (n + 2, 0), ratio)
        pivot = (w_n + w_ca) * dot(to_ca, to_ca) - ratio * with_ca - carried
        carried = _eliminate(solver, n + 1, pivot, -w_ca * dot(to_ca, to_c) - ratio * with_c)
        pivot = (w_ca + w_c) * dot(to_c, to_c) - from_c - carried
        carried = _eliminate(solver, n + 3, pivot, -w_c * dot(to_c, site(bonds, n + 4)))


@inline
def _eliminate(solver: Solver, bond: int, pivot: Lanes, coupling: Lanes) -> Lanes:
    inverse = 1 / pivot
    store(solver.inverse_pivots, (bond, 0), inverse)
    store(solver.lower, (bond, 0), coupling * inverse)
    return coupling * coupling * inverse


@inline
def _error(solver: Solver, lengths: np.ndarray, moves: np.ndarray, parent: int, index: int) -> Lanes:
    """Half of what the bond's square would fall short by after the moves."""
    bond = plus(site(solver.bonds, index), between(moves, parent, index))
    return 0.5 * (item(lengths, index) ** 2 - dot(bond, bond))


@inline
def _forward(solver: Solver, lengths: np.ndarray, moves: np.ndarray) -> Lanes:
    """Forward substitution on the errors. Returns the largest of them."""
    _, _, lower, side, errors = solver
    worst = carried = zeros_like(moves)
    for n in range(0, len(moves), 4):
        at_n = _error(solver, lengths, moves, n - 1, n) if n > 0 else carried
        at_ca = _error(solver, lengths, moves, n, n + 1)
        at_cb = _error(solver, lengths, moves, n + 1, n + 2)
        at_c = _error(solver, lengths, moves, n + 1, n + 3)
        largest = maximum(maximum(absolute(at_n), absolute(at_ca)), maximum(absolute(at_cb), absolute(at_c)))
        worst = maximum(worst, largest)
        at_n = at_n - carried
        at_ca = at_ca - row(side, n + 2) * at_cb - row(lower, n) * at_n
        at_c = at_c - row(lower, n + 2) * at_cb - row(lower, n + 1) * at_ca
        carried = row(lower, n + 3) * at_c
        store(errors, (n, 0), at_n)
        store(errors, (n + 1, 0), at_ca)
        store(errors, (n + 2, 0), at_cb)
        store(errors, (n + 3, 0), at_c)
    return worst


@inline
def _backward(solver: Solver, weights: np.ndarray, active: Lanes, moves: np.ndarray) -> None:
    """Back substitution gives each bond's multiplier, by which its sites move along the old bond."""
    bonds, inverse_pivots, lower, side, errors = solver
    at_n = zeros_like(moves)
    next_bond = (at_n, at_n, at_n)
    for n in range(len(moves) - 4, -1, -4):
        at_c = active * row(errors, n + 3) * row(inverse_pivots, n + 3) - row(lower, n + 3) * at_n
        at_ca = active * row(errors, n + 1) * row(inverse_pivots, n + 1) - row(lower, n + 1) * at_c
        at_cb = active * row(errors, n + 2) * row(inverse_pivots, n + 2) - row(lower, n + 2) * at_c
        at_cb = at_cb - row(side, n + 2) * at_ca
        at_n = active * row(errors, n) * row(inverse_pivots, n) - row(lower, n) * at_ca
        on_n, on_ca = scaled(site(bonds, n), at_n), scaled(site(bonds, n + 1), at_ca)
        on_cb, on_c = scaled(site(bonds, n + 2), at_cb), scaled(site(bonds, n + 3), at_c)
        push(moves, n, scaled(minus(on_n, on_ca), item(weights, n)))
        push(moves, n + 1, scaled(minus(minus(on_ca, on_cb), on_c), item(weights, n + 1)))
        push(moves, n + 2, scaled(on_cb, item(weights, n + 2)))
        push(moves, n + 3, scaled(minus(on_c, next_bond), item(weights, n + 3)))
        next_bond = on_n


@kernel
def constrain(xyz: np.ndarray, lengths: np.ndarray, weights: np.ndarray, solver: Solver, moves: np.ndarray) -> None:
    """Correct the moves so that they end at the bonds' `lengths`. A site yields in proportion to its weight."""
    _factor(xyz, weights, solver)
    allowed = TOLERANCE * item(lengths, 1) ** 2
    for _ in range(_MOST_ITERATIONS):
        unfinished = _forward(solver, lengths, moves) > allowed
        if bits(unfinished) == 0:
            break
        _backward(solver, weights, where(unfinished, 1, 0), moves)
