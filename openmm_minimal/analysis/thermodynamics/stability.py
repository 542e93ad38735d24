"""The free energy of folding into one given fold, whatever the chain's sequence."""

from typing import NamedTuple

import numpy as np

from ...core.units import BOLTZMANN
from ...storage import RunDirectory
from .. import diagnostics
from ..observables.dichroism import find_helices
from ..observables.residues import amino_acids, atoms_named
from ..reading import equilibrium_ensemble, read_samples
from ..statistics.estimate import Estimate
from ..structures.clustering import CoreRmsd
from ..structures.frames import sample_frames
from .convergence import Assessor


class Stability(NamedTuple):
    """`estimates` holds `folded_fraction`, `folding_free_energy` and `cd_helix_fraction`, as far as they exist.

    `problems` are those of these three, and of the sampler.
    """

    estimates: dict[str, Estimate]
    problems: list[diagnostics.Problem]


def stability(run: RunDirectory, fold: np.ndarray | None, temperature: float) -> Stability:
    """ΔG = -RT ln[p / (1 - p)], where p is the share of chains within a basin's radius of the CA atoms in `fold`."""
    if not len(history := read_samples(run)):
        return Stability({}, [diagnostics.NO_SAMPLES])
    ensemble, at = equilibrium_ensemble(run, history), np.array([temperature])
    samples, alphas = ensemble.samples, atoms_named(amino_acids(run.topology), "CA")
    metric, folded, helix = CoreRmsd.of(run.topology), np.zeros(len(samples), bool), np.full(len(samples), np.nan)
    for rows, frames in sample_frames(run, samples, np.arange(len(samples))):
        if fold is not None:
            folded[rows] = metric.between(frames.xyz[:, alphas], fold[None])[:, 0] < metric.radius
        if helices := find_helices(frames):
            helix[rows] = helices.right
    observed: dict[str, np.ndarray] = {} if np.isnan(helix).any() else {"cd_helix_fraction": helix}
    estimates, problems = {name: ensemble.average(values, at)[0] for name, values in observed.items()}, []
    if fold is not None:
        shares = ensemble.average(np.column_stack([folded, ~folded]), at)[0]
        estimates["folded_fraction"], odds = shares[0], (shares[0] / shares[1]).replicates
        free_energy = shares.derive(-BOLTZMANN * temperature * np.log(np.where(odds > 0, odds, np.nan)))
        estimates["folding_free_energy"] = free_energy
        for state, members in (("folded", folded), ("unfolded", ~folded)):
            if not members.any():
                cause = f"No frame is {state}, so the free energy of folding is beyond what this run can measure."
            elif not ensemble.is_sampled(members, temperature):
                cause = f"Too few frames are {state} at {temperature:.1f} K for a sound free energy of folding."
            else:
                continue
            problems.append(diagnostics.Problem(cause, quantities=["folding_free_energy"]))
    problems += diagnostics.sampler_problems(run.statistics, samples)
    if ensemble.blocks.count:
        assessor = Assessor(ensemble, at)
        verdicts = assessor.averages(observed)
        if folded.any() and not folded.all():
            verdicts["folding_free_energy"] = assessor.population(folded)
        problems += diagnostics.convergence_problems(verdicts)
    else:
        problems.append(diagnostics.too_few_samples(samples))
    return Stability(estimates, problems)
