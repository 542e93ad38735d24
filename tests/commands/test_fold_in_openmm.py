import numpy as np
import pytest
from model_lists import TORSION_MODELS
from statistics_tools import LIMIT, block_mean, largest_deviation

import openmm_minimal as omm
from openmm_minimal.engines.openmm.walker import OpenMMWalker
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.sampling import SAMPLERS, simulation

# The walker is the same for every model.
pytestmark = pytest.mark.parametrize(
    "name", [name if name == "irback2003" else pytest.param(name, marks=pytest.mark.slow) for name in TORSION_MODELS]
)


def new_walker(name, sequence, engine, integrator, start="extended", seed=1):
    model = omm.load_model(name)
    walkers = create_engine(engine, model, model.build(sequence), integrator, "Reference")
    return walkers.walker(model.build(sequence, start, seed), np.random.SeedSequence(seed))


@pytest.mark.parametrize("integrator", ["mc", "langevin"])
@pytest.mark.parametrize(
    "sampler",
    [name for name, kind in SAMPLERS.items() if not (kind.multicanonical or kind.biased or name == "open-loops")],
)
def test_both_integrators_run_under_every_sampler(command, name, integrator, sampler):
    line = f"fold AG --out run --engine openmm --platform reference --integrator {integrator} --sampler {sampler}"
    outcome = command(f"{line} --model {name} --steps 600 --temperatures 290,310")
    assert outcome.status == 0
    assert ("slower than in the compiled engine" in outcome.err) == (integrator == "mc")
    run = omm.open_run("run")
    table = run.observables()
    assert ("geometry" in table) == (integrator == "langevin") == (not run.statistics["moves"])
    assert len(set(table["energy"])) == len(table["energy"]) >= 6


@pytest.mark.parametrize("integrator", ["mc", "langevin"])
def test_a_replica_has_its_own_random_stream(name, integrator):
    alone = new_walker(name, "AG", "openmm", integrator)
    alone.advance(20, 300.0)
    alone.advance(20, 300.0)
    first, stranger = (new_walker(name, "AG", "openmm", integrator, seed=seed) for seed in (1, 2))
    first.advance(20, 300.0)
    stranger.advance(20, 300.0)
    assert not np.allclose(first.positions(), stranger.positions())
    stranger.restore(first.save())
    stranger.advance(20, 300.0)
    assert np.array_equal(stranger.positions(), alone.positions())


def test_dynamics_starts_from_clashes_and_rescales_velocities(name):
    walker = new_walker(name, "WLKPF", "openmm", "langevin", "random")
    walker.advance(200, 300.0)
    assert walker.energies().sum() < 10 * len(walker.positions())
    before = walker.save()["velocities"]
    walker.advance(0, 1200.0)
    assert np.allclose(walker.save()["velocities"], 2 * before)


@pytest.mark.parametrize("platform", ["Reference", "CPU"])
def test_a_nan_stops_the_run_and_keeps_the_last_checkpoint(command, name, platform, monkeypatch):
    advance, calls = OpenMMWalker.advance, []

    def explode(walker, steps, temperature):
        calls.append(steps)
        if len(calls) == 3:
            monkeypatch.setattr(walker, "_checkpoint", spoiled(walker))
        return advance(walker, steps, temperature)

    def spoiled(walker):
        walker.context.setVelocities(np.full_like(walker.positions(), np.nan))
        return walker.context.createCheckpoint()

    monkeypatch.setattr(OpenMMWalker, "advance", explode)
    monkeypatch.setattr(simulation, "_CHECKPOINT_SECONDS", 0)
    outcome = command(
        f"fold AG --out run --model {name} --platform {platform} --integrator langevin --temperatures 300"
    )
    assert outcome.status == 1
    assert "Replica 0, at 300.0 K, failed" in outcome.err and "between steps 400 and 600" in outcome.err
    run = omm.open_run("run")
    assert run.steps == 400 and np.isfinite(run.trajectory().xyz).all()
    assert command("analyze run").status == 0


def averages(walker, samples, stride, temperature):
    walker.advance(20 * stride, temperature)
    rows = []
    for _ in range(samples):
        walker.advance(stride, temperature)
        xyz = walker.positions()
        rows.append([walker.energies().sum(), *walker.energies()[:2], np.linalg.norm(xyz[0] - xyz[-1])])
    return block_mean(rows, 25)


@pytest.mark.parametrize(
    ("sequence", "samples"), [("SG", 500), pytest.param("KLGE", 6000, marks=pytest.mark.slow)], ids=["short", "long"]
)
def test_monte_carlo_agrees_with_the_compiled_engine(name, sequence, samples):
    found = averages(new_walker(name, sequence, "openmm", "mc"), samples, 50, 450.0)
    compiled = new_walker(name, sequence, "compiled", "mc")
    expected = averages(compiled, 4000, 500, 450.0)
    print(found, expected)
    expected[1][expected[1] == 0] = 1e-9  # a term that the molecule is too short to have
    assert largest_deviation(found, expected) < LIMIT
    too_cold = averages(compiled, 4000, 500, 300.0)
    too_cold[1][too_cold[1] == 0] = 1e-9
    assert largest_deviation(found, too_cold) > LIMIT
