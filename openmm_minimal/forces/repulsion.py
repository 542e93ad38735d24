"""Excluded volume."""

import openmm

from ..interactions import Repulsion
from .expression import with_constants


def repulsion_forces(repulsion: Repulsion) -> list[openmm.Force]:
    ordinary = openmm.CustomNonbondedForce(
        with_constants("epsilon * ((radius1 + radius2) / r)^12", epsilon=repulsion.epsilon)
    )
    ordinary.setNonbondedMethod(openmm.CustomNonbondedForce.CutoffNonPeriodic)
    ordinary.setCutoffDistance(repulsion.cutoff)
    ordinary.addPerParticleParameter("radius")
    for radius in repulsion.radii.tolist():
        ordinary.addParticle([radius])
    for one, other in repulsion.excluded_pairs.tolist() + repulsion.special_pairs.tolist():
        ordinary.addExclusion(one, other)

    special = openmm.CustomBondForce(
        with_constants(
            "step(cutoff - r) * epsilon * (diameter / r)^12", epsilon=repulsion.epsilon, cutoff=repulsion.special_cutoff
        )
    )
    special.addPerBondParameter("diameter")
    for (one, other), diameter in zip(repulsion.special_pairs.tolist(), repulsion.special_diameters, strict=True):
        special.addBond(one, other, [diameter])
    return [ordinary, special]
