"""Allowed conformations: the nearest to given points, or a random one."""

import numpy as np

from ...core.errors import InputError
from .grid import Lattice, length2, shell

# How many partial chains the search keeps, and how many of their continuations it looks at first.
_BEAM = 32
_SHORTLIST = 400


def project(lattice: Lattice, targets: np.ndarray) -> np.ndarray:
    """The beads nearest to `targets`, in lattice units and with the dummies, by a beam search along the chain."""
    residues = targets[1:-1]
    chains = (np.rint(residues[0]).astype(int) + shell(0, 3))[:, None]
    costs = length2(chains[:, 0] - residues[0])
    for target in residues[1:]:
        chains, costs = _extend(lattice, chains, costs, target)
    beads = chains[costs.argmin()]
    beads = np.vstack([beads, _dummy(lattice, beads, targets[-1])])
    return np.vstack([_dummy(lattice, beads[::-1], targets[0]), beads])


def random_chain(lattice: Lattice, count: int, random: np.random.Generator) -> np.ndarray:
    """Grown bond by bond, each drawn from those allowed."""
    beads = np.array([np.zeros(3, int), random.choice(lattice.bonds)])
    while len(beads) < count + 2:
        points = beads[-1] + lattice.bonds[lattice.may_follow(beads[-1] - beads[-2], lattice.bonds)]
        points = points[(length2(points[:, None] - beads[1:]) >= lattice.closest).all(axis=1)]
        beads = np.vstack([beads, random.choice(points)]) if len(points) else beads[: max(2, len(beads) - 10)]
    return beads


def _extend(lattice: Lattice, chains: np.ndarray, costs: np.ndarray, target: np.ndarray) -> tuple[np.ndarray, ...]:
    """The best chains that are one bead longer. Of those with the same last bond, only the best is worth keeping."""
    bonds, miss = lattice.bonds, chains[:, -1] - target
    totals = ((costs + length2(miss))[:, None] + 2 * miss @ bonds.T + length2(bonds)).ravel()
    for count in (min(_SHORTLIST, len(totals)), len(totals)):
        choices = np.argpartition(totals, count - 1)[:count]
        choices = choices[np.lexsort((choices, totals[choices]))]
        choices = choices[_allowed(lattice, chains, *np.divmod(choices, len(bonds)))]
        if len(choices) >= _BEAM:
            break
    if not len(choices):
        raise InputError(f"Residue {chains.shape[1] + 1} has no room on the lattice. Give a structure without clashes.")
    parent, bond = np.divmod(choices, len(bonds))
    twin = (chains[:, None, -1] == chains[:, -1]).all(axis=2).argmax(axis=1)
    kept = np.sort(np.unique(twin[parent] * len(bonds) + bond, return_index=True)[1])[:_BEAM]
    points = chains[parent[kept], -1] + bonds[bond[kept]]
    return np.concatenate([chains[parent[kept]], points[:, None]], axis=1), totals[choices[kept]]


def _allowed(lattice: Lattice, chains: np.ndarray, parent: np.ndarray, bond: np.ndarray) -> np.ndarray:
    if chains.shape[1] == 1:
        return np.ones(len(parent), bool)
    points = chains[parent, -1] + lattice.bonds[bond]
    low, high = points.min(axis=0) - lattice.closest**0.5, points.max(axis=0) + lattice.closest**0.5
    near = ((chains.max(axis=0) > low) & (chains.min(axis=0) < high)).all(axis=1)
    free = (length2(chains[:, near][parent] - points[:, None]) >= lattice.closest).all(axis=1)
    return free & lattice.may_follow((chains[:, -1] - chains[:, -2])[parent], lattice.bonds[bond])


def _dummy(lattice: Lattice, beads: np.ndarray, target: np.ndarray) -> np.ndarray:
    """The allowed point after the last bead that is nearest to the target."""
    bonds = lattice.bonds[lattice.may_follow(beads[-1] - beads[-2], lattice.bonds)] if len(beads) > 1 else lattice.bonds
    return beads[-1] + bonds[length2(beads[-1] + bonds - target).argmin()]
