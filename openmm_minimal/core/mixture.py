"""A general state for a replica to sample: a mixture of rungs, each with a temperature and a bias towards one fold.

The weight of a conformation x is the sum over rungs j of exp[g_j - E(x) / kT_j - strength_j V_j(x)]. A funnel's bias
V, in units of kT, is a sum of a table for each torsion, and of a well -depth / (1 + ((r - distance) / WELL_WIDTH)^2)
for each of some pairs of atoms.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .units import BOLTZMANN

BINS = 64  # around the circle, from a torsion of 0
WELL_WIDTH = 0.25  # nm
_ROWS_AT_ONCE = 64  # which keeps the intermediate arrays in the cache


class Landmarks(NamedTuple):
    """What a sampler sees of a conformation: its torsions, and then x, y and z of some atoms, in one row.

    The atoms are the CA, CB, H and O of the amino acids, which no side-chain torsion moves relative to each other.
    Residues count the amino acids from 0.
    """

    torsion_names: np.ndarray
    torsion_residues: np.ndarray
    names: np.ndarray
    residues: np.ndarray

    @property
    def torsions(self) -> int:
        return len(self.torsion_names)

    @property
    def in_backbone(self) -> np.ndarray:
        """For each torsion."""
        return np.isin(self.torsion_names, ("phi", "psi"))

    @property
    def alphas(self) -> np.ndarray:
        return np.flatnonzero(self.names == "CA")

    @property
    def width(self) -> int:
        return self.torsions + 3 * len(self.names)

    @property
    def sides(self) -> np.ndarray:
        """For each residue its CB, or else its CA. Unlike CA atoms, they tell the two faces of a strand apart."""
        sides, betas = self.alphas, np.flatnonzero(self.names == "CB")
        sides[self.residues[betas]] = betas
        return sides

    def split(self, conformations: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Rows as torsions in radians, (rows, torsions), and positions in nm, (rows, atoms, 3)."""
        return conformations[:, : self.torsions], conformations[:, self.torsions :].reshape(-1, len(self.names), 3)


def torsion_bins(torsions: np.ndarray) -> np.ndarray:
    return np.floor(np.asarray(torsions, float) * (BINS / math.tau)).astype(int) % BINS


@dataclass(frozen=True, eq=False)
class Funnels:
    """The first axis is over the funnels. Rows of pairs are filled up with wells of no depth."""

    torsion_bias: np.ndarray  # (funnels, torsions, BINS)
    pairs: np.ndarray  # (funnels, pairs, 2), among the atoms of the landmarks
    distances: np.ndarray
    depths: np.ndarray
    proposals: np.ndarray  # like `torsion_bias`: the density from which a move draws a torsion. It changes no average

    @classmethod
    def of(cls, tables: list[np.ndarray], wells: list[np.ndarray], proposals: list[np.ndarray]) -> "Funnels":
        """From those of each funnel. A well is a row of two landmarks, their distance and the depth."""
        most = max(map(len, wells))
        rows = np.array([np.pad(own, [(0, most - len(own)), (0, 0)]) for own in wells])
        return cls(np.array(tables), rows[..., :2].astype(int), rows[..., 2], rows[..., 3], np.array(proposals))

    def biases(self, torsions: np.ndarray, positions: np.ndarray) -> np.ndarray:
        """V, as (funnels, rows)."""
        firsts = range(0, len(torsions), _ROWS_AT_ONCE)
        return np.hstack([self._biases(*(own[k : k + _ROWS_AT_ONCE] for own in (torsions, positions))) for k in firsts])

    def _biases(self, torsions: np.ndarray, positions: np.ndarray) -> np.ndarray:
        table, pairs, places = self._lookup
        tables = table[np.arange(torsions.shape[1]) * BINS + torsion_bins(torsions)].sum(axis=1)
        distances = np.sqrt(np.square(positions[:, pairs[:, 0]] - positions[:, pairs[:, 1]]).sum(axis=2))
        excess = (distances[:, places] - self.distances) / WELL_WIDTH
        return (tables - (self.depths / (1 + excess * excess)).sum(axis=2)).T

    @cached_property
    def _lookup(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The tables with the funnels as the last axis, the distinct pairs, and which of them each well has."""
        pairs, places = np.unique(self.pairs.reshape(-1, 2), axis=0, return_inverse=True)
        return self.torsion_bias.reshape(len(self.pairs), -1).T.copy(), pairs, places.reshape(self.depths.shape)


@dataclass(frozen=True, eq=False)
class Mixture:
    """The arrays are over the rungs, and those of one funnel follow each other. `log_weights` is g."""

    funnels: Funnels
    funnel: np.ndarray
    temperatures: np.ndarray
    strengths: np.ndarray
    log_weights: np.ndarray

    def rung_potentials(self, energies: np.ndarray, biases: np.ndarray) -> np.ndarray:
        """E / kT + strength V, as (rungs, rows), from the energies and from `Funnels.biases`."""
        return np.outer(1 / (BOLTZMANN * self.temperatures), energies) + self.strengths[:, None] * biases[self.funnel]

    def reduced_potentials(self, energies: np.ndarray, biases: np.ndarray) -> np.ndarray:
        """Minus the logarithm of each row's weight."""
        exponents = self.log_weights[:, None] - self.rung_potentials(energies, biases)
        highest = exponents.max(axis=0)
        return -highest - np.log(np.exp(exponents - highest).sum(axis=0))

    def check(self, landmarks: Landmarks) -> None:
        """Raises ValueError unless every index and shape fits, since one from a checkpoint goes into kernels."""
        funnels, count = self.funnels, len(self.funnels.torsion_bias)
        sound = (
            funnels.torsion_bias.shape == funnels.proposals.shape == (count, landmarks.torsions, BINS)
            and funnels.pairs.shape == (count, funnels.depths.shape[1], 2)
            and funnels.distances.shape == funnels.depths.shape == funnels.pairs.shape[:2]
            and ((funnels.pairs >= 0) & (funnels.pairs < len(landmarks.names))).all()
            and ((funnels.proposals >= 0) & (funnels.proposals <= 1)).all()
            and self.funnel.shape == self.temperatures.shape == self.strengths.shape == self.log_weights.shape
            and ((self.funnel >= 0) & (self.funnel < count)).all()
        )
        if not sound:
            raise ValueError("the funnels are not those of this molecule")
