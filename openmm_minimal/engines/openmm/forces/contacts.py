"""Contacts between groups of atoms."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np
import openmm

from ....terms.contacts import Contacts
from .expression import with_constants


class _Pair(NamedTuple):
    one: np.ndarray
    other: np.ndarray
    strength: float
    saturation: float


def contact_forces(contacts: Contacts) -> list[openmm.Force]:
    """A sum over atoms where it can be, because OpenMM takes seconds to differentiate a whole pair's expression."""
    pairs = list(_pairs(contacts))
    forces = [_by_atom([pair for pair in pairs if pair.saturation == 1], contacts)]
    if saturating := [pair for pair in pairs if pair.saturation < 1]:
        forces.append(_by_pair(saturating, contacts))
    return forces


def _pairs(contacts: Contacts) -> Iterator[_Pair]:
    for one, other in combinations(range(len(contacts.groups)), 2):
        kinds = contacts.kinds[one], contacts.kinds[other]
        weight = contacts.weight(abs(contacts.position[one] - contacts.position[other]))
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


def _by_pair(pairs: list[_Pair], contacts: Contacts) -> openmm.Force:
    """One compound bond holds two groups. The atoms that a smaller group repeats have no share in the sum."""
    size = _largest(pairs)
    first, second = range(size), range(size, 2 * size)
    scores = [f"share{k} * {_score(k, second if k in first else first)}" for k in range(2 * size)]
    parameters = ["strength", *(f"share{k}" for k in range(2 * size))]
    force = _force(2 * size, f"strength * min(1, {' + '.join(scores)})", parameters, contacts)
    for one, other, strength, saturation in pairs:
        counted = np.concatenate([np.arange(size) < len(group) for group in (one, other)])
        atoms = np.concatenate([np.resize(group, size) for group in (one, other)])
        force.addBond(atoms.tolist(), [strength, *(counted / (counted.sum() * saturation)).tolist()])
    return force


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
