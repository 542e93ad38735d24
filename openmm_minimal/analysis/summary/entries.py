"""From estimates and arrays to entries of summary.json."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..statistics.estimate import Estimate
from ..thermodynamics.fits.selection import FitAttempt


def with_errors(estimates: Mapping[str, Estimate | None]) -> dict[str, Any]:
    entries = {}
    for name, estimate in estimates.items():
        entries[name], entries[f"{name}_error"] = (estimate.value, estimate.error) if estimate else (None, None)
    return entries


def fit_entries(attempts: list[FitAttempt]) -> dict[str, Any]:
    fits: dict[str, dict[str, Any]] = {}
    omitted: dict[str, dict[str, str]] = {}
    for model, observable, fit, reason in attempts:
        if fit is None:
            omitted.setdefault(model, {})[observable] = reason
        else:
            fits.setdefault(model, {})[observable] = with_errors(fit.parameters) | {"chi2_per_dof": fit.chi2_per_dof}
    return {"fits": fits, "omitted_fits": omitted}


def plain(item: Any) -> Any:
    """Only what strict JSON can hold."""
    if isinstance(item, np.ndarray | np.generic):
        item = item.tolist()
    if isinstance(item, dict):
        return {key: plain(value) for key, value in item.items()}
    if isinstance(item, list):
        return [plain(value) for value in item]
    return None if isinstance(item, float) and not np.isfinite(item) else item
