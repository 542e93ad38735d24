"""Restraints through the commands: they act, are stored, and stay when a run is resumed."""

import json
from pathlib import Path

import mdtraj
import numpy as np
import pytest
from commands.run_files import outputs

import openmm_minimal as omm

CLOSED = "distance 1:CA 6:CA upper=0.6 k=1000"
SHORT = {"temperatures": "300,340", "seed": 1, "sample_interval": 2000, "progress": False}


def test_fold_obeys_records_and_reports_a_restraint(command):
    outcome = command("fold AKGGEA --out run --steps 6e4 --sample-interval 2000 --seed 1 --restraint", CLOSED)
    assert outcome.status == 0 and "1:CA of ALA, 6:CA of ALA" in outcome.err
    run = omm.open_run("run")
    frames, table = run.trajectory(), run.observables()
    lengths = mdtraj.compute_distances(frames, [frames.topology.select("name CA and resid 0 5")])[:, 0]
    recorded = table["restraint"][table["temperature"] == run.temperatures[0]]
    assert recorded == pytest.approx(500 * np.maximum(lengths - 0.6, 0) ** 2, abs=0.01)
    assert recorded.max() > 0 and lengths[5:].max() < 0.85
    assert run.manifest["restraints"] == [CLOSED] and run.manifest["terms"][-1] == "restraint"


@pytest.mark.parametrize("sequence", ["AKGGEA", ">one\nAKGGEA\n>two\nGGGGGG\n"], ids=["run", "batch"])
def test_a_restrained_run_resumes_without_the_file(tmp_path, no_reports, sequence):
    (tmp_path / "held.txt").write_text(CLOSED)
    omm.fold(sequence, tmp_path / "whole", restraints=CLOSED, steps=8000, **SHORT)
    omm.fold(sequence, tmp_path / "cut", restraints=tmp_path / "held.txt", steps=4000, **SHORT)
    (tmp_path / "held.txt").unlink()
    omm.resume(tmp_path / "cut", steps=8000, progress=False)
    assert outputs(tmp_path / "cut") == outputs(tmp_path / "whole")


def test_an_edit_of_the_stored_restraint_is_refused(tmp_path, no_reports):
    manifest = omm.fold("AKGGEA", tmp_path, restraints=CLOSED, steps=2000, **SHORT).path / "run.json"
    manifest.write_text(manifest.read_text().replace("upper=0.6", "upper=0.7"))
    with pytest.raises(omm.InputError, match="has been changed: restraints"):
        omm.resume(tmp_path, steps=4000)


def test_kinetics_and_the_openmm_engine_have_the_term(tmp_path, no_reports):
    pull = omm.PullingForce("1:N", "2:C", force=10)
    few = {"restraints": pull, "seed": 1, "progress": False, "steps": 20, "sample_interval": 10}
    relaxing = omm.kinetics("AG", tmp_path / "kinetics", runs=2, equilibration=100, **few)
    dynamics = omm.fold("AG", tmp_path / "fold", platform="Reference", integrator="langevin", temperatures=300, **few)
    for run in (relaxing, dynamics):
        frames = run.trajectory()
        ends = [frames.topology.select("resid 0 and name N")[0], frames.topology.select("resid 1 and name C")[0]]
        assert run.observables()["restraint"] == pytest.approx(
            -10 * mdtraj.compute_distances(frames, [ends])[:, 0], abs=1e-3
        )


def test_energy_and_build_take_restraints(command):
    assert command("build AKGGEA --out open.pdb").status == 0
    assert command("build AKGGEA --out closed.pdb --minimize --restraint", CLOSED).status == 0
    assert command("build AKGGEA --out closed.xml --restraint", CLOSED).status == 0
    assert 'name="restraint"' in Path("closed.xml").read_text()
    before, after = (
        json.loads(command(f"energy {name}.pdb --json --restraint", CLOSED).out)["terms"]["restraint"]
        for name in ("open", "closed")
    )
    assert before > 100 and after < 1


@pytest.mark.parametrize("line", ["fold AKG --out run", "kinetics AKG --out run", "build AKG --out run.pdb"])
def test_an_unknown_atom_is_named_and_nothing_is_written(command, line):
    outcome = command(f"{line} --restraint", "distance 1:CA 3:CB upper=0.6 k=1000")
    assert outcome.status == 2 and "no atom 3:CB" in outcome.err and not list(Path().iterdir())


def test_a_length_in_angstroms_is_noticed(command):
    outcome = command("build AKGGEA --out a.xml --restraint", "distance 1:CA 6:CA upper=6 k=1000")
    assert outcome.status == 0 and "can never be 6 nm apart" in outcome.err
