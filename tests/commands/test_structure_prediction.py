"""The commands quench, kinetics and shuffle, and annealing."""

import json
from pathlib import Path

import mdtraj
import numpy as np
import pytest
from model_lists import TORSION_MODELS

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms

QUIET = {"seed": 1, "progress": False}


@pytest.mark.parametrize("name", TORSION_MODELS)
def test_quench_ranks_minima_below_the_frames_they_came_from(command, name):
    model = omm.load_model(name)
    model.build("ALAAKLAA", "helix").save("helix.pdb")
    run = omm.fold("ALAAKLAA", "run", model=model, native="helix.pdb", steps=1e5, temperatures=330, **QUIET)
    outcome = command("quench run --frames 4 --steps 2e3 --threads 2")
    assert outcome.status == 0 and "rank_001.pdb" in outcome.out
    table, structures, _ = run.minima
    assert len(structures) == 4 and (np.diff(table["energy"]) >= 0).all()
    assert (table["energy"] < run.observables()["energy"][table["frame"]] - 10).all()
    assert len(list(Path("run/quench").glob("rank_*.pdb"))) == table["rank"].max()
    best = model.read("run/quench/rank_001.pdb", fit=False)
    assert sum(energy_terms(model, best).values()) == pytest.approx(table["energy"][0], abs=0.5)
    backbone = structures.topology.select("name N CA C")
    assert table["backbone_rmsd"] == pytest.approx(
        mdtraj.rmsd(structures, mdtraj.load("helix.pdb"), 0, backbone), abs=1e-3
    )

    before = Path("run/quench/minima.csv").read_text()
    refused = command("quench run --frames 1")
    assert refused.status == 2 and "--force" in refused.err
    omm.quench("run", frames=4, steps=2e3, threads=1, force=True, progress=False)
    assert Path("run/quench/minima.csv").read_text() == before


def test_quench_refuses_other_parameters(command):
    run = omm.fold("AG", "run", steps=1, temperatures=300, **QUIET)
    Path("run/run.json").write_text(json.dumps(run.manifest | {"parameter_digest": "0"}))
    assert "parameters of irback2003 have changed" in command("quench run").err


@pytest.mark.parametrize("name", TORSION_MODELS)
def test_annealing_cools_all_replicas_and_claims_no_melting_point(tmp_path, name):
    run = omm.fold(
        "AALAAKLAAL", tmp_path, model=name, sampler="annealing", temperatures="100:600:4", steps=8e4, **QUIET
    )
    table = run.observables()
    assert np.array_equal(table["temperature"], np.repeat(run.temperatures[::-1], 8))
    assert table["energy"][-4:].max() < table["energy"][:4].min()
    assert run.summary["melting_temperature"] is None and run.summary["warnings"]


@pytest.mark.parametrize("name", TORSION_MODELS)
def test_kinetics_relaxes_from_the_hot_ensemble_by_local_moves(command, name):
    line = f"kinetics AALAAKLAAL --model {name} --runs 12 --steps 2e4 --sample-interval 1e3 --equilibration 1e4"
    line += " --temperature 200 --start-temperature 600 --seed 1 --target energy<0"
    assert command(f"{line} --out one --threads 1").status == command(f"{line} --out two --threads 2").status == 0
    assert Path("one/observables.csv").read_bytes() == Path("two/observables.csv").read_bytes()
    run = omm.open_run("one")
    energy = run.observables()["energy"].reshape(21, 12)
    assert len(run.trajectory()) == energy.size == len(set(energy.ravel()))
    drop = energy[0] - energy[-1]
    assert drop.mean() > 5 * drop.std(ddof=1) / np.sqrt(12)
    tried = {move for move, counts in run.statistics["moves"].items() if counts["attempted"][0]}
    assert "semi_local" in tried and tried <= {"semi_local", "side_chain"}
    assert "<img" in Path("one/report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("kinetics AAA --out run --temperature 280,300", "one temperature"),
        ("kinetics AAA --out run --runs 0", "number of runs"),
        ("kinetics AAA --out run --target beauty>3", "beauty"),
        ("quench run", "not a run directory"),
        ("fold Ac-AAA --model favrin2002 --out run", "no Ac"),
        ("shuffle AAG --keep 4", "positions from 1 to 3"),
    ],
)
def test_mistakes(command, line, message):
    outcome = command(line)
    assert outcome.status == 2 and message in outcome.err and not Path("run").exists()


def test_shuffle_keeps_composition_and_what_it_is_told(command):
    original = "QQNAFYEILHLPNLNEEQRNGFIQSLKDDPSQSANLLAEAKKLNDA"
    controls = command(f"shuffle {original} --keep p,1-2,46 --count 200 --seed 1").out.split()
    assert len(set(controls)) == 200 and all(sorted(control) == sorted(original) for control in controls)
    assert [k + 1 for k in range(46) if len({control[k] for control in controls}) == 1] == [1, 2, 12, 30, 46]
    assert omm.shuffle_sequence(original, keep="P,1-2,46", seed=1) == controls[0]
    assert {omm.shuffle_sequence("Ac-AG-NH2", seed=seed) for seed in range(20)} == {"Ac-AG-NH2", "Ac-GA-NH2"}
