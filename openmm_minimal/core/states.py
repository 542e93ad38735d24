"""What a replica can sample: a temperature, one with weakened terms, the weight of entropy sampling, or a mixture."""

from typing import NamedTuple

from .mixture import Mixture
from .multicanonical import Multicanonical


class Weakened(NamedTuple):
    """A temperature at which one term of the energy counts with a `weight`."""

    temperature: float
    term: str
    weight: float


Condition = float | Weakened | Multicanonical | Mixture


def temperature_of(condition: Condition) -> float:
    """Of a mixture, its highest."""
    if isinstance(condition, Mixture):
        return float(condition.temperatures.max())
    return condition.temperature if isinstance(condition, Weakened | Multicanonical) else condition
