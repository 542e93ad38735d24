"""The model's System against the paper's equations, written out here with nothing taken from the package's arrays."""

from itertools import combinations, product

import numpy as np
import pytest
from openmm import unit
from scipy.sparse.csgraph import shortest_path
from scipy.spatial.distance import cdist

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.torsion.walker import TorsionEngine
from openmm_minimal.molecule.peptide import Peptide

MODEL = omm.load_model("irback2003")
UNIT = 8.31446e-3 * 297 / 0.4462
SIGMA = {"S": 1.77, "C": 1.71, "N": 1.64, "O": 1.42, "H": 1.00}
RING = "CG CD1 CD2 CE1 CE2 CZ"
GROUPS = {"ALA": "CB", "LEU": "CB CG CD1 CD2", "PHE": RING, "TRP": "CD2 CE2 CE3 CZ2 CZ3 CH2"}
M = {"ALA ALA": 0, "ALA LEU": 1.31, "ALA PHE": 1.21, "ALA TRP": 0.22, "LEU LEU": 3.77, "LEU PHE": 3.68}
M |= {"LEU TRP": 2.54, "PHE PHE": 3.66, "PHE TRP": 2.56, "TRP TRP": 1.46}
DONORS = {"LYS": ["NZ HZ1", "NZ HZ2", "NZ HZ3"], "ARG": ["NE HE", "NH1 HH11", "NH1 HH12", "NH2 HH21", "NH2 HH22"]}
ACCEPTORS = {"ASP": ["CG OD1", "CG OD2"], "GLU": ["CD OE1", "CD OE2"]}


def dipoles(residues, backbone, side_chains):
    """(residue number, inner atom, outer atom, is backbone)"""
    for number, (name, atoms) in enumerate(residues):
        for pair in backbone(name, atoms) + side_chains.get(name, []):
            yield number, *(atoms[atom] for atom in pair.split()), pair not in side_chains.get(name, [])


def amide(name, atoms):
    return ["N HN1", "N HN2"] if name == "NH2" else ["N H"] if "H" in atoms and "H3" not in atoms else []


def carbonyl(name, atoms):
    return ["C1 O1"] if name == "SIN" else ["C O"] if "O" in atoms and "OXT" not in atoms else []


def excluded_volume(peptide, residues, xyz):
    distances = cdist(xyz, xyz)
    others = [MODEL.build(peptide.sequence, "random", seed).positions / unit.angstrom for seed in range(8)]
    variable = np.ptp([cdist(other, other) for other in others], axis=0) > 1e-9
    bonded = np.zeros_like(distances)
    for one, other in peptide.topology.bonds():
        bonded[one.index, other.index] = 1
    scale = np.where(shortest_path(bonded, directed=False) == 3, 1, 0.75)
    for kind in (amide, carbonyl):
        for (i, _, one, _), (j, _, other, _) in combinations(dipoles(residues, kind, {}), 2):
            if j == i + 1:
                scale[one, other] = 1
    sigma = np.array([SIGMA[atom.element.symbol] for atom in peptide.topology.atoms()])
    pairs = np.triu(variable & (distances < 4.3 * scale))
    return 0.10 * np.sum(((scale * (sigma[:, None] + sigma))[pairs] / distances[pairs]) ** 12)


def hydrogen_bonds(residues, xyz):
    def cosine(a, b, c):
        u, v = xyz[a] - xyz[b], xyz[c] - xyz[b]
        return u @ v / np.linalg.norm(u) / np.linalg.norm(v)

    sums = {True: 0.0, False: 0.0}
    pairs = product(dipoles(residues, amide, DONORS), dipoles(residues, carbonyl, ACCEPTORS))
    for (i, n, h, from_backbone), (j, c, o, to_backbone) in pairs:
        r, backbone = np.linalg.norm(xyz[h] - xyz[o]), from_backbone and to_backbone
        if r < 4.5 and (not backbone or j < i - 2 or j > i + 1) and max(cosine(n, h, o), cosine(h, o, c)) < 0:
            sums[backbone] += (5 * (2 / r) ** 12 - 6 * (2 / r) ** 10) * np.sqrt(cosine(n, h, o) * cosine(h, o, c))
    return 3.1 * sums[True], 2.0 * sums[False]


def hydrophobic(residues, xyz):
    groups = [(k, n, [atoms[a] for a in GROUPS[n].split()]) for k, (n, atoms) in enumerate(residues) if n in GROUPS]
    energy = 0.0
    for (i, one_name, one), (j, other_name, other) in combinations(groups, 2):
        r2 = cdist(xyz[one], xyz[other]) ** 2
        f = np.clip((4.5**2 - np.concatenate([r2.min(axis=0), r2.min(axis=1)])) / (4.5**2 - 3.5**2), 0, 1)
        energy -= 1.5 * M[" ".join(sorted([one_name, other_name]))] * f.mean() * (j > i + 1)
    return energy


@pytest.mark.parametrize("sequence", ["LEAAKLFDARWCPG", "Ac-LEAAKLFDARW-NH2", "Suc-LEAAKLFDARWP"])
def test_terms_follow_the_papers_equations(sequence):
    tree = MODEL.tree(sequence)
    walker = TorsionEngine(MODEL, tree).walker_at(MODEL.build(sequence, "helix").torsions, np.random.SeedSequence(1))
    residues = [(r.name, {atom.name: atom.index for atom in r.atoms()}) for r in tree.topology.residues()]
    parts = []
    for _ in range(8):
        walker.advance(20_000, 250.0)
        peptide = Peptide(sequence, tree.topology, tree.positions(walker.replica.torsions) * unit.nanometer)
        xyz = peptide.positions.value_in_unit(unit.angstrom)
        volume, bonds = excluded_volume(peptide, residues, xyz), hydrogen_bonds(residues, xyz)
        parts.append([volume, *bonds, hydrophobic(residues, xyz)])
        expected = UNIT * np.array([volume, sum(bonds), parts[-1][-1]])
        terms = energy_terms(MODEL, peptide, "openmm")
        assert [terms[name] for name in MODEL.terms] == pytest.approx(expected, rel=1e-5)
    assert (np.abs(parts).max(axis=0) > 0.1).all(), "some part of the energy was never exercised"


def test_move_mix_is_the_papers_at_both_ends():
    def mix(temperature, local=False):
        return [
            MODEL.moves(local).weight(move, temperature) for move in ("side_chain", "pivot", "semi_local", "mirror")
        ]

    assert mix(273) == [70, 30 / 6, 30 * 4 / 6, 30 / 6]
    assert mix(400) == [70, 30 * 5 / 6, 0, 30 / 6]
    assert mix(297, local=True) == [70, 0, 30, 0]
