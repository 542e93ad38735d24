"""From a run directory to its samples, and to the ensemble of those in equilibrium."""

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
    return Samples.from_table(run.observables(), run.temperatures)


def equilibrium_ensemble(run: RunDirectory, history: Samples) -> Ensemble:
    samples = stationary_samples(history, run.statistics)
    return Ensemble(samples, choose_blocks(samples))
