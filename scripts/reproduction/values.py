"""Numbers with errors, and the rule by which one agrees with a paper's."""

import math
import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np

CLEAR_ERRORS = 2
# The share of a paper's number by which ours must be able to miss it, unless a row names another distance.
RESOLUTION = 0.2


class Value(NamedTuple):
    """NaN stands for a result that a run does not have, or for an unknown error."""

    value: float
    error: float = 0.0

    def scaled(self, factor: float) -> "Value":
        return Value(self.value * factor, self.error * abs(factor))

    def minus(self, other: "Value") -> "Value":
        """For independent values."""
        return Value(self.value - other.value, math.hypot(self.error, other.error))

    def over(self, other: "Value") -> "Value":
        ratio = self.value / other.value
        return Value(ratio, math.hypot(self.error, ratio * other.error) / abs(other.value))

    def is_positive(self) -> bool | None:
        """None unless the sign is clear."""
        return bool(self.value > 0) if abs(self.value) > CLEAR_ERRORS * self.error else None

    def exceeds(self, limit: float) -> bool | None:
        """None unless that is clear."""
        return self.minus(Value(limit)).is_positive()

    def __str__(self) -> str:
        if math.isnan(self.value):
            return "Not determined"
        if not 0 < self.error < math.inf:
            return f"{self.value:.3g}".replace("-", "−")
        decimals = max(0, -math.floor(math.log10(self.error / 3)))
        return f"{self.value:z.{decimals}f} ± {self.error:.{decimals}f}".replace("-", "−")


def pick(summary: Any, *path: str, index: Any = ()) -> Value:
    """An estimate from a summary, by its keys. `index` chooses from a list."""
    *groups, name = path
    for key in groups:
        summary = (summary or {}).get(key)
    if not summary or summary.get(name) is None:
        return Value(math.nan, math.nan)
    value = np.array(summary[name], float)
    error = np.broadcast_to(np.array(summary.get(f"{name}_error", 0), float), value.shape)
    return Value(float(value[index]), float(error[index]))


def mean(values: Iterable[Value]) -> Value:
    """Over the independent runs that have a result. The error is from their scatter or their own, if that is more."""
    known = np.array([value for value in values if not math.isnan(value.value)]).reshape(-1, 2)
    if not len(known):
        return Value(math.nan, math.nan)
    scatter = known[:, 0].var(ddof=1) if len(known) > 1 else 0.0
    return Value(known[:, 0].mean(), math.sqrt(np.fmax(scatter, np.square(known[:, 1]).mean()) / len(known)))


def sample_mean(samples: np.ndarray) -> Value:
    """Of independent samples."""
    if len(samples) < 2:
        return Value(math.nan, math.nan)
    return Value(samples.mean(), samples.std(ddof=1) / math.sqrt(len(samples)))


def derived(function: Callable[..., float], *values: Value) -> Value:
    """A function of independent values, with the error from moving each by its own."""
    centre, shifts = np.array([value.value for value in values]), np.diag([value.error for value in values])
    changes = [(function(*centre + shift) - function(*centre - shift)) / 2 for shift in shifts]
    return Value(function(*centre), math.hypot(*changes))


def jackknife(whole: float, parts: Iterable[float]) -> Value:
    """From a result for all runs, and the results without each one."""
    others = np.array(list(parts))
    return Value(whole, math.sqrt((len(others) - 1) * others.var()))


def agrees(ours: Value, paper: str, resolution: float | None = None) -> bool | None:
    """Whether the two are within twice their combined error, plus the rounding of the paper's number.

    They agree only if they could have failed to: the answer is None if twice our error exceeds the `resolution`. That
    is by default the width of the paper's range, or else a fifth of its number or its own uncertainty, if that is more.
    `paper` is such as "297", "9.3 ± 0.3" or "2 to 4". "About 80" counts as rounded to the nearest ten.
    """
    if math.isnan(ours.value + ours.error):
        return None
    first, *rest = re.findall(r"-?[\d.]+", paper.replace("−", "-"))
    low, high = float(first), float(rest[0] if " to " in paper else first)
    error = float(rest[0]) if "±" in paper else 0.0
    whole, _, decimals = first.partition(".")
    zeros = len(whole) - len(whole.rstrip("0")) if paper.startswith("About") and not decimals else 0
    rounding = 0.0 if " to " in paper else 10.0 ** (zeros - len(decimals)) / 2
    if max(low - ours.value, ours.value - high) > rounding + CLEAR_ERRORS * math.hypot(ours.error, error):
        return False
    if resolution is None:
        resolution = high - low or max(RESOLUTION * abs(low), rounding + CLEAR_ERRORS * error)
    return True if CLEAR_ERRORS * ours.error <= resolution else None


def all_hold(verdicts: Iterable[bool | None]) -> bool | None:
    """One failure decides. Otherwise one that is undecided leaves the whole undecided."""
    known = list(verdicts)
    return False if False in known else None if None in known else True
