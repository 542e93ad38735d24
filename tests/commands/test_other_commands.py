import json
import subprocess
import sys
from pathlib import Path

import mdtraj
import openmm
import pytest
from openmm import app, unit

import openmm_minimal as omm
from openmm_minimal import platform_check
from openmm_minimal.models import MODELS
from openmm_minimal.platforms import create_context


@pytest.mark.parametrize("name", MODELS)
def test_built_files_give_the_energy_that_the_command_prints(command, name):
    for suffix in ("pdb", "cif", "xml"):
        assert command(f"build LKAAFEAAL --model {name} --torsions helix --out helix.{suffix}").status == 0
    assert set(mdtraj.compute_dssp(mdtraj.load("helix.cif"))[0, 1:-1]) == {"H"}
    system = openmm.XmlSerializer.deserialize(Path("helix.xml").read_text())
    context = create_context(system, openmm.VerletIntegrator(1), "Reference")
    context.setPositions(app.PDBFile("helix.pdb").positions)
    expected = context.getState(energy=True).getPotentialEnergy().value_in_unit(unit.kilojoule_per_mole)

    reference = json.loads(command(f"energy helix.pdb --model {name} --engine openmm --json").out)
    assert reference["total"] == pytest.approx(expected)
    terms = {term: pytest.approx(reference["terms"][term], rel=1e-5) for term in omm.load_model(name).terms}
    total = pytest.approx(expected - reference["terms"]["geometry"], abs=1e-3)
    compiled = json.loads(command(f"energy helix.pdb --model {name} --json").out)
    assert compiled == {"model": name, "sequence": "LKAAFEAAL", "unit": "kJ/mol", "total": total, "terms": terms}
    assert f"{compiled['total']:.4f} kJ/mol" in command(f"energy helix.pdb --model {name}").out


def test_energy_says_when_it_fits(command, data):
    outcome = command("energy --residues 1-10", data / "structures" / "1UBQ.pdb")
    assert outcome.status == 0 and "MQIFVKTLTG" in outcome.out and "RMSD" in outcome.err


def test_build_replaces_a_file_only_when_told(command):
    Path("a.pdb").write_text("mine")
    assert command("build AAA --out a.pdb").status == 2 and Path("a.pdb").read_text() == "mine"
    assert command("build AAA --out a.pdb --force").status == 0 and "ATOM" in Path("a.pdb").read_text()


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("build AAA --out a.docx", ".xml"),
        ("build AAA --out nowhere/a.pdb", "no directory"),
        ("build AAA --out a.pdb --residues 1-2", "need a structure"),
        ("energy missing.pdb", "Cannot read"),
        ("check --platform Abacus", "no platform"),
    ],
)
def test_mistakes(command, line, message):
    outcome = command(line)
    assert outcome.status == 2 and message in outcome.err


def test_models_lists_them_all(command):
    assert [line.split()[0] for line in command("models").out.splitlines() if line[0] != " "] == list(MODELS)


def test_check_passes_and_can_fail(command, monkeypatch):
    outcome = command("check --platform cpu --seconds 0")
    assert outcome.status == 0 and "CPU: ok" in outcome.out and "steps a second" in outcome.out
    monkeypatch.setattr(platform_check, "FORCE_TOLERANCE", 1e-15)
    outcome = command("check --platform cpu --seconds 0")
    assert outcome.status == 1 and "CPU: FAILED" in outcome.out


def test_help_imports_nothing_heavy():
    line = [sys.executable, "-X", "importtime", "-m", "openmm_minimal", "fold", "--help"]
    result = subprocess.run(line, capture_output=True, text=True, check=True)
    assert "--temperatures" in result.stdout
    assert not {"numpy", "openmm", "numba"} & set(result.stderr.split())
