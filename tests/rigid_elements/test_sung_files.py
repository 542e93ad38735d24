"""Structures as input for sung1999, its parameter file's source, and its example."""

import re
import runpy
from pathlib import Path

import numpy as np
import pytest
from example_tools import output_of
from openmm import app
from openmm_side.contexts import EVERY_RESIDUE, bare_positions

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms

ROOT = Path(__file__).resolve().parents[2]
MODEL = omm.load_model("sung1999")


@pytest.mark.parametrize("suffix", ["pdb", "cif"])
@pytest.mark.parametrize("sequence", [f"Ac-{EVERY_RESIDUE}-NH2", "PKV-NME", "GAP"])
def test_a_saved_peptide_comes_back_as_it_was(tmp_path, sequence, suffix):
    peptide, path = MODEL.build(sequence), tmp_path / f"peptide.{suffix}"
    peptide.save(path)
    for fit in (False, True):
        again = MODEL.read(path, fit=fit)
        assert again.sequence == sequence
        assert np.abs(bare_positions(again) - bare_positions(peptide)).max() < 2e-4
    topology = (app.PDBFile if suffix == "pdb" else app.PDBxFile)(str(path)).topology
    assert MODEL.create_system(topology).getNumParticles() == peptide.topology.getNumAtoms()


@pytest.mark.parametrize("entry", ["1L2Y.cif", "1PGB.pdb"])
def test_a_deposited_structure_is_fitted_and_relaxed(data, entry):
    fitted, relaxed = (MODEL.read(data / "structures" / entry, relax=relax) for relax in (False, True))
    assert fitted.rmsd < 0.04 and relaxed.rmsd < 0.05
    assert energy_terms(MODEL, relaxed)["excluded_volume"] < energy_terms(MODEL, fitted)["excluded_volume"]
    assert MODEL.clashes(MODEL.tree(relaxed.sequence)).worst(bare_positions(relaxed)) < 20


def test_the_penalty_of_a_fit_has_the_derivatives_that_it_gives():
    clashes, distances, step = MODEL.clashes(MODEL.tree("AAA")), np.linspace(0.05, 0.45, 37), 1e-7
    pairs = np.tile([4, 19], (len(distances), 1))
    here, further = (np.array(clashes.penalties(pairs, distances + shift)) for shift in (0, step))
    assert here[0, 0] > 1000 and here[0, -1] == 0
    assert (further - here)[:2] / step == pytest.approx(here[1:], rel=1e-3, abs=1e-3)


def test_a_hairpin_needs_four_residues_and_leaves_proline_its_phi():
    with pytest.raises(omm.InputError, match="four residues or more, not 3"):
        MODEL.build("Ac-AAA-NH2", "hairpin")
    assert MODEL.build("APPGA/VVGGVV", "hairpin").sequence == "APPGA/VVGGVV"


def test_the_parameter_file_is_what_the_script_makes_of_ambers_files(data):
    converted = runpy.run_path(str(ROOT / "scripts" / "convert_amber84.py"))["converted"]
    text = MODEL.file.path.read_text(encoding="utf-8")
    damaged = text.replace('<Bond types="C N" k="490"', '<Bond types="C N" k="1"')
    assert damaged != text and converted(data / "amber84", damaged) == text


def test_the_example_in_brief(tmp_path, monkeypatch, capsys):
    output = output_of("hairpin_or_helix.py", ["--out", tmp_path, "--steps", "4e5"], monkeypatch, capsys)
    assert output.count(": hairpin 0%, helix") == 2  # neither folds so soon
    assert [len(letters) for letters in re.findall(r"most helix: (\S+)", output)] == [12, 16]
