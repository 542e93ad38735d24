"""Tries each fit on the observables that it applies to."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ...statistics.estimate import Estimate
from .calorimetry import fit_heat_capacity
from .least_squares import Fit, FitError
from .lifson_roig import fit_lifson_roig
from .square_well import square_well
from .two_state import fit_transition, two_state


class FitAttempt(NamedTuple):
    """A model's fit to an observable, or the reason why there is none."""

    model: str
    observable: str
    fit: Fit | None
    reason: str = ""


def attempt_fits(
    temperatures: np.ndarray,
    averages: dict[str, Estimate],
    midpoint: Estimate | None,
    terms: Sequence[str],
    chain_lengths: Sequence[int],
) -> list[FitAttempt]:
    def require_one_chain() -> None:
        if len(chain_lengths) > 1:
            raise FitError("it describes one chain, and not the association of several")

    def around_midpoint(fit: Callable[..., Fit], observable: str) -> Fit:
        require_one_chain()
        if midpoint is None:
            raise FitError("there is no melting temperature")
        return fit(temperatures, averages[observable], midpoint)

    def helix_coil(observable: str) -> Fit:
        require_one_chain()
        if observable not in averages:
            raise FitError("it needs backbone torsions, and a chain of at least five residues")
        return fit_lifson_roig(temperatures, averages[observable], chain_lengths[0])

    plans: list[tuple[str, Sequence[str], Callable[[str], Fit]]] = [
        ("two_state", terms, partial(around_midpoint, partial(fit_transition, two_state))),
        ("square_well", terms, partial(around_midpoint, partial(fit_transition, square_well))),
        ("peak_on_baseline", ["heat_capacity"], partial(around_midpoint, fit_heat_capacity)),
        ("lifson_roig", ["helix_content"], helix_coil),
    ]
    return [_attempt(model, observable, fit) for model, observables, fit in plans for observable in observables]


def _attempt(model: str, observable: str, fit: Callable[[str], Fit]) -> FitAttempt:
    try:
        return FitAttempt(model, observable, fit(observable))
    except FitError as reason:
        return FitAttempt(model, observable, None, str(reason))
