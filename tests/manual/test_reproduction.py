"""scripts/reproduce.py: the rule of agreement, the estimates of its own, and that it runs and resumes."""

import math
import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from reproduction.relaxation import relaxation
from reproduction.runs import Job, complete
from reproduction.values import Value, agrees, mean, pick

import openmm_minimal as omm

SCRIPT = Path(__file__).parents[2] / "scripts" / "reproduce.py"


@pytest.mark.parametrize(
    ("paper", "error", "inside", "outside"),
    [
        ("297", 1.0, 299.4, 299.6),
        ("310", 0.0, 309.6, 309.4),
        ("9.3 ± 0.3", 0.4, 8.26, 8.24),
        ("2 to 4", 0.1, 4.19, 4.21),
        ("About 80", 0.0, 84.9, 85.1),
        ("About 0.8", 0.0, 0.84, 0.86),
        ("−63", 1.0, -65.4, -65.6),
    ],
)
def test_agreement_is_two_errors_and_the_rounding(paper, error, inside, outside):
    assert agrees(Value(inside, error), paper) is True
    assert agrees(Value(outside, error), paper) is False
    assert agrees(Value(inside, math.nan), paper) is None


def test_a_mean_takes_the_larger_error_and_skips_what_is_missing():
    missing = pick({"fits": None}, "fits", "two_state", "energy_change")
    assert mean([Value(1, 0.1), missing, Value(3, 0.1)]) == pytest.approx((2, 1))
    assert mean([Value(2, 3), Value(2, 3)]) == pytest.approx((2, 3 / math.sqrt(2)))


def test_the_relaxation_time_of_two_state_chains_is_found():
    steps, random = np.arange(201) * 1000, np.random.default_rng(1)
    unfolded = steps[:, None] < random.exponential(50_000, 300)
    table = {
        "step": np.repeat(steps, 300),
        "replica": np.tile(np.arange(300), 201),
        "term": 10.0 * unfolded.ravel() - 7,
    }
    run = SimpleNamespace(temperatures=[300], steps=200_000, observables=lambda: table)
    ladder = SimpleNamespace(temperatures=[290, 310], summary={"terms": {"term": [-9, -5], "term_error": [0, 0]}})
    found = relaxation(run, "term", [ladder]).time
    assert abs(found.value - 50_000) < 3 * found.error < 15_000


def test_a_stopped_run_is_finished_and_a_finished_one_is_left_alone(tmp_path):
    job, path = Job("AAAAA", 30_000, {"temperatures": 300}), tmp_path / "run"
    assert omm.fold("AAAAA", path, steps=job.steps, temperatures=300, max_time=1e-9, progress=False).steps < job.steps
    complete("irback2003", {path: job}, 1)
    written = (path / "summary.json").stat().st_mtime_ns
    assert omm.Run(path).summary["steps"] == job.steps
    complete("irback2003", {path: job}, 1)
    assert (path / "summary.json").stat().st_mtime_ns == written
    with pytest.raises(omm.InputError, match="another paper or setting"):
        complete("irback2003", {path: Job("AAAAA", 60_000)}, 1)


def reproduce(*arguments):
    return subprocess.run([sys.executable, SCRIPT, *map(str, arguments)], capture_output=True, encoding="utf-8")


def test_a_missing_structure_is_named_before_anything_runs(tmp_path):
    outcome = reproduce("favrin2002", "--out", tmp_path / "out")
    assert outcome.returncode == 2 and "1BDD.pdb" in outcome.stderr and not (tmp_path / "out").exists()


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_stops_the_study_without_starting_the_next_run(tmp_path, stop):
    line = [sys.executable, SCRIPT, "sung1999", "--threads", "1", "--out", tmp_path]
    with subprocess.Popen(line, stderr=subprocess.PIPE, encoding="utf-8", start_new_session=True) as study:
        while study.poll() is None and not list(tmp_path.glob("*/run.json")):
            time.sleep(0.1)
        os.killpg(study.pid, stop)
        said = study.stderr.read()
    assert study.returncode == 130 and "same command" in said
    assert said.count("Simulating") == 1


SLOW = ("irback2003", "favrin2002", "vangiessen2006", "sung1999", "kolinski1999")


@pytest.mark.parametrize("name", ["irback2009", *(pytest.param(name, marks=pytest.mark.slow) for name in SLOW)])
def test_the_quick_setting_gives_the_table_and_the_figures(tmp_path, data, name):
    outcome = reproduce(name, "--quick", "--data", data, "--out", tmp_path)
    assert outcome.returncode == 0, outcome.stderr
    table = (tmp_path / "results.md").read_text(encoding="utf-8")
    assert table in outcome.stdout and table.startswith("Quick") and table.count("\n| ") >= 10
    assert (tmp_path / "figures.png").stat().st_size > 20_000
