"""The terms of a chain with the sites N, CA, CB and C, as plain arrays in nm, kJ/mol and radians.

They are named tuples, which the compiled engine takes as they are. Equations are those of van Giessen and Straub.
"""

from typing import NamedTuple

import numpy as np


class Angles(NamedTuple):
    """Eq. 6: stiffness (theta - rest)^2 / 2."""

    triples: np.ndarray
    rest: np.ndarray
    stiffness: float


class SwitchedTorsions(NamedTuple):
    """Eqs. 8 to 10: [v1 (1 + cos x) + v2 (1 - cos 2x) + v3 (1 + cos 3x)] / 2."""

    quartets: np.ndarray
    strengths: np.ndarray  # (n, 6): v1; v2 below and above 0; v3 below -60 degrees, between, and above 60


class Chirality(NamedTuple):
    """Eq. 11: stiffness (chi - rest)^2 / 2, with chi the angle of CA-CB above the plane of N, CA and C."""

    quartets: np.ndarray  # CA, N, C, CB
    rest: float
    stiffness: float


class LocalPairs(NamedTuple):
    """Eq. 21 for the pairs that are three bonds apart."""

    pairs: np.ndarray
    diameters: np.ndarray  # of each pair
    epsilon: float


class DistantPairs(NamedTuple):
    """Eq. 21, without a cut-off, for all pairs but the excluded."""

    excluded: np.ndarray
    diameters: np.ndarray  # of each site
    epsilon: float


class Density(NamedTuple):
    """Eq. 19: each site of a group counts the others of its group, fully within `inner` and not beyond `outer`."""

    groups: np.ndarray  # (2, residues): the CA sites, and the CB sites
    inner: float
    outer: float


class ScaledHydrogenBonds(NamedTuple):
    """Eqs. 13 to 16. A pair's strength is the mean of its two CA's scalings, which rise from `low` to `high`.

    Each CA also pays up to epsilon / 2, as its density rises from `burial_low` to `burial_high`.
    """

    backbone: np.ndarray  # (residues, 3): N, CA and C
    places: np.ndarray  # residues bond if these differ by `separation` or more
    separation: int
    epsilon: float
    offset: float
    sigma: float
    wall: float  # the distance below which the energy is a straight line
    low: float
    high: float
    burial_low: float
    burial_high: float


class Hydrophobicity(NamedTuple):
    """Eqs. 17 and 18, for the groups of `Density`."""

    strengths: np.ndarray  # (2, residues)
    saturation: np.ndarray  # (2,)
    hidden: np.ndarray  # (residues,): 1 for those that count here only towards each other's density, else 0


class FourSiteTerms(NamedTuple):
    """The energy terms in the order of their force groups, and then the density that the last two share."""

    angle: Angles
    torsion: SwitchedTorsions
    chirality: Chirality
    local_van_der_waals: LocalPairs
    van_der_waals: DistantPairs
    hydrogen_bond: ScaledHydrogenBonds
    hydrophobic: Hydrophobicity
    density: Density


TERMS = FourSiteTerms._fields[:-1]
