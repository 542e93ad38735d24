import csv
import json
from pathlib import Path

import mdtraj
import numpy as np
import pytest
from commands.run_files import outputs
from openmm import unit

import openmm_minimal as omm

SHORT = {"steps": 3000, "sample_interval": 100, "temperatures": "280:340:3", "seed": 7, "progress": False}


def test_the_command_writes_a_run_that_other_programs_read(command, data):
    native = data / "structures" / "1GB1.pdb"
    outcome = command("fold gewtydda tktftvte --out gb1 --steps 1e5 --seed 1 --residues 41-56 --native", native)
    assert outcome.status == 0
    assert outcome.out.startswith("Melting temperature") and "Round trips" in outcome.out
    assert "left" in outcome.err and "Warning:" in outcome.err
    Path("gb1/report.html").unlink()
    assert command("analyze gb1").out == outcome.out
    assert Path("gb1/report.html").exists()

    manifest, summary = (json.loads(Path("gb1", name).read_text()) for name in ("run.json", "summary.json"))
    assert (manifest["format_version"], manifest["settings"]["seed"]) == (1, 1)
    assert (summary["model"], summary["sequence"], summary["steps"]) == ("irback2003", "GEWTYDDATKTFTVTE", 100_000)
    for key in ("temperatures", "energy", "heat_capacity", "helix_fraction", "strand_fraction", "radius_of_gyration"):
        assert len(summary[key]) == 8
    with Path("gb1/observables.csv").open() as file:
        assert len(list(csv.DictReader(file))) == 80
    coldest = mdtraj.load(str(min(Path("gb1/trajectories").iterdir())), top="gb1/topology.pdb")
    run = omm.open_run("gb1")
    assert np.allclose(run.trajectory(273 * unit.kelvin).xyz, coldest.xyz, atol=1e-6)
    assert np.array_equal(run.trajectory(stride=3).xyz, run.trajectory().xyz[::3])
    assert mdtraj.load("gb1/folded.pdb").n_atoms == 247


def test_a_drawn_seed_is_recorded(tmp_path):
    first, other = (omm.fold("AKG", tmp_path / name, **SHORT | {"seed": None}) for name in "ab")
    again = omm.fold("AKG", tmp_path / "c", **SHORT | {"seed": first.manifest["settings"]["seed"]})
    assert outputs(first.path) == outputs(again.path) != outputs(other.path)


def test_text_from_users_stays_text(command):
    Path("p.fasta").write_text("><script>alert(1)</script> $x^$\nAAAAAA\n")
    assert command("fold p.fasta --out run --steps 2e4").status == 0
    page = Path("run/report.html").read_text(encoding="utf-8")
    assert "<script" not in page and "&lt;script&gt;" in page


def test_nothing_is_overwritten(command):
    run = omm.fold("AAG", "run", **SHORT)
    before = outputs(run.path)
    Path("notes").mkdir()
    Path("notes/mine.txt").write_text("mine")
    for place, message in [("run", "never overwritten"), ("notes", "not an empty"), ("notes/mine.txt", "not an empty")]:
        outcome = command("fold GGG --steps 10 --out", place)
        assert outcome.status == 2 and message in outcome.err
    assert outputs(run.path) == before and Path("notes/mine.txt").read_text() == "mine"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("GEWXY", "'X' at position 4"),
        ("missing.pdb", "Cannot read missing.pdb"),
        ("AAA --model amber", "Choose from: irback2003"),
        ("AAA --set colour=blue", "'colour' cannot be set"),
        ("AAA --set colour", "OPTION=VALUE"),
        ("AAA --steps 0", "whole number"),
        ("AAA --threads 0", "number of threads"),
        ("AAA --seed -1", "seed"),
        ("AAA --temperatures 300,-4", "positive"),
        ("AAA --sampler magic", "Unknown sampler"),
        ("AAA --sampler tempering --temperatures 300", "several temperatures"),
        ("AAA --start knot", "Unknown conformation"),
        ("AAA --residues 1-2", "from a structure"),
        ("AAA --native missing.pdb", "Cannot read missing.pdb"),
        ("AAA --integrator langevin --engine compiled", "no integrator 'langevin'"),
        ("AAA --engine compiled --platform CPU", "has platforms"),
        ("AAA --platform Abacus", "no platform 'Abacus'"),
        ("AAA --copies 0", "number of copies"),
        ("AAA --copies 2 --box 5 --concentration 1", "not both"),
        ("AAA --copies 2 --box -5", "positive number of nm"),
        ("AAA --copies 2000", "limit is 5,000"),
        ("AAA --max-time 0", "Cannot read the time"),
        ("AAA --sampler entropy --platform Reference", "needs Monte Carlo in the compiled engine"),
    ],
)
def test_a_mistake_gets_one_message_and_leaves_nothing(command, arguments, message):
    outcome = command(f"fold {arguments} --out run")
    assert (outcome.status, outcome.out, outcome.err.count("Error: ")) == (2, "", 1)
    assert message in outcome.err.splitlines()[-1]
    assert not Path("run").exists()


def test_damaged_runs_are_explained(command):
    run = omm.fold("AAAAAA", "run", **SHORT)
    with pytest.raises(omm.InputError, match="no frames near 500"):
        run.trajectory(500)
    assert "not a run directory" in command("analyze elsewhere").err
    for name, content, message in [
        ("observables.csv", "step\n", "shorter than"),
        ("run.json", '{"format_version": 99}', "format version 99"),
        ("run.json", "{", "damaged"),
    ]:
        (run.path / name).write_text(content)
        outcome = command("analyze run")
        assert outcome.status == 2 and message in outcome.err


def test_readers_ignore_what_follows_the_checkpoint(tmp_path):
    run = omm.fold("AAG", tmp_path, **SHORT)
    energies, frames = run.observables()["energy"], run.trajectory().xyz
    for file in (tmp_path / "observables.csv", *tmp_path.glob("trajectories/*")):
        file.write_bytes(file.read_bytes() + b"3100,0,28")
    assert np.array_equal(omm.open_run(tmp_path).observables()["energy"], energies)
    assert np.array_equal(omm.open_run(tmp_path).trajectory().xyz, frames)


def test_copies_share_a_box_that_trajectories_carry(command):
    line = "fold KLVFF --model favrin2002 --copies 3 --concentration 100 --temperatures 200 --steps 4e4 --seed 1"
    assert command(f"{line} --out run").status == 0
    run = omm.open_run("run")
    assert run.box == pytest.approx((3 / (0.1 * 6.02214e23) * 1e24) ** (1 / 3), rel=1e-5)
    frames = mdtraj.load(next(Path("run/trajectories").iterdir()), top="run/topology.pdb")
    assert frames.n_chains == 3 and np.allclose(frames.unitcell_lengths, run.box)
    assert np.allclose(frames.xyz, run.trajectory().xyz, atol=1e-6)
    bonds = [(one.index, other.index) for one, other in frames.topology.bonds]
    assert mdtraj.compute_distances(frames, bonds, periodic=False).max() < 0.16

    frames.xyz[:, frames.topology.select("chainid 1"), 0] += run.box
    frames[-1].save("last.pdb")
    for engine in ("compiled", "openmm"):
        printed = command(f"energy last.pdb --model favrin2002 --box {run.box} --engine {engine} --json").out
        terms = json.loads(printed.splitlines()[-1])  # MDTraj's reader has printed too
        assert terms["terms"]["hydrophobic"] == pytest.approx(run.observables()["hydrophobic"][-1], abs=0.1)

    whole = omm.fold("AAGAA/GGA", "whole", model="favrin2002", **SHORT)
    part = omm.fold("AAGAA/GGA", "part", model="favrin2002", **SHORT | {"steps": 1300})
    assert outputs(omm.resume(part, steps=3000, progress=False).path) == outputs(whole.path)
    with pytest.raises(omm.InputError, match="no box"):
        omm.load_model("kolinski1999").build("AAAAA", box=5)
    assert "takes one chain" in command("fold AAAAA/AAAAA --model sung1999 --out other").err
