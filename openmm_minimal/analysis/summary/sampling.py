"""The entries of summary.json on how well a run has sampled."""

from typing import Any

import numpy as np

from ...core.units import BOLTZMANN
from ..equilibrium import Equilibrium
from ..results import Analysis
from ..statistics.blocks import by_repeat
from ..statistics.convergence import Convergence
from ..statistics.peak import peak_position


def sampling_entries(analysis: Analysis) -> dict[str, Any]:
    statistics, samples, equilibrium = analysis.run.statistics, analysis.samples, analysis.equilibrium
    overlap = np.full(len(samples.temperatures) - 1, np.nan)
    if equilibrium:
        neighbours = np.diff(samples.visited) == 1
        overlap[samples.visited[:-1][neighbours]] = equilibrium.thermodynamics.overlaps[neighbours]
    return {
        "move_acceptance": {name: _acceptance(counts) for name, counts in statistics["moves"].items()},
        "exchange_acceptance": _acceptance(statistics["exchanges"]) if statistics["exchanges"] else None,
        "opening_acceptance": _acceptance(statistics["opening_exchanges"])
        if "opening_exchanges" in statistics
        else None,
        "round_trips": statistics["round_trips"],
        "funnels": [own.get("funnels") for own in by_repeat(statistics)],
        "energy_overlap": overlap,
        "convergence": _convergence(analysis, equilibrium.convergence if equilibrium else {}),
        "repeats": _repeats(equilibrium) if equilibrium and samples.repeats > 1 else None,
    }


def _acceptance(counts: dict[str, Any]) -> np.ndarray:
    attempted = np.asarray(counts["attempted"])
    return np.asarray(counts["accepted"]) / np.where(attempted > 0, attempted, np.nan)


def _convergence(analysis: Analysis, quantities: dict[str, Convergence]) -> dict[str, Any]:
    samples, inflation = analysis.samples, 1.0
    if "energy" in quantities:
        energy = analysis.averages["energy"]
        inflation = float(np.linalg.norm(energy.error) / np.linalg.norm(energy.plain_error))
    return {
        "first_step": samples.step[0] if len(samples) else None,
        "correlation_times": min((one.correlation_times for one in quantities.values()), default=None),
        "effective_samples": min((one.effective_samples for one in quantities.values()), default=None),
        "blocks": analysis.blocks.count,
        "error_inflation": inflation,
        "energy_trend": quantities["energy"].trend if "energy" in quantities else None,
        "steps_needed": analysis.steps_needed,
        "quantities": {name: _quantity(analysis, name, one) for name, one in quantities.items()},
    }


def _quantity(analysis: Analysis, name: str, convergence: Convergence) -> dict[str, Any]:
    factors = [problem.factor for problem in analysis.problems if problem.factor and problem.quantities is None]
    factors += [] if convergence.converged else [convergence.short_by]
    return {
        "correlation_time": round(np.ptp(analysis.samples.step) / convergence.correlation_times),
        "effective_samples": convergence.effective_samples,
        "trend": convergence.trend,
        "reliable": analysis.is_reliable(name),
        "steps_needed": analysis.length.needed(max(factors)) if factors else None,
    }


def _repeats(equilibrium: Equilibrium) -> dict[str, Any]:
    """Each repeat's own main results."""
    results = equilibrium.thermodynamics
    ensemble, coldest = results.ensemble, results.temperatures[0]
    energy = ensemble.samples.energy - np.median(ensemble.samples.energy)
    peaks = np.full(ensemble.samples.repeats, np.nan)
    if results.melting:
        powers = np.column_stack([energy, energy**2])
        mean, square = np.array([ensemble.averages_by_repeat(powers, temperature) for temperature in results.grid]).T
        peaks = np.array(
            [peak_position(results.grid, row) for row in (square - mean**2) / (BOLTZMANN * results.grid**2)]
        )
    return {
        "count": ensemble.samples.repeats,
        "disagree_on": [name for name, one in equilibrium.convergence.items() if one.repeats_disagree]
        if equilibrium.convergence
        else None,
        "melting_temperature": np.where((results.grid[0] < peaks) & (peaks < results.grid[-1]), peaks, np.nan),
        "temperature": coldest,
        "energy": ensemble.averages_by_repeat(ensemble.samples.energy, coldest),
        "basin_populations": [ensemble.averages_by_repeat(basin.members, coldest) for basin in equilibrium.basins],
    }
