"""Which of two averages relaxes first. This needs no fit, so it covers the transient and any shape of curve."""

import numpy as np
from scipy.integrate import trapezoid

from ..statistics.estimate import Estimate
from .relaxation import changes_clearly, final_level


def progress(average: Estimate) -> Estimate | None:
    """From 0 at the start to 1 at the final level. None if the two do not differ clearly."""
    if not changes_clearly(average):
        return None
    start = average.replicates[:, :1]
    return average.derive((average.replicates - start) / (final_level(average).replicates[:, None] - start))


def delay(steps: np.ndarray, one: Estimate, other: Estimate) -> Estimate | None:
    """How far the other lags: the area between their progress. For two exponentials, the difference of their times."""
    ahead, behind = progress(one), progress(other)
    return one.derive(trapezoid((ahead - behind).replicates, steps)) if ahead and behind else None
