"""Conformations: the lattice's rules, projection, files, and what the model refuses."""

from itertools import product

import mdtraj
import numpy as np
import pytest
from lattice.lattice_tools import HAIRPIN, STRANDS, beads_of, lattice_model, sampled
from openmm import app, unit
from scipy.spatial.transform import Rotation

import openmm_minimal as omm
from openmm_minimal.core.errors import InputError
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.molecule.lattice.grid import shell
from openmm_minimal.molecule.structure import load_structure

MODEL = lattice_model()


def test_the_lattice_has_the_papers_bonds_and_closest_approaches():
    assert len(MODEL.lattice.bonds) == 646
    cluster = {point for point in product((-1, 0, 1), repeat=3) if 0 in point}
    free = [d for d in shell(0, 16) if not cluster & {tuple(d + point) for point in cluster}]
    assert np.array_equal(free, shell(MODEL.lattice.closest, 16)) and len(shell(9, 9)) == 30


@pytest.mark.parametrize("length", [2, 3, 60])
def test_built_chains_are_allowed(length):
    for start in ("extended", "helix", "random"):
        assert MODEL.lattice.fault(beads_of(MODEL, MODEL.build("A" * length, start, seed=1))) is None


def test_the_built_helix_is_right_handed_and_compact_and_the_strand_is_long():
    helix, strand = (beads_of(MODEL, MODEL.build("A" * 20, start)) for start in ("helix", "extended"))
    v = np.diff(helix, axis=0)
    assert (np.einsum("ij,ij->i", np.cross(v[:-2], v[1:-1]), v[2:]) > 0).mean() > 0.9
    assert ((helix[4:] - helix[:-4]) ** 2).sum(axis=1).max() < 36 < ((strand[4:] - strand[:-4]) ** 2).sum(axis=1).min()


@pytest.mark.parametrize("name", ["1PGB", "1UBQ", "1VII"])
def test_real_structures_fit_to_about_0_8_angstrom(data, name):
    file = data / "structures" / f"{name}.pdb"
    peptide, real = MODEL.read(file), load_structure(file).chains[0]
    centres = [np.mean([p for n, p in r.heavy.items() if n not in ("N", "C", "O", "OXT")], axis=0) for r in real]
    frame = peptide.to_mdtraj()
    beads, alphas = (frame.xyz[0, frame.topology.select(f"name {atom}")] for atom in ("SC", "CA"))
    assert peptide.rmsd == pytest.approx(np.sqrt(3 * np.mean((beads - centres) ** 2)), abs=1e-5)
    assert 0.06 < peptide.rmsd < 0.095 and MODEL.lattice.fault(beads_of(MODEL, peptide)) is None
    assert np.sqrt(3 * np.mean((alphas - [residue.heavy["CA"] for residue in real]) ** 2)) < 0.16


def test_the_native_hairpin_has_the_papers_contacts(data):
    structure = load_structure(data / "structures" / "1GB1.pdb", residues="41-56")
    molecule = MODEL.build(HAIRPIN)
    atoms, positions = MODEL.match_native(structure, molecule, "1GB1")
    beads = positions[np.array([atom.name for atom in molecule.topology.atoms()])[atoms] == "SC"]
    touching = np.linalg.norm(beads - beads[:, None], axis=2) < MODEL.contact_cutoffs(HAIRPIN)
    assert touching[[6, 4, 2], [9, 11, 13]].all() and not touching[2, 9]


def test_a_trace_of_alpha_carbons_is_projected_with_a_warning(data, caplog):
    whole = mdtraj.load(data / "structures" / "1VII.pdb")
    trace, full = (MODEL.read(source).to_mdtraj() for source in (whole.atom_slice(whole.top.select("name CA")), whole))
    assert "Estimated the centres" in caplog.text and mdtraj.rmsd(trace, full)[0] < 0.25


@pytest.mark.parametrize("suffix", ["pdb", "cif"])
def test_a_written_frame_keeps_its_energy_however_it_is_turned(tmp_path, suffix):
    for seed, (peptide, terms) in enumerate(sampled(MODEL, HAIRPIN * 2, 6, temperature=320.0)):
        turn = Rotation.random(random_state=seed) if seed else Rotation.identity()
        positions = turn.apply(peptide.positions.value_in_unit(unit.nanometer)) + 1.2345
        MODEL.from_frame(peptide, positions).save(tmp_path / f"frame.{suffix}")
        again = MODEL.read(tmp_path / f"frame.{suffix}")
        assert again.rmsd == 0 and list(energy_terms(MODEL, again).values()) == pytest.approx(terms, abs=1e-9)


def test_a_frame_that_is_off_the_lattice_is_projected_with_a_warning(caplog):
    frame = MODEL.build(HAIRPIN, "helix").to_mdtraj()
    frame.xyz[0, 10] += 0.04
    assert 0 < MODEL.read(frame).rmsd < 0.03 and "not on a lattice" in caplog.text


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: MODEL.build("Ac-AAAA-NH2"), "no caps"),
        (lambda: MODEL.build("AAAA/GGG"), "one chain"),
        (lambda: MODEL.build("A"), "at least 2 residues"),
        (lambda: MODEL.build("AAAA", {"phi": -60}), "no torsions"),
        (lambda: lattice_model(secondary="CEEXC"), "'X' at position 4"),
        (lambda: lattice_model(secondary="CEEC").build(HAIRPIN), "4 letters, but the sequence has 16"),
        (lambda: MODEL.create_system(omm.load_model().build("AAA").topology), "Model.read"),
        (lambda: MODEL.create_system(MODEL.build("AAA").topology, constraints=app.AllBonds), "Leave out constraints"),
    ],
)
def test_mistakes_are_explained(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt()


def test_the_bias_is_recorded_in_one_spelling():
    assert lattice_model(secondary="ceeeee cccc eeeeec").options["secondary"] == STRANDS
    assert MODEL.options["secondary"] == lattice_model(secondary="").options["secondary"] == "none"
