"""Excluded volume."""

import openmm

from ....terms.repulsion import Repulsion
from .expression import with_constants


def repulsion_forces(repulsion: Repulsion) -> list[openmm.Force]:
    return [_ordinary_pairs(repulsion), _special_pairs(repulsion)]


def _energy(repulsion: Repulsion) -> str:
    if repulsion.smooth:
        return "epsilon * ((diameter / r)^12 + (diameter / cutoff)^12 * (6 * (r / cutoff)^2 - 7))"
    return "epsilon * ((diameter / r)^12" + (" - (diameter / cutoff)^12)" if repulsion.shifted else ")")


def _ordinary_pairs(repulsion: Repulsion) -> openmm.Force:
    selective = not repulsion.interacting.all()
    energy = _energy(repulsion) + (" * interacting(kind1, kind2)" if selective else "")
    force = openmm.CustomNonbondedForce(
        with_constants(f"{energy}; diameter = radius1 + radius2", epsilon=repulsion.epsilon, cutoff=repulsion.cutoff)
    )
    force.setNonbondedMethod(openmm.CustomNonbondedForce.CutoffNonPeriodic)
    force.setCutoffDistance(repulsion.cutoff)
    force.addPerParticleParameter("radius")
    if selective:
        table = repulsion.interacting.astype(float)
        force.addPerParticleParameter("kind")
        force.addTabulatedFunction("interacting", openmm.Discrete2DFunction(*table.shape, table.ravel().tolist()))
    for radius, kind in zip(repulsion.radii.tolist(), repulsion.kinds.tolist(), strict=True):
        force.addParticle([radius, kind] if selective else [radius])
    for one, other in repulsion.excluded_pairs.tolist() + repulsion.special_pairs.tolist():
        force.addExclusion(one, other)
    return force


def _special_pairs(repulsion: Repulsion) -> openmm.Force:
    force = openmm.CustomBondForce(
        with_constants(
            f"step(cutoff - r) * {_energy(repulsion)}", epsilon=repulsion.epsilon, cutoff=repulsion.special_cutoff
        )
    )
    force.addPerBondParameter("diameter")
    for (one, other), diameter in zip(repulsion.special_pairs.tolist(), repulsion.special_diameters, strict=True):
        force.addBond(one, other, [diameter])
    return force
