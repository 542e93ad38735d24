"""Inside the package, numbers are nm, kJ/mol, K, ps and radians."""

from typing import Any

from openmm import unit

from .errors import InputError

BOLTZMANN: float = unit.MOLAR_GAS_CONSTANT_R.value_in_unit(unit.kilojoule_per_mole / unit.kelvin)
KCAL = 4.184
ANGSTROM = 0.1


def bare(value: Any, expected: unit.Unit) -> Any:
    """A Quantity as a number or array in the expected unit; anything else as it is."""
    if not unit.is_quantity(value):
        return value
    if not value.unit.is_compatible(expected):
        raise InputError(f"Expected a quantity in {expected}, but got one in {value.unit}.")
    return value.value_in_unit(expected)
