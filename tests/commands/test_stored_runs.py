"""Runs that were stored in each version of the format open whole, and go on. Never regenerate these folders."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from commands.run_files import outputs

import openmm_minimal as omm
from openmm_minimal.scoring import energy_terms

STORED = sorted((Path(__file__).parent / "stored").glob("version*/*"))


@pytest.mark.parametrize("folder", STORED, ids=lambda folder: f"{folder.parent.name}-{folder.name}")
def test_a_stored_run_opens_and_goes_on(tmp_path, no_reports, folder):
    path = shutil.copytree(folder, tmp_path / "run")
    run, before = omm.open_run(path), outputs(path)
    assert run.frame_counts == [4, 4] and len(run.trajectory()) == 4 and run.summary["steps"] == run.steps

    longer = omm.resume(path, steps=2 * run.steps, progress=False)
    assert longer.frame_counts == [8, 8]
    assert outputs(path)["observables.csv"].startswith(before["observables.csv"])
    model, table = omm.load_model(run.model, **run.manifest["model_options"]), longer.observables()
    energies = table["energy"][table["temperature"] == run.temperatures[0]]
    for frame in (3, 7):  # the last stored one and the last new one
        peptide = model.from_frame(model.build(run.sequence), longer.trajectory().xyz[frame])
        assert sum(energy_terms(model, peptide).values()) == pytest.approx(energies[frame], abs=0.1)
    assert np.array_equal(longer.trajectory().xyz[:4], omm.open_run(folder).trajectory().xyz)


def test_a_stored_run_is_analysed_as_before(command, tmp_path):
    folder = Path(__file__).parent / "stored" / "version1" / "irback2003"
    assert command("analyze", shutil.copytree(folder, tmp_path / "run")).status == 0
    assert omm.open_run(tmp_path / "run").summary["energy"] == pytest.approx(omm.open_run(folder).summary["energy"])
