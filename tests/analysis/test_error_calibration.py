"""Errors and warnings, judged over many seeded runs of a system with exact answers and a known slow mode."""

import numpy as np
import pytest
from analysis.two_state_system import INTERVAL, TwoStateSystem, as_samples
from scipy.signal import lfilter

from openmm_minimal.analysis import diagnostics
from openmm_minimal.analysis.statistics.blocks import Blocks, choose_blocks, drop_equilibration, error_inflation
from openmm_minimal.analysis.statistics.timeseries import statistical_inefficiency
from openmm_minimal.analysis.thermodynamics.averages import thermodynamics

SYSTEM = TwoStateSystem()
TEMPERATURES = np.geomspace(273, 350, 4)


def simulate(times, relaxation, runs, system=SYSTEM, temperatures=TEMPERATURES):
    energies, _, replicas = system.simulate(temperatures, times, relaxation, runs)
    return [as_samples(*run, temperatures) for run in zip(energies, replicas, strict=True)]


def reweight(samples, blocks=None):
    return thermodynamics(samples, blocks or choose_blocks(samples), samples.columns)


def convergence_warnings(history):
    samples = drop_equilibration(history, 0)
    return " ".join(diagnostics.convergence_warnings(choose_blocks(samples)))


def score(estimate, exact):
    return (estimate.value - exact) / estimate.error


def rms(values):
    return np.sqrt(np.mean(np.square(values), axis=0))


def melting_scores(results):
    return [score(result.melting.temperature, SYSTEM.melting_temperature()) for result in results]


@pytest.fixture(scope="module")
def slow_runs():
    return [drop_equilibration(history, 0) for history in simulate(times=800, relaxation=10, runs=50)]


@pytest.fixture(scope="module")
def slow_results(slow_runs):
    return [reweight(samples) for samples in slow_runs]


def test_repeated_runs_bear_out_the_melting_temperatures_error(slow_results):
    scores = melting_scores(slow_results)
    # Three standard errors of the rms and of the mean of 50 unit normal numbers.
    assert rms(scores) == pytest.approx(1, abs=0.3)
    assert abs(np.mean(scores)) < 0.42


@pytest.mark.parametrize("name", ["energy", "heat_capacity"])
def test_repeated_runs_bear_out_the_errors_of_averages(slow_results, name):
    # The heat capacity near its peak is skewed, so its scatter is compared with its typical error and not run by run.
    estimates = [result.averages[name] for result in slow_results]
    scatter = rms([estimate.value - getattr(SYSTEM, name)(TEMPERATURES) for estimate in estimates])
    assert scatter / rms([estimate.error for estimate in estimates]) == pytest.approx(1, abs=0.35)


def test_a_jackknife_that_ignores_time_fails_the_same_test(slow_runs):
    rng = np.random.default_rng(0)
    results = [reweight(samples, Blocks(8, rng.integers(8, size=len(samples)))) for samples in slow_runs[:15]]
    assert rms(melting_scores(results)) > 2


def test_healthy_runs_get_no_warning():
    runs = simulate(times=2000, relaxation=10, runs=60)
    assert [warning for warning in map(convergence_warnings, runs) if warning] == []


def test_runs_of_a_few_relaxation_times_are_flagged():
    assert all("correlation times" in convergence_warnings(run) for run in simulate(800, relaxation=100, runs=30))


def test_replicas_stuck_in_different_basins_are_flagged_although_their_mean_is_steady():
    temperatures = np.array([300.0, 301.0])
    rng = np.random.default_rng(0)
    replica = rng.permuted(np.tile([0, 1], (1000, 1)), axis=1)
    energy = rng.normal(-50 * replica, 10)
    assert "correlation times" in convergence_warnings(as_samples(energy, replica, temperatures))


def test_a_drift_is_flagged():
    (history,) = simulate(times=1000, relaxation=1, runs=1)
    history.energy[:] -= 20 * history.step / history.step[-1]
    assert "drifting down" in convergence_warnings(history)


def test_a_transient_and_the_samplers_adaptation_are_dropped():
    (history,) = simulate(times=1000, relaxation=1, runs=1)
    history.energy[history.step <= 300 * INTERVAL] += 40
    assert 300 < drop_equilibration(history, 0).step[0] / INTERVAL < 350
    assert drop_equilibration(history, 700 * INTERVAL).step[0] == 700 * INTERVAL


def test_a_peak_outside_the_range_gives_no_number():
    results = reweight(*simulate(500, 1, 1, TwoStateSystem(midpoint=250)))
    assert results.melting is None
    assert "edge of the range (273.0 K)" in next(diagnostics.peak_warnings(results))


def test_a_peak_next_to_the_edge_is_flagged():
    results = reweight(*simulate(500, 1, 1, temperatures=np.geomspace(SYSTEM.melting_temperature() - 2, 370, 4)))
    assert results.melting is not None
    assert "does not stand clear" in next(diagnostics.peak_warnings(results))


@pytest.mark.parametrize(("separation", "shared", "warned"), [(1, 0.617, False), (4, 0.0455, True)])
def test_overlap_of_gaussians_whose_means_lie_some_widths_apart(separation, shared, warned):
    temperatures = np.array([280.0, 350.0])
    width = separation / -np.diff(1 / (0.00831446 * temperatures))[0]
    results = reweight(*simulate(3000, 1, 1, TwoStateSystem(gap=0, width=width), temperatures))
    assert results.overlaps == pytest.approx([shared], abs=0.015)
    assert any(diagnostics.overlap_warnings(results)) == warned


def autoregressive(correlation, shape):
    noise = np.random.default_rng(0).normal(size=(shape[0], shape[1] + 500))
    return lfilter([1], [1, -correlation], noise)[:, 500:]


def test_statistical_inefficiency_of_an_autoregressive_process():
    assert statistical_inefficiency(autoregressive(0.8, (200, 1000))) == pytest.approx(1.8 / 0.2, rel=0.1)


def test_inflation_restores_the_error_that_short_blocks_miss():
    series = autoregressive(np.exp(-1 / 50), (4000, 300))
    from_blocks = np.sqrt(series.reshape(4000, 6, 50).mean(axis=2).var(axis=1, ddof=1).mean() / 6)
    assert error_inflation(3, 6) == pytest.approx(series.mean(axis=1).std() / from_blocks, rel=0.04)
