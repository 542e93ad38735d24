"""The whole analysis of an ensemble that relaxes at one temperature."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...storage import RunDirectory
from ..statistics.estimate import Estimate
from ..statistics.independent import FEWEST_REPLICAS, replica_means
from ..statistics.samples import Samples
from ..structures.forms import model_forms
from ..structures.frames import reported
from ..structures.references import References
from ..thermodynamics.fits.least_squares import FitError
from .nucleation import Nucleation, nucleation
from .passage import Passage, first_passage
from .relaxation import FINAL_SHARE, SETTLED_TIMES, Relaxation, TooShortError, final_level, fit_relaxation
from .target import Target, energy_target, fold_target, meets, target_text

STOPPED_EARLY = "each run stopped at the target, so an average over the runs still going would be biased"


@dataclass(frozen=True)
class Kinetics:
    """`averages` is over `steps`, and empty if runs stopped at the target. Each is in `relaxations` or `omitted`.

    `collapse` and `bonding` name the observables that stand for the chain's size and for its hydrogen bonds.
    """

    steps: np.ndarray
    runs: int
    averages: dict[str, Estimate]
    relaxations: dict[str, Relaxation]
    omitted: dict[str, FitError]
    target: Target
    passage: Passage | None
    nucleation: Nucleation | None
    collapse: str
    bonding: str | None

    @property
    def warnings(self) -> list[str]:
        return [*_relaxation_warnings(self), *_passage_warnings(self.passage, target_text(self.target))]


def analyze_kinetics(
    run: RunDirectory, samples: Samples, observables: dict[str, np.ndarray], references: References
) -> Kinetics:
    settings, (steps, time) = run.manifest["settings"], np.unique(samples.step, return_inverse=True)
    scalars = {name: values for name, values in reported(observables).items() if values.ndim == 1}
    averages = {}
    if not settings.get("until_target"):
        averages = {name: replica_means(values, time, samples.replica) for name, values in scalars.items()}
    target = settings.get("target") or fold_target(references) or energy_target(final_level(averages["energy"]).value)
    passage = nuclei = None
    if target["observable"] in scalars:
        passage = first_passage(steps, _inside(meets(target, observables), time, samples.replica))
    if passage and "helical" in observables:
        nuclei = nucleation(_paths(observables["helical"], samples, passage))
    bonding = model_forms(run).hydrogen_bond_term or ("helicity" if nuclei else None)
    return Kinetics(
        steps,
        samples.replica.max() + 1,
        averages,
        *_relaxations(steps, averages),
        target,
        passage,
        nuclei,
        "backbone_radius_of_gyration",
        bonding if bonding in averages else None,
    )


def final_means(samples: Samples, values: np.ndarray) -> Estimate:
    """The mean over the last fifth of each run, as (1, ...)."""
    ends = np.zeros(samples.replica.max() + 1)
    np.maximum.at(ends, samples.replica, samples.step)
    late = samples.step >= (1 - FINAL_SHARE) * ends[samples.replica]
    return replica_means(values[late], np.zeros(late.sum(), int), samples.replica[late])


def _inside(met: np.ndarray, time: np.ndarray, replica: np.ndarray) -> np.ndarray:
    """As (times, runs). A run whose rows end early met the target there, even if its rounded frame just misses it."""
    inside, sampled = np.zeros((2, time.max() + 1, replica.max() + 1), bool)
    inside[time, replica], sampled[time, replica] = met, True
    inside[:-1] |= ~sampled[1:]
    return inside


def _paths(values: np.ndarray, samples: Samples, passage: Passage) -> Iterator[np.ndarray]:
    """The values of each run that arrives after the start, up to its arrival."""
    for replica in np.flatnonzero(passage.times > 0):
        yield values[(samples.replica == replica) & (samples.step <= passage.times[replica])]


def _relaxations(steps: np.ndarray, averages: dict[str, Estimate]) -> tuple[dict[str, Relaxation], dict[str, FitError]]:
    relaxations, omitted = {}, {}
    for name, average in averages.items():
        try:
            relaxations[name] = fit_relaxation(steps, average)
        except FitError as reason:
            omitted[name] = reason
    return relaxations, omitted


def _relaxation_warnings(kinetics: Kinetics) -> Iterator[str]:
    if kinetics.runs < FEWEST_REPLICAS:
        yield f"Too few runs for errors of the averages, or for fits: at least {FEWEST_REPLICAS} are needed."
    if unfitted := [name for name, reason in kinetics.omitted.items() if isinstance(reason, TooShortError)]:
        yield f"The runs are too short or too few to fix the relaxation of {', '.join(unfitted)}. Add steps or runs."
    if rough := [name for name, fit in kinetics.relaxations.items() if not fit.time.exceeds(2)]:
        yield f"The relaxation time of {', '.join(rough)} is uncertain by more than half. Add runs."
    if slow := [
        name for name, fit in kinetics.relaxations.items() if SETTLED_TIMES * fit.time.value > kinetics.steps[-1]
    ]:
        yield (
            f"The run spans fewer than {SETTLED_TIMES} relaxation times of {', '.join(slow)}, so those plateaus are "
            "extrapolated and the times may be too short. Run more steps."
        )


def _passage_warnings(passage: Passage | None, target: str) -> Iterator[str]:
    if passage is None:
        yield f"The observable of the target {target} is undefined for this chain, so there are no first-passage times."
        return
    runs = len(passage.times)
    if 2 * passage.finished < runs:
        outcome = "rests on exponential waiting times" if passage.finished > passage.at_start else "is unknown"
        yield (
            f"Only {passage.finished} of {runs} runs reached {target}, so the mean first-passage time {outcome}. "
            "Run more steps, or choose an easier target."
        )
    if 4 * passage.at_start > runs:
        yield f"{passage.at_start} of {runs} runs met {target} at the start. Choose a stricter target."
