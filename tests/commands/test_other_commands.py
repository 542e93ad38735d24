import subprocess
import sys
from pathlib import Path

import pytest

from openmm_minimal.engines.openmm import check as platform_check
from openmm_minimal.models import MODELS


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
