"""The functional forms, as plain arrays in nm and kJ/mol.

A model fills these in for one topology. `forces` turns them into OpenMM forces and `kernels` into tables for the
compiled engine, so the two engines share the numbers and nothing else.
"""

from collections.abc import Iterable

from .contacts import Contacts
from .hydrogen_bonds import HydrogenBonds
from .lennard_jones import LennardJones
from .repulsion import Repulsion
from .torsions import Torsions
from .unit_pairs import UnitPairs

Interaction = Repulsion | HydrogenBonds | Contacts | LennardJones | Torsions | UnitPairs


def reach(interactions: Iterable[Interaction]) -> float:
    """The longest distance at which atoms of two chains interact."""
    return max(getattr(form, name, 0.0) for form in interactions for name in ("cutoff", "no_contact"))
