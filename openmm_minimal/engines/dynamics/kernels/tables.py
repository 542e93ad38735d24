"""The arrays that the kernels work on. Sites come in the order N, CA, CB, C, and lanes are every array's last axis."""

from typing import Any, NamedTuple

import numpy as np

from ....terms.four_sites import TERMS, FourSiteTerms
from ....terms.restraints import Restraints
from ...kernels.restraints import RestraintTables, restraint_tables
from ...kernels.simd import LANES, aligned


class Chain(NamedTuple):
    """The terms in the kernels' precision, with the distant pairs laid out in rows."""

    terms: FourSiteTerms
    sixth_powers: np.ndarray  # of each pair's diameter; 0 if it is excluded
    first_partners: np.ndarray  # where each row's pairs begin
    restraints: RestraintTables


class Surroundings(NamedTuple):
    densities: np.ndarray  # by site
    derivatives: np.ndarray  # of the energy by each density
    slopes: np.ndarray  # of each pair's contact, over its distance
    scalings: np.ndarray  # by residue: half the strength of its hydrogen bonds
    scaling_slopes: np.ndarray


class Conformations(NamedTuple):
    xyz: np.ndarray
    forces: np.ndarray
    energies: np.ndarray
    around: Surroundings


def chain_tables(terms: FourSiteTerms, restraints: Restraints, dtype: Any) -> Chain:
    diameters, excluded = terms.van_der_waals.diameters, terms.van_der_waals.excluded
    powers = np.triu((diameters[:, None] + diameters) / 2, 1) ** 6
    powers[excluded[:, 0], excluded[:, 1]] = 0
    first_partners = np.where(powers.any(axis=1), (powers > 0).argmax(axis=1), len(powers))
    terms, powers, first_partners = (in_precision(part, dtype) for part in (terms, powers, first_partners))
    return Chain(terms, powers, first_partners, restraint_tables(restraints))


def in_precision(value: Any, dtype: Any) -> Any:
    """Nested named tuples with all real numbers in one precision, and the same layout whatever the molecule."""
    if isinstance(value, tuple):
        return type(value)(*(in_precision(part, dtype) for part in value))
    if isinstance(value, np.ndarray):
        return np.array(value, dtype if value.dtype.kind == "f" else np.int64, order="C")
    return dtype(value) if isinstance(value, float) else value


def in_lanes(values: list[Any], dtype: Any = np.float32) -> np.ndarray:
    """One value in each lane. The lanes that are left over repeat the first."""
    return aligned(np.stack([*values, *[values[0]] * (LANES - len(values))], axis=-1), dtype)


def scratch(*shape: int, dtype: Any = np.float32) -> np.ndarray:
    return aligned(np.zeros((*shape, LANES), dtype), dtype)


def conformations(positions: list[np.ndarray], dtype: Any) -> Conformations:
    sites = len(positions[0])
    residues = sites // 4
    lengths = (sites, sites, residues * (residues - 1), residues, residues)
    around = Surroundings(*(scratch(length, dtype=dtype) for length in lengths))
    forces, energies = scratch(sites, 3, dtype=dtype), scratch(len(TERMS) + 1, dtype=dtype)
    return Conformations(in_lanes(positions, dtype), forces, energies, around)
