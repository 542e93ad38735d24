"""`Run.average`, `Run.weights` and the public observables."""

import inspect
import tracemalloc
from functools import partial
from pathlib import Path

import mdtraj
import numpy as np
import pytest
from analysis.synthetic_runs import MODEL, SYSTEM, TEMPERATURES, as_trajectory, write_history, write_run
from openmm import unit

from openmm_minimal import InputError, observables, open_run
from openmm_minimal.analysis.results import analyze
from openmm_minimal.analysis.summary.document import summarize
from openmm_minimal.storage.dcd import as_frames

STORED = Path(__file__).parents[1] / "commands" / "stored" / "version1"
ASSEMBLY = {"largest_oligomer", "oligomer_sizes", "parallel_bonds", "antiparallel_bonds"}
HAIRPIN = [(-135, 135)] * 4 + [(60, -120), (-80, 0)] + [(-135, 135)] * 4


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return write_run(tmp_path_factory.mktemp("run"), times=300, temperatures=TEMPERATURES[::2], native=True)


def is_folded(frames):
    return mdtraj.compute_rg(frames) < 0.6


def assert_reproduces_the_summary(run, names):
    summary = summarize(analyze(run))
    for name in names:
        function = getattr(observables, name)
        if "reference" in inspect.signature(function).parameters:
            function = partial(function, reference=run.native)
        value, error = run.average(function, run.temperatures)
        assert value == pytest.approx(np.array(summary[name]), abs=1e-6), name
        assert error == pytest.approx(np.array(summary[f"{name}_error"]), abs=1e-6), name
    return summary


def test_the_observables_of_one_chain_reproduce_the_summary(tmp_path):
    turn = [{"phi": -60, "psi": -30} if i in (3, 4, 5) else {"phi": -120, "psi": 130} for i in range(10)]
    shapes = as_trajectory("AAAAGGAAAA", [{"phi": phi, "psi": psi} for phi, psi in HAIRPIN], "helix", turn, "extended")
    chosen = np.random.default_rng(0).integers(4, size=(60, 2))
    run = write_history(tmp_path, shapes, chosen, {"e": 3.0 * chosen}, [280.0, 320.0], np.arange(60) % 2, native=True)
    names = set(observables.__all__) - ASSEMBLY - {"contact_map", "ellipticity_222", "j_hn_ha_residues"}
    summary = assert_reproduces_the_summary(run, names)
    assert [name for name in names if not np.any(summary[name])] == []
    contacts, listed = run.average(observables.contact_map).value, summary["contact_maps"][0]
    pairs = np.array([[int(name[1:]) - 1 for name in pair.split("-")] for pair in listed["pairs"]])
    assert contacts[tuple(pairs.T)] == pytest.approx(listed["probability"]) and np.array_equal(contacts, contacts.T)


def test_the_observables_of_several_chains_reproduce_the_summary(tmp_path):
    helix = as_trajectory("AAAAAAAA", "helix")
    pair, shifts = helix.stack(helix), np.array([[3.0, 3.0, 3.0], [6.0, 0.0, 0.75]])
    shapes = as_frames(pair.xyz + shifts[:, None] * (np.arange(pair.n_atoms) >= helix.n_atoms)[:, None], pair.top, 6.0)
    bound = np.random.default_rng(0).random((40, 2)) < 0.5
    run = write_history(tmp_path, shapes, bound, {"e": -1.0 * bound}, [300.0], box=6.0)
    assert 1.2 < assert_reproduces_the_summary(run, {*ASSEMBLY, "radius_of_gyration"})["largest_oligomer"][0] < 1.8
    assert observables.contact_map(shapes)[:, :8, 8:].any(axis=(1, 2)).tolist() == [False, True]


def test_an_average_between_the_simulated_temperatures_is_exact(run):
    value, error = run.average(is_folded, 305 * unit.kelvin)
    assert isinstance(value, float) and abs(value - SYSTEM.folded_share(305)) < 4 * error < 0.2
    for several in ([273, 305], np.array([273, 305]) * unit.kelvin, (273 * unit.kelvin, 305)):
        assert run.average(is_folded, several).value == pytest.approx([run.average(is_folded).value, value])


def test_weights_line_up_with_the_trajectories(run):
    weights = run.weights(305)
    assert list(weights) == run.temperatures.tolist() and not weights[273][:20].any()
    total = sum(part @ is_folded(run.trajectory(temperature)) for temperature, part in weights.items())
    assert total == pytest.approx(run.average(is_folded, 305).value)


def test_a_function_may_change_its_trajectory(run):
    def vandal(frames):
        folded = is_folded(frames)
        frames.xyz[:] = 0
        frames.topology.atom(0).name = "X"
        frames.atom_slice([0], inplace=True)
        return folded

    assert run.average(vandal) == run.average(is_folded) and run.topology.atom(0).name != "X"


def test_memory_does_not_grow_with_the_frames(tmp_path):
    run = write_run(tmp_path, times=1500, temperatures=[300])
    tracemalloc.start()
    value, _ = run.average(lambda frames: np.ones((len(frames), 20_000), bool))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert np.allclose(value, 1) and peak < 1350 * 20_000 * 8 / 2


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (lambda frames: 1.0, r"returned the shape \(\)"),
        (lambda frames: frames.xyz.mean(axis=0), "for each frame"),
        (lambda frames: frames.xyz[:, 0].T, "for each frame"),
        (lambda frames: None, "returned a NoneType"),
        (mdtraj.compute_dssp, "Turn labels into booleans"),
        (mdtraj.compute_phi, "returned a tuple"),
        (lambda frames: mdtraj.compute_rg(frames) * unit.nanometer, "Quantity"),
        (lambda frames: np.where(frames.time == 77, np.nan, 1), r"NaN .* frame 77 of run.trajectory\(273.0\)"),
        (lambda frames: mdtraj.rmsd(frames, frames, 0), "depends on the other frames"),
        ("rmsd", "needs a function"),
    ],
)
def test_a_faulty_function_is_named(run, function, message):
    with pytest.raises(InputError, match=message):
        run.average(function)


@pytest.mark.parametrize(
    ("temperature", "message"),
    [
        (272, "from 273.0 to 351.0 K"),
        ([300, 400], "to 400 K"),
        ([], "empty"),
        (np.nan, "positive"),
        (3 * unit.meter, "kelvin"),
    ],
)
def test_a_faulty_temperature_is_named(run, temperature, message):
    for method in (partial(run.average, is_folded), run.weights):
        with pytest.raises(InputError, match=message):
            method(temperature)


@pytest.mark.parametrize("kind", ["kinetics", "annealing-unfinished"])
def test_runs_out_of_equilibrium_are_refused(kind):
    with pytest.raises(InputError, match="not in equilibrium"):
        open_run(STORED / kind).average(is_folded)


def test_a_run_that_is_too_short_for_the_function_says_so(run, caplog):
    run.average(is_folded)
    assert not caplog.messages
    run.average(lambda frames: frames.time)
    assert "this average" in caplog.text and "more steps" in caplog.text
    assert np.isnan(open_run(STORED / "quench").average(is_folded).error)
    assert "Too few samples" in caplog.messages[-1]


def test_a_reference_is_matched_by_the_names_of_its_atoms(run):
    frames, helix = run.trajectory()[:20], MODEL.build("Ac-AAAAAAAA-NH2", "helix")
    heavy = helix.to_mdtraj().atom_slice(run.native.atoms)
    for reference in (helix, heavy):
        assert observables.rmsd(frames, reference) == pytest.approx(observables.rmsd(frames, run.native), abs=1e-3)


def test_an_undefined_observable_says_what_it_needs(run):
    frames = run.trajectory()[:2]
    calls = {
        "sequence AAAA,": lambda: observables.rmsd(frames, MODEL.build("AAAA")),
        "run.native is None": lambda: observables.q(frames, None),
        "N, CA, C and O": lambda: observables.helicity(frames.atom_slice(frames.topology.select("name CA"))),
        "several chains": lambda: observables.largest_oligomer(frames),
        "five residues": lambda: observables.helix_content(MODEL.build("AAAA").to_mdtraj()),
        "window": lambda: observables.helix_fraction(frames, (-90, -30)),
        "cutoff": lambda: observables.contact_map(frames, -1),
        "0 side-chain contacts": lambda: observables.native_contacts(frames, run.native, 0.1),
        "needs an MDTraj trajectory": lambda: observables.radius_of_gyration(run),
    }
    for message, call in calls.items():
        with pytest.raises(InputError, match=message):
            call()
