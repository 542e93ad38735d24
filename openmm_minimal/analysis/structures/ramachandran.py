"""The distributions of phi and psi, by class of residue (Fig. 2 of Favrin, Irbäck and Wallin, 2002)."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...molecule.sequence import L_FORMS, l_form
from ...storage import RunDirectory
from ..observables.helix import Window
from ..observables.residues import amino_acids, chains, have_atoms, with_neighbours
from ..observables.similarity import BACKBONE
from ..observables.torsions import phi_psi
from ..statistics.blocks import Blocks
from ..statistics.estimate import Estimate
from ..statistics.samples import Samples

CLASSES = ("general", "glycine", "proline", "before_proline")
BIN_WIDTH = 10
ANGLES = np.arange(-180, 180, BIN_WIDTH) + BIN_WIDTH / 2


class Distribution(NamedTuple):
    """Probabilities of the bins around `ANGLES`: `joint` by phi and psi. `helical_psi` is NaN without a window."""

    residues: int
    joint: np.ndarray
    psi: Estimate
    helical_psi: Estimate


class Ramachandran(NamedTuple):
    temperature: float
    classes: dict[str, Distribution]


def ramachandran(run: RunDirectory, samples: Samples, blocks: Blocks) -> Ramachandran | None:
    """From the frames of the lowest temperature, for the classes that occur among the inner residues.

    A D-residue counts as its mirror image.
    """
    backbones = [chain for chain in chains(run.topology) if len(chain) > 2]
    if not backbones or not have_atoms(amino_acids(run.topology), BACKBONE):
        return None
    inner = [(own.name, after.name) for chain in backbones for own, after in pairwise(with_neighbours(chain)[1:])]
    kinds = np.array([_classify(l_form(own), l_form(after)) for own, after in inner])
    hands = np.array([-1 if own in L_FORMS else 1 for own, _ in inner])
    coldest = samples.visited[0]
    frames, block_of = samples.frames(coldest), blocks.index[samples.state == coldest]
    counts = np.zeros((len(CLASSES), max(blocks.count, 1), len(ANGLES), len(ANGLES), 2))
    for chunk in run.chunks(coldest, frames.start, frames.stop):
        phi, psi = hands * np.concatenate([phi_psi(chunk, chain) for chain in backbones], axis=2)
        helical = _is_helical(psi, run.manifest["helix_window"])
        np.add.at(counts, (kinds, block_of[chunk.time - frames.start, None], _bin(phi), _bin(psi), helical), 1)
    present = zip(*np.unique(kinds, return_counts=True), strict=True)
    has_window = run.manifest["helix_window"] is not None
    classes = {CLASSES[kind]: _distribution(int(size), counts[kind], blocks, has_window) for kind, size in present}
    return Ramachandran(float(samples.temperatures[coldest]), classes)


def _classify(name: str, following: str) -> int:
    """Gly and Pro keep their own classes before a Pro."""
    otherwise = "before_proline" if following == "PRO" else "general"
    return CLASSES.index({"GLY": "glycine", "PRO": "proline"}.get(name, otherwise))


def _bin(angles: np.ndarray) -> np.ndarray:
    return ((angles + 180) // BIN_WIDTH).astype(int) % len(ANGLES)


def _is_helical(psi: np.ndarray, window: Window | None) -> np.ndarray:
    low, high = (0, 0) if window is None else window[1]
    return ((low < psi) & (psi < high)).astype(int)


def _distribution(residues: int, counts: np.ndarray, blocks: Blocks, has_window: bool) -> Distribution:
    """From counts by block, phi, psi and whether psi is helical."""
    totals = counts.sum(axis=(1, 2, 3))
    psi, helical = (
        blocks.shares(counts.sum(axis=(1, 3)), totals),
        blocks.shares(counts[..., 1].sum(axis=(1, 2)), totals),
    )
    joint = counts.sum(axis=(0, 3)) / totals.sum()
    return Distribution(residues, joint, psi, helical if has_window else helical.derive(helical.replicates * np.nan))
