"""From a run directory to its samples, and to the ensemble of those in equilibrium."""

from dataclasses import replace

from ..storage import RunDirectory
from .statistics.blocks import choose_blocks, stationary_samples
from .statistics.ensemble import Ensemble
from .statistics.samples import Samples


def sampling_method(run: RunDirectory) -> str:
    """One of "equilibrium", "annealing" and "kinetics"."""
    if run.manifest.get("kind") == "kinetics":
        return "kinetics"
    return "equilibrium" if run.statistics.get("equilibrium", True) else "annealing"


def read_samples(run: RunDirectory) -> Samples:
    """With the samples of a biased state once every repeat has frozen its own, and only from then on."""
    samples = Samples.from_table(run.observables(), run.temperatures)
    biased, adapted_at = run.biased_samples(), run.statistics.get("adapted_at")
    if len(biased["step"]) and adapted_at is not None:
        samples = samples.with_biased(biased, run.biased_potentials(), adapted_at)
    return replace(samples, repeat=samples.replica // run.replicas_per_repeat) if run.repeats > 1 else samples


def equilibrium_ensemble(run: RunDirectory, history: Samples) -> Ensemble:
    samples = stationary_samples(history, run.statistics)
    return Ensemble(samples, choose_blocks(samples))
