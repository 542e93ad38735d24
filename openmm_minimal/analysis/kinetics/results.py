"""The whole analysis of an ensemble that relaxes at one temperature."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...storage import Run
from ..estimate import Estimate
from ..fits.least_squares import NoFit
from ..forms import model_forms
from ..independent import FEWEST_REPLICAS, replica_means
from ..samples import Samples
from ..structure import native_radius, structural_observables
from .passage import Passage, first_passage
from .relaxation import SETTLED_TIMES, Relaxation, TooShort, final_level, fit_relaxation
from .target import Target, default_target, meets, target_text


@dataclass(frozen=True)
class Kinetics:
    """`averages` is over `steps`. Each observable has a relaxation or a refusal.

    `collapse` and `bonding` name the observables that stand for the chain's size and for its hydrogen bonds.
    """

    steps: np.ndarray
    runs: int
    averages: dict[str, Estimate]
    relaxations: dict[str, Relaxation]
    refusals: dict[str, NoFit]
    target: Target
    passage: Passage | None
    collapse: str
    bonding: str | None

    @property
    def warnings(self) -> list[str]:
        return [*_relaxation_warnings(self), *_passage_warnings(self.passage, target_text(self.target))]


def analyze_kinetics(run: Run, samples: Samples) -> Kinetics:
    steps, time = np.unique(samples.step, return_inverse=True)
    observables = samples.columns | structural_observables(run, samples, run.native, per_residue=False)
    averages = {name: replica_means(values, time, samples.replica) for name, values in observables.items()}
    relaxations, refusals = {}, {}
    for name, average in averages.items():
        try:
            relaxations[name] = fit_relaxation(steps, average)
        except NoFit as reason:
            refusals[name] = reason
    target = run.manifest["settings"].get("target")
    target = target or default_target(native_radius(run), final_level(averages["energy"]).value)
    watched = observables.get(target["observable"])
    passage = None if watched is None else first_passage(steps, meets(target, watched).reshape(len(steps), -1))
    collapse = "backbone_radius_of_gyration" if "backbone_radius_of_gyration" in averages else "radius_of_gyration"
    runs, bonding = len(samples) // len(steps), model_forms(run).hydrogen_bond_term
    return Kinetics(steps, runs, averages, relaxations, refusals, target, passage, collapse, bonding)


def _relaxation_warnings(found: Kinetics) -> Iterator[str]:
    if found.runs < FEWEST_REPLICAS:
        yield f"Too few runs for errors of the averages, or for fits: at least {FEWEST_REPLICAS} are needed."
    if unfitted := [name for name, reason in found.refusals.items() if isinstance(reason, TooShort)]:
        yield f"The runs are too short or too few to fix the relaxation of {', '.join(unfitted)}. Add steps or runs."
    if rough := [name for name, fit in found.relaxations.items() if not fit.time.exceeds(2)]:
        yield f"The relaxation time of {', '.join(rough)} is uncertain by more than half. Add runs."
    if slow := [name for name, fit in found.relaxations.items() if SETTLED_TIMES * fit.time.value > found.steps[-1]]:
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
