"""A number or array with its jackknife error."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from .timeseries import initial_sequence, lagged_products, sum_variance


@dataclass(frozen=True)
class Estimate:
    """`replicates[0]` comes from all data, and each further row from the data without one block.

    Any function of estimates, applied row by row, is again an estimate, with correlations accounted for.
    NaN stands for unknown. The blocks are independent, and the error is multiplied by `inflation`, unless they are the
    spans of time of so many `series`. Then each number's error includes its own correlation from span to span.
    """

    replicates: np.ndarray
    inflation: float = 1.0
    series: int | None = None

    @property
    def value(self) -> Any:
        return self.replicates[0]

    @property
    def plain_error(self) -> Any:
        """The jackknife's error for n independent blocks, sqrt[(n - 1) var(replicates)] (Efron, 1982)."""
        partial = self.replicates[1:]
        return np.sqrt((len(partial) - 1) * partial.var(axis=0)) if len(partial) > 1 else self.value * np.nan

    @cached_property
    def error(self) -> Any:
        """One standard error."""
        partial = self.replicates[1:]
        if self.series is None or len(partial) < 2:
            return self.inflation * self.plain_error
        influence = (partial.mean(axis=0) - partial) * (len(partial) - 1) / len(partial)
        spans = influence.reshape(self.series, len(partial) // self.series, *partial.shape[1:])
        variance, freedom = sum_variance(initial_sequence(lagged_products(spans)), self.series)
        # The error is itself uncertain. To first order, this is the quantile of Student's t that covers 68%.
        return np.sqrt(variance) * (1 + 0.5 / freedom)

    def __getitem__(self, index: Any) -> "Estimate":
        return self.derive(self.replicates[:, index])

    def __sub__(self, other: "Estimate") -> "Estimate":
        return self.derive(self.replicates - other.replicates)

    def __truediv__(self, other: "Estimate") -> "Estimate":
        """Unknown where the divisor is zero."""
        return self.derive(self.replicates / np.where(other.replicates != 0, other.replicates, np.nan))

    def derive(self, replicates: Any) -> "Estimate":
        """Another estimate from the same blocks."""
        return replace(self, replicates=np.asarray(replicates, float))

    def exceeds(self, errors: float) -> bool:
        """Whether the value is above zero by more than so many standard errors."""
        return bool(self.value > errors * self.error)


def student_spread(count: int) -> float:
    """An error from few blocks is itself uncertain: deviations over it follow Student's t, with this spread."""
    return float(np.sqrt((count - 1) / (count - 3)))
