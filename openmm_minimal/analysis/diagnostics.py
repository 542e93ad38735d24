"""Plain warnings for results that should not be trusted. Each names the cause and the remedy."""

from collections.abc import Iterator
from typing import Any

import mdtraj
import numpy as np

from .observables.residues import amino_acids
from .statistics.blocks import FEWEST_TIMES, Blocks
from .statistics.samples import Samples
from .thermodynamics.averages import Thermodynamics

FEWEST_ROUND_TRIPS = 10
FEWEST_STRETCHES = 10
LARGEST_TREND = 4.0
LEAST_OVERLAP = 0.1
LEAST_FLATNESS = 0.3
FEWEST_RESIDUES_TO_FOLD = 5

NO_SAMPLES = "The run has no samples yet, so there are no results. Run more steps."
ANNEALING = (
    "Annealing cools the chains without waiting for equilibrium, so the means depend on the cooling rate, and there "
    "is no heat capacity, melting temperature, free energy or fit. Use replica exchange for those."
)


def can_fold(topology: mdtraj.Topology) -> bool:
    """Whether there are residues enough for one helical turn or hairpin."""
    return len(amino_acids(topology)) >= FEWEST_RESIDUES_TO_FOLD


def sampler_warnings(statistics: dict[str, Any], samples: Samples) -> Iterator[str]:
    adapted_at, trips = statistics["adapted_at"], statistics["round_trips"]
    if adapted_at is None or adapted_at > samples.step[-1]:
        yield "The sampler is still adapting its weights, so the samples are not in equilibrium. Run more steps."
    elif (flatness := (statistics.get("entropy") or {}).get("flatness")) is not None and flatness < LEAST_FLATNESS:
        yield (
            f"The entropy has not converged: some energies are visited only {flatness:.0%} as often as the average, "
            "so results that rest on them are noisy. Run more steps, or use a narrower range of temperatures."
        )
    if trips is not None and trips < FEWEST_ROUND_TRIPS and len(samples.temperatures) > 1:
        yield (
            f"Too few round trips between the lowest and highest temperature: {trips}, where at least "
            f"{FEWEST_ROUND_TRIPS} are needed. Run more steps."
        )
    if not samples.counts.all():
        missed = ", ".join(f"{temperature:.1f}" for temperature in samples.temperatures[samples.counts == 0])
        yield f"There are no samples at {missed} K after equilibration, and so no results there. Run more steps."


def convergence_warnings(blocks: Blocks) -> Iterator[str]:
    if not blocks.count:
        yield (
            f"Too few samples for errors or a heat capacity: each replica needs {FEWEST_TIMES} after equilibration. "
            "Run more steps."
        )
    if abs(blocks.trend) > LARGEST_TREND:
        yield (
            f"The mean energy is still drifting {'up' if blocks.trend > 0 else 'down'} "
            f"({abs(blocks.trend):.0f} standard errors), so the run has not equilibrated. Run more steps."
        )
    if blocks.stretches < FEWEST_STRETCHES:
        yield (
            f"The run spans only {blocks.stretches:.1f} correlation times of its slowest observable, where at "
            f"least {FEWEST_STRETCHES} are needed. The errors are enlarged but may still be too small. Run more steps."
        )


def overlap_warnings(results: Thermodynamics) -> Iterator[str]:
    poor = np.flatnonzero(~(results.overlaps >= LEAST_OVERLAP))
    if len(poor) and not results.ensemble.multicanonical:
        pairs = ", ".join(f"{results.temperatures[i]:.1f} and {results.temperatures[i + 1]:.1f} K" for i in poor)
        yield f"Poor overlap between the energy distributions at {pairs}. Use more closely spaced temperatures."


def peak_warnings(results: Thermodynamics, expected: bool = True) -> Iterator[str]:
    """There is no warning for the lack of a peak at one temperature, or where none is `expected`."""
    if len(results.temperatures) < 2 or "heat_capacity" not in results.curves:
        return
    if results.melting is None and expected:
        edge = results.grid[results.curves["heat_capacity"].value.argmax()]
        yield (
            f"The heat capacity is highest at the edge of the range ({edge:.1f} K), so there is no melting "
            "temperature. The chain may melt outside the range, or have no transition. Try a wider range."
        )
    elif results.melting is not None and not results.melting.distinct:
        yield (
            "The heat-capacity peak does not stand clear of the edge of the temperature range, given its errors. "
            "Run more steps, or use a wider range."
        )
