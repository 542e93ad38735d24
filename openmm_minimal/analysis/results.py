"""The whole analysis of a run."""

from dataclasses import dataclass

import numpy as np

from ..storage import Native, Run
from . import diagnostics
from .blocks import Blocks, choose_blocks, drop_equilibration
from .fits.selection import Attempt, attempt_fits
from .free_energy import Landscape, landscape
from .representative import Representative, find_representative
from .residues import chains, heavy_atoms
from .samples import Samples
from .structure import structural_observables
from .thermodynamics import Thermodynamics, thermodynamics


@dataclass(frozen=True)
class Findings:
    """What needs at least one sample."""

    thermodynamics: Thermodynamics
    representative: Representative
    landscapes: dict[str, Landscape]
    fits: list[Attempt]


@dataclass(frozen=True)
class Analysis:
    """`history` is every sample, and `samples` those after equilibration."""

    run: Run
    history: Samples
    samples: Samples
    blocks: Blocks
    findings: Findings | None
    warnings: list[str]


def analyze(run: Run) -> Analysis:
    history = Samples.from_table(run.observables(), run.temperatures)
    samples = drop_equilibration(history, run.statistics["adapted_at"])
    blocks = choose_blocks(samples)
    warnings = [
        *diagnostics.convergence_warnings(samples, blocks),
        *diagnostics.sampler_warnings(run.statistics, samples),
    ]
    findings = _find(run, samples, blocks) if len(samples) else None
    if findings is not None:
        warnings += diagnostics.overlap_warnings(findings.thermodynamics)
        warnings += diagnostics.peak_warnings(findings.thermodynamics)
    return Analysis(run, history, samples, blocks, findings, warnings)


def _find(run: Run, samples: Samples, blocks: Blocks) -> Findings:
    coldest = samples.visited[0]
    representative = find_representative(run, coldest, samples.frames(coldest))
    heavy = heavy_atoms(run.topology)
    reference = run.native or Native(heavy, representative.structure.xyz[0, heavy])
    observables = samples.columns | structural_observables(run, samples, reference)
    results = thermodynamics(samples, blocks, observables)
    midpoint = results.melting.temperature if results.melting else None
    lengths = [len(chain) for chain in chains(run.topology)]
    fits = attempt_fits(results.temperatures, results.averages, midpoint, run.manifest["terms"], lengths)
    return Findings(results, representative, _landscapes(results, observables) if blocks.count else {}, fits)


def _landscapes(results: Thermodynamics, observables: dict[str, np.ndarray]) -> dict[str, Landscape]:
    coldest = float(results.temperatures[0])
    wanted = {
        "free_energy_profile": (["energy"], results.melting.temperature.value if results.melting else coldest),
        "free_energy_surface": (["rmsd", "energy"], coldest),
    }
    found = {
        key: landscape(results.ensemble, {name: observables[name] for name in names}, temperature)
        for key, (names, temperature) in wanted.items()
    }
    return {key: value for key, value in found.items() if value is not None}
