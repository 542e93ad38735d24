"""Inside the package, numbers are nm, kJ/mol, K, ps and radians."""

import math
from contextlib import suppress
from typing import Any

from openmm import unit

from .errors import InputError

BOLTZMANN: float = unit.MOLAR_GAS_CONSTANT_R.value_in_unit(unit.kilojoule_per_mole / unit.kelvin)
KCAL = 4.184
ANGSTROM = 0.1
ZERO_CELSIUS = 273.15

_TINY = 1e-30  # so that dividing by a positive number cannot overflow


def bare(value: Any, expected: unit.Unit) -> Any:
    """A Quantity as a number or array in the expected unit; anything else as it is."""
    if not unit.is_quantity(value):
        return value
    if not value.unit.is_compatible(expected):
        raise InputError(f"Expected a quantity in {expected}, but got one in {value.unit}.")
    return value.value_in_unit(expected)


def positive(value: Any, expected: unit.Unit, name: str) -> float:
    """From a number, a Quantity, or a text from the command line."""
    number = bare(value, expected)
    with suppress(TypeError, ValueError, OverflowError):
        if _TINY < float(number) < math.inf:
            return float(number)
    raise InputError(f"The {name} must be a positive number of {expected.get_symbol()}, not {value!r}.")
