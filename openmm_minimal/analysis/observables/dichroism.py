"""Helix content as circular dichroism reports it, and the mean residue ellipticity at 222 nm.

A helix of n peptide units gives the signal of n - 3 units of an endless one, since its last three carbonyls have no
hydrogen bond. The form is that of Chen, Yang and Chau (1974). The 3 and both baselines are those of Rohl and Baldwin
(1997) and Luo and Baldwin (1997). Nothing here is fitted to simulations.
"""

from typing import NamedTuple

import mdtraj
import numpy as np

from ...core.units import ZERO_CELSIUS
from .helix import HELIX_WINDOW, helical_triples, in_window
from .linked_backbone import dihedrals, handedness, has_backbone, linked_backbone
from .residues import amino_acids, chains

_SILENT_UNITS = 3
# In deg cm²/dmol: the value at 0 °C, and its change with each kelvin.
_ENDLESS_HELIX = (-44_000.0, 250.0)
_COIL = (2220.0, -53.0)


class Helices(NamedTuple):
    """Each frame's signal from `right`- and `left`-handed helix, as shares of that of chains that are all helix.

    Such chains have the share `end_factor` of an endless helix's signal.
    """

    right: np.ndarray
    left: np.ndarray
    end_factor: float


def find_helices(frames: mdtraj.Trajectory) -> Helices | None:
    """None without N, CA and C, or if no chain has four peptide units.

    Three helical residues in a row span four peptide units, so counting such triples counts n - 3 for each helix.
    """
    if not has_backbone(frames.topology):
        return None
    right, left, units = [], [], 0
    for chain in chains(frames.topology):
        backbone = linked_backbone(frames, chain)
        ring = backbone[0, 0] == backbone[-1, 3]
        units += int((backbone[:, 0] >= 0).sum()) + int(backbone[-1, 4] >= 0 and not ring)
        linked = backbone[(backbone >= 0).all(axis=1)]
        if len(linked) >= _SILENT_UNITS:
            angles = np.degrees([dihedrals(frames, linked[:, :4]), dihedrals(frames, linked[:, 1:])])
            right.append(helical_triples(in_window(angles, HELIX_WINDOW), ring))
            left.append(helical_triples(in_window(-angles, HELIX_WINDOW), ring))
    if not right:
        return None
    sites = np.hstack(right)
    return Helices(sites.mean(axis=1), np.hstack(left).mean(axis=1), sites.shape[1] / units)


def baseline_weights(frames: mdtraj.Trajectory, helices: Helices) -> np.ndarray:
    """How much of an endless helix's and of a coil's ellipticity each frame has, as (frames, 2).

    A mirror image has the opposite of both, so the coil's counts by the excess of L-residues among the chiral ones.
    """
    hands = handedness(frames, amino_acids(frames.topology))
    excess = hands.sum(axis=1) / np.maximum(np.abs(hands).sum(axis=1), 1)
    right, left, end_factor = helices
    return np.column_stack([end_factor * (right - left), excess * (1 - right - left)])


def ellipticity(weights: np.ndarray, temperature: float | np.ndarray) -> np.ndarray:
    """In deg cm²/dmol, from (..., 2) `baseline_weights` or their means, at temperatures in kelvin."""
    helix, coil = (level + slope * (temperature - ZERO_CELSIUS) for level, slope in (_ENDLESS_HELIX, _COIL))
    return weights[..., 0] * helix + weights[..., 1] * coil
