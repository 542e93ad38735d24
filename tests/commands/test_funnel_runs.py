"""Whole runs of the funnel sampler, independent repeats, and --until-converged."""

import shutil

import hasty_funnels
import numpy as np
import pytest
from commands.run_files import outputs
from hasty_funnels import FROZEN_AT, PERIOD, SEQUENCE
from statistics_tools import LIMIT, block_mean, largest_deviation

import openmm_minimal as omm
from openmm_minimal.sampling.funnel import learning
from openmm_minimal.sampling.funnel.basins import Basin, slow_population

STEPS = FROZEN_AT + 40 * PERIOD
OPTIONS = {"temperatures": "260:340:3", "seed": 1, "sample_interval": 2 * PERIOD, "progress": False}


@pytest.fixture(scope="module")
def fold(tmp_path_factory):
    model = hasty_funnels.model_file(tmp_path_factory.mktemp("model"))
    with pytest.MonkeyPatch.context() as patch:
        for name, value in hasty_funnels.HASTE.items():
            patch.setattr(learning, name, value)
        yield lambda out, **options: omm.fold(SEQUENCE, out, model=model, **{"sampler": "funnel"} | OPTIONS | options)


@pytest.fixture(scope="module")
def whole(fold, tmp_path_factory):
    return fold(tmp_path_factory.mktemp("whole"), steps=STEPS, threads=1)


def test_what_programs_read_keeps_its_shape(whole):
    table, biased, samples = whole.observables(), whole.biased_samples(), STEPS // (2 * PERIOD)
    assert whole.statistics["adapted_at"] == FROZEN_AT + 1 and whole.statistics["funnels"]["count"] >= 1
    assert whole.frame_counts == [samples] * 3 and len(list((whole.path / "trajectories").iterdir())) == 3
    assert np.array_equal(np.sort(table["temperature"].reshape(samples, 3)), np.tile(whole.temperatures, (samples, 1)))
    assert len(biased["step"]) == 3 * 20 and len(whole.biased_potentials()["step"]) == 6 * 20
    assert len(whole.summary["energy"]) == 3 and len(whole.summary["exchange_acceptance"]) == 2
    assert whole.summary["convergence"]["first_step"] > FROZEN_AT


def test_it_resumes_exactly_in_every_stage(fold, whole, tmp_path, no_reports):
    stages = [fold(tmp_path, steps=30_500, threads=2).checkpoint["sampler"]["learner"]["stage"]]
    for steps in (101_000, 163_300, 200_000, 250_000, 290_000, FROZEN_AT, FROZEN_AT + 10_100, STEPS):
        stages.append(omm.resume(tmp_path, steps=steps, progress=False).checkpoint["sampler"]["learner"]["stage"])
    assert set(stages) == {"watching", "searching", "scouting", "exploring", "frozen"}
    assert outputs(tmp_path) == outputs(whole.path)


def test_it_begins_as_plain_exchange_and_never_sees_the_native(fold, whole, tmp_path, no_reports):
    plain = fold(tmp_path / "plain", steps=60 * PERIOD, sampler="replica-exchange")
    assert outputs(whole.path)["observables.csv"].startswith(outputs(plain.path)["observables.csv"])
    omm.load_model().build(SEQUENCE, "extended").save(tmp_path / "native.pdb")
    guided = fold(tmp_path / "guided", steps=200 * PERIOD, native=tmp_path / "native.pdb")
    assert outputs(whole.path)["observables.csv"].startswith(outputs(guided.path)["observables.csv"])


def test_without_a_slow_basin_it_stays_plain_exchange(fold, tmp_path, monkeypatch):
    monkeypatch.setattr(learning, "slow_population", slow_population)
    monkeypatch.setattr(learning, "_MOST_LOOKS", 2)
    funnel, plain = (fold(tmp_path / name, steps=130 * PERIOD, sampler=name) for name in ("funnel", "replica-exchange"))
    assert outputs(funnel.path)["observables.csv"] == outputs(plain.path)["observables.csv"]
    assert (
        funnel.checkpoint["sampler"]["learner"]["stage"] == "plain"
        and funnel.summary["energy"] == plain.summary["energy"]
    )


def test_a_search_that_finds_nothing_ends_without_funnels(fold, tmp_path, monkeypatch):
    for name in ("worth_a_funnel", "newcomers"):
        monkeypatch.setattr(learning, name, lambda *_: [])
    run = fold(tmp_path, steps=240 * PERIOD)
    assert run.statistics["funnels"]["count"] == 0 and run.summary["convergence"]["first_step"] > 215 * PERIOD


@pytest.mark.parametrize(("visits", "length", "slow"), [(2, 50, True), (2, 5, False), (20, 20, False), (0, 0, False)])
def test_a_basin_is_slow_if_visits_are_long_and_rare(visits, length, slow):
    distances = np.full(1000, 3.0)
    for visit in range(visits):
        distances[50 * visit * (5 if visits == 2 else 1) :][:length] = np.resize([0.5, 1.3], length)  # 1.3 is no exit
    basin = Basin(distances, 0.15)
    assert slow_population([basin, basin], np.zeros(1000, int), 10_000) == 0.3 * slow


def energies_without_reweighting(run):
    table = run.observables()
    series = [table["energy"][(table["temperature"] == own) & (table["step"] > FROZEN_AT)] for own in run.temperatures]
    return block_mean(np.transpose(series), blocks=10)


@pytest.mark.slow
@pytest.mark.parametrize("broken", [False, True])
def test_it_agrees_with_plain_exchange(fold, tmp_path, monkeypatch, broken):
    """MBAR pools the states, and so hides most of a wrong exchange. Each temperature's own samples show it."""
    if broken:
        monkeypatch.setattr("openmm_minimal.sampling.funnel.sampler.FunnelExchange.log_ratios", lambda *_: np.zeros(3))
    funnel, plain = (fold(tmp_path / name, steps=4e6, sampler=name) for name in ("funnel", "replica-exchange"))
    deviations = [
        largest_deviation(*(np.array([run.summary[key], run.summary[f"{key}_error"]]) for run in (funnel, plain)))
        for key in ("energy", "helix_fraction", "radius_of_gyration")
    ]
    deviations.append(largest_deviation(energies_without_reweighting(funnel), energies_without_reweighting(plain)))
    assert (max(deviations) > LIMIT) == broken


@pytest.mark.parametrize(
    "arguments", ["AAA/AAA", "AAA --model sung1999 --temperatures 280,300", "AAA --platform Reference"]
)
def test_it_is_refused_where_it_cannot_work(command, arguments):
    outcome = command(f"fold {arguments} --sampler funnel --out run")
    assert outcome.status == 2 and "needs one chain of a torsion model" in outcome.err


def test_repeats_are_independent_and_resume(fold, whole, tmp_path):
    """The first repeat is the run that its seed gives alone, though the second one learns other funnels."""
    fold(tmp_path, steps=170 * PERIOD, repeats=2)
    both = omm.resume(tmp_path, steps=STEPS, progress=False)
    table, alone = both.observables(), whole.observables()
    first = table["replica"] < both.replicas_per_repeat
    assert (
        np.array_equal(table["energy"][first], alone["energy"])
        and not np.isin(table["energy"][~first], alone["energy"]).any()
    )
    assert both.frame_counts == [2 * count for count in whole.frame_counts]
    assert (
        both.statistics["repeats"][0] == whole.statistics and both.summary["samples"][0] > whole.summary["samples"][0]
    )


@pytest.mark.parametrize("sampler", ["replica-exchange", "tempering", "entropy", "annealing", "constant"])
def test_every_sampler_takes_repeats(tmp_path, sampler):
    run = omm.fold("AG", tmp_path, sampler=sampler, repeats=3, steps=1e5, **OPTIONS)
    assert np.array_equal(np.unique(run.observables()["replica"]), np.arange(9)) and sum(run.frame_counts) == 9 * 50
    assert sum(sum(counts["attempted"]) for counts in run.statistics["moves"].values()) == 9e5


def test_until_converged_goes_on_until_no_warning_asks_for_more(command):
    line = "fold AGA --temperatures 300,340 --seed 1 --steps 2000 --sample-interval 200"
    assert command(f"{line} --out short").status == 0 and omm.open_run("short").summary["convergence"]["steps_needed"]
    outcome = command(f"{line} --out long --until-converged")
    run = omm.open_run("long")
    assert outcome.status == 0 and "Going on to" in outcome.err
    assert run.steps > 2000 and run.summary["warnings"] == []
    assert command("resume short --until-converged").status == 0 and outputs(run.path) == outputs(
        omm.open_run("short").path
    )


def test_until_converged_ends_when_the_time_is_up(command):
    outcome = command("fold GEWTYDDATKTFTVTE --steps 2000 --out run --until-converged --max-time 1e-3")
    assert outcome.status == 0 and "resume run --until-converged" in outcome.err


def test_until_converged_serves_each_run_of_a_batch(tmp_path):
    options = OPTIONS | {"steps": 2000, "sample_interval": 200, "temperatures": 400}
    batch = omm.fold(">a\nAG\n>b\nGG\n", tmp_path, until_converged=True, **options)
    assert [run.steps > 2000 and not run.summary["warnings"] for run in batch.runs.values()] == [True, True]


def test_until_converged_needs_equilibrium(command, request):
    assert "cannot converge" in command("fold AAA --sampler annealing --out run --until-converged").err
    shutil.copytree(request.path.parent / "stored" / "version1" / "kinetics", "kinetics")
    assert "cannot converge" in command("resume kinetics --until-converged").err
