"""Runs that were stored in each version of the format open whole, and go on. Never regenerate these folders."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from commands.run_files import outputs

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms

STORED = Path(__file__).parent / "stored"
RUNS = sorted(file.parent for file in STORED.glob("version*/*/run.json"))


def name_of(folder):
    return f"{folder.parent.name}-{folder.name}"


def stored_json(folder, name):
    return json.loads((folder / name).read_text(encoding="utf-8"))


def assert_energies_fit_frames(run, rows):
    """The table's energy of some frames of the lowest temperature, against the model's."""
    model, table = omm.load_model(run.model, **run.manifest["model_options"]), run.observables()
    energies = sum(table[term] for term in model.terms)[table["temperature"] == run.temperatures[0]]
    molecule = model.build(run.sequence, box=run.box, seed=0)
    for row in rows:
        peptide = model.from_frame(molecule, run.trajectory().xyz[row])
        assert sum(energy_terms(model, peptide).values()) == pytest.approx(energies[row], abs=0.1)


@pytest.mark.parametrize("folder", RUNS, ids=name_of)
def test_a_stored_run_opens_and_goes_on(tmp_path, no_reports, folder):
    path, settings = shutil.copytree(folder, tmp_path / "run"), stored_json(folder, "run.json")["settings"]
    run, before = omm.open_run(path), outputs(path)
    rows = before["observables.csv"].count(b"\n") - 1
    assert sum(run.frame_counts) == rows == len(run.observables()["energy"]) > 0
    assert run.summary["steps"] == run.steps

    steps = settings["steps"] if run.steps < settings["steps"] else 2 * run.steps
    longer = omm.resume(path, steps=steps, progress=False)
    samples = steps // settings["sample_interval"] + (run.manifest["kind"] == "kinetics")
    assert longer.steps == steps and sum(longer.frame_counts) == samples * settings["replicas"]
    assert longer.manifest["settings"].items() >= (settings | {"steps": steps}).items()
    assert longer.statistics["moves"].keys() == run.statistics["moves"].keys()
    assert outputs(path)["observables.csv"].startswith(before["observables.csv"])
    assert_energies_fit_frames(longer, [max(run.frame_counts[0] - 1, 0), -1])  # the last stored and the last new one
    assert np.array_equal(longer.trajectory().xyz[: run.frame_counts[0]], omm.open_run(folder).trajectory().xyz)


def test_a_stored_run_refuses_an_option_that_came_after_it(tmp_path):
    path = shutil.copytree(STORED / "version1" / "vangiessen2006", tmp_path / "run")
    with pytest.raises(omm.InputError, match="hydrophobic_neighbours"):
        omm.resume(path, model=omm.load_model("vangiessen2006", hydrophobic_neighbours="hydrophobic"))


def test_a_stored_batch_opens_and_goes_on(tmp_path):
    path = shutil.copytree(STORED / "version1" / "batch", tmp_path / "batch")
    before = outputs(path)
    assert {name: run.sequence for name, run in omm.open_run(path).runs.items()} == {"one": "AKG", "two": "GAG"}
    longer = omm.resume(path, steps=8000, progress=False)
    assert not longer.errors and [run.frame_counts for run in longer.runs.values()] == [[8, 8], [8, 8]]
    assert outputs(path)["two/observables.csv"].startswith(before["two/observables.csv"])


def test_a_stored_quench_opens_and_is_analysed_as_before(tmp_path):
    folder = STORED / "version1" / "quench"
    run = omm.analyze(shutil.copytree(folder, tmp_path / "run"))
    assert len(run.minima.structures) == 2 and run.native is not None
    assert run.summary["quench"] == stored_json(folder, "summary.json")["quench"]


@pytest.mark.parametrize("name", ["irback2003", "box", "entropy", "kinetics"])
def test_a_stored_run_is_analysed_as_before(command, tmp_path, name):
    folder = STORED / "version1" / name
    assert command("analyze", shutil.copytree(folder, tmp_path / "run")).status == 0
    now, then = omm.open_run(tmp_path / "run").summary, stored_json(folder, "summary.json")
    assert now.keys() >= then.keys()
    assert now["energy"] == pytest.approx(then["energy"])
