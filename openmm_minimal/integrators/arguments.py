"""Checks of the arguments that both integrators take."""

import math
from numbers import Integral, Real
from typing import Any

from openmm import unit

from ..errors import InputError
from ..units import bare

_LARGEST_SEED = 2**31 - 1


def positive(value: Any, expected: unit.Unit, name: str) -> float:
    number = bare(value, expected)
    if not isinstance(number, Real) or not 0 < float(number) < math.inf:
        raise InputError(f"The {name} must be a positive number or Quantity ({expected}), not {value!r}.")
    return float(number)


def openmm_seed(seed: int | None) -> int:
    """Any integer as a 32-bit seed. OpenMM takes 0 to mean a fresh seed, which here only None does."""
    if seed is None:
        return 0
    if not isinstance(seed, Integral):
        raise InputError(f"The seed must be a whole number, not {seed!r}.")
    return (int(seed) - 1) % _LARGEST_SEED + 1
