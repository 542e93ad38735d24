"""A user's restraints: what they are, how they are written, and the term that they add to a model."""

from .arrays import restraint_term
from .kinds import DihedralRestraint, DistanceRestraint, PullingForce, Restraint
from .reading import GivenRestraints, read_restraints
from .statement import announce_restraints

__all__ = [
    "DihedralRestraint",
    "DistanceRestraint",
    "GivenRestraints",
    "PullingForce",
    "Restraint",
    "announce_restraints",
    "read_restraints",
    "restraint_term",
]
