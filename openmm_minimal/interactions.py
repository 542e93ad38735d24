"""The functional forms, as plain arrays in nm and kJ/mol.

A model fills these in for one topology. `forces` turns them into OpenMM forces and `kernels` into tables for the
compiled engine, so the two engines share the numbers and nothing else.
"""

from dataclasses import dataclass

import numpy as np

# Below this product of cosines, the square root in a hydrogen bond gives way to a straight line through zero.
# The root's slope is infinite at 90 degrees, and forces would be too.
LINEAR_BELOW = 1e-6


@dataclass(frozen=True)
class Repulsion:
    """epsilon (s / r)^12 for r < cutoff, where s is the sum of two radii.

    Excluded pairs do not interact. Special pairs have an s and a cut-off of their own. Atoms of two `kinds`
    interact only where `interacting` says so. `shifted` subtracts each pair's energy at its cut-off, which changes no
    force; only minimisation uses it, and only `forces` offers it.
    """

    epsilon: float
    radii: np.ndarray
    cutoff: float
    excluded_pairs: np.ndarray
    special_pairs: np.ndarray
    special_diameters: np.ndarray
    special_cutoff: float
    kinds: np.ndarray
    interacting: np.ndarray  # of booleans, by kind and kind
    shifted: bool = False


@dataclass(frozen=True)
class Dipoles:
    """N-H or C-O groups, ordered by their outer atom (the H or O)."""

    outer: np.ndarray
    inner: np.ndarray
    position: np.ndarray  # along the sequence
    backbone: np.ndarray  # of booleans


@dataclass(frozen=True)
class HydrogenBonds:
    """epsilon [5 (sigma/r)^12 - 6 (sigma/r)^10] sqrt(cos alpha cos beta) for r < cutoff and obtuse alpha and beta.

    r is H-O, alpha is N-H-O and beta is H-O-C. Two backbone dipoles have `backbone_epsilon`, unless the acceptor's
    position minus the donor's lies within `skipped`; all other pairs have `side_chain_epsilon`.
    `squared_cosines` puts a square in place of the root, and `smooth` adds the `smoothing` to the bracket.
    """

    donors: Dipoles
    acceptors: Dipoles
    backbone_epsilon: float
    side_chain_epsilon: float
    skipped: tuple[int, int]
    sigma: float
    cutoff: float
    squared_cosines: bool = False
    smooth: bool = False

    def smoothing(self) -> tuple[float, float]:
        return _smoothing({12: 5, 10: -6}, self.sigma, self.cutoff) if self.smooth else (0.0, 0.0)


@dataclass(frozen=True)
class Contacts:
    """strength times the degree of contact, for groups at least `least_separation` apart in sequence.

    Each atom of either group scores 1 within `full_contact` of the other group and 0 beyond `no_contact`, linearly in
    the squared distance between. The degree of contact is the mean score.

    A group lies within one side chain, and its first atom is at a fixed distance from the others.
    """

    groups: list[np.ndarray]
    kinds: np.ndarray
    position: np.ndarray
    strengths: np.ndarray  # by kind and kind
    least_separation: int
    full_contact: float
    no_contact: float


@dataclass(frozen=True)
class LennardJones:
    """epsilon strength [(sigma/r)^12 - 2 (sigma/r)^6 + smoothing], for pairs of `atoms` within the cut-off."""

    atoms: np.ndarray  # ascending
    kinds: np.ndarray
    strengths: np.ndarray  # by kind and kind; none is negative
    epsilon: float
    sigma: float
    cutoff: float

    def smoothing(self) -> tuple[float, float]:
        return _smoothing({12: 1, 6: -2}, self.sigma, self.cutoff)


@dataclass(frozen=True)
class Torsions:
    """strength [1 + sign cos(periodicity theta)] for the dihedral angle of each row of four atoms."""

    quartets: np.ndarray
    signs: np.ndarray
    strength: float
    periodicity: int


def _smoothing(powers: dict[int, float], sigma: float, cutoff: float) -> tuple[float, float]:
    """The a and b for which a + b r^2 cancels both the value and the slope of sum c (sigma/r)^n at the cut-off."""
    terms = {n: c * (sigma / cutoff) ** n for n, c in powers.items()}
    return -sum((1 + n / 2) * term for n, term in terms.items()), sum(n / 2 * t for n, t in terms.items()) / cutoff**2


Interaction = Repulsion | HydrogenBonds | Contacts | LennardJones | Torsions
