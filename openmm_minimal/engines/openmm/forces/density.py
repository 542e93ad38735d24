"""Terms that depend on the local density. CustomGBForce applies the chain rule, which gives the many-body forces."""

import math

import numpy as np
import openmm

from ....terms.four_sites import Density, Hydrophobicity, ScaledHydrogenBonds
from .expression import with_constants

_EVERY_PAIR = openmm.CustomGBForce.ParticlePairNoExclusions
_EACH_SITE = openmm.CustomGBForce.SingleParticle


def _rising(value: str, low: float, high: float) -> str:
    """Eq. 16, which is also one minus Eq. 19."""
    return f"((1 - cos({math.pi!r} * min(1, max(0, ({value} - {low!r}) / {high - low!r})))) / 2)"


def _contact(density: Density) -> str:
    return f"(1 - {_rising('r', density.inner, density.outer)})"


def _with_sites(count: int, **parameters: tuple[np.ndarray, np.ndarray | float]) -> openmm.CustomGBForce:
    """Each parameter is given as some sites and their values, and is 0 at the other sites."""
    force, table = openmm.CustomGBForce(), np.zeros((count, len(parameters)))
    for column, (name, (sites, values)) in enumerate(parameters.items()):
        force.addPerParticleParameter(name)
        table[sites, column] = values
    for row in table.tolist():
        force.addParticle(row)
    return force


def hydrogen_bond_force(bonds: ScaledHydrogenBonds, density: Density, count: int) -> openmm.Force:
    """A site has one pair sum, and N and C cannot see the density of their CA, so the energy is regrouped.

    It is the sum over residues of epsilon S(rho) / 2 times the u of all the residue's pairs. The `tally` of a CA is
    rho; that of an N or a C is the sum of its u. Each CA then meets its own N and C, and its own partners.
    """
    nitrogens, alphas, carbons = bonds.backbone.T
    force = _with_sites(
        count,
        alpha=(alphas, 1),
        polar=(np.array([nitrogens, carbons]), 1),
        charge=(np.array([nitrogens, carbons]), np.array([[1], [-1]])),
        place=(bonds.backbone, bonds.places[:, None]),
    )
    shapes = (
        "attraction = 5 * q^12 - 6 * q^10 + 60 * (q^12 - q^10) * depth; repulsion = 3 * q^10 * (1 + 10 * depth);"
        "q = sigma / (max(r, wall) - offset); depth = max(0, wall - r) / (wall - offset);"
        "apart = step(abs(place1 - place2) - separation + 0.5)"
    )
    constants = {name: getattr(bonds, name) for name in ("epsilon", "sigma", "offset", "wall", "separation")}
    tally = (
        f"alpha1 * alpha2 * {_contact(density)}"
        " + polar1 * (polar2 + alpha2) * apart * select(charge1 * charge2 + 1, repulsion, attraction)"
    )
    energy = (
        "epsilon / 2 * (scaling1 * polar2 * (own * tally2 + apart * repulsion)"
        " + scaling2 * polar1 * (own * tally1 + apart * repulsion)); own = delta(place1 - place2)"
    )
    force.addComputedValue("tally", with_constants(f"{tally}; {shapes}", **constants), _EVERY_PAIR)
    force.addComputedValue("scaling", f"alpha * {_rising('tally', bonds.low, bonds.high)}", _EACH_SITE)
    force.addEnergyTerm(with_constants(f"{energy}; {shapes}", **constants), _EVERY_PAIR)
    buried = _rising("tally", bonds.burial_low, bonds.burial_high)
    force.addEnergyTerm(f"{bonds.epsilon / 2!r} * alpha * {buried}", _EACH_SITE)
    return force


def hydrophobic_force(hydrophobicity: Hydrophobicity, density: Density, count: int) -> openmm.Force:
    force = _with_sites(
        count,
        kind=(density.groups, np.array([[1], [2]])),
        strength=(density.groups, hydrophobicity.strengths),
        share=(density.groups, 1 / hydrophobicity.saturation[:, None]),
        hidden=(density.groups, hydrophobicity.hidden),
    )
    counted = "delta(kind1 - kind2) * (1 - (1 - hidden1) * hidden2)"
    force.addComputedValue("rho", f"{counted} * {_contact(density)}", _EVERY_PAIR)
    force.addEnergyTerm(f"strength * sin({math.pi / 2!r} * min(1, share * rho))", _EACH_SITE)
    return force
