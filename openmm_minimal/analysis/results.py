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
from .structures.frames import Observer, reported, structural_observables
from .structures.references import References, run_references
from .structures.representative import Representative, find_lowest, find_representative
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
    references: References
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
    analysis = Analysis(run, method, history, history, blocks, run.minima, run_references(run), [])
    if not len(history):
        return replace(analysis, warnings=[diagnostics.NO_SAMPLES])
    return {"equilibrium": _equilibrium, "annealing": _annealing, "kinetics": _kinetics}[method](analysis)


def _method(run: RunDirectory) -> str:
    if run.manifest.get("kind") == "kinetics":
        return "kinetics"
    return "equilibrium" if run.statistics.get("equilibrium", True) else "annealing"


def _equilibrium(analysis: Analysis) -> Analysis:
    run = analysis.run
    samples = stationary_samples(analysis.history, run.statistics)
    blocks = choose_blocks(samples)
    coldest = samples.visited[0]
    if several_chains(run.topology):
        representative = find_lowest(run, samples)
    else:
        representative = find_representative(run, coldest, samples.frames(coldest))
    references = analysis.references.with_representative(representative)
    parts, pair_names = energy_parts(run, references)
    analysis, everything = _observe(replace(analysis, references=references), [parts])
    observables = {name: values[-len(samples) :] for name, values in everything.items()}
    equilibrium = analyze_equilibrium(run, samples, blocks, observables, references, pair_names)
    warnings = [
        *diagnostics.convergence_warnings(blocks),
        *diagnostics.sampler_warnings(run.statistics, samples),
        *diagnostics.overlap_warnings(equilibrium.thermodynamics),
        *diagnostics.peak_warnings(equilibrium.thermodynamics, diagnostics.can_fold(run.topology)),
    ]
    return replace(
        analysis,
        samples=samples,
        blocks=blocks,
        warnings=warnings,
        representative=representative,
        averages=equilibrium.thermodynamics.averages,
        equilibrium=equilibrium,
    )


def _annealing(analysis: Analysis) -> Analysis:
    run, samples = analysis.run, analysis.samples
    lowest = find_lowest(run, samples)
    analysis, observables = _observe(replace(analysis, references=analysis.references.with_representative(lowest)))
    rung = np.searchsorted(samples.visited, samples.state)
    averages = {name: replica_means(values, rung, samples.replica) for name, values in reported(observables).items()}
    return replace(analysis, warnings=[diagnostics.ANNEALING], representative=lowest, averages=averages)


def _kinetics(analysis: Analysis) -> Analysis:
    analysis, observables = _observe(analysis)
    kinetics = analyze_kinetics(analysis.run, analysis.samples, observables, analysis.references)
    return replace(
        analysis,
        warnings=kinetics.warnings,
        representative=find_lowest(analysis.run, analysis.samples),
        kinetics=kinetics,
    )


def _observe(analysis: Analysis, more: Sequence[Observer] = ()) -> tuple[Analysis, dict[str, np.ndarray]]:
    """Every observable of the whole history, and what they show along single replicas, equilibration included."""
    run, history, contacts = analysis.run, analysis.history, analysis.references.contacts
    observables = history.columns | structural_observables(run, history, analysis.references, more)
    events = folding_events(observables["contacts"], history.replica, contacts) if contacts else None
    replica_timeline = timeline(history, observables, run.manifest["terms"], events)
    return replace(analysis, events=events, timeline=replica_timeline), observables
