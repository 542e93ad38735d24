"""Metropolis's rule for the weight exp(-S(E)), of which Boltzmann's is the case S = E / kT.

A move is accepted if S(new) - S(old) < slack, where the slack is -ln(u) for a uniform u, plus the logarithm of the
ratio of reverse and forward proposal densities. S rises with E, so that is a limit on the rise in energy, which a
kernel can know before it computes the new energy.
"""

import math
from typing import NamedTuple

import numpy as np

from ...core.multicanonical import Multicanonical
from ...core.states import Condition, temperature_of
from ...core.units import BOLTZMANN
from .compilation import inline
from .random import uniform
from .simd import item


class Acceptance(NamedTuple):
    """The knots of S(E)."""

    energies: np.ndarray
    entropies: np.ndarray


def acceptance_rule(condition: Condition, energy_unit: float = 1.0) -> Acceptance:
    """For a kernel that counts energy in units of `energy_unit` kJ/mol."""
    if isinstance(condition, Multicanonical):
        return Acceptance(condition.energies / energy_unit, np.array(condition.entropies, float))
    return Acceptance(np.array([0.0, BOLTZMANN * temperature_of(condition) / energy_unit]), np.array([0.0, 1.0]))


@inline
def draw_slack(random: np.ndarray) -> float:
    return -math.log(1 - uniform(random))


@inline
def allowed_rise(rule: Acceptance, energy: float, slack: float) -> float:
    """The move is accepted if it raises the total `energy` by less than this."""
    energies, entropies = rule
    if len(energies) == 2:
        return slack * (item(energies, 1) - item(energies, 0)) / (item(entropies, 1) - item(entropies, 0))
    return _along(entropies, energies, _along(energies, entropies, energy) + slack) - energy


@inline
def _along(x: np.ndarray, y: np.ndarray, at: float) -> float:
    """The broken line through rising knots."""
    low, count = 0, len(x) - 1
    while count > 1:
        half = count >> 1
        low += half * (item(x, low + half) < at)
        count -= half
    x0, y0 = item(x, low), item(y, low)
    return y0 + (item(y, low + 1) - y0) * (at - x0) / (item(x, low + 1) - x0)
