"""Run directories with biased states and repeats, against the exact answers; and whether a run can stop."""

import numpy as np
import pytest
from analysis.synthetic_runs import SYSTEM, as_trajectory, start_run, write_history, write_run
from analysis.two_state_system import INTERVAL

from openmm_minimal import observables, open_run
from openmm_minimal.analysis.results import analyze
from openmm_minimal.analysis.summary.document import summarize
from openmm_minimal.analysis.verdict import judge
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.report.sampling_tables import funnel_statements
from openmm_minimal.report.text import summary_lines
from openmm_minimal.storage import Sample

TEMPERATURES, BIASED = np.geomspace(273, 350, 4), 4
SHAPES = as_trajectory("Ac-AAAAAAAA-NH2", "extended", "helix")
COUNTERS = {"moves": {}, "exchanges": None, "round_trips": 0, "equilibrium": True}
FUNNELS = {"count": 1, "rungs": 5, "exchange_acceptance": 0.25}


def write_repeats(path, frozen_at, times):
    """A repeat's biased state is stored after the sample at which it is frozen. With 0 the repeat has none."""
    settings = {"steps": times * INTERVAL, "temperatures": TEMPERATURES.tolist(), "sampler": "funnel", "replicas": 4}
    writer = start_run(path, SHAPES, settings | {"repeats": len(frozen_at), "biased_replicas": BIASED}, native=True)
    ladders = [
        [
            values[0]
            for values in SYSTEM.simulate(TEMPERATURES, times, 1000 if at else 3, seed=i, biased=BIASED * bool(at))
        ]
        for i, at in enumerate(frozen_at)
    ]
    for time in range(times):
        for repeat, (at, ladder) in enumerate(zip(frozen_at, ladders, strict=True)):
            frozen = 0 < at <= time
            for place in range(4 + BIASED * frozen):
                energy, folded, replica = (values[time, place] for values in ladder)
                # Each repeat has a state of its own, here by a constant that must not matter.
                potential = SYSTEM.biased_potential(energy, folded) + 40 * repeat if frozen else None
                row = (time + 1) * INTERVAL, 8 * repeat + replica, min(place, 4), np.array([energy, 0.0])
                writer.record([Sample(*row, SHAPES.xyz[int(folded)], potential)])
    own = [
        COUNTERS
        | {
            "adapted_at": at * INTERVAL + bool(at) if at < times else None,
            "funnels": FUNNELS if 0 < at < times else None,
        }
        for at in frozen_at
    ]
    adapted_at = max(one["adapted_at"] for one in own) if max(frozen_at) < times else None
    writer.commit({"step": times * INTERVAL, "statistics": COUNTERS | {"adapted_at": adapted_at, "repeats": own}})
    return open_run(path)


def assert_exact(values, errors, exact):
    assert np.all(np.abs(np.subtract(values, exact)) < 4 * np.array(errors))


def test_repeats_with_and_without_a_biased_state_are_pooled(tmp_path):
    run = write_repeats(tmp_path, frozen_at=[20, 0, 50], times=400)
    summary, exact = summarize(analyze(run)), SYSTEM.folded_share(TEMPERATURES)
    (basin,) = summary["basins"]
    assert_exact(basin["population"], basin["population_error"], exact)
    assert_exact(summary["melting_temperature"], summary["melting_temperature_error"], SYSTEM.melting_temperature())
    assert basin["population"] == pytest.approx(summary["helix_fraction"])  # from the frames, and from the tables
    assert run.average(observables.helix_fraction, TEMPERATURES).value == pytest.approx(summary["helix_fraction"])
    assert summary["convergence"]["first_step"] > 80 * INTERVAL
    assert summary["biased_samples"] == 2 * BIASED * summary["samples"][0] // 3
    assert summary["warnings"] == [] and "The 3 repeats agree." in summary_lines(summary)[-1]
    assert summary["repeats"]["melting_temperature"] == pytest.approx([SYSTEM.melting_temperature()] * 3, abs=8)
    assert "into the folds in 2 of 3 repeats" in funnel_statements(summary)[0]

    weights = run.weights(300)
    share = sum(part @ observables.helix_fraction(run.trajectory(temperature)) for temperature, part in weights.items())
    assert_exact(share, run.average(observables.helix_fraction, 300).error, SYSTEM.folded_share(300))


def test_while_one_repeat_is_learning_only_the_temperatures_count(tmp_path):
    run = write_repeats(tmp_path, frozen_at=[30, 100], times=60)
    summary = summarize(analyze(run))
    assert summary["biased_samples"] == 0 and None not in summary["energy_error"]
    assert any("still adapting" in warning for warning in summary["warnings"])
    assert summary["convergence"]["steps_needed"] > run.steps


def test_each_repeat_of_entropy_sampling_has_its_own_weight(tmp_path):
    # The entropy is flat, so samples under the weight exp(-slope E) are exponential. Both give the same averages.
    slopes, rng = np.array([0.05, 0.15]), np.random.default_rng(0)
    own = [{"entropy": {"energies": [0, 500], "entropies": [0, 500 * s], "since": 0, "flatness": 1}} for s in slopes]
    energy = rng.exponential(1 / slopes, (1000, 2))
    options = {"settings": {"repeats": 2}, "statistics": {"entropy": None, "repeats": own}}
    summary = summarize(analyze(write_history(tmp_path, SHAPES, energy < 0, {"e": energy}, [300.0], **options)))
    assert summary["entropy_sampling"]
    assert summary["repeats"]["energy"] == pytest.approx([BOLTZMANN * 300] * 2, rel=0.15)


@pytest.mark.parametrize(
    ("options", "sound", "goes_on"),
    [
        ({}, True, False),
        ({"times": 0}, False, True),
        ({"times": 10}, False, True),
        ({"statistics": {"round_trips": 2}}, False, True),
        ({"temperatures": [330, 350, 370]}, False, False),  # no peak in range
        ({"temperatures": [130, 400], "statistics": {"round_trips": 0}}, False, False),  # no overlap
    ],
)
def test_a_run_goes_on_only_if_more_steps_help(tmp_path, options, sound, goes_on):
    beads = SHAPES.atom_slice(SHAPES.topology.select("name CA"))
    run = write_run(tmp_path, beads, helix_window=None, **{"temperatures": TEMPERATURES, "times": 250} | options)
    verdict = judge(run)
    assert verdict.sound == sound, verdict.warnings
    assert verdict.steps_needed > run.steps if goes_on else verdict.steps_needed is None, verdict
