"""What a replica can sample: a temperature, the weight of entropy sampling, or a mixture of biased rungs."""

from .mixture import Mixture
from .multicanonical import Multicanonical

Condition = float | Multicanonical | Mixture


def temperature_of(condition: Condition) -> float:
    """Of a mixture, its highest."""
    if isinstance(condition, Mixture):
        return float(condition.temperatures.max())
    return condition.temperature if isinstance(condition, Multicanonical) else condition
