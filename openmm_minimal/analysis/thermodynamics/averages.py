"""Averages against temperature, and the melting temperature that follows from them."""

from dataclasses import dataclass

import numpy as np

from ..statistics.ensemble import Ensemble
from ..statistics.estimate import Estimate
from .melting import Melting, find_melting

_GRID_POINTS = 81
_LEAST_OVERLAP = 0.1


@dataclass(frozen=True)
class Thermodynamics:
    """`averages` holds each observable at `temperatures`, the simulated ones that have samples.

    `curves` holds those with one number per sample on the finer `grid` as well.
    """

    ensemble: Ensemble
    temperatures: np.ndarray
    averages: dict[str, Estimate]
    grid: np.ndarray
    curves: dict[str, Estimate]
    melting: Melting | None
    overlaps: np.ndarray

    @property
    def gaps(self) -> np.ndarray:
        """The temperatures, by index, whose energies overlap too little with those of the next."""
        return np.flatnonzero(~(self.overlaps >= _LEAST_OVERLAP) & (not self.ensemble.multicanonical))

    @property
    def overlapping(self) -> bool:
        return not len(self.gaps)


def thermodynamics(ensemble: Ensemble, observables: dict[str, np.ndarray]) -> Thermodynamics:
    """A run too short for errors gets no heat capacity, since the variance of a few correlated samples is noise."""
    temperatures = ensemble.samples.temperatures[ensemble.samples.visited]
    grid = np.linspace(temperatures[0], temperatures[-1], _GRID_POINTS if len(temperatures) > 1 else 1)
    scalars = {name: values for name, values in observables.items() if values.ndim == 1}
    stacked = ensemble.average(np.column_stack(list(scalars.values())), np.concatenate([temperatures, grid]))
    both = {name: stacked.derive(stacked.replicates[..., i]) for i, name in enumerate(scalars)}
    curves = {name: values[len(temperatures) :] for name, values in both.items()}
    averages = {
        name: both[name][: len(temperatures)] if name in both else ensemble.average(values, temperatures)
        for name, values in observables.items()
    }
    melting = None
    if ensemble.blocks.count:
        averages["heat_capacity"] = ensemble.heat_capacity(temperatures)
        curves["heat_capacity"] = ensemble.heat_capacity(grid)
        melting = find_melting(grid, curves["heat_capacity"])
    return Thermodynamics(ensemble, temperatures, averages, grid, curves, melting, ensemble.overlaps(temperatures))
