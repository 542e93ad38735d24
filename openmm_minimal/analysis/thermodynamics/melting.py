"""The melting temperature: where the heat capacity is highest."""

from typing import NamedTuple

import numpy as np

from ..statistics.estimate import Estimate
from ..statistics.peak import peak_position

_CLEAR_ERRORS = 2


class Melting(NamedTuple):
    """A peak is distinct if it is two errors from both ends of the range, in height and in temperature.

    `uncertain_by` is the factor by which the errors are too large for that.
    """

    temperature: Estimate
    uncertain_by: float

    @property
    def distinct(self) -> bool:
        return self.uncertain_by < 1


def find_melting(grid: np.ndarray, heat_capacity: Estimate) -> Melting | None:
    """From the heat capacity on an even grid of temperatures. None if its maximum is at an end of the grid."""
    peak = heat_capacity.derive([peak_position(grid, curve) for curve in heat_capacity.replicates])
    if not grid[0] < peak.value < grid[-1]:
        return None
    top = heat_capacity[heat_capacity.value.argmax()]
    margins = [
        *(top - heat_capacity[end] for end in (0, -1)),
        *(peak.derive(peak.replicates - t) for t in grid[[0, -1]]),
    ]
    ratios = [margin.error / abs(margin.value) if margin.value else np.inf for margin in margins]
    return Melting(peak, float(_CLEAR_ERRORS * np.max(ratios)))
