"""Repeats each kind of force for every replica, so that no term joins two of them.

`starts` holds the index of each replica's first particle, and its step is the number of particles in one.
"""

import copy
import re
from collections.abc import Callable
from functools import partial
from itertools import product
from typing import Any

import openmm
from openmm import unit

from ....core.errors import InputError
from ....core.units import bare

_DIPOLE_ATOM = re.compile(r"\b[da][123]\b")


def packed_force(force: openmm.Force, starts: range) -> openmm.Force:
    if type(force) not in _PACKERS:
        raise InputError(
            f"A {type(force).__name__} cannot be packed. Write it as one of these, or give each replica its own "
            f"Context: {', '.join(kind.__name__ for kind in _PACKERS)}."
        )
    return _PACKERS[type(force)](force, starts)


def parameter_rows(get: Callable[[int], Any], count: int) -> list[list[Any]]:
    """Without units, which OpenMM would take off again for every replica."""
    return [
        [value.value_in_unit_system(unit.md_unit_system) if unit.is_quantity(value) else value for value in get(row)]
        for row in range(count)
    ]


def _listed(term: str, size: int, force: Any, starts: range) -> openmm.Force:
    """A force with a list of terms, each of which begins with `size` particles."""
    packed = copy.deepcopy(force)
    add = getattr(packed, f"add{term}")
    rows = parameter_rows(getattr(force, f"get{term}Parameters"), getattr(force, f"getNum{term}s")())
    for start, row in product(starts[1:], rows):
        add(*[start + particle for particle in row[:size]], *row[size:])
    return packed


def _compound_bonds(force: openmm.CustomCompoundBondForce, starts: range) -> openmm.Force:
    packed = copy.deepcopy(force)
    for start, (particles, values) in product(starts[1:], parameter_rows(force.getBondParameters, force.getNumBonds())):
        packed.addBond([start + particle for particle in particles], values)
    return packed


def _centroid_bonds(force: openmm.CustomCentroidBondForce, starts: range) -> openmm.Force:
    packed = copy.deepcopy(force)
    groups = parameter_rows(force.getGroupParameters, force.getNumGroups())
    bonds = parameter_rows(force.getBondParameters, force.getNumBonds())
    for start in starts[1:]:
        numbers = [packed.addGroup([start + particle for particle in group], weights) for group, weights in groups]
        for members, values in bonds:
            packed.addBond([numbers[member] for member in members], values)
    return packed


def _nonbonded(force: openmm.CustomNonbondedForce, starts: range) -> openmm.Force:
    """With interaction groups, a GPU visits only the pairs within each replica.

    It then has no neighbour list either, whose size the host would read at every step.
    """
    if force.getUseLongRangeCorrection():
        raise InputError("A long-range correction would count the particles of all replicas. Switch it off to pack.")
    packed = copy.deepcopy(force)
    particles = [force.getParticleParameters(particle) for particle in range(starts.step)]
    for _, values in product(starts[1:], particles):
        packed.addParticle(values)
    _repeat_exclusions(packed, starts)
    own = parameter_rows(force.getInteractionGroupParameters, force.getNumInteractionGroups())
    for start, sets in product(starts[1:] if own else starts, own or [[range(starts.step)] * 2]):
        packed.addInteractionGroup(*([start + particle for particle in members] for members in sets))
    return packed


def _many_body(force: openmm.CustomGBForce, starts: range) -> openmm.Force:
    """This force has no interaction groups. It visits all pairs, and those of two replicas give zero."""
    packed = copy.deepcopy(force)
    packed.addPerParticleParameter("packed_replica")
    for (replica, start), particle in product(enumerate(starts), range(starts.step)):
        values = [*force.getParticleParameters(particle), replica]
        if start:
            packed.addParticle(values)
        else:
            packed.setParticleParameters(particle, values)
    _repeat_exclusions(packed, starts)

    def within_replica(expression: str, kind: int) -> str:
        return (
            expression
            if kind == force.SingleParticle
            else _only("delta(packed_replica1 - packed_replica2)", expression)
        )

    for index in range(force.getNumComputedValues()):
        name, expression, kind = force.getComputedValueParameters(index)
        packed.setComputedValueParameters(index, name, within_replica(expression, kind), kind)
    for index in range(force.getNumEnergyTerms()):
        expression, kind = force.getEnergyTermParameters(index)
        packed.setEnergyTermParameters(index, within_replica(expression, kind), kind)
    return packed


def _hydrogen_bonds(force: openmm.CustomHbondForce, starts: range) -> openmm.Force:
    """As a compound bond for each donor and acceptor of a replica. The force itself would try those of all others."""
    energy = force.getEnergyFunction()
    if force.getNonbondedMethod() != force.NoCutoff:
        energy = _only(f"step({bare(force.getCutoffDistance(), unit.nanometer)!r} - distance(d1, a1))", energy)
    names = sorted(set(_DIPOLE_ATOM.findall(energy)))
    packed = openmm.CustomCompoundBondForce(
        len(names), _DIPOLE_ATOM.sub(lambda match: f"p{names.index(match[0]) + 1}", energy)
    )
    packed.setName(force.getName())
    packed.setForceGroup(force.getForceGroup())
    packed.setUsesPeriodicBoundaryConditions(force.usesPeriodicBoundaryConditions())
    for index in range(force.getNumPerDonorParameters()):
        packed.addPerBondParameter(force.getPerDonorParameterName(index))
    for index in range(force.getNumPerAcceptorParameters()):
        packed.addPerBondParameter(force.getPerAcceptorParameterName(index))
    for index in range(force.getNumGlobalParameters()):
        packed.addGlobalParameter(force.getGlobalParameterName(index), force.getGlobalParameterDefaultValue(index))
    for index in range(force.getNumTabulatedFunctions()):
        table = copy.deepcopy(force.getTabulatedFunction(index))
        packed.addTabulatedFunction(force.getTabulatedFunctionName(index), table)

    donors = parameter_rows(force.getDonorParameters, force.getNumDonors())
    acceptors = parameter_rows(force.getAcceptorParameters, force.getNumAcceptors())
    excluded = set(map(tuple, parameter_rows(force.getExclusionParticles, force.getNumExclusions())))
    for (i, donor), (j, acceptor) in product(enumerate(donors), enumerate(acceptors)):
        if (i, j) not in excluded:
            particles = [(donor if side == "d" else acceptor)[int(number) - 1] for side, number in names]
            packed.addBond(particles, [*donor[3], *acceptor[3]])
    return _compound_bonds(packed, starts)


def _repeat_exclusions(force: Any, starts: range) -> None:
    for start, (one, other) in product(
        starts[1:], parameter_rows(force.getExclusionParticles, force.getNumExclusions())
    ):
        force.addExclusion(start + one, start + other)


def _only(condition: str, expression: str) -> str:
    """An expression, with its definitions, that is zero wherever the condition is."""
    value, separator, definitions = expression.partition(";")
    return f"select({condition}, {value}, 0){separator}{definitions}"


_PACKERS: dict[type, Callable[[Any, range], openmm.Force]] = {
    openmm.HarmonicBondForce: partial(_listed, "Bond", 2),
    openmm.HarmonicAngleForce: partial(_listed, "Angle", 3),
    openmm.PeriodicTorsionForce: partial(_listed, "Torsion", 4),
    openmm.RBTorsionForce: partial(_listed, "Torsion", 4),
    openmm.CustomExternalForce: partial(_listed, "Particle", 1),
    openmm.CustomBondForce: partial(_listed, "Bond", 2),
    openmm.CustomAngleForce: partial(_listed, "Angle", 3),
    openmm.CustomTorsionForce: partial(_listed, "Torsion", 4),
    openmm.CustomCompoundBondForce: _compound_bonds,
    openmm.CustomCentroidBondForce: _centroid_bonds,
    openmm.CustomNonbondedForce: _nonbonded,
    openmm.CustomGBForce: _many_body,
    openmm.CustomHbondForce: _hydrogen_bonds,
}
