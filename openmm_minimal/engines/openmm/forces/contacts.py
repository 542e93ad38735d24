"""Contacts between groups of atoms."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np
import openmm

from ....terms.contacts import Contacts
from .expression import with_constants

_GRID = 2.0**52


class _Pair(NamedTuple):
    one: np.ndarray
    other: np.ndarray
    strength: float
    saturation: float


def contact_forces(contacts: Contacts) -> list[openmm.Force]:
    """Sums over atoms, because OpenMM takes seconds to differentiate a whole pair's expression."""
    pairs = list(_pairs(contacts))
    forces = [_by_atom([pair for pair in pairs if pair.saturation == 1], contacts)]
    if saturating := [pair for pair in pairs if pair.saturation < 1]:
        forces.append(_saturating(saturating, contacts))
    return forces


def _pairs(contacts: Contacts) -> Iterator[_Pair]:
    for one, other in combinations(range(len(contacts.groups)), 2):
        kinds = contacts.kinds[one], contacts.kinds[other]
        weight = contacts.weight(contacts.separation(one, other))
        if strength := weight * contacts.strengths[kinds]:
            yield _Pair(contacts.groups[one], contacts.groups[other], strength, contacts.saturation[kinds])


def _by_atom(pairs: list[_Pair], contacts: Contacts) -> openmm.Force:
    """One compound bond scores one atom against one group. A smaller group repeats atoms, which leaves its minimum."""
    size = _largest(pairs)
    force = _force(size + 1, f"weight * {_score(0, range(1, size + 1))}", ["weight"], contacts)
    for one, other, strength, _ in pairs:
        for atoms, partners in ((one, other), (other, one)):
            for atom in atoms.tolist():
                force.addBond([atom, *np.resize(partners, size).tolist()], [strength / (len(one) + len(other))])
    return force


def _saturating(pairs: list[_Pair], contacts: Contacts) -> openmm.Force:
    """One compound bond holds both groups, and exerts the force of its first atom's score unless they are saturated.

    Its energy is an equal part of the pair's. That is a `_constant`, so OpenMM differentiates one score, not all.
    The atoms that a smaller group repeats have no share in the sum.
    """
    size = _largest(pairs)
    first, second = range(size), range(size, 2 * size)
    shortfalls = [f"share{k} * {_constant(_squared_gap(k, second if k in first else first))}" for k in range(2 * size)]
    energy = (
        f"part * min(1, degree) + step(1 - degree) * pull * (gap - {_constant('gap')} / {_GRID}); "
        f"degree = most - {_sum(shortfalls)}; gap = {_squared_gap(0, second)}"
    )
    force = _force(2 * size, energy, ["part", "pull", "most", *(f"share{k}" for k in range(2 * size))], contacts)
    width = contacts.no_contact**2 - contacts.full_contact**2
    for one, other, strength, saturation in pairs:
        count = len(one) + len(other)
        share = 1 / (count * saturation * width)
        numbers = [strength / count, -strength * share, count * share * contacts.no_contact**2]
        for atoms, partners in ((one, other), (other, one)):
            shares = [share / _GRID * (k < len(group)) for group in (atoms, partners) for k in range(size)]
            for turn in range(len(atoms)):
                members = np.concatenate([np.resize(np.roll(atoms, turn), size), np.resize(partners, size)])
                force.addBond(members.tolist(), numbers + shares)
    return force


def _constant(value: str) -> str:
    """The value in units of 1 / _GRID, with a derivative of zero."""
    return f"floor({_GRID} * {value})"


def _sum(terms: list[str]) -> str:
    """Nested evenly, because OpenMM's work grows with the depth of an expression."""
    half = len(terms) // 2
    return f"({_sum(terms[:half])} + {_sum(terms[half:])})" if half else terms[0]


def _squared_gap(atom: int, partners: range) -> str:
    return f"max(near, min(far, {_nearest(atom, partners)}))^2"


def _largest(pairs: list[_Pair]) -> int:
    return max((len(group) for pair in pairs for group in (pair.one, pair.other)), default=1)


def _score(atom: int, partners: range) -> str:
    return f"max(0, min(1, (far^2 - {_nearest(atom, partners)}^2) / (far^2 - near^2)))"


def _nearest(atom: int, partners: range) -> str:
    if len(partners) == 1:
        return f"distance(p{min(atom, partners[0]) + 1}, p{max(atom, partners[0]) + 1})"
    half = len(partners) // 2
    return f"min({_nearest(atom, partners[:half])}, {_nearest(atom, partners[half:])})"


def _force(size: int, energy: str, parameters: list[str], contacts: Contacts) -> openmm.CustomCompoundBondForce:
    expression = with_constants(energy, near=contacts.full_contact, far=contacts.no_contact)
    force = openmm.CustomCompoundBondForce(size, expression)
    for name in parameters:
        force.addPerBondParameter(name)
    return force
