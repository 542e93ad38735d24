"""What the commands say of their input, on standard error, before they begin."""

import json
import shutil
from pathlib import Path

import pytest

import openmm_minimal as omm

SHORT = "--steps 1000 --sample-interval 500 --temperatures 300 --sampler constant --seed 1"


@pytest.mark.parametrize(
    "line",
    [
        "build --out a.pdb",
        "shuffle",
        f"fold --out run {SHORT}",
        "kinetics --out run --runs 1 --steps 100 --equilibration 100",
    ],
)
def test_each_command_says_once_what_it_read(command, no_reports, monkeypatch, line):
    monkeypatch.setattr("openmm_minimal.cli.runs._print_results", lambda run: None)
    outcome = command(f"{line} Ac KLV amide")
    said = "Read Ac-KLV-NH2: 3 residues in 1 chain, with acetyl N-terminus and amide C-terminus.\n"
    assert outcome.status == 0 and outcome.err.startswith(said) and outcome.err.count("Read ") == 1
    assert "Read " not in outcome.out


def test_fold_takes_the_query_of_an_alignment(command, no_reports, monkeypatch):
    monkeypatch.setattr("openmm_minimal.cli.runs._print_results", lambda run: None)
    Path("msa.a3m").write_text(">query\nGYD\n>hit\nGqYD\n>other\n-YD\n")
    outcome = command(f"fold msa.a3m --out run {SHORT}")
    assert omm.open_run("run").sequence == "GYD" and "Only the first, the query 'query', is read" in outcome.err


def test_all_records_are_read_before_the_first_runs(command, no_reports):
    Path("p.csv").write_text("name,sequence\none,AAG\ntwo,AaG\nthree,AXG\n")
    err = command(f"fold p.csv --out many {SHORT}").err
    start = err[: err.index("Sequence 1 of 3")]
    assert "Read AAG from 'one'" in start and "Read AAG from 'two'" in start and err.count("Read ") == 2
    assert "AaG: Reading 'a' at position 2" in start and "Record 3 ('three') will fail" in start


def test_a_record_that_has_begun_goes_on_as_it_began(tmp_path, no_reports):
    """The first release read "AKG amide" as eight residues. A run keeps its molecule, whatever its text now means."""
    path = shutil.copytree(
        next((Path(__file__).parent / "stored" / "version1").rglob("batch.json")).parent, tmp_path / "b"
    )
    manifest = json.loads((path / "batch.json").read_text())
    for record in manifest["records"]:
        record["text"] += " amide"
    (path / "batch.json").write_text(json.dumps(manifest))
    shutil.rmtree(path / "two", ignore_errors=True)
    runs = omm.resume(path, steps=5000, progress=False).runs
    assert [(run.sequence, run.steps) for run in runs.values()] == [("AKG", 5000), ("GAG-NH2", 5000)]
