"""Every command that builds a model's tables asks first whether they fit."""

from pathlib import Path

import pytest

import openmm_minimal as omm
from openmm_minimal.core.memory import Allowance
from openmm_minimal.engines import memory


@pytest.mark.parametrize(
    ("line", "residues"),
    [("fold --model sung1999", 2000), ("kinetics --model sung1999", 2000), ("kinetics --model vangiessen2006", 3000)],
)
def test_a_run_that_cannot_fit_into_4_gb_is_refused(command, monkeypatch, line, residues):
    monkeypatch.setattr(memory, "memory_allowance", lambda: Allowance(4 * 2**30, 700_000_000))
    outcome = command(f"{line} --out run", "A" * residues)
    assert outcome.status == 2 and "The limit is then about" in outcome.err and not Path("run").exists()


def test_energy_and_resume_ask_too(command, monkeypatch, no_reports):
    omm.fold("AAAAAA", "run", model="sung1999", steps=10, progress=False)
    monkeypatch.setattr(memory, "memory_allowance", lambda: Allowance(10_000, 0))
    for line in ("energy run/topology.pdb --model sung1999", "resume run --steps 20"):
        outcome = command(line)
        assert outcome.status == 2 and "GB of memory" in outcome.err
