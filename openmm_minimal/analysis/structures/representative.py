"""The representative structure: the centre of the first cluster of Daura et al. (1999)."""

import math
from typing import NamedTuple

import mdtraj
import numpy as np

from ...storage import RunDirectory
from ...storage.dcd import as_frames
from ..observables.distances import image_chains
from ..observables.residues import heavy_atoms
from ..observables.rmsd import pairwise_rmsd
from ..statistics.samples import Samples

CLUSTER_RADIUS = 0.3
_MOST_FRAMES = 800


class Representative(NamedTuple):
    """The centre of the most populated cluster at one temperature, and that cluster's share of the frames.

    `members` holds the coordinates of the cluster's frames. Out of equilibrium, and for several chains, the structure
    is the frame of lowest energy instead, and has no `population`.
    """

    structure: mdtraj.Trajectory
    temperature: float
    frame: int
    population: float | None
    members: np.ndarray


def cluster_centre(distances: np.ndarray, radius: float) -> tuple[int, float]:
    """The item with the most neighbours within the radius (the nearest ones, in a tie), and their share."""
    near = distances < radius
    counts = near.sum(axis=1)
    best = np.lexsort(((distances * near).sum(axis=1), -counts))[0]
    return int(best), float(counts[best] / len(counts))


def find_representative(run: RunDirectory, index: int, frames: range) -> Representative:
    """Cluster an evenly spaced selection of the index-th temperature's frames by heavy-atom RMSD."""
    chosen = frames[:: math.ceil(len(frames) / _MOST_FRAMES)]
    xyz = np.concatenate(
        [chunk.xyz[np.isin(chunk.time, chosen)] for chunk in run.chunks(index, frames.start, frames.stop)]
    )
    distances = pairwise_rmsd(xyz[:, heavy_atoms(run.topology)])
    centre, population = cluster_centre(distances, CLUSTER_RADIUS)
    structure, members = as_frames(xyz[[centre]], run.topology, run.box), xyz[distances[centre] < CLUSTER_RADIUS]
    return Representative(structure, float(run.temperatures[index]), chosen[centre], population, members)


def find_lowest(run: RunDirectory, samples: Samples) -> Representative:
    row = np.where(samples.unbiased, samples.energy, np.inf).argmin()
    index, frame = int(samples.state[row]), int(samples.frame[row])
    structure = image_chains(next(run.chunks(index, frame, frame + 1)))
    return Representative(structure, float(run.temperatures[index]), frame, None, structure.xyz)
