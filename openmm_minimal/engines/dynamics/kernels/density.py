"""The terms that depend on density, in three passes: count neighbours, sum the energy, apply the chain rule."""

import numpy as np

from ....terms.four_sites import Density, Hydrophobicity, ScaledHydrogenBonds
from ...kernels.compilation import inline, kernel
from ...kernels.simd import Lanes, inverse_sqrt, item, maximum, minimum, store, zeros_like
from ...kernels.space import Point, dot, minus, plus, scaled
from .functions import half_turn, rising
from .lanes import add_to_row, between, pull, push, row, site
from .tables import Surroundings


@inline
def _contact(density: Density, separation: Point) -> tuple[Lanes, Lanes]:
    """Eq. 19, and its slope over the distance."""
    inverse = inverse_sqrt(dot(separation, separation))
    contact, slope = rising(dot(separation, separation) * inverse, density.outer, density.inner)
    return contact, slope * inverse


@kernel
def count_neighbours(density: Density, xyz: np.ndarray, around: Surroundings) -> None:
    groups, pair = density.groups, 0
    for index in range(len(xyz)):
        store(around.densities, (index, 0), 0)
        store(around.derivatives, (index, 0), 0)
    for group in range(len(groups)):
        for first in range(groups.shape[1]):
            for second in range(first):
                one, other = item(groups, (group, first)), item(groups, (group, second))
                contact, slope = _contact(density, between(xyz, one, other))
                add_to_row(around.densities, one, contact)
                add_to_row(around.densities, other, contact)
                store(around.slopes, (pair, 0), slope)
                pair += 1


@kernel
def density_forces(density: Density, xyz: np.ndarray, around: Surroundings, forces: np.ndarray) -> None:
    """The many-body forces, once every term has added its derivatives by the densities."""
    groups, pair = density.groups, 0
    for group in range(len(groups)):
        for first in range(groups.shape[1]):
            for second in range(first):
                one, other = item(groups, (group, first)), item(groups, (group, second))
                derivative = row(around.derivatives, one) + row(around.derivatives, other)
                force = scaled(between(xyz, one, other), derivative * row(around.slopes, pair))
                push(forces, one, force)
                pull(forces, other, force)
                pair += 1


@kernel
def burial_energy(bonds: ScaledHydrogenBonds, around: Surroundings) -> Lanes:
    energy, penalty = zeros_like(around.densities), 0.5 * bonds.epsilon
    for residue in range(len(bonds.backbone)):
        alpha = item(bonds.backbone, (residue, 1))
        buried, slope = rising(row(around.densities, alpha), bonds.burial_low, bonds.burial_high)
        energy = energy + penalty * buried
        add_to_row(around.derivatives, alpha, penalty * slope)
    return energy


@kernel
def hydrophobic_energy(
    hydrophobicity: Hydrophobicity, density: Density, xyz: np.ndarray, around: Surroundings, forces: np.ndarray
) -> Lanes:
    """Hidden neighbours are taken off the shared density, and their forces off those that `density_forces` adds."""
    energy = zeros_like(xyz)
    for group in range(len(density.groups)):
        scale = 0.5 / item(hydrophobicity.saturation, group)
        for residue in range(density.groups.shape[1]):
            index, strength = item(density.groups, (group, residue)), item(hydrophobicity.strengths, (group, residue))
            rho, own = row(around.densities, index), item(hydrophobicity.hidden, residue)
            for neighbour in range(density.groups.shape[1]):
                if item(hydrophobicity.hidden, neighbour) > own:
                    rho = rho - _contact(density, between(xyz, index, item(density.groups, (group, neighbour))))[0]
            cosine, sine = half_turn(minimum(rho * scale, 0.5))
            derivative = cosine * (strength * np.pi * scale)
            energy = energy + strength * sine
            add_to_row(around.derivatives, index, derivative)
            for neighbour in range(density.groups.shape[1]):
                if item(hydrophobicity.hidden, neighbour) > own:
                    other = item(density.groups, (group, neighbour))
                    separation = between(xyz, index, other)
                    force = scaled(separation, derivative * _contact(density, separation)[1])
                    pull(forces, index, force)
                    push(forces, other, force)
    return energy


@inline
def _bond_shape(bonds: ScaledHydrogenBonds, r: Lanes, attractive: bool) -> tuple[Lanes, Lanes]:
    """u of Eq. 14 or 15, and -du/dr."""
    outside = maximum(r, bonds.wall)
    x = bonds.sigma / (outside - bonds.offset)
    x2 = x * x
    x4 = x2 * x2
    x10 = x4 * x4 * x2
    if attractive:
        u, steepness = x10 * (5 * x2 - 6), x10 * (x * (60 / bonds.sigma) * (x2 - 1))
    else:
        u, steepness = 3 * x10, x10 * (x * (30 / bonds.sigma))
    return u + steepness * (outside - r), steepness


@inline
def _residue_pair(
    bonds: ScaledHydrogenBonds, first: int, second: int, strength: Lanes, xyz: np.ndarray, forces: np.ndarray
) -> Lanes:
    """Add the forces between two residues at a constant strength, and return the sum of their u."""
    total = zero = zeros_like(xyz)
    for a in range(3):
        one = item(bonds.backbone, (first, a))
        position, reaction = site(xyz, one), (zero, zero, zero)
        for b in range(3):
            if a == 1 and b == 1:  # two CA sites
                continue
            other = item(bonds.backbone, (second, b))
            separation = minus(site(xyz, other), position)
            inverse = inverse_sqrt(dot(separation, separation))
            u, steepness = _bond_shape(bonds, dot(separation, separation) * inverse, a + b == 2)  # N with C
            force = scaled(separation, steepness * (strength * inverse))
            total, reaction = total + u, plus(reaction, force)
            push(forces, other, force)
        pull(forces, one, reaction)
    return total


@kernel
def hydrogen_bond_forces(
    bonds: ScaledHydrogenBonds, xyz: np.ndarray, around: Surroundings, forces: np.ndarray
) -> Lanes:
    energy, half = zeros_like(xyz), 0.5 * bonds.epsilon
    for first in range(len(bonds.backbone)):
        alpha = item(bonds.backbone, (first, 1))
        scaling, slope = rising(row(around.densities, alpha), bonds.low, bonds.high)
        store(around.scalings, (first, 0), half * scaling)
        store(around.scaling_slopes, (first, 0), half * slope)
        for second in range(first - bonds.separation + 1):
            strength = half * scaling + row(around.scalings, second)
            u = _residue_pair(bonds, first, second, strength, xyz, forces)
            energy = energy + strength * u
            add_to_row(around.derivatives, alpha, half * slope * u)
            add_to_row(around.derivatives, item(bonds.backbone, (second, 1)), row(around.scaling_slopes, second) * u)
    return energy
