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
from reproduce import PAPERS
from reproduction import page
from reproduction.folding_times import later_over_early_rate, survival_time
from reproduction.helix_coil import helical_bonds, helical_rows, ring_distribution, ring_s, ring_sigma
from reproduction.relaxation import relaxation
from reproduction.runs import Job, complete
from reproduction.two_state import barrier, two_state_fit, waiting_times
from reproduction.values import Value, agrees, mean, pick

import openmm_minimal as omm

SCRIPT = Path(__file__).parents[2] / "scripts" / "reproduce.py"
PAGE = Path(__file__).parents[2] / "docs" / "validation.md"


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


@pytest.mark.parametrize(
    ("paper", "value", "tight", "loose"), [("50", 50, 4.9, 5.1), ("2 to 4", 3, 0.9, 1.1), ("37 ± 12", 37, 12, 13)]
)
def test_a_number_that_could_not_have_failed_is_undecided(paper, value, tight, loose):
    assert agrees(Value(value, tight), paper) is True
    assert agrees(Value(value, loose), paper) is None
    assert agrees(Value(value, tight), paper, resolution=tight) is None
    assert agrees(Value(value + 10 * loose, loose), paper) is False


def test_the_opening_table_counts_the_rows_of_the_page(tmp_path):
    text = PAGE.read_text(encoding="utf-8")
    assert page.with_overview(text) == text
    copy = tmp_path / "page.md"
    blocks = {"overview": "", "a-one": "| x | 1 | 2 |  | **No** |\n| y |  | Yes |  |  |\n", "a-two": "| z | Yes |\n"}
    copy.write_text("".join(f"<!-- begin {name} -->\n{body}<!-- end -->\n" for name, body in blocks.items()))
    page.publish(copy, "a-two", "| z | Undecided |\n| w | Not comparable |\n", tmp_path / "none.png")
    assert "| [a](#a) | 0 | 1 | 1 | 1 | 1 of 3 |" in copy.read_text()
    with pytest.raises(omm.InputError, match="begin a-three"):
        page.require_block(copy, "a-three")


def test_a_barrier_is_found_off_the_transition_and_noise_makes_none():
    x, random = np.linspace(-2, 2, 61), np.random.default_rng(1)

    def measured(free_energy):
        return barrier(random.poisson(500 * np.exp(-free_energy), (12, len(x))) / (500 * np.exp(-free_energy).sum()))

    double, flat = measured(0.75 * (x**2 - 1) ** 2 + 0.2 * x), measured(0 * x)
    assert abs(double.value - 0.75) < 4 * double.error < 0.15
    assert abs(flat.value) < 4 * flat.error < 0.1


def test_waiting_times_pass_over_flickers_and_intermediates():
    contacts = np.repeat([0, 6, 0, 6, 3, 0, 2, 0, 7, 1], [10, 20, 1, 9, 10, 15, 5, 5, 60, 10])
    assert [waits.tolist() for waits in waiting_times(contacts, 1, 4)] == [[25], [40, 60]]


def test_the_two_state_fit_recovers_its_energy():
    temperatures = np.linspace(273, 366, 8)
    constant = np.exp(39 / 8.314462618e-3 * (1 / temperatures - 1 / 297))
    assert two_state_fit(temperatures, (-3 - 20 * constant) / (1 + constant), np.ones(8), 297) == pytest.approx(39)


@pytest.mark.parametrize(("sites", "s", "sigma"), [(10, 0.9, 0.08), (6, 1.7, 0.001)])
def test_the_ring_is_that_of_the_papers_eigenvalues(sites, s, sigma):
    def log_q(log_s):
        s = math.exp(log_s)
        root = math.sqrt((1 - s) ** 2 + 4 * sigma * s)
        return math.log(((1 + s + root) / 2) ** sites + ((1 + s - root) / 2) ** sites)

    below, here, above = (log_q(math.log(s) + shift) for shift in (-1e-4, 0, 1e-4))
    helicity, variance = (above - below) / 2e-4 / sites, (above - 2 * here + below) / 1e-8 / sites**2
    assert ring_distribution(sites, s, sigma)[0] == pytest.approx(math.exp(-here))
    assert ring_s(sites, sigma, helicity) == pytest.approx(s)
    assert ring_sigma(sites, helicity, helicity - helicity**2 - variance) == pytest.approx(sigma, rel=1e-3)


def test_the_models_own_bonds_and_rows_of_a_helix():
    model, helix, strand = omm.load_model("vangiessen2006"), {"phi": -63, "psi": -54}, {"phi": -120, "psi": 130}
    shapes = helix, strand, [{}] + [helix] * 2 + [strand] * 3 + [helix] + [strand] * 2 + [{}]
    whole, none, broken = (model.build("L" * 10, shape).to_mdtraj() for shape in shapes)
    assert helical_bonds(whole + none).tolist() == [6, 0]
    assert helical_rows(whole + none + broken, model.helix_window).tolist() == [1, 0, 2]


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


def test_the_fitted_folding_time_is_that_of_the_runs_even_if_some_never_fold():
    times = np.random.default_rng(1).exponential(60, 400)
    found = survival_time(np.where(times < 100, times, math.nan), 100)
    assert abs(found.value - 60) < 3 * found.error < 15
    assert math.isnan(survival_time(np.array([5, math.nan, math.nan]), 100).value)


def test_a_lag_before_folding_shows_as_a_later_rate_that_is_higher():
    times = np.random.default_rng(1).exponential(1, 4000)
    plain, lagging = (later_over_early_rate([(np.where(t < 2, t, math.nan), 2)]) for t in (times, times + 0.25))
    assert abs(plain.value - 1) < 3 * plain.error < 0.12
    # Those who wait lose a quarter of the mean time before any of them can arrive.
    assert abs(lagging.value - (1 + 0.25 / (1 - math.exp(-0.25)))) < 3 * lagging.error < 0.3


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


def test_a_run_with_other_options_is_not_taken_for_the_job():
    path = Path(__file__).parents[1] / "commands" / "stored" / "version1" / "kolinski1999"
    with pytest.raises(omm.InputError, match="another paper or setting"):
        complete("kolinski1999", {path: Job("AKLGEF", omm.Run(path).steps)}, 1)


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


@pytest.mark.slow
@pytest.mark.parametrize("name", PAPERS)
def test_the_quick_setting_gives_the_table_and_the_figures(tmp_path, data, name):
    outcome = reproduce(name, "--quick", "--data", data, "--out", tmp_path)
    assert outcome.returncode == 0, outcome.stderr
    table = (tmp_path / "results.md").read_text(encoding="utf-8")
    assert table in outcome.stdout and table.startswith("Quick") and table.count("\n| ") >= 10
    assert (tmp_path / "figures.png").stat().st_size > 20_000
