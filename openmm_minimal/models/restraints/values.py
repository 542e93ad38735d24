"""A restraint's numbers, from a number, an OpenMM quantity or a text with an optional unit."""

import math
import re
from typing import Any, NamedTuple

from openmm import unit

from ...core.errors import InputError
from ...core.units import ANGSTROM, bare

# In kJ/(mol nm).
PICONEWTON: float = (unit.piconewton * unit.AVOGADRO_CONSTANT_NA).value_in_unit(
    unit.kilojoule_per_mole / unit.nanometer
)

_LARGEST = 1e9


class Dimension(NamedTuple):
    """`suffixes` holds the units that a text may end with, and the size of each."""

    unit: unit.Unit
    symbol: str
    suffixes: dict[str, float]


LENGTH = Dimension(unit.nanometer, "nm", {"nm": 1.0, "a": ANGSTROM, "å": ANGSTROM})
ANGLE = Dimension(unit.degree, "degrees", {"deg": 1.0, "°": 1.0})
FORCE = Dimension(unit.kilojoule_per_mole / unit.nanometer, "kJ/(mol nm)", {"pn": PICONEWTON})
LINEAR_STIFFNESS = Dimension(unit.kilojoule_per_mole / unit.nanometer**2, "kJ/(mol nm^2)", {})
ANGULAR_STIFFNESS = Dimension(unit.kilojoule_per_mole / unit.radian**2, "kJ/(mol rad^2)", {})


def number(value: Any, name: str, dimension: Dimension, least: float = -_LARGEST, most: float = _LARGEST) -> float:
    if unit.is_quantity(value) and dimension is FORCE and value.unit.is_compatible(unit.piconewton):
        value = value * unit.AVOGADRO_CONSTANT_NA
    text = str(bare(value, dimension.unit)).strip().lower().replace("\N{MINUS SIGN}", "-")
    match = re.fullmatch(r"([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?) *(\D*)", text)
    scale = (dimension.suffixes | {"": 1.0}).get(match[2], math.nan) if match else math.nan
    result = float(match[1]) * scale if match else math.nan
    if not least <= result <= most:
        limits = f" from {least:g} to {most:g}" if least > -_LARGEST or math.isfinite(result) else ""
        raise InputError(f"A restraint's {name} must be a number of {dimension.symbol}{limits}, not {value!r}.")
    return result
