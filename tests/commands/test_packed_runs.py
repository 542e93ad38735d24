"""Runs with all replicas in one Context. Reference packs on request, and is quicker to start than a device."""

import numpy as np
import pytest
from commands.run_files import outputs
from openmm_side.test_packing import MOLECULES, jumbled, molecule
from sampling.test_ensembles import slope_and_error

import openmm_minimal as omm
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.openmm.packing import walker as packing
from openmm_minimal.engines.openmm.platforms import available_platforms, create_context, group_energies
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.sampling import simulation

pytestmark = pytest.mark.usefixtures("no_reports")
slow = pytest.mark.slow

PACKED = {"platform": "Reference", "integrator": "langevin", "packed": True, "seed": 1, "progress": False}
on_opencl = pytest.mark.skipif("OpenCL" not in available_platforms(), reason="the OpenCL platform is not available")


def engine_of(model, peptide, local=False, packed=True):
    return create_engine("openmm", model, peptide, "langevin", "Reference", local, packed)


def walkers_of(engine, starts):
    return [engine.walker(start, np.random.SeedSequence(k)) for k, start in enumerate(starts)]


def terms_in_openmm(engine, frames):
    context, rows = create_context(engine.system, engine.new_integrator(1), "Reference"), []
    for x in frames:
        context.setPositions(x)
        rows.append(group_energies(context, range(len(engine.terms))))
    return np.array(rows)


@pytest.mark.parametrize("case", [pytest.param(c, marks=slow) if c.startswith("irback") else c for c in MOLECULES])
def test_the_recorded_terms_are_those_of_the_single_system(case):
    model, peptide, _ = molecule(case)
    engine, frames = engine_of(model, peptide), jumbled(peptide, 18)  # more than the kernels have lanes
    assert "restraint" in engine.terms
    assert engine.energies(frames) == pytest.approx(terms_in_openmm(engine, frames), rel=1e-5, abs=1e-4)


def test_chains_that_the_compiled_engine_does_not_take():
    model = omm.load_model("sung1999")
    peptide = model.build("Ac-A-NME/Ac-A-NME")
    engine = engine_of(model, peptide)
    walkers = walkers_of(engine, [peptide] * 2)
    engine.advance(walkers, 5, [300.0, 310.0])
    expected = terms_in_openmm(engine, [walker.positions() for walker in walkers])
    assert np.array([walker.energies() for walker in walkers]) == pytest.approx(expected)


def test_clashes_are_undone_and_velocities_follow_the_temperature():
    model = omm.load_model("favrin2002")
    starts = [model.build("LLPLLLKL", "random", seed) for seed in range(3)]
    engine = engine_of(model, starts[0])
    assert engine.energies(np.array([start.positions._value for start in starts])).sum(axis=1).max() > 1e4
    walkers = walkers_of(engine, starts)
    engine.advance(walkers, 20, [300.0] * 3)
    assert max(walker.energies().sum() for walker in walkers) < 10 * len(engine.masses)
    before = [walker.save()["velocities"] for walker in walkers]
    engine.advance(walkers, 0, [300.0, 1200.0, 75.0])
    for walker, velocities, factor in zip(walkers, before, (1, 2, 0.5), strict=True):
        assert walker.save()["velocities"] == pytest.approx(factor * velocities)


def assert_same_in_parts(tmp_path, job, sequence, parts, **options):
    whole = job(sequence, tmp_path / "whole", steps=parts[-1], **options)
    run = job(sequence, tmp_path / "parts", steps=parts[0], **options)
    for steps in parts[1:]:
        run = omm.resume(run, steps=steps, progress=False)
    assert run.manifest["settings"]["packed"] is True
    assert outputs(run.path) == outputs(whole.path)
    return run


@pytest.mark.parametrize(
    "sampler", ["replica-exchange", *(pytest.param(s, marks=slow) for s in ("tempering", "constant"))]
)
def test_a_run_in_parts_equals_a_run_in_one(tmp_path, sampler):
    options = PACKED | {"model": "favrin2002", "temperatures": "290,310", "sample_interval": 50, "sampler": sampler}
    run = assert_same_in_parts(tmp_path, omm.fold, "AG", [133, 450], repeats=2, **options)
    assert len(set(run.observables()["geometry"])) == 36


@slow
@on_opencl
def test_a_device_packs_by_default_and_resumes_exactly(tmp_path):
    options = {"platform": "OpenCL", "integrator": "langevin", "seed": 1, "progress": False, "copies": 2, "box": 3}
    assert_same_in_parts(tmp_path, omm.fold, "AG", [433, 1000], model="favrin2002", temperatures="290,310", **options)


def test_a_run_with_a_context_for_each_replica_resumes_so(tmp_path, monkeypatch):
    options = PACKED | {"model": "favrin2002", "temperatures": 300, "sample_interval": 10, "packed": None}
    run = omm.fold("AG", tmp_path / "run", steps=20, **options)
    monkeypatch.setattr(packing, "DEVICE_PLATFORMS", ["Reference"])
    assert "packed" not in run.manifest["settings"]
    assert "context" in omm.resume(run, steps=40, progress=False).checkpoint["walkers"][0]
    assert omm.fold("AG", tmp_path / "new", steps=10, **options).manifest["settings"]["packed"]


def test_replicas_that_are_dealt_to_other_ranks_get_new_random_streams():
    model = omm.load_model("favrin2002")
    peptide = model.build("AG")
    engine = engine_of(model, peptide)
    walkers = walkers_of(engine, [peptide] * 4)
    engine.advance(walkers, 5, [300.0] * 4)
    states, ends = [walker.save() for walker in walkers], []
    for half in (states[:2], states[2:]):
        rank = engine_of(model, peptide)
        own = walkers_of(rank, [peptide] * 2)
        for walker, state in zip(own, half, strict=True):
            walker.restore(state | {key: states[0][key] for key in ("positions", "velocities")})
        rank.advance(own, 5, [300.0] * 2)
        ends += [walker.positions() for walker in own]
    assert len({x.tobytes() for x in ends}) == 4


def test_kinetics_goes_on_with_the_runs_that_have_not_finished(tmp_path):
    options = PACKED | {"model": "favrin2002", "runs": 4, "equilibration": 20, "sample_interval": 20}
    options |= {"target": "radius_of_gyration<0.31", "until_target": True, "integrator": None}
    run = assert_same_in_parts(tmp_path, omm.kinetics, "AGA", [90, 210, 300], **options)
    rows = np.bincount(run.observables()["replica"].astype(int))
    assert run.manifest["settings"]["time_step"] == 0.005
    assert len(set(rows)) > 2


@pytest.mark.parametrize("packed", [True, False])
def test_kinetics_has_its_own_viscosity_after_the_warm_up(packed):
    """In water a site forgets its velocity within a step, and at the viscosity of `fold` it does not."""
    model = omm.load_model("vangiessen2006")
    peptide, correlations = model.build("A" * 12), []
    (hot,) = walkers_of(engine_of(model, peptide, False, packed), [peptide])
    hot.advance(1, 300.0)
    state = hot.save()
    for local in (False, True):
        (walker,) = walkers_of(engine_of(model, peptide, local, packed), [peptide])
        walker.restore(state)
        walker.advance(1, 300.0)
        correlations.append(np.corrcoef(state["velocities"].ravel(), walker.save()["velocities"].ravel())[0, 1])
    assert correlations[0] > 0.6 > correlations[1]


def test_a_nan_names_its_replica_and_keeps_the_last_checkpoint(command, monkeypatch):
    advance, calls = packing.PackedEngine.advance, []

    def explode(engine, walkers, steps, conditions):
        calls.append(steps)
        if len(calls) == 2:
            walkers[1].xyz[-1] = walkers[1].xyz[0]
        return advance(engine, walkers, steps, conditions)

    monkeypatch.setattr(packing.PackedEngine, "advance", explode)
    monkeypatch.setattr(simulation, "_CHECKPOINT_SECONDS", 0)
    outcome = command(
        "fold AG --out run --model favrin2002 --platform Reference --integrator langevin --packed "
        "--temperatures 280,300,320 --sampler constant --sample-interval 20"
    )
    assert outcome.status == 1
    assert "Replica 1, at 300.0 K, failed" in outcome.err and "between steps 20 and 40" in outcome.err
    assert omm.open_run("run").steps == 20


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("fold AG --packed", "Only the engine 'openmm'"),
        ("fold AG --packed --platform Reference", "Only dynamics"),
        ("kinetics AG --platform Reference --integrator mc", "no local moves"),
        ("kinetics AGAGAG --platform Reference --model kolinski1999", "lattice"),
    ],
)
def test_mistakes_are_named(command, line, message):
    outcome = command(f"{line} --out run")
    assert outcome.status == 2 and message in outcome.err


@slow
@on_opencl
@pytest.mark.parametrize("sampler", ["constant", "replica-exchange"])
@pytest.mark.parametrize("name", ["irback2003", "irback2009", "favrin2002", "sung1999", "vangiessen2006"])
def test_two_temperatures_have_boltzmanns_ratio(tmp_path, name, sampler):
    options = PACKED | {"platform": "OpenCL", "model": name, "sampler": sampler, "temperatures": [400, 520]}
    run = omm.fold("AG", tmp_path, steps=60_000, sample_interval=20, **options)
    table = run.observables()
    late = table["step"] > 6000
    found, error = slope_and_error(*(table["energy"][late & (table["temperature"] == t)] for t in run.temperatures))
    expected = -np.diff(1 / (BOLTZMANN * run.temperatures))[0]
    print(f"\nratio {name} {sampler}: {found / expected:.3f} +/- {error / expected:.3f}")
    assert abs(found - expected) < 3 * error < 0.45 * expected
