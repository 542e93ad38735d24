"""Curves that are functions of several averages, and every curve's value at the melting temperature."""

from dataclasses import replace

import numpy as np

from ..observables.dichroism import ellipticity
from ..statistics.ensemble import Ensemble
from ..statistics.estimate import Estimate
from .averages import Thermodynamics
from .zimm_bragg import zimm_bragg

LEAST_HELICITY = 0.2
_FEWEST_SITES = 3


def with_derived(results: Thermodynamics, observables: dict[str, np.ndarray], residues: int) -> Thermodynamics:
    """Adds `ellipticity_222`, `overlap_fluctuation`, `segments_if_helical` and `zimm_bragg_*`, where they exist."""
    both, split = np.concatenate([results.temperatures, results.grid]), len(results.temperatures)
    derived = {}
    if "cd_weights" in observables:
        weights = results.ensemble.average(observables["cd_weights"], both)
        derived["ellipticity_222"] = weights.derive(ellipticity(weights.replicates, both))
    if "overlap" in observables:
        mean, square = _means(results.ensemble, both, observables["overlap"], observables["overlap"] ** 2)
        derived["overlap_fluctuation"] = mean.derive(square.replicates - mean.replicates**2)
    if "helical" in observables and "helical_segments" in observables:
        segments = observables["helical_segments"]
        mean, share = _means(results.ensemble, both, segments, segments > 0)
        derived["segments_if_helical"] = mean / share
    sites = residues - 4
    helical = "bond_segments" in observables and results.averages["helicity"].value.max() >= LEAST_HELICITY
    if helical and sites >= _FEWEST_SITES:
        counts = _means(results.ensemble, both, sites * observables["helicity"], observables["bond_segments"])
        derived["zimm_bragg_s"], derived["zimm_bragg_sigma"] = zimm_bragg(sites, *counts)
    return replace(
        results,
        averages=results.averages | {name: values[:split] for name, values in derived.items()},
        curves=results.curves | {name: values[split:] for name, values in derived.items()},
    )


def at_temperature(results: Thermodynamics, temperature: Estimate) -> dict[str, Estimate]:
    """The errors include that of the temperature."""
    return {
        name: curve.derive(
            [np.interp(at, results.grid, row) for at, row in zip(temperature.replicates, curve.replicates, strict=True)]
        )
        for name, curve in results.curves.items()
    }


def _means(ensemble: Ensemble, temperatures: np.ndarray, *columns: np.ndarray) -> list[Estimate]:
    stacked = ensemble.average(np.column_stack(columns), temperatures)
    return [stacked.derive(stacked.replicates[..., i]) for i in range(len(columns))]
