"""Tells the user which atoms their restraints hold, so that a miscounted residue or a wrong unit shows at once."""

import logging
from collections.abc import Sequence

from openmm import app

from .kinds import DistanceRestraint, Restraint

logger = logging.getLogger(__name__)

_MOST_LISTED = 10
# In nm: from one CA to the next, and from a CA to the tip of the longest side chain.
_RESIDUE_SPAN, _SIDE_CHAIN_SPAN = 0.38, 0.85


def announce_restraints(restraints: Sequence[Restraint], topology: app.Topology) -> None:
    """Refuses an unknown atom."""
    for number, restraint in enumerate(restraints):
        atoms = restraint.find_atoms(topology)
        if number < _MOST_LISTED:
            named = ", ".join(
                f"{name} of {atom.residue.name}" for name, atom in zip(restraint.atoms, atoms, strict=True)
            )
            logger.info("Restraint: %s (%s).", restraint, named)
        if isinstance(restraint, DistanceRestraint):
            _warn_of_unreachable_length(restraint, *atoms)
    if len(restraints) > _MOST_LISTED:
        logger.info("There are %d restraints in all.", len(restraints))


def _warn_of_unreachable_length(restraint: DistanceRestraint, one: app.Atom, other: app.Atom) -> None:
    longest = max(value for name, value in restraint.values.items() if name != "k")
    side_chains = sum(atom.name != "CA" for atom in (one, other))
    span = _RESIDUE_SPAN * abs(one.residue.index - other.residue.index) + _SIDE_CHAIN_SPAN * side_chains
    if one.residue.chain is other.residue.chain and longest > 1.05 * span:
        logger.warning(
            "The atoms of the restraint '%s' can never be %g nm apart. Lengths are in nm; for ångströms write %gA.",
            restraint, longest, longest,
        )  # fmt: skip
