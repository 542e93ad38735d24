"""A model's excluded volume as a penalty that a fit can minimise."""

from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from ...terms.repulsion import Repulsion

# Below this share of the contact distance, r^-12 continues as a parabola, so that overlaps stay well conditioned.
_CORE = 0.7


class Penalties(NamedTuple):
    """For each pair, the energy and its first two derivatives by distance."""

    energy: np.ndarray
    slope: np.ndarray
    curvature: np.ndarray


class Clashes:
    """The repulsion, shifted to vanish at its cut-offs and softened at its core."""

    def __init__(self, repulsion: Repulsion) -> None:
        self._repulsion = repulsion
        self.reach = max(repulsion.cutoff, repulsion.special_cutoff)
        # Pairs with a diameter of their own, by sorted key. The last key is one that no pair has.
        keys = self._keys(np.concatenate([repulsion.excluded_pairs, repulsion.special_pairs]))
        diameters = np.concatenate([np.zeros(len(repulsion.excluded_pairs)), repulsion.special_diameters])
        order = np.argsort(keys)
        self._listed = np.append(keys[order], len(repulsion.radii) ** 2)
        self._diameters = np.append(diameters[order], 0.0)

    def close_pairs(self, positions: np.ndarray) -> np.ndarray:
        return KDTree(positions).query_pairs(self.reach, output_type="ndarray")

    def penalties(self, pairs: np.ndarray, distances: np.ndarray) -> Penalties:
        """`distances` has the pairs along its last axis."""
        repulsion, keys = self._repulsion, self._keys(pairs)
        rows = np.searchsorted(self._listed, keys)
        listed = self._listed[rows] == keys
        diameter = np.where(listed, self._diameters[rows], repulsion.radii[pairs].sum(axis=1))
        cutoff = np.where(listed, repulsion.special_cutoff, repulsion.cutoff)

        r = np.maximum(distances, _CORE * diameter + 1e-9)
        depth = distances - r
        energy = repulsion.epsilon * (diameter / r) ** 12
        slope, curvature = -12 * energy / r, 156 * energy / r**2
        energy += depth * (slope + depth * curvature / 2) - repulsion.epsilon * (diameter / cutoff) ** 12
        inside = (distances < cutoff) & repulsion.interacting[tuple(repulsion.kinds[pairs].T)]
        return Penalties(inside * energy, inside * (slope + depth * curvature), inside * curvature)

    def _keys(self, pairs: np.ndarray) -> np.ndarray:
        return pairs.min(axis=1) * len(self._repulsion.radii) + pairs.max(axis=1)
