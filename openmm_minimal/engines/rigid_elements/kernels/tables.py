"""A molecule's arrays, laid out for the kernels."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from ....terms.restraints import Restraints
from ....terms.solvent_referenced import SolventReferenced
from ....terms.springs import Spring, Springs
from ...kernels.restraints import restraint_tables
from ...kernels.simd import LANES, aligned, lane_table, padded
from . import bonded
from .energy import N_TERMS, Potential, measure
from .metropolis import Moves
from .pairs import TAIL, Pairs

# Where the atoms that fill up the last block lie, in nm. Their parameters are zero.
_NOWHERE = 1e4


class Site(NamedTuple):
    """A place for a move. `axis` is the line to turn about or, if there is a `shift`, the ends of the centre's line."""

    kind: int
    atoms: range
    axis: tuple[int, int]
    turn: float
    shift: float
    weight: int


def point_table(positions: np.ndarray) -> np.ndarray:
    """Coordinates by axis, with room to load a whole vector from any atom on."""
    points = np.full((3, padded(len(positions)) + LANES), _NOWHERE)
    points[:, : len(positions)] = positions.T
    return aligned(points, np.float64)


def energy_terms(potential: Potential, points: np.ndarray) -> np.ndarray:
    terms = np.zeros(N_TERMS)
    measure(potential, points, terms)
    return terms


def potential_tables(pairs: SolventReferenced, springs: Springs, restraints: Restraints) -> Potential:
    terms = sorted(_terms(springs), key=lambda term: max(term.atoms))
    batches = _batch_tables([(part, range(0)) for part in _split(terms)])
    return Potential(len(pairs.radius), _pair_tables(pairs), batches, restraint_tables(restraints))


def move_tables(sites: list[Site], springs: Springs) -> Moves:
    terms = _terms(springs)
    lowest, highest = (np.array([end(term.atoms) for term in terms]) for end in (min, max))
    batches: list[tuple[list[_Term], range]] = []
    spans: dict[range, tuple[int, int]] = {}
    for atoms in dict.fromkeys(site.atoms for site in sites):
        reaching = (lowest < atoms.stop) & (highest >= atoms.start) & ((lowest < atoms.start) | (highest >= atoms.stop))
        parts = _split(terms[i] for i in np.flatnonzero(reaching) if any(atom in atoms for atom in terms[i].atoms))
        spans[atoms] = len(batches), len(batches) + len(parts)
        batches += [(part, atoms) for part in parts]
    deck = [site for site in sites for _ in range(site.weight)]
    return Moves(
        np.array([(site.kind, site.atoms.start, site.atoms.stop, *site.axis, *spans[site.atoms]) for site in deck]),
        np.array([(site.turn, site.shift) for site in deck]),
        _batch_tables(batches),
    )


def _pair_tables(pairs: SolventReferenced) -> Pairs:
    n_atoms = len(pairs.radius)
    rows = list(pairs.between(*np.ogrid[:n_atoms, :n_atoms]).values())[: TAIL + pairs.own_tail.any()]
    table = lane_table(np.array(rows, np.float32))
    one_four = np.array([1, *pairs.one_four_scales, pairs.one_four_scales[2]])[: len(rows), None]
    for listed, scale in ((pairs.excluded, 0), (pairs.one_four, one_four)):
        for one, other in (listed.T, listed.T[::-1]):
            table[:, one, other] *= scale
    by_block = table.reshape(len(rows), n_atoms, -1, LANES).transpose(2, 1, 0, 3)
    return Pairs(aligned(by_block), 1 / pairs.reach, pairs.tail_cutoff)


class _Term(NamedTuple):
    atoms: tuple[int, ...]
    atom_row: int
    constant_row: int
    constants: tuple[float, ...]


def _terms(springs: Springs) -> list[_Term]:
    cubics: dict[tuple[int, ...], np.ndarray] = {}
    for spring in springs.dihedrals:
        cubics[spring.atoms] = cubics.get(spring.atoms, 0) + _cubic(spring)
    return [
        *(_Term(s.atoms, bonded.BOND_ATOMS, bonded.BOND_K, (s.stiffness / 2, s.ideal)) for s in springs.bonds),
        *(_Term(s.atoms, bonded.ANGLE_ATOMS, bonded.ANGLE_K, (s.stiffness / 2, s.ideal)) for s in springs.angles),
        *(_Term(atoms, bonded.TORSION_ATOMS, bonded.POLYNOMIAL, tuple(cubic)) for atoms, cubic in cubics.items()),
    ]


def _cubic(spring: Spring) -> np.ndarray:
    """k [1 - cos n(x - ideal)] in powers of cos x, for an n of at most 3 and an n * ideal of 0 or 180 degrees."""
    series = np.zeros(4)
    series[[0, spring.minima]] = 1, -math.cos(spring.minima * spring.ideal)
    return spring.stiffness / spring.minima**2 * np.pad(chebyshev.cheb2poly(series), (0, 3 - spring.minima))


def _split(terms: Iterable[_Term]) -> list[list[_Term]]:
    """Put each term in the last batch while that has lanes for it and for its atoms."""
    batches: list[list[_Term]] = []
    for term in terms:
        joined = [*batches[-1], term] if batches else []
        alike = sum(other.atom_row == term.atom_row for other in joined)
        if joined and alike <= LANES and len({atom for other in joined for atom in other.atoms}) <= LANES:
            batches[-1] = joined
        else:
            batches.append([term])
    return batches


def _batch_tables(batches: list[tuple[list[_Term], range]]) -> bonded.Batches:
    """Each batch comes with the atoms that its move carries."""
    atoms = np.zeros((len(batches), LANES))
    lanes = np.zeros((len(batches), bonded.ATOM_ROWS, LANES))
    constants = np.zeros((len(batches), bonded.CONSTANT_ROWS, LANES))
    for batch, (terms, moving) in enumerate(batches):
        own = sorted({atom for term in terms for atom in term.atoms})
        atoms[batch, : len(own)] = own
        constants[batch, bonded.MOVING, : len(own)] = [atom in moving for atom in own]
        for number, (members, atom_row, constant_row, values) in enumerate(terms):
            lane = sum(term.atom_row == atom_row for term in terms[:number])
            lanes[batch, atom_row : atom_row + len(members), lane] = [own.index(atom) for atom in members]
            constants[batch, constant_row : constant_row + len(values), lane] = values
    return bonded.Batches(aligned(atoms, np.int32), aligned(lanes, np.int32), aligned(constants))
