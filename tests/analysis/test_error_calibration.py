"""Errors and warnings, judged over many seeded runs of a system with exact answers and a known slow mode."""

from dataclasses import replace

import numpy as np
import pytest
from analysis.two_state_system import INTERVAL, TwoStateSystem, as_samples
from scipy.signal import lfilter

from openmm_minimal.analysis import diagnostics
from openmm_minimal.analysis.statistics.blocks import Blocks, choose_blocks, drop_equilibration
from openmm_minimal.analysis.statistics.convergence import assess
from openmm_minimal.analysis.statistics.ensemble import Ensemble
from openmm_minimal.analysis.statistics.estimate import Estimate
from openmm_minimal.analysis.thermodynamics.averages import thermodynamics
from openmm_minimal.analysis.thermodynamics.convergence import Assessor
from openmm_minimal.analysis.thermodynamics.melting import find_melting

SYSTEM = TwoStateSystem()
FOUR, EIGHT = np.geomspace(273, 350, 4), np.geomspace(273, 366, 8)
GRID = np.linspace(273, 350, 24)


def ensemble_of(history, blocks=choose_blocks):
    samples = drop_equilibration(history, 0)
    return Ensemble(samples, blocks(samples))


def reweight(history):
    ensemble = ensemble_of(history)
    return thermodynamics(ensemble, ensemble.samples.columns)


def verdicts(ensemble):
    return Assessor(ensemble, ensemble.samples.temperatures).averages(ensemble.samples.columns)


def problems(history):
    return list(diagnostics.convergence_problems(verdicts(ensemble_of(history))))


def misses_and_errors(ensemble):
    """Of the melting temperature, and of the folded share and the heat capacity at 290 K."""
    at = np.array([290.0])
    melting = find_melting(GRID, ensemble.heat_capacity(GRID))
    pairs = [
        (melting.temperature if melting else Estimate(np.array([np.nan])), SYSTEM.melting_temperature()),
        (ensemble.average(ensemble.samples.columns["folded"], at)[0], SYSTEM.folded_share(290)),
        (ensemble.heat_capacity(at)[0], SYSTEM.heat_capacity(290)),
    ]
    return np.array([(estimate.value - exact, estimate.error) for estimate, exact in pairs]).T


def coverage(ensembles):
    misses, errors = np.array([misses_and_errors(ensemble) for ensemble in ensembles]).swapaxes(0, 1)
    return (np.abs(misses) < errors).mean(axis=0)


def assert_68_percent(ensembles):
    """Within three standard errors of a binomial share."""
    assert coverage(ensembles) == pytest.approx(0.683, abs=3 * np.sqrt(0.683 * 0.317 / len(ensembles)))


# Each has about 150 to 250 effective samples: its replicas, times nine tenths of its length, over twice the mean
# relaxation time. The biased run can fold only in its biased state.
KINDS = {
    "exchange": {"temperatures": EIGHT, "times": 400, "relaxation": 6},
    "biased": {"temperatures": FOUR, "times": 400, "relaxation": 1000, "biased": 8},
    "repeats": {"temperatures": FOUR, "times": 150, "relaxation": 6, "repeats": 4},
}


@pytest.fixture(scope="module", params=KINDS)
def converged(request):
    return [ensemble_of(history) for history in SYSTEM.histories(runs=30, **KINDS[request.param])]


def test_two_errors_in_three_cover_the_truth(converged):
    assert_68_percent(converged)


def test_converged_runs_pass(converged):
    assert np.mean([all(one.converged for one in verdicts(ensemble).values()) for ensemble in converged]) >= 0.9


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_coverage_of_many_runs(kind):
    ensembles = [ensemble_of(history) for history in SYSTEM.histories(runs=300, **KINDS[kind])]
    passed = np.mean([all(one.converged for one in verdicts(ensemble).values()) for ensemble in ensembles])
    print(f"{kind}: errors cover {coverage(ensembles).round(2)}, and {passed:.0%} of the runs pass")
    assert_68_percent(ensembles)
    assert passed > 0.9


def test_a_jackknife_that_ignores_time_fails_the_same_test():
    def shuffled(samples):
        return Blocks(48, np.random.default_rng(0).integers(48, size=len(samples)))

    histories = SYSTEM.histories(runs=30, **KINDS["exchange"])
    assert coverage([ensemble_of(history, shuffled) for history in histories]).max() < 0.42


def test_a_wrong_biased_potential_gives_a_wrong_answer():
    (history,) = SYSTEM.histories(**KINDS["biased"])
    wrong = replace(history, biased_potential=history.biased_potential + 2 * history.columns["folded"])
    misses, errors = misses_and_errors(ensemble_of(wrong))
    assert abs(misses[1]) > 4 * errors[1]


@pytest.mark.parametrize(("temperatures", "relaxation"), [(EIGHT, 80), (np.geomspace(273, 366, 24), 160)])
def test_runs_of_a_few_relaxation_times_are_flagged(temperatures, relaxation):
    for history in SYSTEM.histories(temperatures, 240, relaxation, runs=15):
        assert any(problem.concerns("folded") and problem.factor > 1 for problem in problems(history))


def test_more_replicas_count():
    def effective(count):
        histories = SYSTEM.histories(np.geomspace(273, 366, count), 240, relaxation=15, runs=8)
        return np.median([verdicts(ensemble_of(history))["folded"].effective_samples for history in histories])

    few, many = effective(6), effective(24)
    assert few < 50 < many and many / few == pytest.approx(4, rel=0.4)


@pytest.mark.slow
def test_the_steps_that_a_warning_asks_for_end_it():
    short, ended = 400, []
    for history in SYSTEM.histories(EIGHT, 4000, relaxation=35, runs=8):
        factor = max(problem.factor for problem in problems(history.select(history.step <= short * INTERVAL)))
        steps = diagnostics.RunLength(short * INTERVAL).needed(factor)
        ended.append((steps, not problems(history.select(history.step <= steps))))
    # 50 effective samples of 8 replicas take 6.25 correlation times of 70 samples, and one more is dropped.
    assert 500 < np.median([steps for steps, _ in ended]) / INTERVAL < 1500
    assert np.mean([passed for _, passed in ended]) >= 0.5


def test_a_fast_quantity_is_not_condemned_with_a_slow_one():
    (history,) = SYSTEM.histories(EIGHT, 400, relaxation=100)
    history.columns["noise"] = np.random.default_rng(0).normal(size=len(history))
    (problem,) = problems(history)
    assert sorted(problem.quantities) == ["energy", "folded"] and "noise" not in problem.cause
    ensemble = ensemble_of(history)
    noise = ensemble.average(ensemble.samples.columns["noise"], np.array([300.0]))[0]
    assert noise.error == pytest.approx(np.linalg.norm(ensemble.weights(300)), rel=0.35)


def test_replicas_stuck_in_different_basins_are_flagged_although_their_mean_is_steady():
    rng = np.random.default_rng(0)
    replica = rng.permuted(np.tile([0, 1], (1000, 1)), axis=1)
    (problem,) = problems(as_samples(rng.normal(-50 * replica, 10), replica, np.array([300.0, 301.0])))
    assert "too short for energy" in problem.cause and "correlation times" in problem.cause


@pytest.mark.parametrize(("duration", "flagged"), [(100, True), (3, False)])
def test_one_visit_to_a_rare_state_is_flagged_unless_it_is_negligible(duration, flagged):
    (history,) = SYSTEM.histories(EIGHT, 1000, relaxation=1)
    visit = (history.step > 500 * INTERVAL) & (history.step <= (500 + duration) * INTERVAL)
    history.columns["rare"] = 1.0 * (visit & (history.state == 0))
    history.replica[visit] = history.state[visit]
    assert ["Too few transitions for rare" in problem.cause for problem in problems(history)] == [True] * flagged


def test_a_drift_is_flagged_and_concerns_every_result():
    (history,) = SYSTEM.histories(EIGHT, 1000, relaxation=1)
    history.energy[:] -= 10 * history.step / history.step[-1]
    problem = problems(history)[0]
    assert "energy is still drifting down" in problem.cause and problem.concerns("anything")


def test_repeats_that_settled_in_different_basins_disagree():
    (history,) = SYSTEM.histories(FOUR, 400, relaxation=1, repeats=3)
    history.columns["other"] = np.random.default_rng(0).normal(0.3 * (history.repeat == 1), 1)
    assert [name for name, one in verdicts(ensemble_of(history)).items() if one.repeats_disagree] == ["other"]
    assert "repeats disagree on other" in problems(history)[-1].cause


def test_repeats_are_averaged_with_equal_weight_however_many_they_are():
    (history,) = SYSTEM.histories(FOUR[:2], 30, relaxation=1, repeats=50)
    ensemble = ensemble_of(history)
    alone = ensemble.averages_by_repeat(ensemble.samples.energy, 280)
    pooled = ensemble.average(ensemble.samples.energy, np.array([280.0]))[0]
    assert pooled.value == pytest.approx(alone.mean())
    assert pooled.error == pytest.approx(alone.std(ddof=1) / np.sqrt(50), rel=0.02)


def test_a_transient_and_the_samplers_adaptation_are_dropped():
    (history,) = SYSTEM.histories(FOUR, 1000, relaxation=1)
    history.energy[history.step <= 300 * INTERVAL] += 40
    assert 290 < drop_equilibration(history, 0).step[0] / INTERVAL < 350
    assert drop_equilibration(history, 700 * INTERVAL).step[0] == 700 * INTERVAL


def test_a_peak_outside_the_range_gives_no_number_and_asks_for_no_steps():
    results = reweight(*TwoStateSystem(midpoint=250).histories(FOUR, 500, 1))
    (problem,) = diagnostics.peak_problems(results)
    assert results.melting is None and problem.factor is None
    assert "edge of the range (273.0 K)" in problem.cause


def test_a_peak_next_to_the_edge_is_flagged():
    results = reweight(*SYSTEM.histories(np.geomspace(SYSTEM.melting_temperature() - 2, 370, 4), 500, 1))
    assert results.melting is not None
    assert "does not stand clear" in next(diagnostics.peak_problems(results)).cause


@pytest.mark.parametrize(("separation", "shared", "warned"), [(1, 0.617, False), (4, 0.0455, True)])
def test_overlap_of_gaussians_whose_means_lie_some_widths_apart(separation, shared, warned):
    temperatures = np.array([280.0, 350.0])
    width = separation / -np.diff(1 / (0.00831446 * temperatures))[0]
    results = reweight(*TwoStateSystem(gap=0, width=width).histories(temperatures, 3000, 1))
    assert results.overlaps == pytest.approx([shared], abs=0.015)
    assert any(diagnostics.overlap_problems(results)) == warned


def autoregressive(correlation, shape):
    noise = np.random.default_rng(0).normal(size=(*shape[:-1], shape[-1] + 500))
    return lfilter([np.sqrt(1 - correlation**2)], [1, -correlation], noise)[..., 500:]


@pytest.mark.parametrize("noise", [0, 1])
def test_the_correlation_time_of_an_autoregressive_process_with_or_without_fast_noise(noise):
    series = autoregressive(0.9, (400, 200)) + np.random.default_rng(1).normal(0, noise, (400, 200))
    assert 200 / assess(series[..., None] - series.mean(), 0).correlation_times == pytest.approx(1.9 / 0.1, rel=0.15)


def test_errors_include_the_correlation_between_blocks():
    blocks = autoregressive(0.5, (2000, 8, 6)).reshape(2000, 48).T
    means = Estimate(np.vstack([blocks.mean(axis=0), (blocks.sum(axis=0) - blocks) / 47]), series=8)
    assert np.mean(np.abs(means.value) < means.error) == pytest.approx(0.683, abs=0.04)
    assert np.mean(np.abs(means.value) < means.plain_error) < 0.55
