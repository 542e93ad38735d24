"""A run's prediction beside a measured melting curve."""

from typing import NamedTuple

import mdtraj
import numpy as np

from ..core.errors import InputError
from ..storage.experiment import Experiment
from .observables.linked_backbone import has_backbone
from .observables.residues import several_chains
from .statistics.estimate import Estimate

_ROUNDED_TO = 0.2  # K; so that a ladder from 273.15 or 273 K covers either


class Comparison(NamedTuple):
    """`curve` is the prediction over `grid`, and `source` its key in summary.json or the name of a basin.

    Both are None if the run has no such curve.
    """

    experiment: Experiment
    grid: np.ndarray
    source: str | None
    curve: Estimate | None

    @property
    def predicted(self) -> Estimate:
        """At the measured temperatures; unknown outside the simulated range."""
        at = self.experiment.temperatures
        if self.curve is None:
            return Estimate(np.full((1, len(at)), np.nan))
        inside = np.abs(at - np.clip(at, self.grid[0], self.grid[-1])) < _ROUNDED_TO
        rows = [np.where(inside, np.interp(at, self.grid, row), np.nan) for row in self.curve.replicates]
        return self.curve.derive(rows)


def compare(experiment: Experiment, grid: np.ndarray, curves: dict[str, Estimate]) -> Comparison:
    """In a run without native contacts, a chain is folded if it is in the first basin."""
    wanted = [experiment.quantity, *(["basin_1"] if experiment.quantity == "folded_fraction" else [])]
    source = next((name for name in wanted if name in curves), None)
    return Comparison(experiment, grid, source, curves[source] if source else None)


def require_comparable(experiment: Experiment, topology: mdtraj.Topology, model: str) -> None:
    """Refuse what no number of steps would let a run predict."""
    if experiment.quantity == "folded_fraction":
        if several_chains(topology):
            raise InputError("The experiment gives a folded fraction, which only a run of one chain predicts.")
    elif not has_backbone(topology):
        raise InputError(
            f"{model} has no backbone atoms N and C, so it predicts no circular dichroism to set beside the "
            "experiment. Give a folded fraction, or choose another model."
        )
