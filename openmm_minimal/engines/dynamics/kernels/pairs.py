"""The van der Waals terms. Each function adds its forces and returns its energy."""

import numpy as np

from ....terms.four_sites import LocalPairs
from ...kernels.compilation import inline, kernel
from ...kernels.simd import Lanes, item, zeros_like
from ...kernels.space import Point, dot, minus, plus, scaled
from .lanes import between, pull, push, site
from .tables import Chain


@inline
def _lennard_jones(separation: Point, sixth_power: float, epsilon: float) -> tuple[Lanes, Lanes]:
    """From the diameter's sixth power: the energy over 4 epsilon, and the repulsive force over the distance."""
    inverse2 = 1 / dot(separation, separation)
    x6 = (sixth_power * inverse2) * (inverse2 * inverse2)
    return x6 * x6 - x6, (x6 * inverse2) * (x6 * (48 * epsilon) - 24 * epsilon)


@kernel
def local_pair_forces(local: LocalPairs, xyz: np.ndarray, forces: np.ndarray) -> Lanes:
    energy = zeros_like(xyz)
    for index in range(len(local.pairs)):
        one, other = item(local.pairs, (index, 0)), item(local.pairs, (index, 1))
        separation = between(xyz, one, other)
        own, repulsion = _lennard_jones(separation, item(local.diameters, index) ** 6, local.epsilon)
        energy = energy + own
        pull(forces, one, scaled(separation, repulsion))
        push(forces, other, scaled(separation, repulsion))
    return 4 * local.epsilon * energy


@kernel
def distant_pair_forces(chain: Chain, xyz: np.ndarray, forces: np.ndarray) -> Lanes:
    zero, epsilon = zeros_like(xyz), chain.terms.van_der_waals.epsilon
    energy = zero
    for one in range(len(xyz)):
        position, reaction = site(xyz, one), (zero, zero, zero)
        for other in range(item(chain.first_partners, one), len(xyz)):
            separation = minus(site(xyz, other), position)
            own, repulsion = _lennard_jones(separation, item(chain.sixth_powers, (one, other)), epsilon)
            energy, reaction = energy + own, plus(reaction, scaled(separation, repulsion))
            push(forces, other, scaled(separation, repulsion))
        pull(forces, one, reaction)
    return 4 * epsilon * energy
