import mdtraj
import numpy as np
import pytest
from openmm import app, unit
from scipy.spatial.distance import cdist, pdist, squareform
from scipy.spatial.transform import Rotation

import openmm_minimal as omm
from openmm_minimal.molecule.bonds import BondGraph

ALL = "ACDEFGHIKLMNPQRSTVWY"
MODEL = omm.load_model("irback2003")


def angstroms(peptide):
    return peptide.positions.value_in_unit(unit.angstrom)


def backbone_degrees(peptide):
    frame = peptide.to_mdtraj()
    return [np.degrees(f(frame)[1][0]) for f in (mdtraj.compute_phi, mdtraj.compute_psi, mdtraj.compute_omega)]


def test_reproduces_a_structure_written_by_profasi(data):
    reference = app.PDBFile(str(data / "profasi" / "rfah.pdb"))
    sequence = " ".join(residue.name for residue in reference.topology.residues())
    peptide = MODEL.build(sequence, data / "profasi" / "rfah_torsions.tsv")
    index = {(atom.residue.index, atom.name): atom.index for atom in reference.topology.atoms()}
    graph = BondGraph(peptide.topology)
    assert len(graph.atoms) == len(index) == 2609
    theirs = reference.getPositions(True).value_in_unit(unit.angstrom)
    theirs = theirs[[index[atom.residue.index, atom.name] for atom in graph.atoms]]
    heavy = [atom.index for atom in graph.atoms if atom.element.symbol != "H"]
    theirs, ours = theirs - theirs[heavy].mean(axis=0), angstroms(peptide) - angstroms(peptide)[heavy].mean(axis=0)
    ours = Rotation.align_vectors(theirs[heavy], ours[heavy])[0].apply(ours)
    assert np.linalg.norm(ours - theirs, axis=1)[heavy].max() < 0.002
    # The file numbers the hydrogens of one atom by an older convention.
    for hydrogens in filter(None, (graph.bonded(atom, "H") for atom in heavy)):
        assert cdist(ours[hydrogens], theirs[hydrogens]).min(axis=0).max() < 0.002


@pytest.mark.parametrize("name", ["irback2003", "favrin2002"])
@pytest.mark.parametrize("sequence", [ALL, "PPGP", "G"])
def test_fixed_pairs_are_the_near_pairs_that_never_move(name, sequence):
    model = omm.load_model(name)
    distances = np.array([pdist(angstroms(model.build(sequence, "random", seed))) for seed in range(12)])
    constant, far = squareform(np.ptp(distances, axis=0)) < 1e-9, squareform(distances[0]) > 3.3
    graph = BondGraph(model.build(sequence).topology)
    fixed = np.eye(len(graph.atoms), dtype=bool)
    for one, other in graph.fixed_pairs():
        fixed[one, other] = fixed[other, one] = True
    assert constant[fixed].all()
    # An atom on the extension of an axis, like Phe's CZ, also keeps some distances, but all are out of reach.
    assert far[constant & ~fixed].all()
    assert {torsion.axis for torsion in model.tree(sequence).torsions} == set(graph.rotatable_bonds)


@pytest.mark.parametrize("sequence", [ALL, "Ac-PA-NH2", "Suc-AP", "P"])
def test_every_bond_has_a_covalent_length(sequence):
    peptide = MODEL.build(sequence, "random", seed=1)
    xyz = angstroms(peptide)
    for one, other in peptide.topology.bonds():
        symbols = {one.element.symbol, other.element.symbol}
        low, high = (0.99, 1.09) if "H" in symbols else (1.78, 1.82) if "S" in symbols else (1.22, 1.54)
        assert low < np.linalg.norm(xyz[one.index] - xyz[other.index]) < high


@pytest.mark.parametrize("sequence", [ALL, "PA", "Ac-AG-NH2", "Ac-A-NME"])
def test_molecules_are_chemically_what_amber_expects(sequence):
    topology = MODEL.build(sequence).topology
    assert app.ForceField("amber14/protein.ff14SB.xml").getUnmatchedResidues(topology) == []


def test_succinyl_formula():
    cap = next(MODEL.build("Suc-A").topology.residues())
    assert "".join(sorted(atom.element.symbol for atom in cap.atoms())) == "CCCCHHHHOOO"


def test_named_and_given_torsions():
    for given, expected in [
        ("extended", (-135, 135)),
        ("helix", (-60, -47)),
        ({"phi": 57, "psi": 1 * unit.radian}, (57, np.degrees(1))),
    ]:
        phi, psi, omega = backbone_degrees(MODEL.build("Ac-AGV-NH2", given))
        assert [*phi, *psi] == pytest.approx([expected[0]] * 3 + [expected[1]] * 3, abs=0.01)
        assert np.abs(omega) == pytest.approx(180, abs=0.01)
    phi, psi, _ = backbone_degrees(MODEL.build("APA", [{"psi": 10}, {"psi": 20}, {"phi": 30}]))
    assert [*phi, *psi] == pytest.approx([-65, 30, 10, 20], abs=0.01)


def test_random_torsions_follow_the_seed():
    first, again, other = (angstroms(MODEL.build(ALL, "random", seed)) for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert not np.allclose(first, other)


def test_chains_do_not_touch():
    peptide = MODEL.build("WWW/KKK", "helix")
    one, other = ([atom.index for atom in chain.atoms()] for chain in peptide.topology.chains())
    assert cdist(angstroms(peptide)[one], angstroms(peptide)[other]).min() >= 10


@pytest.mark.parametrize(
    ("sequence", "torsions", "message"),
    [
        ("AA", "helical spiral", "Unknown conformation"),
        ("AA", [{}], "1 residues, but the sequence has 2"),
        ("AA", [{}, (3, 4)], "as a mapping"),
        ("AG", [{}, {"chi1": 0}], "no torsion 'chi1' in residue 2"),
        ("AP", [{}, {"phi": -80}], "fixes phi of residue 2"),
        ("AA", [{"omega": 0}, {}], "fixes omega of residue 1"),
        ("AA", [{"name": "GLY"}, {}], "those of a GLY"),
        ("AA", {"phi": float("nan")}, "not an angle"),
        ("AA", {"theta": 1}, "'theta'"),
    ],
)
def test_mistakes_are_named(sequence, torsions, message):
    with pytest.raises(omm.InputError, match=message):
        MODEL.build(sequence, torsions)
