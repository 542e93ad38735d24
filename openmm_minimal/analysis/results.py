"""The whole analysis of a run."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ..storage import RunDirectory
from ..storage.experiment import stored_experiment
from ..storage.minima import Minima
from . import diagnostics
from .equilibrium import Equilibrium, analyze_equilibrium, energy_parts
from .experiment import Comparison, compare
from .kinetics.results import Kinetics, analyze_kinetics, final_means
from .observables.dichroism import ellipticity
from .observables.residues import several_chains
from .reading import equilibrium_ensemble, read_samples, sampling_method
from .statistics.blocks import FEWEST_TIMES, Blocks
from .statistics.estimate import Estimate
from .statistics.independent import replica_means
from .statistics.samples import Samples
from .structures.basins import basin_name, find_candidates
from .structures.events import Events, folding_events
from .structures.frames import Observer, measured_profiles, reported, structural_observables
from .structures.references import References, run_references
from .structures.representative import Representative, find_lowest, find_representative
from .structures.restraints import RestrainedCoordinates, RestraintResult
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
    problems: list[diagnostics.Problem]
    representative: Representative | None = None
    averages: dict[str, Estimate] = field(default_factory=dict)
    equilibrium: Equilibrium | None = None
    kinetics: Kinetics | None = None
    events: Events | None = None
    timeline: Timeline | None = None
    restraints: list[RestraintResult] = field(default_factory=list)
    comparison: Comparison | None = None

    @property
    def length(self) -> diagnostics.RunLength:
        return diagnostics.RunLength.of(self.run)

    @property
    def warnings(self) -> list[str]:
        return [self.length.warning(problem) for problem in self.problems]

    @property
    def steps_needed(self) -> int | None:
        """About how many steps in all would end the warnings that more steps can end. None if there are none such."""
        if self.method == "equilibrium" and not len(self.history):
            return max(2 * self.run.steps, 2 * FEWEST_TIMES * self.run.manifest["settings"].get("sample_interval", 1))
        return self.length.needed_for(self.problems)

    def is_reliable(self, quantity: str) -> bool:
        return not any(problem.concerns(quantity) for problem in self.problems)


def analyze(run: RunDirectory) -> Analysis:
    history = read_samples(run)
    method = sampling_method(run)
    blocks = Blocks(0, np.zeros(len(history), int))
    analysis = Analysis(run, method, history, history, blocks, run.minima, run_references(run), [])
    if not len(history):
        return replace(analysis, problems=[diagnostics.NO_SAMPLES])
    analysis = {"equilibrium": _equilibrium, "annealing": _annealing, "kinetics": _kinetics}[method](analysis)
    return replace(analysis, comparison=_comparison(analysis))


def _comparison(analysis: Analysis) -> Comparison | None:
    if (experiment := stored_experiment(analysis.run.path)) is None:
        return None
    if (equilibrium := analysis.equilibrium) is None:
        return compare(experiment, analysis.samples.temperatures[analysis.samples.visited], analysis.averages)
    basins = {basin_name(number): basin.curve for number, basin in enumerate(equilibrium.basins, 1)}
    return compare(experiment, equilibrium.thermodynamics.grid, equilibrium.thermodynamics.curves | basins)


def _equilibrium(analysis: Analysis) -> Analysis:
    run = analysis.run
    ensemble = equilibrium_ensemble(run, analysis.history)
    samples, one_chain = ensemble.samples, not several_chains(run.topology)
    coldest = samples.visited[0]
    representative = (
        find_representative(run, coldest, samples.frames(coldest)) if one_chain else find_lowest(run, samples)
    )
    references = analysis.references.with_representative(representative)
    has_basins = one_chain and ensemble.blocks.count and diagnostics.can_fold(run.topology)
    candidates = find_candidates(run, ensemble) if has_basins else None
    parts, pair_names = energy_parts(run, references)
    restrained = RestrainedCoordinates(run)
    more = [parts, measured_profiles, restrained.observe, *([candidates.observe] if candidates else [])]
    analysis, everything = _observe(replace(analysis, references=references), more)
    observables = {name: values[-len(samples) :] for name, values in everything.items()}
    equilibrium = analyze_equilibrium(
        run, ensemble, observables, references, pair_names, candidates, restrained.extensions(observables)
    )
    average = partial(ensemble.average, temperatures=equilibrium.thermodynamics.temperatures)
    return replace(
        analysis,
        samples=samples,
        blocks=ensemble.blocks,
        problems=_problems(run, equilibrium),
        representative=representative,
        averages=equilibrium.thermodynamics.averages,
        equilibrium=equilibrium,
        restraints=restrained.results(observables, average),
    )


def _problems(run: RunDirectory, equilibrium: Equilibrium) -> list[diagnostics.Problem]:
    results = equilibrium.thermodynamics
    samples = results.ensemble.samples
    return [
        *([] if results.ensemble.blocks.count else [diagnostics.too_few_samples(samples)]),
        *diagnostics.convergence_problems(equilibrium.convergence),
        *diagnostics.sampler_problems(run.statistics, samples, results.overlapping),
        *diagnostics.overlap_problems(results),
        *diagnostics.peak_problems(results, diagnostics.can_fold(run.topology)),
    ]


def _annealing(analysis: Analysis) -> Analysis:
    run, samples = analysis.run, analysis.samples
    lowest, restrained = find_lowest(run, samples), RestrainedCoordinates(run)
    references = analysis.references.with_representative(lowest)
    analysis, observables = _observe(replace(analysis, references=references), [measured_profiles, restrained.observe])
    if "cd_weights" in observables:
        observables["ellipticity_222"] = ellipticity(observables["cd_weights"], samples.temperatures[samples.state])
    average = partial(replica_means, cell=np.searchsorted(samples.visited, samples.state), replica=samples.replica)
    return replace(
        analysis,
        problems=[diagnostics.ANNEALING],
        representative=lowest,
        averages={name: average(values) for name, values in reported(observables).items()},
        restraints=restrained.results(observables, average),
    )


def _kinetics(analysis: Analysis) -> Analysis:
    run, samples, restrained = analysis.run, analysis.samples, RestrainedCoordinates(analysis.run)
    analysis, observables = _observe(analysis, [restrained.observe])
    kinetics = analyze_kinetics(run, samples, observables, analysis.references)
    return replace(
        analysis,
        problems=list(map(diagnostics.Problem, kinetics.warnings)),
        representative=find_lowest(run, samples),
        kinetics=kinetics,
        restraints=restrained.results(observables, partial(final_means, samples)),
    )


def _observe(analysis: Analysis, more: Sequence[Observer] = ()) -> tuple[Analysis, dict[str, np.ndarray]]:
    """Every observable of the whole history, and what they show along single replicas, equilibration included."""
    run, history, contacts = analysis.run, analysis.history, analysis.references.contacts
    observables = history.columns | structural_observables(run, history, analysis.references, more)
    events = folding_events(observables["contacts"], history.replica, contacts) if contacts else None
    if events and not history.unbiased.all():  # the bias would set the order of the contacts
        events = events._replace(resolved=0, rank=None, first=None)
    replica_timeline = timeline(history, observables, run.manifest["terms"], events)
    return replace(analysis, events=events, timeline=replica_timeline), observables
