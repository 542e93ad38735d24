"""Relaxation and first passage of a two-state Poisson process, against the exact answers."""

import numpy as np
import pytest
from analysis.synthetic_runs import write_kinetics
from analysis.two_state_system import INTERVAL, hopping, mean_passage

from openmm_minimal.analysis.kinetics import parse_target
from openmm_minimal.analysis.kinetics.passage import first_passage
from openmm_minimal.analysis.kinetics.relaxation import TooShortError, fit_relaxation
from openmm_minimal.analysis.results import analyze
from openmm_minimal.analysis.statistics.independent import replica_means
from openmm_minimal.analysis.summary.document import summarize
from openmm_minimal.analysis.thermodynamics.fits.least_squares import FitError
from openmm_minimal.core.errors import InputError


def steps_of(values):
    return INTERVAL * np.arange(len(values))


def ensemble_mean(values):
    time, run = np.indices(values.shape)
    return replica_means(values.ravel(), time.ravel(), run.ravel())


def relaxation(values):
    return fit_relaxation(steps_of(values), ensemble_mean(values))


def passage(inside):
    return first_passage(steps_of(inside), inside)


def assert_unit_normal(estimates, exact):
    """The mean and the rms of the scores, each within three of its standard errors."""
    scores = np.array([(estimate.value - exact) / estimate.error for estimate in estimates])
    assert abs(scores.mean()) < 3 / np.sqrt(len(scores))
    assert np.sqrt(np.mean(scores**2)) == pytest.approx(1, abs=3 / np.sqrt(2 * len(scores)))


def test_the_error_of_an_ensemble_mean_is_that_over_runs():
    values = np.random.default_rng(0).normal(size=(5, 20))
    mean = ensemble_mean(values)
    assert mean.value == pytest.approx(values.mean(axis=1))
    assert mean.error == pytest.approx(values.std(axis=1, ddof=1) / np.sqrt(20) * np.sqrt(19 / 17))


def test_repeated_ensembles_bear_out_the_errors_of_the_fit():
    fits = [relaxation(hopping(100, 400, time=15, plateau=0.7, seed=seed)) for seed in range(25)]
    assert_unit_normal([fit.time for fit in fits], 15 * INTERVAL)
    assert_unit_normal([fit.plateau for fit in fits], 0.7)
    assert_unit_normal([fit.amplitude for fit in fits], -0.7)


def test_a_fast_transient_is_left_out():
    fit = relaxation(hopping(300, 4000, time=50) + 1.0 * hopping(300, 4000, time=1.5, seed=1))
    assert abs(fit.time.value - 50 * INTERVAL) < 3 * fit.time.error < 5 * INTERVAL
    assert fit.first_step > 5 * INTERVAL


def test_runs_of_half_a_relaxation_time_are_refused():
    for seed in range(5):
        with pytest.raises(TooShortError):
            relaxation(hopping(50, 1000, time=100, seed=seed))


@pytest.mark.parametrize(
    ("values", "reason"),
    [
        (hopping(50, 3, time=5), "at least 4 runs"),
        (hopping(5, 50, time=1), "sampling times"),
        (hopping(90, 50, time=1, plateau=0.5)[40:], "does not change"),
        (np.ones((50, 50)), "does not change"),
        (hopping(50, 200, time=0.1, plateau=0.8), "within one sample interval"),
    ],
)
def test_other_refusals(values, reason):
    with pytest.raises(FitError, match=reason):
        relaxation(values)


@pytest.fixture(scope="module")
def censored():
    """About 40% of the runs do not finish."""
    return [passage(hopping(27, 300, time=20, plateau=0.7, seed=seed)) for seed in range(100)]


def test_repeated_ensembles_bear_out_the_censored_mean(censored):
    assert_unit_normal([found.mean for found in censored], mean_passage(20, 0.7))


def test_ignoring_the_censoring_fails(censored):
    for found in censored:
        finished = found.times[np.isfinite(found.times)]
        error = finished.std(ddof=1) / np.sqrt(len(finished))
        assert finished.mean() < found.lower_bound < mean_passage(20, 0.7) - 10 * error


def test_survival_is_geometric(censored):
    exact = (1 - INTERVAL / mean_passage(20, 0.7)) ** 13
    scores = [(found.survival[13] - exact) / found.survival_error[13] for found in censored]
    assert abs(np.mean(scores)) < 0.3 and np.std(scores) == pytest.approx(1, abs=0.21)


def test_passage_times_by_hand():
    inside = np.array([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, 0], [0, 1, 1, 0]], bool)
    found = passage(inside)
    assert found.times == pytest.approx([0, 1000, 3000, np.nan], nan_ok=True)
    assert (found.finished, found.at_start, found.median, found.lower_bound) == (3, 1, 1000, 1750)
    assert found.mean.value == pytest.approx(3 / 4 * 7000 / 2)
    assert passage(inside[:, :3]).mean.value == pytest.approx(4000 / 3)
    assert np.isnan(passage(inside[:, 3:]).mean.value)


@pytest.mark.parametrize(("collapse", "bonding", "first"), [(3, 9, "collapse"), (9, 3, "hydrogen_bonds")])
def test_the_summary_of_a_run_directory(tmp_path, collapse, bonding, first):
    folded, bonded = hopping(60, 100, collapse), hopping(60, 100, bonding, seed=1)
    found = summarize(analyze(write_kinetics(tmp_path, folded, bonded)))["kinetics"]
    assert found["averages"]["helix_content"] == pytest.approx(folded.mean(axis=1))
    assert found["averages"]["hydrogen_bond"] == pytest.approx(-30 * bonded.mean(axis=1))
    for values, key, exact in [
        (found["relaxation"]["backbone_radius_of_gyration"], "time", collapse * INTERVAL),
        (found["relaxation"]["hydrogen_bond"], "time", bonding * INTERVAL),
        (found["order"], "delay", (bonding - collapse) * INTERVAL),
        (found["first_passage"], "mean", mean_passage(collapse)),
    ]:
        assert abs(values[key] - exact) < 4 * values[f"{key}_error"]
    assert found["order"]["first"] == first
    assert (found["target"]["observable"], found["target"]["default"]) == ("backbone_rmsd", True)
    assert found["first_passage"]["times"] == [INTERVAL * run.argmax() if run.any() else None for run in folded.T]
    assert "does not change" in found["omitted_relaxation"]["torsion"]


def test_a_run_of_three_relaxation_times_is_fitted_with_a_warning(tmp_path):
    summary = summarize(analyze(write_kinetics(tmp_path, hopping(16, 400, time=5), sequence="AAAAA")))
    assert "energy" in summary["kinetics"]["relaxation"]
    assert any("plateaus are extrapolated" in warning for warning in summary["warnings"])


def test_targets_are_read():
    assert parse_target(" q > .8", [], True) == {"observable": "q", "comparison": ">", "value": 0.8}
    assert parse_target("glue<-1e2", ["glue"], False) == {"observable": "glue", "comparison": "<", "value": -100}


@pytest.mark.parametrize(
    ("text", "cause"),
    [("beauty>3", "no observable"), ("q>0.8", "needs a native")]
    + [(text, "Cannot read") for text in ("", "energy", "energy=3", "energy<=3", "energy<nan", "energy<3 kJ")],
)
def test_a_bad_target_gets_the_choices(text, cause):
    with pytest.raises(InputError, match=f"{cause}.*energy, glue, radius_of_gyration.*strand_fraction.$"):
        parse_target(text, ["glue"], False)
