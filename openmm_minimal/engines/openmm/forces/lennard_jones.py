"""Attraction between a few of the atoms."""

from itertools import combinations

import openmm

from ....terms.lennard_jones import LennardJones
from .expression import with_constants


def lennard_jones_forces(pairs: LennardJones) -> list[openmm.Force]:
    """As bonds, since a second nonbonded force would need the first one's exclusions and a second neighbour list."""
    offset, slope = pairs.smoothing()
    force = openmm.CustomBondForce(
        with_constants(
            "step(cutoff - r) * strength * ((sigma / r)^12 - 2 * (sigma / r)^6 + offset + slope * r^power)",
            sigma=pairs.sigma,
            cutoff=pairs.cutoff,
            offset=offset,
            slope=slope,
            power=pairs.shift_power,
        )
    )
    force.addPerBondParameter("strength")
    for (one, one_kind), (other, other_kind) in combinations(zip(pairs.atoms.tolist(), pairs.kinds, strict=True), 2):
        if strength := pairs.strengths[one_kind, other_kind]:
            force.addBond(one, other, [pairs.epsilon * strength])
    return [force]
