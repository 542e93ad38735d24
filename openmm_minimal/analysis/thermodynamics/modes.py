"""The modes of a histogram, which are the local minima of its free energy."""

from collections.abc import Iterator

import numpy as np
from scipy import ndimage

_LEAST_BARRIER_IN_KT = 0.5
_LEAST_SHARE = 0.02


def mode_regions(probability: np.ndarray) -> Iterator[np.ndarray]:
    """A mask for each mode, the highest first: the connected cells within the least barrier of a local maximum.

    A maximum is no mode if those cells include a higher one, or if they hold so little that it could be noise.
    """
    neighbours = np.ones((3,) * probability.ndim)
    peaks = np.flatnonzero((probability == ndimage.maximum_filter(probability, 3)) & (probability > 0))
    taken = np.zeros(probability.shape, bool)
    for peak in peaks[np.argsort(-probability.flat[peaks], kind="stable")]:
        regions, _ = ndimage.label(probability > probability.flat[peak] * np.exp(-_LEAST_BARRIER_IN_KT), neighbours)
        region = regions == regions.flat[peak]
        if not taken.any() or (not taken[region].any() and probability[region].sum() >= _LEAST_SHARE):
            yield region
        taken.flat[peak] = True
