"""Sung's three terms between pairs of atoms: truncated van der Waals, Coulomb and solvation."""

import numpy as np
import openmm

from ....terms.solvent_referenced import SolventReferenced
from .expression import with_constants

_VOLUME = "depth * max(0, (contact / r)^6 - 1)^2"
_COULOMB = "charge_product / r"
_RAMP = "ramp * max(0, min(1, 1 + (contact - r) / reach))"
_TAIL = "tail * step(tail_cutoff - r) * (contact / r)^4"

# How OpenMM gets each number of a pair from those of its atoms. Tables for all pairs would be far slower on a CPU.
_MIXING = {
    "contact": ("radius1 + radius2", ["radius"]),
    "depth": (
        "root_depth1 * root_depth2 * (1 - min(1, donor1 * acceptor2 + donor2 * acceptor1))",
        ["root_depth", "donor", "acceptor"],
    ),
    "charge_product": ("charge1 * charge2", ["charge"]),
    "ramp": ("heavy1 * heavy2 * (own_ramp1 + own_ramp2)", ["heavy", "own_ramp"]),
    "tail": ("heavy1 * heavy2 * (own_tail1 + own_tail2)", ["heavy", "own_tail"]),
}


def pair_forces(pairs: SolventReferenced) -> list[list[openmm.Force]]:
    """The forces of excluded volume, of Coulomb's term and of solvation."""
    energies = _VOLUME, _COULOMB, f"{_RAMP} + {_TAIL}" if pairs.own_tail.any() else _RAMP
    forces = [
        [_mixed_pairs(pairs, energy), _one_four_pairs(pairs, energy, scale)]
        for energy, scale in zip(energies, pairs.one_four_scales, strict=True)
    ]
    if pairs.donor.any() and pairs.acceptor.any():
        forces[0].append(_hydrogen_bond_pairs(pairs))
    return forces


def _nonbonded(pairs: SolventReferenced, energy: str, parameters: list[str]) -> openmm.CustomNonbondedForce:
    """Coulomb's term has no cut-off, and on a GPU all forces must agree about that and about exclusions."""
    force = openmm.CustomNonbondedForce(with_constants(energy, reach=pairs.reach, tail_cutoff=pairs.tail_cutoff))
    for name in parameters:
        force.addPerParticleParameter(name)
    for row in np.column_stack([getattr(pairs, name) for name in parameters]).astype(float).tolist():
        force.addParticle(row)
    for one, other in pairs.excluded.tolist() + pairs.one_four.tolist():
        force.addExclusion(one, other)
    return force


def _mixed_pairs(pairs: SolventReferenced, energy: str) -> openmm.Force:
    rules = {name: rule for name, rule in _MIXING.items() if name in energy}
    parameters = dict.fromkeys(parameter for _, needed in rules.values() for parameter in needed)
    definitions = (f"{name} = {formula}" for name, (formula, _) in rules.items())
    return _nonbonded(pairs, "; ".join([energy, *definitions]), list(parameters))


def _hydrogen_bond_pairs(pairs: SolventReferenced) -> openmm.Force:
    tables = {"contact": pairs.bond_contact, "depth": pairs.bond_depth}
    lookups = (f"{name} = bond_{name}(max(donor1, donor2), max(acceptor1, acceptor2))" for name in tables)
    force = _nonbonded(pairs, "; ".join([_VOLUME, *lookups]), ["donor", "acceptor"])
    for name, table in tables.items():
        force.addTabulatedFunction(f"bond_{name}", openmm.Discrete2DFunction(*table.shape, table.T.ravel().tolist()))
    force.addInteractionGroup(np.flatnonzero(pairs.donor).tolist(), np.flatnonzero(pairs.acceptor).tolist())
    return force


def _one_four_pairs(pairs: SolventReferenced, energy: str, scale: float) -> openmm.Force:
    force = openmm.CustomBondForce(
        with_constants(f"scale * ({energy})", scale=scale, reach=pairs.reach, tail_cutoff=pairs.tail_cutoff)
    )
    numbers = {name: values for name, values in pairs.between(*pairs.one_four.T).items() if name in energy}
    for name in numbers:
        force.addPerBondParameter(name)
    for (one, other), row in zip(pairs.one_four.tolist(), np.transpose([*numbers.values()]).tolist(), strict=True):
        force.addBond(one, other, row)
    return force
