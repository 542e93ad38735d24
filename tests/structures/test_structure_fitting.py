"""Fits to structures whose right answer is known, because the model built them."""

import copy

import numpy as np
import pytest
from openmm import unit
from scipy.spatial.transform import Rotation
from structures.energies import excluded_volume
from structures.pdb_edits import (
    ALL_RESIDUES,
    atom_line,
    find,
    lines_of,
    moved,
    name_of,
    nanometres,
    number_of,
    position_of,
    put,
    renamed,
    with_cis_bond,
    without,
)

from openmm_minimal import InputError
from openmm_minimal.molecule.bonds import BondGraph
from openmm_minimal.molecule.fitting import Clashes
from openmm_minimal.molecule.fitting.least_squares import Objective
from openmm_minimal.molecule.fitting.pose import Pose
from openmm_minimal.molecule.geometry import Geometry
from openmm_minimal.molecule.peptide import Peptide

# The rounding of a PDB file's coordinates, in nm, with some room.
ROUNDING = 2e-4


def as_peptide(tree, positions):
    return Peptide(str(tree.sequence), tree.topology, positions * unit.nanometer)


def assert_rigid(model, peptide):
    """The positions are those that the peptide's torsions give, apart from each chain's placement."""
    built = model.tree(peptide.sequence).positions(peptide.torsions)
    for chain in peptide.topology.chains():
        atoms = [atom.index for atom in chain.atoms()]
        one, other = (points[atoms] - points[atoms].mean(axis=0) for points in (built, nanometres(peptide)))
        np.testing.assert_allclose(Rotation.align_vectors(other, one)[0].apply(one), other, atol=1e-8)


@pytest.mark.parametrize("sequence", [ALL_RESIDUES, "PAV/GW", "G"])
def test_a_built_peptide_is_recovered_in_its_own_frame(any_model, sequence):
    tree = any_model.tree(sequence)
    rng = np.random.default_rng(1)
    torsions = rng.uniform(-3, 3, len(tree.torsions))
    positions = tree.positions(torsions)
    for chain in tree.topology.chains():
        atoms = [atom.index for atom in chain.atoms()]
        positions[atoms] = Rotation.from_rotvec(rng.normal(size=3)).apply(positions[atoms]) + rng.uniform(-50, 50, 3)
    peptide = any_model.read(as_peptide(tree, positions))
    assert peptide.sequence == sequence
    assert peptide.rmsd < 1e-7
    np.testing.assert_allclose(nanometres(peptide), positions, atol=1e-6)
    np.testing.assert_allclose(peptide.torsions, torsions, atol=1e-5)


def test_the_fit_averages_noise_away(any_model):
    built = any_model.build("AKWLEVFSA/GYT", "helix")
    tree, truth = any_model.tree(built.sequence), nanometres(built)
    noisy = truth + np.random.default_rng(2).normal(0, 0.008, truth.shape)
    peptide = any_model.read(as_peptide(tree, noisy))
    backbone = [atom.index for atom in tree.topology.atoms() if atom.name in ("N", "CA", "C", "O")]

    def rmsd(one, other):
        return np.sqrt(np.square(one - other)[backbone].sum(axis=1).mean())

    assert peptide.rmsd == pytest.approx(rmsd(nanometres(peptide), noisy))
    assert peptide.rmsd < rmsd(truth, noisy)
    assert rmsd(nanometres(peptide), truth) < 0.7 * rmsd(noisy, truth)
    assert_rigid(any_model, peptide)


@pytest.mark.parametrize("with_clashes", [False, True])
def test_the_gradient_matches_finite_differences(all_atom, with_clashes):
    tree = all_atom.tree("Ac-KPF/SV-NH2")
    rng = np.random.default_rng(3)
    torsions = rng.uniform(-3, 3, len(tree.torsions))
    pose = Pose(torsions, tree.points(torsions)[: tree.n_atoms] + rng.normal(size=3))
    clashes = Clashes(all_atom.interactions(BondGraph(tree.topology))["excluded_volume"]) if with_clashes else None
    objective = Objective(tree, rng.normal(size=(tree.n_atoms, 3)), rng.random(tree.n_atoms), clashes)
    gradient, _ = objective.derivatives(pose.positions)
    ahead, behind = (
        np.array([objective.cost(objective.freedoms.advance(pose, step).positions) for step in steps])
        for steps in np.multiply.outer([1e-6, -1e-6], np.eye(len(gradient)))
    )
    np.testing.assert_allclose(gradient, (ahead - behind) / 2e-6, rtol=1e-4, atol=1e-6 * np.abs(gradient).max())


def test_the_hessian_is_the_square_of_the_jacobian(all_atom):
    tree = all_atom.tree("Ac-KPF/SV-NH2")
    rng = np.random.default_rng(4)
    torsions, weights = rng.uniform(-3, 3, len(tree.torsions)), rng.random(tree.n_atoms)
    pose = Pose(torsions, tree.positions(torsions))
    objective = Objective(tree, pose.positions, weights)
    _, hessian = objective.derivatives(pose.positions)
    motions = [
        objective.freedoms.advance(pose, step).positions - pose.positions for step in 1e-7 * np.eye(len(hessian))
    ]
    expected = np.einsum("anx,n,bnx->ab", motions, weights, motions) / 1e-14
    np.testing.assert_allclose(np.triu(hessian), np.triu(expected), atol=1e-4)


@pytest.mark.parametrize(
    ("sequence", "names"),
    [
        ("GRG", {"NH1": "NH2", "NH2": "NH1", "HH11": "HH22", "HH22": "HH11", "HH12": "HH21", "HH21": "HH12"}),
        ("GVG", {"CG1": "CG2", "CG2": "CG1"} | {f"HG{a}{k}": f"HG{b}{k}" for a, b in ("12", "21") for k in "123"}),
        ("GLG", {"CD1": "CD2", "CD2": "CD1"} | {f"HD{a}{k}": f"HD{b}{k}" for a, b in ("12", "21") for k in "123"}),
        ("GNG", {"HD21": "HD22", "HD22": "HD21", "HB2": "HB3", "HB3": "HB2"}),
        ("GGG", {"HA2": "HA3", "HA3": "HA2"}),
        ("GIG", {"CD1": "CD", "HD11": "HD1", "HD12": "HD3", "HD13": "HD2", "H": "HN", "HG13": "HG11"}),
        ("GSG", {"HB2": "1HB", "HB3": "2HB", "HG": "HG1", "H": "D"}),
        ("GA", {"O": "OT1", "OXT": "OT2", "HB1": "1HB", "HB2": "3HB", "HB3": "2HB"}),
    ],
)
def test_other_names_for_the_same_atoms_fit_exactly(write, all_atom, notices, sequence, names):
    path = write(renamed(lines_of(sequence), 2, **names))
    as_is = nanometres(all_atom.read(path, fit=False))
    assert not notices("WARNING")
    np.testing.assert_allclose(nanometres(all_atom.read(path)), as_is, atol=ROUNDING)


@pytest.mark.parametrize("hydrogens", [True, False])
def test_without_fit_coordinates_stay_only_if_all_atoms_are_there(write, all_atom, notices, hydrogens):
    rng = np.random.default_rng(5)
    lines = [moved(line, rng.normal(0, 0.05, 3)) for line in lines_of("AKW", hydrogens=hydrogens)[:-1]]
    peptide = all_atom.read(write(lines), fit=False)
    if hydrogens:
        np.testing.assert_allclose(10 * nanometres(peptide), list(map(position_of, lines)), atol=1e-12)
        assert (peptide.rmsd, peptide.torsions, notices("WARNING")) == (0, None, "")
    else:
        assert "lacks 30 of the model's 59 atoms" in notices("WARNING")
        assert f"backbone RMSD {10 * peptide.rmsd:.2f} Å" in notices("INFO")
        assert_rigid(all_atom, peptide)


def test_missing_side_chains_are_rebuilt_clear_of_their_neighbours(write, all_atom, notices):
    sequence = "AWYFRLKMEA"
    stumps = [line for line in lines_of(sequence, "helix") if name_of(line) in ("N", "CA", "C", "O", "CB")]
    peptide = all_atom.read(write(without(stumps, 5, "O")))
    assert peptide.rmsd < ROUNDING
    assert "TYR A:3 (CG CD1 CE1 CZ OH CD2 CE2)" in notices("WARNING")
    assert excluded_volume(all_atom, peptide) < excluded_volume(all_atom, all_atom.build(sequence, "helix"))
    assert_rigid(all_atom, peptide)


def test_an_open_torsion_gives_way_to_another_chain(write, all_atom):
    serine = lines_of("GSG")[:-1]
    obstacle = lines_of("G", hydrogens=False)[:-1]
    hydroxyl = position_of(find(serine, 2, "OG"))
    outwards = hydroxyl - position_of(find(serine, 2, "CB"))
    shift = hydroxyl + 0.7 * outwards - position_of(find(obstacle, 1, "N"))
    lines = [*without(serine, 2, "OG", "HG", "HB2", "HB3"), *(put(moved(line, shift), 21, "B") for line in obstacle)]
    peptide = all_atom.read(write(lines))
    (oxygen,) = (atom.index for atom in peptide.topology.atoms() if atom.name == "OG")
    assert np.linalg.norm(10 * nanometres(peptide)[oxygen] - hydroxyl) > 1


def test_relaxing_parts_two_chains_that_touch(write, any_model):
    first = lines_of("GAG", hydrogens=False)[:-1]
    path = write([*first, *(put(moved(line, [0, 0, 2.6]), 21, "B") for line in first)])
    fitted, relaxed = any_model.read(path), any_model.read(path, relax=True)
    assert excluded_volume(any_model, relaxed) < 0.5 * excluded_volume(any_model, fitted)
    assert fitted.rmsd < relaxed.rmsd < 0.1
    assert_rigid(any_model, relaxed)


def test_charmm_caps_inside_their_residues(write, all_atom):
    lines = renamed(lines_of("Ac-AG-NH2"), 1, "ALA", CH3="CAY", C="CY", O="OY", H1="HY1", H2="HY2", H3="HY3")
    lines = renamed(lines, 4, "GLY", N="NT", HN1="HT1", HN2="HT2")
    peptide = all_atom.read(write(put(a, 22, f"{min(max(number_of(a), 2), 3):4}") for a in lines), fit=False)
    assert peptide.sequence == "Ac-AG-NH2"
    np.testing.assert_allclose(nanometres(peptide), nanometres(all_atom.build("Ac-AG-NH2")), atol=ROUNDING)


def test_succinyl_joined_by_its_other_end(write, all_atom):
    names = {"C1": "C4", "C2": "C3", "C3": "C2", "C4": "C1", "O1": "O4", "O3": "O1", "O4": "O2"}
    peptide = all_atom.read(write(renamed(lines_of("Suc-AG"), 1, **names)), fit=False)
    np.testing.assert_allclose(nanometres(peptide), nanometres(all_atom.build("Suc-AG")), atol=ROUNDING)


def test_a_methylamide_cap_is_read(write, all_atom):
    lines = renamed(lines_of("Ac-AG-NH2")[:-1], 4, "NME", HN1="H")
    methyl = atom_line("CH3", "NME", 4, 1.45 * position_of(lines[-1]) - 0.45 * position_of(lines[-3]))
    peptide = all_atom.read(write([*lines[:-1], methyl]))
    assert peptide.sequence == "Ac-AG-NME"
    nitrogen = [atom.index for atom in peptide.topology.atoms() if atom.name == "N"][-1]
    np.testing.assert_allclose(nanometres(peptide)[nitrogen], position_of(lines[-3]) / 10, atol=0.002)


def test_a_model_with_fewer_atoms_and_no_caps_reduces_the_structure(write, all_atom, notices):
    root = copy.deepcopy(all_atom.file.geometry)
    for element in list(root):
        if element.tag in ("Start", "End") or (element.tag == "Residue" and not element.get("extends")):
            root.remove(element)
        for child in list(element):
            if child.tag in ("Atom", "Bond") and child.get("name") not in ("N", "H", "CA", "C", "O", "CB"):
                element.remove(child)
    all_atom.geometry = Geometry(root)
    all_atom.potential = lambda graph, periodic=False: {}
    lines = lines_of("Ac-WGPK-NH2", "helix")
    peptide = all_atom.read(write(lines))
    assert peptide.sequence == "WGPK"
    assert "ACE A:1" in notices("WARNING")
    expected = [position_of(find(lines, a.residue.index + 2, a.name)) / 10 for a in peptide.topology.atoms()]
    assert len(expected) == 22
    np.testing.assert_allclose(nanometres(peptide), expected, atol=ROUNDING)


def test_a_cis_bond_is_fitted_or_else_named_while_the_rest_still_fits(write, all_atom, notices):
    lines = with_cis_bond(lines_of("AAAAAPAAAA", hydrogens=False)[:-1], 5)
    cis, trans = (all_atom.read(write(lines), linear=linear) for linear in (False, True))
    assert cis.cis == "6" and cis.rmsd < 0.01 < trans.rmsd < 0.08
    assert "cis peptide bonds before PRO A:6" in notices("WARNING")


def test_a_cyclic_peptide_is_cut_with_a_warning(write, all_atom, notices):
    lines = without(lines_of("GAGA", {"phi": 60, "psi": -60}, hydrogens=False)[:-1], 4, "OXT")
    all_atom.read(write(lines))
    assert "cyclic" not in notices("WARNING")
    carbon = find(lines, 4, "C")
    closing = moved(carbon, position_of(find(lines, 1, "N")) + [0, 0, 1.33] - position_of(carbon))
    all_atom.read(write(closing if line is carbon else line for line in lines))
    assert "The bond from ALA A:4 to GLY A:1 is cut" in notices("WARNING")


def test_a_poor_fit_gets_a_warning(write, any_model, notices):
    placeholders = [moved(line, -position_of(line)) for line in lines_of("AKSMGW", hydrogens=False)[:-1]]
    assert any_model.read(write(placeholders)).rmsd > 0.1
    assert "poorly" in notices("WARNING")


def test_a_trace_of_alpha_carbons_is_too_little_to_fit(write, any_model):
    with pytest.raises(InputError, match="too little backbone.*ALA A:1"):
        any_model.read(write(line for line in lines_of("AKSM") if name_of(line) == "CA"))
