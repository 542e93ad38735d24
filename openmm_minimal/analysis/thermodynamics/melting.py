"""The melting temperature: where the heat capacity is highest."""

from typing import NamedTuple

import numpy as np

from ..statistics.estimate import Estimate
from ..statistics.peak import peak_position

_CLEAR_ERRORS = 2


class Melting(NamedTuple):
    """`distinct` says that the peak stands clear of both ends of the range, in height and in temperature."""

    temperature: Estimate
    distinct: bool


def find_melting(grid: np.ndarray, heat_capacity: Estimate) -> Melting | None:
    """From the heat capacity on an even grid of temperatures. None if its maximum is at an end of the grid."""
    peak = heat_capacity.derive([peak_position(grid, curve) for curve in heat_capacity.replicates])
    if not grid[0] < peak.value < grid[-1]:
        return None
    top = heat_capacity[heat_capacity.value.argmax()]
    higher = all((top - heat_capacity[end]).exceeds(_CLEAR_ERRORS) for end in (0, -1))
    inside = min(peak.value - grid[0], grid[-1] - peak.value) > _CLEAR_ERRORS * peak.error
    return Melting(peak, bool(higher and inside))
