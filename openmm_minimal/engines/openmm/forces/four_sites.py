"""The terms of a four-site chain that do not depend on density."""

import math

import openmm

from ....terms.four_sites import Angles, Chirality, DistantPairs, FourSiteTerms, LocalPairs, SwitchedTorsions
from .density import hydrogen_bond_force, hydrophobic_force
from .expression import with_constants

_LENNARD_JONES = "4 * epsilon * ((diameter / r)^12 - (diameter / r)^6)"


def four_site_forces(terms: FourSiteTerms) -> list[openmm.Force]:
    """One force for each term, in the terms' order."""
    count = len(terms.van_der_waals.diameters)
    many_body = [
        hydrogen_bond_force(terms.hydrogen_bond, terms.density, count),
        hydrophobic_force(terms.hydrophobic, terms.density, count),
    ]
    for force in many_body:  # GPU platforms want the same exclusions everywhere, even where they are not applied
        for pair in terms.van_der_waals.excluded.tolist():
            force.addExclusion(*pair)
    return [
        _angle_force(terms.angle),
        _torsion_force(terms.torsion),
        _chirality_force(terms.chirality),
        _local_pair_force(terms.local_van_der_waals),
        _distant_pair_force(terms.van_der_waals),
        *many_body,
    ]


def _angle_force(angles: Angles) -> openmm.Force:
    force = openmm.HarmonicAngleForce()
    for sites, rest in zip(angles.triples.tolist(), angles.rest.tolist(), strict=True):
        force.addAngle(*sites, rest, angles.stiffness)
    return force


def _torsion_force(torsions: SwitchedTorsions) -> openmm.Force:
    force = openmm.CustomTorsionForce(
        with_constants(
            "(v1 * (1 + cos(theta)) + v2 * (1 - cos(2 * theta)) + v3 * (1 + cos(3 * theta))) / 2;"
            "v2 = select(step(theta), v2_above, v2_below);"
            "v3 = select(step(abs(theta) - gauche), select(step(theta), v3_above, v3_below), v3_between)",
            gauche=math.pi / 3,
        )
    )
    for name in ("v1", "v2_below", "v2_above", "v3_below", "v3_between", "v3_above"):
        force.addPerTorsionParameter(name)
    for sites, strengths in zip(torsions.quartets.tolist(), torsions.strengths.tolist(), strict=True):
        force.addTorsion(*sites, strengths)
    return force


def _chirality_force(chirality: Chirality) -> openmm.Force:
    """Seen along N-CA, CB's height above the plane is the sine of the dihedral from C."""
    force = openmm.CustomCompoundBondForce(
        4,
        with_constants(
            "stiffness * (chi - rest)^2 / 2; chi = asin(sin(angle(p2, p1, p4)) * sin(dihedral(p3, p1, p2, p4)))",
            stiffness=chirality.stiffness,
            rest=chirality.rest,
        ),
    )
    for sites in chirality.quartets.tolist():
        force.addBond(sites, [])
    return force


def _local_pair_force(local: LocalPairs) -> openmm.Force:
    force = openmm.CustomBondForce(with_constants(_LENNARD_JONES, epsilon=local.epsilon))
    force.addPerBondParameter("diameter")
    for sites, diameter in zip(local.pairs.tolist(), local.diameters.tolist(), strict=True):
        force.addBond(*sites, [diameter])
    return force


def _distant_pair_force(distant: DistantPairs) -> openmm.Force:
    force = openmm.CustomNonbondedForce(
        with_constants(f"{_LENNARD_JONES}; diameter = (size1 + size2) / 2", epsilon=distant.epsilon)
    )
    force.addPerParticleParameter("size")
    for diameter in distant.diameters.tolist():
        force.addParticle([diameter])
    for pair in distant.excluded.tolist():
        force.addExclusion(*pair)
    return force
