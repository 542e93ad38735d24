"""Sung's three terms between pairs of atoms: truncated van der Waals, Coulomb and solvation."""

from dataclasses import dataclass

import numpy as np
import openmm

from .expression import with_constants

# 1 / (4 pi epsilon_0) in kJ/mol nm / e^2.
COULOMB = 138.935457644


@dataclass(frozen=True)
class SolventReferenced:
    """Arrays in nm and kJ/mol. With r* the `contact` distance, a pair at the distance r has

    excluded volume:  depth [(r*/r)^6 - 1]^2 for r < r*
    Coulomb:          charge_product / r
    solvation:        ramp f + tail (r*/r)^4, where f falls linearly from 1 at r* to 0 at r* + reach,
                      and the tail ends at `tail_cutoff`

    The five tables are by the `kinds` of the two atoms. `one_four` pairs have the three terms times `one_four_scales`.
    """

    kinds: np.ndarray
    contact: np.ndarray
    depth: np.ndarray
    charge_product: np.ndarray
    ramp: np.ndarray
    tail: np.ndarray
    reach: float
    tail_cutoff: float
    excluded: np.ndarray
    one_four: np.ndarray
    one_four_scales: tuple[float, float, float]


def pair_forces(pairs: SolventReferenced) -> list[list[openmm.Force]]:
    """The forces of excluded volume, of Coulomb's term and of solvation."""
    solvation = "ramp * max(0, min(1, 1 + (contact - r) / reach))", ["ramp", "contact"]
    if pairs.tail.any():
        solvation = f"{solvation[0]} + tail * step(tail_cutoff - r) * (contact / r)^4", [*solvation[1], "tail"]
    forms = (
        ("depth * max(0, (contact / r)^6 - 1)^2", ["depth", "contact"]),
        ("charge_product / r", ["charge_product"]),
        solvation,
    )
    return [
        [_distant_pairs(pairs, *form), _one_four_pairs(pairs, *form, scale)]
        for form, scale in zip(forms, pairs.one_four_scales, strict=True)
    ]


def _distant_pairs(pairs: SolventReferenced, energy: str, tables: list[str]) -> openmm.Force:
    """Coulomb's term has no cut-off, and on a GPU all forces must agree about that."""
    energy = "; ".join([energy, *(f"{name} = {name}_of(kind1, kind2)" for name in tables)])
    force = openmm.CustomNonbondedForce(with_constants(energy, reach=pairs.reach, tail_cutoff=pairs.tail_cutoff))
    for name in tables:
        table = getattr(pairs, name)
        force.addTabulatedFunction(f"{name}_of", openmm.Discrete2DFunction(*table.shape, table.ravel().tolist()))
    force.addPerParticleParameter("kind")
    for kind in pairs.kinds.tolist():
        force.addParticle([kind])
    for one, other in pairs.excluded.tolist() + pairs.one_four.tolist():
        force.addExclusion(one, other)
    return force


def _one_four_pairs(pairs: SolventReferenced, energy: str, tables: list[str], scale: float) -> openmm.Force:
    force = openmm.CustomBondForce(
        with_constants(f"scale * ({energy})", scale=scale, reach=pairs.reach, tail_cutoff=pairs.tail_cutoff)
    )
    for name in tables:
        force.addPerBondParameter(name)
    for one, other in pairs.one_four.tolist():
        force.addBond(one, other, [getattr(pairs, name)[pairs.kinds[one], pairs.kinds[other]] for name in tables])
    return force
