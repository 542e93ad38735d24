"""Lays a list of terms out for the kernels, with a slot for each in the arrays of energies."""

from collections.abc import Sequence
from importlib import import_module
from typing import Any, NamedTuple

import numpy as np

from ....core.errors import InputError
from ....terms.forms import FORMS, form_of
from ....terms.interactions import Interaction, reach
from ....terms.repulsion import Repulsion
from .form import FormKernels
from .frame import Bodies, new_bodies
from .repulsion import RepulsionTables

KERNELS: dict[Any, FormKernels] = {form: import_module(f".{form.module}", __package__).KERNELS for form in FORMS}

# The slot of the first repulsion, which the engine treats apart: it remembers its tiles, and sums it last.
REPULSION = 0


class Potential(NamedTuple):
    """The engine is compiled for the types of `others`, so a further term of some form needs one more compilation."""

    repulsion: RepulsionTables
    others: tuple[Any, ...]  # the tables of the slots from 1 on
    single_atoms: Bodies  # with every atom a body of its own, every pair counts
    reach2: float  # of the forms that look for partners by region
    weights: np.ndarray  # of each slot in the acceptance rule; that of the first repulsion is always 1


def potential_tables(interactions: Sequence[Interaction], positions: np.ndarray) -> tuple[Potential, np.ndarray]:
    """The tables, and the slot of each interaction. `positions` is any conformation of the molecule."""
    forms, slots = [form_of(interaction) for interaction in interactions], np.zeros(len(interactions), int)
    if not any(isinstance(interaction, Repulsion) for interaction in interactions):
        raise InputError("A torsion model needs a term of the form Repulsion. To switch it off, set its epsilon to 0.")
    tables: list[Any] = []
    radii2 = [1.001 * reach(interactions) ** 2]
    for form, kernels in KERNELS.items():
        own = [index for index, other in enumerate(forms) if other == form]
        slots[own] = len(tables) + np.arange(len(own))
        for term in (*(interactions[index] for index in own), *kernels.stand_ins[len(own) :]):
            tables.append(kernels.tables(term, positions))
            radii2.append(kernels.search_radius2(tables[-1]) if kernels.search_radius2 else 0.0)
    single_atoms = new_bodies(np.arange(len(positions)))
    return Potential(tables[REPULSION], tuple(tables[1:]), single_atoms, max(radii2), np.ones(len(tables))), slots


def slot_count(potential: Potential) -> int:
    return 1 + len(potential.others)
