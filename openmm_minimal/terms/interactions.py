"""The functional forms, as plain arrays in nm and kJ/mol.

A model fills these in for one topology. `forces` turns them into OpenMM forces and `kernels` into tables for the
compiled engine, so the two engines share the numbers and nothing else.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

# Below this product of cosines, the square root in a hydrogen bond gives way to a straight line through zero.
# The root's slope is infinite at 90 degrees, and forces would be too.
LINEAR_BELOW = 1e-6


@dataclass(frozen=True)
class Repulsion:
    """epsilon (s / r)^12 for r < cutoff, where s is the sum of two radii.

    Excluded pairs do not interact. Special pairs have an s and a cut-off of their own. Atoms of two `kinds`
    interact only where `interacting` says so. `smooth` adds epsilon (s / cutoff)^12 (6 r^2 / cutoff^2 - 7), which
    takes energy and force to zero at the cut-off. Without it, `shifted` subtracts each pair's energy at its cut-off,
    which changes no force; only minimisation uses that, and only `forces` offers it.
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
    smooth: bool = False


@dataclass(frozen=True)
class Dipoles:
    """N-H or C-O groups, ordered by their outer atom (the H or O)."""

    outer: np.ndarray
    inner: np.ndarray
    position: np.ndarray  # along the sequence
    backbone: np.ndarray  # of booleans
    weight: np.ndarray | float = 1.0  # multiplies the energy of a dipole's bonds


@dataclass(frozen=True)
class HydrogenBonds:
    """epsilon [5 (sigma/r)^12 - 6 (sigma/r)^10] sqrt(cos alpha cos beta) for r < cutoff and obtuse alpha and beta.

    r is H-O, alpha is N-H-O and beta is H-O-C. Two backbone dipoles have `backbone_epsilon`, unless the acceptor's
    position minus the donor's lies within `skipped`; all other pairs have `side_chain_epsilon`, though two side
    chains pair only with `between_side_chains`. `squared_cosines` puts a square in place of the root, and `smooth` adds
    the `smoothing` to the bracket.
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
    between_side_chains: bool = True

    def smoothing(self) -> tuple[float, float]:
        return _smoothing({12: 5, 10: -6}, self.sigma, self.cutoff, 2) if self.smooth else (0.0, 0.0)


@dataclass(frozen=True)
class Contacts:
    """weight strength min(1, degree of contact / saturation), for groups at least `least_separation` apart in sequence.

    Each atom of either group scores 1 within `full_contact` of the other group and 0 beyond `no_contact`, linearly in
    the squared distance between. The degree of contact is the mean score. The weight is 1, except that the closest
    separations that count have the `near_weights`.

    A group lies within one side chain or end. Its first atom is at a fixed distance from the others, and its last
    moves whenever any of them does.
    """

    groups: list[np.ndarray]
    kinds: np.ndarray
    position: np.ndarray
    strengths: np.ndarray  # by kind and kind
    saturation: np.ndarray  # by kind and kind; at most 1
    least_separation: int
    full_contact: float
    no_contact: float
    near_weights: tuple[float, ...] = ()

    def weight(self, separation: int) -> float:
        weights = (0.0,) * self.least_separation + self.near_weights
        return weights[separation] if separation < len(weights) else 1.0


class ChargeContacts(Contacts):
    """The same form under a second name, because the compiled engine keeps one term of each."""


@dataclass(frozen=True)
class LennardJones:
    """epsilon strength [(sigma/r)^12 - 2 (sigma/r)^6 + a + b r^shift_power], for `atoms` within the cut-off."""

    atoms: np.ndarray  # ascending
    kinds: np.ndarray
    strengths: np.ndarray  # by kind and kind; none is negative
    epsilon: float
    sigma: float
    cutoff: float
    shift_power: int  # 1 or 2

    def smoothing(self) -> tuple[float, float]:
        return _smoothing({12: 1, 6: -2}, self.sigma, self.cutoff, self.shift_power)


@dataclass(frozen=True)
class Torsions:
    """offset + amplitude cos(periodicity theta) for the dihedral angle of each row of four atoms."""

    quartets: np.ndarray
    amplitudes: np.ndarray
    periodicities: np.ndarray
    offset: float = 0.0


@dataclass(frozen=True)
class UnitPairs:
    """The two peptide units on either side of a residue: coulomb sum q q' / r, and penalties for parallel dipoles.

    A penalty is multiplied by max(0, tanh(steepness x)), where x = min(d(O, C'), d(C, O')) - d(O, O') for the C-O
    groups, and likewise for the N-H groups.
    """

    atoms: np.ndarray  # (rows, 2 units, 4): C, O, N and H; any atom of the unit can stand for one without charge
    charges: np.ndarray  # of those atoms
    coulomb: np.ndarray  # for each row
    penalties: np.ndarray  # (rows, 2): for C-O and for N-H
    steepness: float


def _smoothing(powers: dict[int, float], sigma: float, cutoff: float, p: int) -> tuple[float, float]:
    """The a and b for which a + b r^p cancels both the value and the slope of sum c (sigma/r)^n at the cut-off."""
    terms = {n: c * (sigma / cutoff) ** n for n, c in powers.items()}
    return -sum((1 + n / p) * term for n, term in terms.items()), sum(n / p * t for n, t in terms.items()) / cutoff**p


Interaction = Repulsion | HydrogenBonds | Contacts | LennardJones | Torsions | UnitPairs


def reach(interactions: Iterable[Interaction]) -> float:
    """The longest distance at which atoms of two chains interact."""
    return max(getattr(form, name, 0.0) for form in interactions for name in ("cutoff", "no_contact"))
