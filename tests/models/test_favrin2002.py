"""The model against its equations, written out here with nothing taken from the package's arrays."""

from itertools import combinations, product

import mdtraj
import numpy as np
import pytest
from openmm import unit
from scipy.spatial.distance import cdist

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.torsion.walker import TorsionEngine
from openmm_minimal.molecule.peptide import Peptide

MODEL = omm.load_model("favrin2002")
RADII = {"N": 1.65, "CA": 1.85, "C": 1.85, "O": 1.65, "H": 1.0, "CB": 2.5, "CD": 2.5}
CLASSES = dict.fromkeys("LIFCMWV", "H") | {"A": "A"}


def by_residue(peptide):
    xyz = peptide.positions.value_in_unit(unit.angstrom)
    return [{atom.name: xyz[atom.index] for atom in residue.atoms()} for residue in peptide.topology.residues()]


def cosine(a, b, c):
    return (a - b) @ (c - b) / np.linalg.norm(a - b) / np.linalg.norm(c - b)


def smoothed(u, r, cutoff, power=2):
    slope = (u(cutoff + 1e-5) - u(cutoff - 1e-5)) / 2e-5
    return (u(r) - u(cutoff) - slope * (r**power - cutoff**power) / (power * cutoff ** (power - 1))) * (r < cutoff)


def attract(sequence, i, j):
    return CLASSES.get(sequence[i], "P") + CLASSES.get(sequence[j], "P") in ("HH", "HA", "AH")


def excluded_volume(peptide):
    others = [MODEL.build(peptide.sequence, "random", seed).positions / unit.angstrom for seed in range(8)]
    variable = np.ptp([cdist(other, other) for other in others], axis=0) > 1e-9
    xyz, energy = peptide.positions.value_in_unit(unit.angstrom), 0.0
    for one, other in combinations(peptide.topology.atoms(), 2):
        i, j, r = one.residue.index, other.residue.index, np.linalg.norm(xyz[one.index] - xyz[other.index])
        if r > 4.5 or not variable[one.index, other.index]:
            continue
        if one.name == other.name == "CB" and attract(peptide.sequence, i, j):
            continue
        extra = 0.625 * ((one.name, other.name, j - i) in [("C", "CB", 1), ("CB", "N", 1), ("CB", "O", 0)])
        energy += 0.0034 * ((RADII[one.name] + RADII[other.name] + extra) / r) ** 12
    return energy


def hydrogen_bonds(residues):
    energy = 0.0
    for (i, donor), (j, acceptor) in product(enumerate(residues), repeat=2):
        if "H" in donor and (j < i - 2 or j > i + 1):
            alpha, beta = (
                cosine(donor["N"], donor["H"], acceptor["O"]),
                cosine(donor["H"], acceptor["O"], acceptor["C"]),
            )
            u = smoothed(
                lambda r: 5 * (2 / r) ** 12 - 6 * (2 / r) ** 10, np.linalg.norm(donor["H"] - acceptor["O"]), 4.5
            )
            energy += 2.8 * u * (alpha * beta) ** 2 * (max(alpha, beta) < 0)
    return energy


def collapse(sequence, residues, power):
    pairs = [(i, j) for i, j in combinations(range(len(sequence)), 2) if attract(sequence, i, j)]
    r = np.array([np.linalg.norm(residues[i]["CB"] - residues[j]["CB"]) for i, j in pairs])
    return 2.3 * smoothed(lambda r: (5 / r) ** 12 - 2 * (5 / r) ** 6, r, 8.0, power).sum()


@pytest.mark.parametrize("sequence", ["LAAFGKPILEAAWTV", "PLLEAAKFLGCMAP"])
@pytest.mark.parametrize("start", ["helix", "random"])
@pytest.mark.parametrize(("options", "power"), [({}, 1), ({"hydrophobic_shift": "quadratic"}, 2)])
def test_terms_follow_the_equations(sequence, start, options, power):
    model = omm.load_model("favrin2002", **options)
    tree = MODEL.tree(sequence)
    walker = TorsionEngine(model, tree).walker_at(MODEL.build(sequence, start, 1).torsions, np.random.SeedSequence(1))
    walker.advance(20_000, 250.0)
    peptide = Peptide(sequence, tree.topology, tree.positions(walker.torsions()) * unit.nanometer)
    assert len(walker.torsions()) == 2 * len(sequence) - sequence.count("P")
    local, residues = np.sum(1 + np.cos(3 * walker.torsions())) / 2, by_residue(peptide)
    expected = 4.184 * np.array(
        [local, excluded_volume(peptide), hydrogen_bonds(residues), collapse(sequence, residues, power)]
    )
    terms = energy_terms(model, peptide, "openmm")
    assert [terms[name] for name in MODEL.terms] == pytest.approx(expected, rel=1e-5)
    assert walker.energies() == pytest.approx(expected, rel=1e-5)
    assert start == "random" or np.abs(expected).min() > 0.1, "some term was not exercised"


def test_geometry():
    peptide = MODEL.build("PGKP", "random", seed=1)
    first, glycine, lysine, last = by_residue(peptide)
    assert (set(glycine), set(lysine) - set(glycine)) == ({"N", "H", "CA", "C", "O"}, {"CB"})
    assert np.degrees(np.arccos(cosine(lysine["C"], lysine["CA"], lysine["CB"]))) == pytest.approx(110, abs=1e-4)
    for proline in (first, last):
        n, ca, cb = proline["N"], proline["CA"], proline["CB"]
        assert "H" not in proline
        assert proline["CD"] - n == pytest.approx(-0.596 * (ca - n) + 0.910 * (cb - ca), abs=1e-5)
    assert np.degrees(mdtraj.compute_phi(peptide.to_mdtraj())[1][0, -1]) == pytest.approx(-65, abs=0.01)


def test_both_fits_to_protein_a(data):
    """The paper has 0.14 Å for the geometric fit and 0.32 Å with its Eq. 6."""
    file, backbone = data / "structures" / "1BDD.pdb", "name N CA C"
    native = mdtraj.load(file)
    native = native.atom_slice(native.topology.select(f"residue 10 to 55 and {backbone}"))
    peptides = [MODEL.read(file, residues="10-55", refine=refine) for refine in (False, True)]
    frames = [peptide.to_mdtraj() for peptide in peptides]
    geometric, refined = (mdtraj.rmsd(f.atom_slice(f.topology.select(backbone)), native)[0] for f in frames)
    print(geometric, refined)
    assert geometric < 0.02 < refined < 0.04
    before, after = (energy_terms(MODEL, peptide) for peptide in peptides)
    assert after["hydrogen_bond"] < 0 and after["excluded_volume"] < before["excluded_volume"]
