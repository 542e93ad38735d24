"""What a structure has beyond open chains of standard L-amino acids with trans peptide bonds.

These functions only find things. `notices` says what becomes of them.
"""

import math
from collections import Counter
from collections.abc import Iterable
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from ..dihedrals import dihedrals
from ..periodic import close_pairs, clusters
from ..sequence import CAPS, D_FORMS, Place
from .chains import Chain
from .chemistry import bonds_by_distance, standard_bonds
from .names import AMINO_ACID_NAMES, element
from .residues import Point, Residue

# The longest S-S and C-N distances, in nm, that count as bonds. Anything shorter than the last is an overlap.
_DISULFIDE = 0.25
_AMIDE = 0.16
_SHORTEST_BOND = 0.115
_THIOL = 0.15  # the longest S-H bond
# Longer than any bond, and than the step over one missing atom.
_DETACHED = 0.3
# The four-site model gives even glycine a CB, at this distance from CA, which no real atom has.
_SIDE_CHAIN_SITE = 0.18
# Successive alpha carbons are 2.9 Å apart across a cis bond, and 3.8 Å across a trans bond.
_CIS_ALPHA_CARBONS = 0.32
# The triple product of a centre's three bond directions is 0.77 in the natural form, and 0 if the centre is flat.
_INVERTED = -0.1
_ALPHA_CENTRE = ("CA", "N", "C", "CB")
_BETA_CENTRES = {"ILE": ("CB", "CA", "CG1", "CG2"), "THR": ("CB", "CA", "OG1", "CG2")}
# The carbonyl carbon or amide nitrogen of a cap, after or before the carbon that it carries.
_BEFORE_AMIDE = {"ACE": ("CH3", "C"), "SIN": ("C2", "C1")}
_AFTER_AMIDE = {"NME": ("N", "C")}


class Atom(NamedTuple):
    residue: Residue
    name: str

    def __str__(self) -> str:
        return f"{self.name} of {self.residue}"


def places(chains: list[Chain]) -> dict[Residue, Place]:
    """Where each amino acid stands in the chains' sequence."""
    amino_acids = ([residue for residue in chain if residue.name not in CAPS] for chain in chains)
    return {r: Place(k, position) for k, own in enumerate(amino_acids) for position, r in enumerate(own, 1)}


def d_residues(chains: list[Chain]) -> list[Residue]:
    """By the chirality at CA, or by name where the coordinates do not show it."""
    return [r for r in _residues(chains) if r.name in D_FORMS and _is_d(r)]


def allo_residues(chains: list[Chain]) -> list[Residue]:
    """Each isoleucine or threonine whose CB has not the natural handedness, or in a D-residue that one's mirror."""
    return [
        residue
        for residue in _residues(chains)
        if residue.name in _BETA_CENTRES
        and _handedness(residue, _BETA_CENTRES[residue.name]) * (-1 if _is_d(residue) else 1) < _INVERTED
    ]


def cis_bonds(chains: list[Chain]) -> list[tuple[Residue, Residue]]:
    """The residues before and after each cis peptide bond, including those to caps and those that close rings."""
    pairs = [pair for chain in chains for pair in pairwise(chain)] + [(ring[-1], ring[0]) for ring in rings(chains)]
    return [pair for pair in pairs if _is_cis(*pair)]


def rings(chains: list[Chain]) -> list[Chain]:
    """The chains that a peptide bond closes from head to tail."""
    open_ended = (
        chain for chain in chains if len(chain) > 1 and {chain[0].name, chain[-1].name} <= set(AMINO_ACID_NAMES)
    )
    return [c for c in open_ended if "OXT" not in c[-1].heavy and _bonded(c[-1], "C", c[0], "N", _AMIDE)]


def disulfides(chains: list[Chain]) -> list[tuple[Residue, Residue]]:
    """The pairs of bonded cysteines, within and between chains. A sulfur with two candidates takes the nearer."""
    cysteines = [residue for residue in _residues(chains) if residue.name == "CYS" and not _is_thiol(residue)]
    candidates = [(a, b) for a, b in combinations(cysteines, 2) if _bonded(a, "SG", b, "SG", _DISULFIDE)]
    pairs: list[tuple[Residue, Residue]] = []
    for pair in sorted(candidates, key=lambda pair: _distance(pair[0], "SG", pair[1], "SG")):
        if not any(set(pair) & set(other) for other in pairs):
            pairs.append(pair)
    return [pair for pair in candidates if pair in pairs]


def other_links(chains: list[Chain], surroundings: Iterable[Residue] = ()) -> list[tuple[Atom, Atom]]:
    """Covalent bonds that are neither peptide bonds along a chain nor found by `rings` and `disulfides`.

    The first atom is in the chains. The second may be in `surroundings`: ligands, and what a selection left out.
    """
    inside = [Atom(r, name) for r in _residues(chains) if not r.is_bead for name in r.heavy]
    # An ion's name can begin like that of carbon or nitrogen.
    atoms = inside + [Atom(r, name) for r in surroundings if len(r.heavy) > 1 and not r.is_bead for name in r.heavy]
    positions = np.array([atom.residue.heavy[atom.name] for atom in atoms]).reshape(-1, 3)
    graph = bonds_by_distance([atom.name for atom in atoms], positions)
    bonds = [(one, other) for one in range(len(inside)) for other in sorted(graph[one]) if one < other]
    unexpected = [(one, other) for one, other in bonds if not _is_expected(atoms[one], atoms[other])]
    # Where molecules overlap, an atom comes close to several others.
    partners = Counter(atom for bond in unexpected for atom in bond)
    known = {frozenset((Atom(one, "SG"), Atom(other, "SG"))) for one, other in disulfides(chains)}
    known |= {frozenset((Atom(ring[-1], "C"), Atom(ring[0], "N"))) for ring in rings(chains)}
    return [
        (atoms[one], atoms[other])
        for one, other in unexpected
        if partners[one] == partners[other] == 1
        and math.dist(positions[one], positions[other]) > _SHORTEST_BOND
        and frozenset((atoms[one], atoms[other])) not in known
    ]


def foreign_atoms(chains: list[Chain]) -> list[Atom]:
    """Heavy atoms that a residue of that name does not have, such as the phosphate of a phosphoserine called SER."""
    return [
        Atom(residue, name)
        for chain in chains
        for residue in chain
        for name in ([] if residue.is_bead else residue.heavy)
        if (name not in standard_bonds(residue.name) or (name == "OXT" and residue is not chain[-1]))
        and not (name == "CB" and abs(_distance(residue, "CA", residue, "CB") - _SIDE_CHAIN_SITE) < 0.005)
    ]


def stray_atoms(chains: list[Chain]) -> list[Atom]:
    """Atoms, hydrogens included, that lie apart from the largest piece of their residue."""
    residues = [residue for residue in _residues(chains) if residue.heavy and not residue.is_bead]
    members = [[*residue.heavy.items(), *residue.hydrogens] for residue in residues]
    owners = np.repeat(np.arange(len(residues)), list(map(len, members)))
    one, other, *_ = close_pairs(np.array([point for own in members for _, point in own]).reshape(-1, 3), _DETACHED)
    same = owners[one] == owners[other]
    pieces = iter(clusters(len(owners), one[same], other[same]).tolist())
    strays = []
    for residue, own in zip(residues, members, strict=True):
        piece_of = [next(pieces) for _ in own]
        backbone = [piece for (name, _), piece in zip(own, piece_of, strict=True) if name in ("N", "CA", "C")]
        main = Counter(backbone or piece_of).most_common(1)[0][0]
        strays += [Atom(residue, name) for (name, _), piece in zip(own, piece_of, strict=True) if piece != main]
    return strays


def _residues(chains: list[Chain]) -> list[Residue]:
    return [residue for chain in chains for residue in chain]


def _distance(one: Residue, atom: str, other: Residue, partner: str) -> float:
    present = atom in one.heavy and partner in other.heavy
    return math.dist(one.heavy[atom], other.heavy[partner]) if present else math.inf


def _bonded(one: Residue, atom: str, other: Residue, partner: str, longest: float) -> bool:
    """By their distance, or because the source says so."""
    declared = one.links.get(atom, set()) & other.links.get(partner, set())
    return bool(declared) or _distance(one, atom, other, partner) < longest


def _is_thiol(cysteine: Residue) -> bool:
    sulfur = cysteine.heavy.get("SG")
    return sulfur is not None and any(math.dist(sulfur, point) < _THIOL for _, point in cysteine.hydrogens)


def _is_d(residue: Residue) -> bool:
    handedness = _handedness(residue, _ALPHA_CENTRE)
    return handedness < 0 if abs(handedness) > -_INVERTED else residue.named_d


def _handedness(residue: Residue, names: tuple[str, ...]) -> float:
    """For a centre and three neighbours. It is 0 unless all are there and bonded."""
    lengths = [_distance(residue, names[0], residue, name) for name in names[1:]]
    if not 0 < min(lengths) <= max(lengths) < _DETACHED:
        return 0.0
    centre, *neighbours = (residue.heavy[name] for name in names)
    return float(np.linalg.det(np.subtract(neighbours, centre))) / math.prod(lengths)


def _is_cis(before: Residue, after: Residue) -> bool:
    points: list[Point | None] = [before.heavy.get(name) for name in _BEFORE_AMIDE.get(before.name, ("CA", "C"))]
    points += [after.heavy.get(name) for name in _AFTER_AMIDE.get(after.name, ("N", "CA"))]
    if None in points:
        return not before.is_bead and 0 < _distance(before, "CA", after, "CA") < _CIS_ALPHA_CARBONS
    quartet = np.array(points)
    lengths = np.linalg.norm(np.diff(quartet, axis=0), axis=1)
    intact = 0 < lengths.min() <= lengths.max() < _DETACHED
    return bool(intact and abs(dihedrals(quartet, np.array([[0, 1, 2, 3]]))[0]) < math.pi / 2)


def _is_expected(one: Atom, other: Atom) -> bool:
    """Whether a bond is a standard one, or one that `foreign_atoms` accounts for."""
    if one.residue is other.residue:
        template = standard_bonds(one.residue.name)
        return not {one.name, other.name} <= template.keys() or other.name in template[one.name]
    # Nitrogens and oxygens this close are a bad hydrogen bond, and a hydrogen of a ligand is no link.
    if {element(one.name), element(other.name)} <= {"N", "O"} or element(other.name) == "H":
        return True
    return _is_along_chain(one, other) or _is_along_chain(other, one)


def _is_along_chain(carbon: Atom, nitrogen: Atom) -> bool:
    before, after = carbon.residue, nitrogen.residue
    amide = (carbon.name, nitrogen.name) == (_BEFORE_AMIDE.get(before.name, ("CA", "C"))[1], "N")
    # A file may list a cap anywhere.
    in_order = before.index < after.index or before.name in CAPS or after.name in CAPS
    return amide and in_order and before.chain == after.chain
