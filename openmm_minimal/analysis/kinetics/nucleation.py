"""Whether a helix grows from one nucleus, or from several that meet (van Giessen and Straub, 2006)."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..observables.helix import in_segments

_TWO_NUCLEI = 7  # residues: two segments of three, and one between them
_STEADY_SAMPLES = 5
_ALONG_CHAIN = [[0, 0, 0], [1, 1, 1], [0, 0, 0]]


class Nucleation(NamedTuple):
    """Numbers of runs. In the `unresolved` ones, the helix appeared from one sample to the next."""

    single: int
    multiple: int
    unresolved: int

    @property
    def single_share(self) -> float:
        return self.single / (self.single + self.multiple) if self.single + self.multiple else np.nan

    @property
    def share_error(self) -> float:
        """Binomial, with one run added to either kind so that a count of zero does not claim certainty."""
        runs = self.single + self.multiple
        share = (self.single + 1) / (runs + 2)
        return np.sqrt(share * (1 - share) / runs) if runs else np.nan


def nucleation(paths: Iterable[np.ndarray]) -> Nucleation | None:
    """From each run's helical residues, (times, inner residues), up to its arrival.

    Runs count if at least half of those residues are then in segments. None if there is no such run.
    """
    kinds = [_classify(segments) for segments in map(_lasting_segments, paths) if segments[-1].mean() >= 0.5]
    return Nucleation(*map(kinds.count, Nucleation._fields)) if kinds else None


def _lasting_segments(helical: np.ndarray) -> np.ndarray:
    """Residues of a helix leave the window for a sample or two, which would cut it up into false nuclei.

    A running median removes that, and does not move a lasting change. It leaves the last sample as it is.
    """
    steady = ndimage.median_filter(helical, (_STEADY_SAMPLES, 1), mode="nearest")
    steady[-1] = steady[-2:].any(axis=0)
    return in_segments(steady)


def _classify(segments: np.ndarray) -> str:
    """A nucleus is a segment that overlaps none of the sample before, and is joined through time to the final helix.

    So nuclei that melt again do not count, and neither does a helix that breaks in the middle and heals.
    """
    lineages, _ = ndimage.label(segments)
    surviving = np.isin(lineages, lineages[-1][segments[-1]])
    numbers, count = ndimage.label(surviving, _ALONG_CHAIN)
    nuclei = np.setdiff1d(np.arange(1, count + 1), numbers[1:][surviving[:-1]])
    if len(nuclei) > 1:
        return "multiple"
    return "single" if (numbers == nuclei[0]).sum() < _TWO_NUCLEI else "unresolved"
