"""Sequences, recorded atoms, minimisation, commands, the examples and the fitting script of vangiessen2006."""

import logging
import re
import runpy
from pathlib import Path

import mdtraj
import numpy as np
import openmm
import pytest
from dynamics.four_site_tools import bond_lengths, bonds_of, context_of, coordinates, load, moved, read
from example_tools import output_of
from openmm import app

import openmm_minimal as omm
from openmm_minimal import InputError
from openmm_minimal.engines.scoring import energy_terms

ROOT = Path(__file__).resolve().parents[2]
MODEL, TWO_LETTERS = load(), load(alphabet="PH")


def recorded(peptide):
    recording = MODEL.recording(peptide)
    return mdtraj.Trajectory(recording.expand(coordinates(peptide)[None]), mdtraj.Topology.from_openmm(recording[0]))


def test_the_papers_letters_are_two_ordinary_residues():
    peptide = TWO_LETTERS.build("PHHPP", "helix")
    assert peptide.sequence == TWO_LETTERS.build(peptide.sequence).sequence == "LSSLL"
    assert energy_terms(TWO_LETTERS, peptide) == energy_terms(MODEL, MODEL.build("AKEVF", "helix"))
    hydrophobic, hydrophilic = (energy_terms(MODEL, TWO_LETTERS.build(letter * 5))["hydrophobic"] for letter in "PH")
    assert hydrophobic == -hydrophilic < 0
    with pytest.raises(InputError, match="position 3 is L.*leave the option alphabet out"):
        TWO_LETTERS.build("PHLS")


@pytest.mark.parametrize(("sequence", "advice"), [("PHHHHHP", "alphabet=PH"), ("AAGAAWY", "do not break helices")])
def test_a_sequence_that_may_be_misread_gets_one_warning(sequence, advice, caplog, monkeypatch):
    monkeypatch.setattr(logging.getLogger("openmm_minimal"), "propagate", True)
    MODEL.build(sequence), MODEL.build(sequence), MODEL.build("AKLE")
    assert [advice in record.message for record in caplog.records] == [True]


def test_rebuilt_atoms_lie_where_a_real_structure_has_them(data):
    real, peptide = app.PDBFile(str(data / "structures" / "1L2Y.pdb")), MODEL.build("NLYIQWLKDGGPSSGRPPPS")
    where = {(atom.residue.index, atom.name): coordinates(real)[atom.index] for atom in real.topology.atoms()}
    sites = [where.get((atom.residue.index, atom.name), np.zeros(3)) for atom in peptide.topology.atoms()]
    rebuilt = recorded(moved(peptide, np.array(sites)))
    atoms = [atom for atom in rebuilt.topology.atoms if atom.name in ("O", "H") and atom.residue.index < 19]
    misses = [np.linalg.norm(rebuilt.xyz[0, atom.index] - where[atom.residue.index, atom.name]) for atom in atoms]
    assert len(misses) == 19 + 14 and np.median(misses) < 0.01  # no H at the start or on the four prolines


def test_the_reference_is_a_right_handed_alpha_helix_to_dssp():
    frame = recorded(TWO_LETTERS.reference("PHPHPHPHPH"))
    assert "".join(mdtraj.compute_dssp(frame, simplified=False)[0]) == " HHHHHHHH "
    assert np.degrees(mdtraj.compute_phi(frame)[1][0, :8]) == pytest.approx(-63, abs=12)
    assert np.degrees(mdtraj.compute_psi(frame)[1][0, 1:]) == pytest.approx(-54, abs=12)
    assert "H" not in mdtraj.compute_dssp(recorded(MODEL.build("L" * 10)))


def test_minimisation_finds_what_openmm_finds():
    start = MODEL.build("LSLLS", "helix")
    context, ours = context_of(MODEL, start), MODEL.minimize(start)
    openmm.LocalEnergyMinimizer.minimize(context, 0.01)
    theirs = moved(start, read(context, "Positions"))
    assert energy_terms(MODEL, ours) == pytest.approx(energy_terms(MODEL, theirs), abs=0.02)
    bonds = bonds_of(start)
    assert bond_lengths(coordinates(ours), bonds) == pytest.approx(bond_lengths(coordinates(start), bonds))


def test_the_compiled_engine_refuses_several_chains():
    with pytest.raises(InputError, match="one chain"):
        energy_terms(MODEL, MODEL.build("AA/AA"))


@pytest.mark.slow
def test_a_coil_folds_to_a_helix(tmp_path):
    run = omm.fold(
        "P" * 10, tmp_path, model=TWO_LETTERS, temperatures="340:500:16", steps=1.5e5, seed=1, progress=False
    )
    first, last = run.trajectory()[0], run.trajectory()[-10:]
    assert (mdtraj.compute_dssp(first) == "H").mean() < 0.5 < (mdtraj.compute_dssp(last) == "H").mean(axis=1).max()


@pytest.mark.slow
def test_the_dipeptide_map_example(tmp_path, monkeypatch, capsys):
    output = output_of("dipeptide_map.py", [tmp_path / "map.png"], monkeypatch, capsys)
    phi, psi = map(float, re.search(r"phi (\S+), psi (\S+)", output).groups())
    assert (phi, psi) == pytest.approx((-63, -54), abs=10) and (tmp_path / "map.png").stat().st_size > 10_000


def test_the_folding_time_example_in_brief(tmp_path, monkeypatch, capsys):
    arguments = ["--out", tmp_path, "--runs", 2, "--nanoseconds", 0.1, "--temperature", 400]
    assert "0 of 2 runs folded" in output_of("helix_folding_time.py", arguments, monkeypatch, capsys)
    assert omm.open_run(tmp_path / "kinetics").steps * MODEL.options["time_step"] == pytest.approx(100)


@pytest.mark.slow
def test_the_script_gives_the_ranges_in_the_parameter_file(data, monkeypatch, capsys):
    lines = output_of(
        "../scripts/fit_vangiessen2006.py", ["ranges", data / "training"], monkeypatch, capsys
    ).splitlines()
    assert len(lines) == 10
    for tag, name, value in map(str.split, lines):
        (section,) = MODEL.file.parameters.all(f".//{tag}")
        assert section.number(name) == pytest.approx(float(value), abs=0.05)


def test_the_script_reweights_to_other_strengths():
    """A two-state system melts in proportion to its energy gap, which here is the first of the two parts."""
    script = runpy.run_path(str(ROOT / "scripts" / "fit_vangiessen2006.py"))
    samples, gap, entropy = object.__new__(script["Reweighted"]), 60.0, 20.0
    samples.energy, samples.overlap, samples.log_weights = np.array([[-gap, 0], [1, 0], [0, entropy]])
    samples.parts, samples.grid = np.array([[-gap, 0], [0, 0]]), np.linspace(250, 500, 200)
    for factor in (1, 1.1):
        exact = factor * gap / entropy / 0.0083144626
        assert samples.folding_temperature(np.array([factor, 1.3])) == pytest.approx(exact, abs=0.1)


@pytest.mark.slow
def test_the_script_fits_strengths_in_brief(tmp_path, monkeypatch, capsys):
    arguments = ["strengths", tmp_path, "--steps", "1e6"]
    lines = output_of("../scripts/fit_vangiessen2006.py", arguments, monkeypatch, capsys).splitlines()
    for tag, name, value in map(str.split, lines[-2:]):
        assert (MODEL.file.parameters / tag / "Strength").number(name) == pytest.approx(float(value), rel=0.35)
