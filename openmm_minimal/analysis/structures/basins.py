"""The basins of one chain: the folds that hold a good share of it at some temperature. The native plays no part."""

from typing import NamedTuple

import mdtraj
import numpy as np

from ...storage import RunDirectory
from ...storage.dcd import as_frames
from ..observables.residues import amino_acids, atoms_named, is_one_ring
from ..observables.rmsd import pairwise_rmsd
from ..statistics.ensemble import Ensemble, resampled
from ..statistics.estimate import Estimate
from ..thermodynamics.averages import Thermodynamics
from .clustering import CoreRmsd, find_folds
from .frames import Columns, sample_frames

LEAST_POPULATION = 0.05
MOST_BASINS = 6
_DRAWS = 1000


class Basin(NamedTuple):
    """`population` is over the temperatures that have samples, and `curve` over the finer grid.

    `members` marks its samples. `secondary_structure` has each residue's usual state in them: H, E or -.
    """

    structure: mdtraj.Trajectory
    members: np.ndarray
    population: Estimate
    curve: Estimate
    secondary_structure: str | None


def basin_name(number: int) -> str:
    return f"basin_{number}"


class Candidates(NamedTuple):
    """`centres` holds each cluster's CA atoms, which are `alphas`, and `structures` all atoms of a typical member."""

    alphas: np.ndarray
    centres: np.ndarray
    structures: np.ndarray
    metric: CoreRmsd

    def observe(self, frames: mdtraj.Trajectory) -> Columns:
        return {"basin": _assign(self.metric, frames.xyz[:, self.alphas], self.centres).astype(np.int8)}


def find_candidates(run: RunDirectory, ensemble: Ensemble) -> Candidates | None:
    """Half of the frames are drawn at the lowest temperature, and half at all of them. None for a disordered chain."""
    samples, alphas = ensemble.samples, atoms_named(amino_acids(run.topology), "CA")
    by_temperature = [ensemble.weights(temperature) for temperature in samples.temperatures[samples.visited]]
    drawn = resampled((by_temperature[0] + np.mean(by_temperature, axis=0)) / 2, _DRAWS)
    pieces = list(sample_frames(run, samples, np.flatnonzero(drawn)))
    xyz = np.concatenate([frames.xyz for _, frames in pieces])
    weights, traces = drawn[np.concatenate([rows for rows, _ in pieces])], xyz[:, alphas]
    if not (folds := find_folds(traces, weights, is_one_ring(run.topology))):
        return None
    metric = CoreRmsd.of(run.topology)
    nearest = _assign(metric, traces, traces[folds])
    clusters = [np.flatnonzero(nearest == index) for index in range(len(folds))]
    medoids = [members[np.argmin(pairwise_rmsd(traces[members]) @ weights[members])] for members in clusters]
    return Candidates(alphas, traces[folds], xyz[medoids], metric)


def _assign(metric: CoreRmsd, traces: np.ndarray, centres: np.ndarray) -> np.ndarray:
    return metric.nearest(metric.between(traces, centres))


def populated_basins(
    run: RunDirectory, candidates: Candidates, results: Thermodynamics, observables: dict[str, np.ndarray]
) -> list[Basin]:
    """The candidates that are populated enough at some temperature, in order of their population at the lowest."""
    basins = []
    for index, xyz in enumerate(candidates.structures):
        members = observables["basin"] == index
        population, curve = (results.ensemble.average(members, at) for at in (results.temperatures, results.grid))
        if population.value.max() >= LEAST_POPULATION:
            weights = results.ensemble.weights(results.temperatures[population.value.argmax()]) * members
            letters = _secondary_structure(observables, weights / weights.sum())
            basins.append(Basin(as_frames(xyz[None], run.topology, run.box), members, population, curve, letters))
    return sorted(basins, key=lambda basin: -basin.population.value[0])[:MOST_BASINS]


def _secondary_structure(observables: dict[str, np.ndarray], weights: np.ndarray) -> str | None:
    if "dssp_helix" not in observables:
        return None
    helix, strand = (weights @ observables[name] > 0.5 for name in ("dssp_helix", "dssp_strand"))
    return "".join(np.select([helix, strand], ["H", "E"], "-"))
