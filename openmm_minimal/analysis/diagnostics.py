"""Plain warnings for results that should not be trusted. Each names the cause and the remedy."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import mdtraj
import numpy as np

from ..storage import RunDirectory
from .observables.residues import amino_acids
from .statistics.blocks import FEWEST_TIMES, by_repeat
from .statistics.convergence import BLIND_FACTOR, FEWEST_CORRELATION_TIMES, FEWEST_EFFECTIVE_SAMPLES, Convergence
from .statistics.samples import Samples
from .thermodynamics.averages import Thermodynamics

FEWEST_ROUND_TRIPS = 10
LEAST_FLATNESS = 0.3
FEWEST_RESIDUES_TO_FOLD = 5
_MARGIN = 1.25  # an estimate of the steps needed is noisy, and falling short costs another round
_MOST_FOR_A_PEAK = 4  # a peak that needs more than so many times the steps may well not be there
_MOST_NAMED = 6


class Problem(NamedTuple):
    """`factor` is how many times as long the run must be, or None if more steps would not help.

    `quantities` are the results that it concerns, by their keys in summary.json. None stands for all.
    """

    cause: str
    factor: float | None = None
    quantities: Sequence[str] | None = None

    def concerns(self, quantity: str) -> bool:
        return self.quantities is None or quantity in self.quantities


class RunLength(NamedTuple):
    """The steps done, and those of them that the sampler spent on adapting."""

    steps: int
    adaptation: int = 0

    @classmethod
    def of(cls, run: RunDirectory) -> "RunLength":
        return cls(run.steps, run.statistics.get("adapted_at") or 0)

    def needed(self, factor: float) -> int:
        """The steps in all, rounded up to two digits."""
        steps = self.adaptation + max(self.steps - self.adaptation, self.steps / 10, 1) * factor * _MARGIN
        unit = 10 ** max(0, math.floor(math.log10(steps)) - 1)
        return math.ceil(steps / unit) * unit

    def needed_for(self, problems: Sequence[Problem]) -> int | None:
        """The steps in all that would end those problems that more steps can end. None if there are none such."""
        factors = [problem.factor for problem in problems if problem.factor]
        return self.needed(max(factors)) if factors else None

    def warning(self, problem: Problem) -> str:
        if problem.factor is None:
            return problem.cause
        total = self.needed(problem.factor)
        return f"{problem.cause} Run about {total - self.steps:,} more steps, to {total:,} in all."


NO_SAMPLES = Problem("The run has no samples yet, so there are no results. Run more steps.")
ANNEALING = Problem(
    "Annealing cools the chains without waiting for equilibrium, so the means depend on the cooling rate, and there "
    "is no heat capacity, melting temperature, free energy or fit. Use replica exchange for those."
)


def can_fold(topology: mdtraj.Topology) -> bool:
    """Whether there are residues enough for one helical turn or hairpin."""
    return len(amino_acids(topology)) >= FEWEST_RESIDUES_TO_FOLD


def sampler_problems(statistics: dict[str, Any], samples: Samples, overlapping: bool = True) -> Iterator[Problem]:
    """Unless neighbouring temperatures are `overlapping`, more steps will not carry replicas across the ladder."""
    adapted_at, trips = statistics["adapted_at"], statistics["round_trips"]
    ladders = by_repeat(statistics)
    flatnesses = [
        own["entropy"]["flatness"] for own in ladders if (own.get("entropy") or {}).get("flatness") is not None
    ]
    if adapted_at is None or adapted_at > samples.step[-1]:
        yield Problem("The sampler is still adapting, so the samples are not quite in equilibrium.", BLIND_FACTOR)
    elif (flatness := min(flatnesses, default=1)) < LEAST_FLATNESS:
        yield Problem(
            f"The entropy has not converged: some energies are visited only {flatness:.0%} as often as the average, "
            "so results that rest on them are noisy. A narrower range of temperatures would help.",
            BLIND_FACTOR,
        )
    # With funnels, chains fold and unfold in the biased state, and need not reach the highest temperature.
    needs_trips = len(samples.temperatures) > 1 and not any(own.get("funnels") for own in ladders)
    if needs_trips and trips is not None and trips < FEWEST_ROUND_TRIPS:
        yield Problem(
            f"Too few round trips between the lowest and highest temperature: {trips}, where at least "
            f"{FEWEST_ROUND_TRIPS} are needed.",
            FEWEST_ROUND_TRIPS / max(trips, 2) if overlapping else None,
        )
    if not samples.counts.all():
        missed = ", ".join(f"{temperature:.1f}" for temperature in samples.temperatures[samples.counts == 0])
        yield Problem(
            f"There are no samples at {missed} K after equilibration, and so no results there.",
            BLIND_FACTOR if overlapping else None,
        )


def too_few_samples(samples: Samples) -> Problem:
    return Problem(
        f"Too few samples for errors or a heat capacity: each replica needs {FEWEST_TIMES} after equilibration.",
        BLIND_FACTOR * FEWEST_TIMES / len(np.unique(samples.step)),
    )


def convergence_problems(quantities: dict[str, Convergence]) -> Iterator[Problem]:
    def worst_first(severities: dict[str, float]) -> list[str]:
        return sorted(severities, key=lambda name: -severities[name])

    slow = worst_first({name: one.slow_by for name, one in quantities.items() if one.slow_by > 1})
    rare = worst_first({name: one.rare_by for name, one in quantities.items() if one.rare_by > 1 and name not in slow})
    if drifting := worst_first({name: abs(one.trend) for name, one in quantities.items() if one.drifts}):
        trend = quantities[drifting[0]].trend
        others = f", and {_listing(drifting[1:])} with it" if drifting[1:] else ""
        yield Problem(
            f"The run has not equilibrated: {drifting[0]} is still drifting {'up' if trend > 0 else 'down'} "
            f"({abs(trend):.0f} standard errors){others}.",
            BLIND_FACTOR,
        )
    if slow:
        yield Problem(_too_short(slow, quantities[slow[0]]), max(quantities[name].short_by for name in slow), slow)
    if rare:
        yield Problem(
            f"Too few transitions for {_listing(rare)}: the error comes from a few visits to a rare state, and may "
            "be too small.",
            quantities[rare[0]].rare_by,
            rare,
        )
    if apart := worst_first({name: -one.agreement for name, one in quantities.items() if one.repeats_disagree}):
        yield Problem(
            f"The repeats disagree on {_listing(apart)} by more than their errors allow, so some have yet to find or "
            "to leave a basin.",
            BLIND_FACTOR,
            apart,
        )


def _too_short(names: list[str], slowest: Convergence) -> str:
    if slowest.correlation_times < FEWEST_CORRELATION_TIMES:
        shortfall = f"spans only {slowest.correlation_times:.1f} correlation times"
        needed = f"{FEWEST_CORRELATION_TIMES} are needed, and may be slower than this run can show"
    else:
        shortfall = f"has only {math.floor(slowest.effective_samples)} effective samples"
        needed = f"{FEWEST_EFFECTIVE_SAMPLES} are needed"
    subject = names[0] if names[1:] else "it"
    cause = f"The run is too short for {_listing(names)}: {subject} {shortfall}, where {needed}."
    return f"{cause} The errors may be too small."


def _listing(names: list[str]) -> str:
    """The melting temperature is never among those that are only counted."""
    named = [name for i, name in enumerate(names) if i < _MOST_NAMED or name == "melting_temperature"]
    if len(names) > len(named) + 1:
        return f"{', '.join(named)} and {len(names) - len(named)} more quantities"
    return f"{', '.join(names[:-1])} and {names[-1]}" if names[1:] else names[0]


def overlap_problems(results: Thermodynamics) -> Iterator[Problem]:
    if not results.overlapping:
        pairs = ", ".join(
            f"{results.temperatures[i]:.1f} and {results.temperatures[i + 1]:.1f} K" for i in results.gaps
        )
        yield Problem(
            f"Poor overlap between the energy distributions at {pairs}. Use more closely spaced temperatures."
        )


def peak_problems(results: Thermodynamics, expected: bool = True) -> Iterator[Problem]:
    """There is no warning for the lack of a peak at one temperature, or where none is `expected`."""
    if len(results.temperatures) < 2 or "heat_capacity" not in results.curves:
        return
    if results.melting is None and expected:
        edge = results.grid[results.curves["heat_capacity"].value.argmax()]
        yield Problem(
            f"The heat capacity is highest at the edge of the range ({edge:.1f} K), so there is no melting "
            "temperature. The chain may melt outside the range, or have no transition. Try a wider range.",
            quantities=["melting_temperature"],
        )
    elif results.melting is not None and not results.melting.distinct:
        factor = results.melting.uncertain_by**2
        yield Problem(
            "The heat-capacity peak does not stand clear of the edge of the temperature range, given its errors. "
            "A wider range would help.",
            factor if factor <= _MOST_FOR_A_PEAK and results.overlapping else None,
            ["melting_temperature"],
        )
