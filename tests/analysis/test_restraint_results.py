"""How well restraints are met, in runs of two shapes whose distances and angles are known."""

import mdtraj
import numpy as np
import pytest
from analysis.synthetic_runs import as_trajectory, write_history

from openmm_minimal.analysis.results import analyze
from openmm_minimal.analysis.summary.document import summarize
from openmm_minimal.report import write_report
from openmm_minimal.report.text import summary_lines
from openmm_minimal.storage.dcd import as_frames

SHAPES = as_trajectory("AAAAAAAA", {"phi": -120, "psi": 170}, {"phi": -60, "psi": -150})
ENDS = mdtraj.compute_distances(SHAPES, [SHAPES.topology.select("name CA and resid 0 7")])[:, 0]
RESTRAINTS = [
    f"distance 1:CA 8:CA upper={ENDS.min() + 0.01} k=10",
    "dihedral 4:psi angle=175 width=20 k=10",
    "pull 1:CA 8:CA force=5",
]
KINETICS = {"start_temperature": 450, "equilibration": 10, "target": None}
KINDS = {
    "equilibrium": {},
    "annealing": {"statistics": {"equilibrium": False}},
    "kinetics": {"kind": "kinetics", "settings": KINETICS},
}


@pytest.mark.parametrize("kind", KINDS)
def test_means_and_violations_mix_those_of_the_two_shapes(tmp_path, kind):
    second = np.random.default_rng(0).random((50, 6)) < 0.3
    run = write_history(tmp_path, SHAPES, second, {"e": 0.0 * second}, [300.0], restraints=RESTRAINTS, **KINDS[kind])
    summary = summarize(analyze(run))
    share = second[-10:].mean() if kind == "kinetics" else second.ravel()[-summary["samples"][0] :].mean()
    shares, (distance, dihedral, pull) = np.array([1 - share, share]), summary["restraints"]
    assert distance["mean"] == pull["mean"] == pytest.approx([shares @ ENDS]) and pull["violation"] is None
    assert distance["violated"] == pytest.approx([shares[ENDS.argmax()]])
    assert distance["violation"] == pytest.approx([shares[ENDS.argmax()] * (np.ptp(ENDS) - 0.01)], rel=1e-4)
    assert dihedral["mean"] == pytest.approx(
        [np.angle(shares @ np.exp(1j * np.radians([170, -150])), deg=True)], abs=0.01
    )
    assert dihedral["violation"] == pytest.approx([15 * share], abs=0.01) and 0 < dihedral["mean_error"][0] < 5
    lines = summary_lines(summary)
    assert "under 3 restraints" in lines[0] and sum("8:CA" in line for line in lines) == 2
    assert ("restraint_3" in summary["convergence"]["quantities"]) == (kind == "equilibrium")


def test_atoms_of_different_chains_take_the_nearest_image_and_the_page_shows_it(tmp_path):
    pair = SHAPES[0].stack(SHAPES[0])
    pair.xyz[:, SHAPES.n_atoms :] += [0, 0, 3.0]
    energy, restraints = (
        np.random.default_rng(0).normal(size=(24, 1)),
        ["pull A:2:CA B:2:CA force=1", "pull A:1:CA A:8:CA force=1"],
    )
    options = {"restraints": restraints, "box": 4.0, "model": "mine", "edited_from": "irback2003"}
    shapes = as_frames(pair.xyz, pair.topology, 4.0)
    run = write_history(tmp_path, shapes, 0 * energy, {"e": energy}, [300.0, 310.0], np.arange(24) % 2, **options)
    between, within = write_report(run)["restraints"]
    assert between["mean"] == pytest.approx([1, 1]) and within["mean"] == pytest.approx([ENDS[0]] * 2)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "The mean under pull A:2:CA B:2:CA" in page and "mine, an edited copy of irback2003" in page
