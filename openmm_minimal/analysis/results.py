"""The whole analysis of a run."""

from dataclasses import dataclass, field, replace

import numpy as np

from ..storage import Native, Run
from ..storage.minima import Minima
from . import diagnostics
from .blocks import Blocks, choose_blocks, drop_equilibration
from .equilibrium import Equilibrium, analyze_equilibrium
from .estimate import Estimate
from .independent import replica_means
from .kinetics.results import Kinetics, analyze_kinetics
from .representative import Representative, find_lowest, find_representative
from .residues import heavy_atoms
from .samples import Samples
from .structure import structural_observables


@dataclass(frozen=True)
class Analysis:
    """`method` is "equilibrium", "annealing" or "kinetics". The fields with defaults need at least one sample.

    `history` is every sample, and `samples` those analysed. `averages` is over the temperatures that have any.
    """

    run: Run
    method: str
    history: Samples
    samples: Samples
    blocks: Blocks
    minima: Minima | None
    warnings: list[str]
    representative: Representative | None = None
    averages: dict[str, Estimate] = field(default_factory=dict)
    equilibrium: Equilibrium | None = None
    kinetics: Kinetics | None = None


def analyze(run: Run) -> Analysis:
    history = Samples.from_table(run.observables(), run.temperatures)
    method = _method(run)
    start = Analysis(run, method, history, history, Blocks(0, np.zeros(len(history), int)), run.minima, [])
    if not len(history):
        return replace(start, warnings=[diagnostics.NO_SAMPLES])
    return {"equilibrium": _equilibrium, "annealing": _annealing, "kinetics": _kinetics}[method](start)


def _method(run: Run) -> str:
    if run.manifest.get("kind") == "kinetics":
        return "kinetics"
    return "equilibrium" if run.statistics.get("equilibrium", True) else "annealing"


def _equilibrium(start: Analysis) -> Analysis:
    run = start.run
    samples = drop_equilibration(start.history, run.statistics["adapted_at"])
    blocks = choose_blocks(samples)
    representative = find_representative(run, samples.visited[0], samples.frames(samples.visited[0]))
    found = analyze_equilibrium(run, samples, blocks, _reference(run, representative))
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
    observables = samples.columns | structural_observables(run, samples, _reference(run, lowest))
    rung = np.searchsorted(samples.visited, samples.state)
    averages = {name: replica_means(values, rung, samples.replica) for name, values in observables.items()}
    return replace(start, warnings=[diagnostics.ANNEALING], representative=lowest, averages=averages)


def _kinetics(start: Analysis) -> Analysis:
    found = analyze_kinetics(start.run, start.samples)
    return replace(start, warnings=found.warnings, representative=find_lowest(start.run, start.samples), kinetics=found)


def _reference(run: Run, representative: Representative) -> Native:
    heavy = heavy_atoms(run.topology)
    return run.native or Native(heavy, representative.structure.xyz[0, heavy])
