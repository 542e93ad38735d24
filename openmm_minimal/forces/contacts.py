"""Contacts between groups of atoms."""

from functools import reduce
from itertools import permutations

import numpy as np
import openmm

from ..interactions import Contacts
from .expression import with_constants


def contact_forces(contacts: Contacts) -> list[openmm.Force]:
    """One compound bond scores one atom against one group. A smaller group repeats atoms, which leaves its minimum."""
    size = max(map(len, contacts.groups), default=1)
    distances = [f"distance(p1, p{k + 2})" for k in range(size)]
    nearest = reduce(lambda one, other: f"min({one}, {other})", distances)
    force = openmm.CustomCompoundBondForce(
        size + 1,
        with_constants(
            f"weight * max(0, min(1, (far^2 - nearest^2) / (far^2 - near^2))); nearest = {nearest}",
            near=contacts.full_contact,
            far=contacts.no_contact,
        ),
    )
    force.addPerBondParameter("weight")
    for one, other in permutations(range(len(contacts.groups)), 2):
        strength = contacts.strengths[contacts.kinds[one], contacts.kinds[other]]
        if strength == 0 or abs(contacts.position[one] - contacts.position[other]) < contacts.least_separation:
            continue
        weight = strength / (len(contacts.groups[one]) + len(contacts.groups[other]))
        partners = np.resize(contacts.groups[other], size).tolist()
        for atom in contacts.groups[one].tolist():
            force.addBond([atom, *partners], [weight])
    return [force]
