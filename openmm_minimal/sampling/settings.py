"""The settings of a run, and the checks on what users give for them."""

import math
import secrets
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from typing import Any

import numpy as np
from openmm import unit

from ..core.errors import InputError
from ..core.limits import COLDEST, HOTTEST, MOST_REPLICAS, MOST_TEMPERATURES
from ..core.units import bare


@dataclass(frozen=True)
class Settings:
    """Intervals never depend on the number of steps, so a short run is the beginning of a longer one.

    `replicas` counts those at the temperatures, in each of the independent `repeats`. `opening_replicas` are those
    that the sampler open-loops has above them.
    """

    steps: int
    temperatures: tuple[float, ...]
    replicas: int
    sampler: str
    seed: int
    exchange_interval: int
    sample_interval: int
    repeats: int = 1
    opening_replicas: int = 0


def choose_settings(defaults: dict[str, Any], **given: Any) -> Settings:
    """Check the settings that are given, and take the defaults for those that are None."""
    values = defaults | {name: value for name, value in given.items() if value is not None}
    temperatures = parse_temperatures(values["temperatures"])
    steps = parse_count(values["steps"], "number of steps")
    sample_interval = parse_count(values["sample_interval"], "sample interval")
    replicas = parse_count(values.get("replicas", len(temperatures)), "number of runs", most=MOST_REPLICAS)
    return Settings(
        steps=steps,
        temperatures=temperatures,
        replicas=replicas,
        sampler=values.get("sampler", "replica-exchange" if len(temperatures) > 1 else "constant"),
        seed=parse_count(values.get("seed", secrets.randbelow(2**31)), "seed", least=0),
        exchange_interval=parse_count(values["exchange_interval"], "exchange interval"),
        sample_interval=sample_interval,
        repeats=parse_count(values.get("repeats", 1), "number of repeats", most=MOST_REPLICAS // replicas),
        opening_replicas=parse_count(values.get("opening_replicas", 0), "number of opening replicas", 0, MOST_REPLICAS),
    )


def parse_count(value: Any, name: str, least: int = 1, most: int = 10**18) -> int:
    """A whole number, which may be written as 1e7."""
    try:
        number = Decimal(str(value))
        if least <= number <= most and number == number.to_integral_value():
            return int(number)
    except InvalidOperation:
        pass
    raise InputError(f"The {name} must be a whole number from {least} to {most:g}, not {value!r}.")


def parse_temperatures(value: Any) -> tuple[float, ...]:
    """Kelvin in ascending order, from a number, several numbers, "T1,T2,..." or "LOW:HIGH:COUNT"."""
    value = bare(value, unit.kelvin)
    if isinstance(value, str) and ":" in value:
        temperatures = _ladder(value)
    else:
        items = value.split(",") if isinstance(value, str) else value if np.iterable(value) else [value]
        temperatures = sorted(map(_kelvin, items))
    if not 1 <= len(temperatures) <= MOST_TEMPERATURES:
        raise InputError(f"Give from 1 to {MOST_TEMPERATURES} temperatures, not {len(temperatures)}.")
    for low, high in zip(temperatures, temperatures[1:], strict=False):
        if math.isclose(low, high):
            raise InputError(f"The temperature {low:g} K is given twice. Give each one once.")
    return tuple(temperatures)


def _ladder(text: str) -> list[float]:
    if text.count(":") != 2:
        raise InputError(f"Cannot read the temperatures {text!r}. Write LOW:HIGH:COUNT, such as 273:366:8.")
    first, second, third = text.split(":")
    low, high, count = _kelvin(first), _kelvin(second), parse_count(third, "number of temperatures")
    if low > high or (count == 1) != (low == high) or count > MOST_TEMPERATURES:
        raise InputError(f"In {text!r}, LOW must be below HIGH, and COUNT from 2 to {MOST_TEMPERATURES}.")
    return np.geomspace(low, high, count).tolist()


def _kelvin(value: Any) -> float:
    number = bare(value, unit.kelvin)
    try:
        if COLDEST <= float(number) <= HOTTEST:
            return float(number)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(
        f"A temperature must be a positive number of kelvin, from {COLDEST:g} to {HOTTEST:g}, not {value!r}."
    )
