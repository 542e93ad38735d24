"""Overlap, helicity, Zimm-Bragg parameters, nucleation, and kinetics that stops at its target."""

from itertools import product

import mdtraj
import numpy as np
import pytest
from analysis.synthetic_runs import (
    MODEL,
    SYSTEM,
    TEMPERATURES,
    WINDOW,
    as_trajectory,
    from_pattern,
    start_run,
    write_run,
)
from scipy.spatial.distance import pdist, squareform

from openmm_minimal.analysis.kinetics import parse_target
from openmm_minimal.analysis.kinetics.nucleation import nucleation
from openmm_minimal.analysis.kinetics.target import target_test
from openmm_minimal.analysis.observables.backbone_bonds import BackboneBonds
from openmm_minimal.analysis.observables.helix import helical_segments, helical_states
from openmm_minimal.analysis.observables.overlap import Overlap
from openmm_minimal.analysis.results import analyze
from openmm_minimal.analysis.statistics.estimate import Estimate
from openmm_minimal.analysis.summary.document import summarize
from openmm_minimal.analysis.thermodynamics.zimm_bragg import zimm_bragg
from openmm_minimal.core.errors import InputError
from openmm_minimal.report import write_report
from openmm_minimal.report.text import summary_lines
from openmm_minimal.results import open_run
from openmm_minimal.storage import Native, Sample

TEN = "AAAAAAAAAA"


def as_states(rows):
    return np.array([[code == "h" for code in row] for row in rows])


def test_overlap_counts_the_distances_within_half_an_angstrom():
    frames = from_pattern(TEN, "hhhhhhhhhh", "hhhhhhcccc", "cccccccccc")
    alphas = frames.topology.select("name CA")
    tables = np.array([squareform(pdist(xyz[alphas])) for xyz in frames.xyz])
    alike = np.triu(np.abs(tables - tables[0]) < 0.05, 3)
    assert Overlap(frames.topology, Native(alphas, frames.xyz[0, alphas])).of(frames) == pytest.approx(
        alike.sum(axis=(1, 2)) / 28
    )
    assert Overlap(frames.topology, Native(alphas[:6], frames.xyz[0, alphas[:6]])).of(frames).tolist() == [1, 1, 0]


def test_helical_bonds_are_those_of_mdtraj():
    helix = as_trajectory("Ac-AAAAAPAAAAAA-NH2", "helix")
    noise = np.random.default_rng(0).normal(0, 0.03, (60, helix.n_atoms, 3))
    frames = mdtraj.Trajectory(helix.xyz + noise, helix.topology)
    theirs = np.array([np.diagonal(matrix.toarray(), 4)[1:-1] < -0.5 for matrix in mdtraj.kabsch_sander(frames)])
    ours = BackboneBonds(frames.topology).helical(frames)
    assert 0.3 < ours.mean() < 0.85 and not ours[:, 1].any()
    # MDTraj keeps only the two best bonds of each NH.
    assert (ours >= theirs).all() and (ours == theirs).mean() > 0.99


def test_segments_are_rows_of_three():
    frames = from_pattern(TEN, "hhhhhhhhhh", "chhhchhhcc", "chhchhchhc")
    assert helical_segments(helical_states(frames, WINDOW)).tolist() == [1, 2, 0]


@pytest.mark.parametrize(("s", "sigma"), [(1.8, 0.002), (1.0, 0.08), (0.3, 0.01), (4.0, 0.5)])
def test_zimm_bragg_recovers_the_weights_of_an_enumerated_chain(s, sigma):
    states = np.array(list(product([0, 1], repeat=6)))
    counts = np.array([states.sum(axis=1), (np.diff(states, prepend=0) == 1).sum(axis=1)])
    weights = s ** counts[0] * sigma ** counts[1]
    bonds, stretches = (Estimate(np.array([mean])) for mean in counts @ weights / weights.sum())
    assert [found.value for found in zimm_bragg(6, bonds, stretches)] == pytest.approx([s, sigma], rel=1e-4)


@pytest.mark.parametrize(("bonds", "stretches"), [(0, 0), (0.2, 0.2), (3, 0.5), (6, 1)])
def test_zimm_bragg_is_unknown_where_no_finite_weights_fit(bonds, stretches):
    found = zimm_bragg(6, *(Estimate(np.array([mean], float)) for mean in (bonds, stretches)))
    assert np.isnan([weight.value for weight in found]).all()


def test_the_overlap_of_a_two_state_chain_fluctuates_most_at_its_midpoint(tmp_path):
    summary = summarize(analyze(write_run(tmp_path, times=300, temperatures=TEMPERATURES[::2], native=True)))
    folded = np.array(summary["helix_fraction"])
    assert summary["overlap"] == pytest.approx(folded) and summary["helicity"] == pytest.approx(folded)
    assert summary["overlap_fluctuation"] == pytest.approx(folded * (1 - folded))
    assert summary["segments_if_helical"] == pytest.approx([1] * 4)
    assert abs(summary["folding_temperature"] - SYSTEM.midpoint) < 4 * summary["folding_temperature_error"] < 10
    at_melting, exact = summary["at_melting_temperature"], SYSTEM.folded_share(SYSTEM.melting_temperature())
    assert abs(at_melting["helicity"] - exact) < 4 * at_melting["helicity_error"] < 0.2


@pytest.mark.parametrize(
    ("path", "counts"),
    [
        (["........", "..hhh...", ".hhhhhh.", "hhhhhhhh"], (1, 0, 0)),
        (["........", ".....hhh", "hhh..hhh", "hhhhhhhh"], (0, 1, 0)),
        (["hhh.....", "........", ".....hhh", "hhhhhhhh"], (1, 0, 0)),
        (["...hhh..", "hhhhhhhh", "hhh.hhhh", "hhhhhhhh"], (1, 0, 0)),
        (["hh.hh.hh", "hhhhhhhh"], (0, 0, 1)),
        (["........", "hhh....."], None),
    ],
)
def test_only_nuclei_that_become_the_helix_count(path, counts):
    assert nucleation([as_states(path).repeat(3, axis=0)]) == counts


def test_a_flicker_is_no_new_nucleus():
    path = 3 * ["..hhh..."] + 3 * ["hhhhhhhh"] + 2 * ["hh.hh.hh"] + 3 * ["hhhhhhhh"] + ["hh.hh.hh"]
    assert nucleation([as_states(path)]) == (1, 0, 0)


def test_a_mirror_image_has_the_overlap_but_misses_the_target():
    helix = as_trajectory(TEN, "helix")
    frames = mdtraj.Trajectory([helix.xyz[0], -helix.xyz[0]], helix.topology)
    native = Native(np.arange(helix.n_atoms), helix.xyz[0])
    assert Overlap(frames.topology, native).of(frames).tolist() == [1, 1]
    target = parse_target("overlap>0.9", [], True)
    assert target_test(target, frames.topology, native, None, WINDOW)(frames, {}).tolist() == [True, False]


def test_the_watcher_judges_structure_and_energy():
    frames, reference = as_trajectory(TEN, "extended", "helix"), MODEL.build(TEN, "helix")
    energies = {"glue": np.array([-2.0, 3.0])}

    def verdicts(text, reference=reference):
        target = text and parse_target(text, ["glue"], False, True)
        return target_test(target, frames.topology, None, reference, WINDOW)(frames, energies).tolist()

    for text in (None, "overlap>0.9", "helicity>0.9", "helix_fraction>0.9", "radius_of_gyration<0.7", "glue>0"):
        assert verdicts(text) == [False, True]
    with pytest.raises(InputError, match="not known beforehand"):
        verdicts(None, None)
    with pytest.raises(InputError, match="undefined for this chain"):
        verdicts("largest_oligomer>2")


def test_runs_that_stop_at_the_target_give_times_in_ns_and_no_averages(tmp_path):
    shapes = from_pattern(TEN, "cccccccccc", "hhhhhhhhhh", "chhhcccccc", "chhhcchhhc")
    # The third run stops at a frame that just misses the target when read back, and the fourth never arrives.
    paths = [[0, 2, 1], [0, 2, 3, 1], [0, 2], [0, 0, 0, 2, 0]]
    target = parse_target("overlap>0.99", [], True)
    settings = {"steps": 4000, "temperatures": [300.0], "start_temperature": 600, "equilibration": 1, "target": target}
    settings |= {"until_target": True, "time_step": 0.01}
    writer = start_run(tmp_path, shapes, settings, True, kind="kinetics", model_options={"alphabet": "PH"})
    for time, (run, path) in product(range(5), enumerate(paths)):
        writer.record([Sample(1000 * time, run, 0, np.zeros(2), shapes.xyz[shape]) for shape in path[time : time + 1]])
    writer.commit({"step": 4000, "statistics": {"moves": {}, "exchanges": None, "round_trips": None}})
    summary = write_report(open_run(tmp_path))
    found = summary["kinetics"]
    assert found["first_passage"]["times"] == [2000, 3000, 1000, None]
    assert found["first_passage"]["survival"] == [1, 0.75, 0.5, 0.25, 0.25]
    assert found["first_passage"]["mean_ns"] == pytest.approx(0.1 / 3) and found["times_ns"][-1] == pytest.approx(0.04)
    assert [found["nucleation"][key] for key in ("single", "multiple", "single_share")] == [1, 1, 0.5]
    assert found["averages"] == found["relaxation"] == {} and summary["warnings"] == []
    for text in ("\n".join(summary_lines(summary)), (tmp_path / "report.html").read_text(encoding="utf-8")):
        assert all(part in text for part in (" ns", "would be biased", "one nucleus in 1 of 2", "(alphabet=PH)"))
    assert "alphabet=PH" in (tmp_path / "folded.pdb").read_text()
