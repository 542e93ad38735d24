"""A number or array with its jackknife error."""

from dataclasses import dataclass
from typing import Any

import numpy as np


@dataclass(frozen=True)
class Estimate:
    """`replicates[0]` comes from all data, and each further row from the data without one block.

    Any function of estimates, applied row by row, is again an estimate, with correlations accounted for.
    NaN stands for unknown.
    """

    replicates: np.ndarray
    inflation: float = 1.0

    @property
    def value(self) -> Any:
        return self.replicates[0]

    @property
    def error(self) -> Any:
        """One standard error."""
        partial = self.replicates[1:]
        if len(partial) < 2:
            return self.value * np.nan
        return self.inflation * np.sqrt((len(partial) - 1) * partial.var(axis=0))

    def __getitem__(self, index: Any) -> "Estimate":
        return self.derive(self.replicates[:, index])

    def __sub__(self, other: "Estimate") -> "Estimate":
        return self.derive(self.replicates - other.replicates)

    def __truediv__(self, other: "Estimate") -> "Estimate":
        """Unknown where the divisor is zero."""
        return self.derive(self.replicates / np.where(other.replicates != 0, other.replicates, np.nan))

    def derive(self, replicates: Any) -> "Estimate":
        """Another estimate from the same blocks."""
        return Estimate(np.asarray(replicates, float), self.inflation)

    def exceeds(self, errors: float) -> bool:
        """Whether the value is above zero by more than so many standard errors."""
        return bool(self.value > errors * self.error)


def student_spread(count: int) -> float:
    """An error from few blocks is itself uncertain: deviations over it follow Student's t, with this spread."""
    return float(np.sqrt((count - 1) / (count - 3)))
