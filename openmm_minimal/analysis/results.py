"""The whole analysis of a run."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..storage import RunDirectory
from ..storage.minima import Minima
from . import diagnostics
from .equilibrium import Equilibrium, analyze_equilibrium, energy_parts
from .kinetics.results import Kinetics, analyze_kinetics
from .observables.residues import several_chains
from .statistics.blocks import Blocks, choose_blocks, stationary_samples
from .statistics.estimate import Estimate
from .statistics.independent import replica_means
from .statistics.samples import Samples
from .structures.events import Events, folding_events
from .structures.frames import Observer, listed, structural_observables
from .structures.representative import Representative, find_lowest, find_representative
from .structures.standards import Standards, run_standards
from .structures.timeline import Timeline, timeline


@dataclass(frozen=True)
class Analysis:
    """`method` is "equilibrium", "annealing" or "kinetics". The fields with defaults need at least one sample.

    `history` is every sample, and `samples` those analysed. `averages` is over the temperatures that have any.
    """

    run: RunDirectory
    method: str
    history: Samples
    samples: Samples
    blocks: Blocks
    minima: Minima | None
    standards: Standards
    warnings: list[str]
    representative: Representative | None = None
    averages: dict[str, Estimate] = field(default_factory=dict)
    equilibrium: Equilibrium | None = None
    kinetics: Kinetics | None = None
    events: Events | None = None
    timeline: Timeline | None = None


def analyze(run: RunDirectory) -> Analysis:
    history = Samples.from_table(run.observables(), run.temperatures)
    method = _method(run)
    blocks = Blocks(0, np.zeros(len(history), int))
    start = Analysis(run, method, history, history, blocks, run.minima, run_standards(run), [])
    if not len(history):
        return replace(start, warnings=[diagnostics.NO_SAMPLES])
    return {"equilibrium": _equilibrium, "annealing": _annealing, "kinetics": _kinetics}[method](start)


def _method(run: RunDirectory) -> str:
    if run.manifest.get("kind") == "kinetics":
        return "kinetics"
    return "equilibrium" if run.statistics.get("equilibrium", True) else "annealing"


def _equilibrium(start: Analysis) -> Analysis:
    run = start.run
    samples = stationary_samples(start.history, run.statistics)
    blocks = choose_blocks(samples)
    coldest = samples.visited[0]
    if several_chains(run.topology):
        representative = find_lowest(run, samples)
    else:
        representative = find_representative(run, coldest, samples.frames(coldest))
    standards = start.standards.with_representative(representative)
    parts, pair_names = energy_parts(run, standards)
    start, everything = _observe(replace(start, standards=standards), [parts])
    observables = {name: values[-len(samples) :] for name, values in everything.items()}
    found = analyze_equilibrium(run, samples, blocks, observables, standards, pair_names)
    warnings = [
        *diagnostics.convergence_warnings(blocks),
        *diagnostics.sampler_warnings(run.statistics, samples),
        *diagnostics.overlap_warnings(found.thermodynamics),
        *diagnostics.peak_warnings(found.thermodynamics, diagnostics.can_fold(run.topology)),
    ]
    return replace(
        start,
        samples=samples,
        blocks=blocks,
        warnings=warnings,
        representative=representative,
        averages=found.thermodynamics.averages,
        equilibrium=found,
    )


def _annealing(start: Analysis) -> Analysis:
    run, samples = start.run, start.samples
    lowest = find_lowest(run, samples)
    start, observables = _observe(replace(start, standards=start.standards.with_representative(lowest)))
    rung = np.searchsorted(samples.visited, samples.state)
    averages = {name: replica_means(values, rung, samples.replica) for name, values in listed(observables).items()}
    return replace(start, warnings=[diagnostics.ANNEALING], representative=lowest, averages=averages)


def _kinetics(start: Analysis) -> Analysis:
    start, observables = _observe(start)
    found = analyze_kinetics(start.run, start.samples, observables, start.standards)
    return replace(start, warnings=found.warnings, representative=find_lowest(start.run, start.samples), kinetics=found)


def _observe(start: Analysis, more: Sequence[Observer] = ()) -> tuple[Analysis, dict[str, np.ndarray]]:
    """Every observable of the whole history, and what they show along single replicas, equilibration included."""
    run, history, contacts = start.run, start.history, start.standards.contacts
    observables = history.columns | structural_observables(run, history, start.standards, more)
    events = folding_events(observables["contacts"], history.replica, contacts) if contacts else None
    course = timeline(history, observables, run.manifest["terms"], events)
    return replace(start, events=events, timeline=course), observables
