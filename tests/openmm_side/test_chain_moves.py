"""TorsionMCIntegrator's moves of whole chains, and periodic Systems on each platform."""

import numpy as np
import openmm
import pytest
from openmm_side.contexts import bare_positions, context_at, coordinates, distortion, energy, forces, shuffled
from statistics_tools import LIMIT, block_mean

from openmm_minimal import TorsionMCIntegrator, load_model
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.openmm.integrators import chain_program, program
from openmm_minimal.engines.selection import create_engine

MODEL = load_model("favrin2002")
KT = BOLTZMANN * 300
N, CA, C = 0, 2, 3  # in glycine


def in_fields(n_atoms, spring, field):
    """The second chain's CA is tied to the origin, and its N-CA bond is a dipole in a field along z."""
    system, first = openmm.System(), n_atoms // 2
    for _ in range(n_atoms):
        system.addParticle(12)
    force = openmm.CustomCompoundBondForce(2, f"{spring / 2} * (x1^2 + y1^2 + z1^2) - {field} * (z2 - z1)")
    force.addBond([first + CA, first + N], [])
    system.addForce(force)
    return system


def deviation_from_exact_averages():
    """In standard errors: the variance of a Gaussian, and Langevin's function for the dipole."""
    peptide, spring, strength = MODEL.build("G/G"), 50.0, 2.0
    system = in_fields(10, spring, strength * KT / 0.146)
    integrator = TorsionMCIntegrator(
        peptide.topology, 300, moves={"translation": 1, "rotation": 2, "pivot": 0.3}, seed=1
    )
    context, rows = context_at(system, peptide.positions, integrator), []
    integrator.step(500)
    for _ in range(800):
        integrator.step(25)
        x = coordinates(context)[5:]
        rows.append([*x[CA], x[CA] @ x[CA], (x[N, 2] - x[CA, 2]) / 0.146])
    mean, error = block_mean(rows, 20)
    return np.abs((mean - [0, 0, 0, 3 * KT / spring, 1 / np.tanh(strength) - 1 / strength]) / error).max()


def test_chain_moves_sample_the_boltzmann_distribution():
    assert deviation_from_exact_averages() < LIMIT


def test_a_shift_that_goes_one_way_only_is_caught(monkeypatch):
    one_way = chain_program._RIGID_STEP.replace("vector(mc_base_x,", "vector(abs(mc_base_x),")
    monkeypatch.setattr(chain_program, "_RIGID_STEP", one_way)
    assert deviation_from_exact_averages() > LIMIT


def test_a_rebuild_leaves_moved_chains_where_they_are():
    peptide = MODEL.build("AP/G/LG", seed=1, box=4)
    topology, x = shuffled(peptide.topology, bare_positions(peptide), 2)
    assert TorsionMCIntegrator(topology, 300).move_names == TorsionMCIntegrator.move_names
    topology.setUnitCellDimensions([4, 4, 4])
    integrator = TorsionMCIntegrator(topology, 300, seed=1)
    context = context_at(in_fields(len(x), 0, 0), x, integrator)
    integrator.step(program.REBUILD_INTERVAL)
    moved = coordinates(context)
    assert min(integrator.accepted["translation"], integrator.accepted["rotation"]) > 30
    assert distortion(topology, x, moved) < 1e-10 and np.linalg.norm(moved - x, axis=1).min() > 0.1
    integrator.setGlobalVariableByName("mc_temperature", np.nan)  # rejects the move that follows the rebuild
    integrator.step(1)
    assert 0 < np.abs(coordinates(context) - moved).max() < 1e-9


def far_outside(system=None):
    """Two chains in a box, of which the second lies three boxes away. No move is accepted."""
    peptide = MODEL.build("G/G", seed=1, box=4)
    x = bare_positions(peptide)
    x[5:, 0] += 12
    integrator = TorsionMCIntegrator(peptide.topology, 300, seed=1)
    integrator.setGlobalVariableByName("mc_temperature", np.nan)
    context = context_at(system or MODEL.create_system(peptide.topology), x, integrator)
    integrator.step(21)
    return coordinates(context) - x


def test_a_chain_far_outside_returns_to_the_box_only_if_the_system_is_periodic(monkeypatch):
    for module in (program, chain_program):
        monkeypatch.setattr(module, "REBUILD_INTERVAL", 10)
    assert far_outside() == pytest.approx(np.array([[0, 0, 0]] * 5 + [[-12, 0, 0]] * 5), abs=1e-9)
    assert np.abs(far_outside(in_fields(10, 1, 0))).max() < 1e-9


def test_a_shift_into_the_box_is_followed_but_its_rounding_is_not_kept(monkeypatch):
    monkeypatch.setattr(program, "REBUILD_INTERVAL", 10)
    peptide = MODEL.build("AA", seed=1, box=40)
    integrator, x = TorsionMCIntegrator(peptide.topology, 300, seed=1), bare_positions(peptide)
    context = context_at(MODEL.create_system(peptide.topology), x, integrator)
    integrator.step(5)
    shifted = (coordinates(context) + 40).astype(np.float32).astype(float)
    assert distortion(peptide.topology, x, shifted) > 1e-6
    context.setPositions(shifted)
    integrator.step(10)
    assert distortion(peptide.topology, x, coordinates(context)) < 1e-10
    assert coordinates(context)[CA] == pytest.approx(shifted[CA], abs=1e-9)


def test_a_checkpoint_without_the_remainders_goes_on():
    """The first release's checkpoints end before those three variables."""
    peptide = MODEL.build("AA/AA", seed=1, box=4)
    integrator, x = TorsionMCIntegrator(peptide.topology, 300, seed=1), bare_positions(peptide)
    context = context_at(MODEL.create_system(peptide.topology), x, integrator)
    integrator.step(30)
    checkpoint, accepted = context.createCheckpoint()[: -3 * x.nbytes], integrator.accepted
    integrator.step(30)
    context.loadCheckpoint(checkpoint)
    assert integrator.accepted == accepted
    integrator.step(30)
    assert distortion(peptide.topology, x, coordinates(context)) < 1e-10


@pytest.mark.slow
def test_bonds_do_not_drift_in_a_box(single_precision_platform):
    peptide = MODEL.build("AAAA/AAAA", seed=1, box=8)
    integrator, x = TorsionMCIntegrator(peptide.topology, 400, seed=1), bare_positions(peptide)
    context, errors = context_at(MODEL.create_system(peptide.topology), x, integrator, single_precision_platform), []
    for _ in range(240):
        integrator.step(250)  # OpenMM shifts molecules into the box just then, and every fourth ends before a rebuild
        errors.append(distortion(peptide.topology, x, coordinates(context)))
    print(f"The largest error of a fixed distance in nm, by quarter: {np.reshape(errors, (4, -1)).max(axis=1)}")
    assert max(errors) < 5e-6


@pytest.mark.slow
def test_a_crowded_box_on_each_platform(platform, monkeypatch):
    if platform == "Reference":
        pytest.skip("the others are compared with this one")
    monkeypatch.setattr(program, "REBUILD_INTERVAL", 100)
    start = MODEL.build("/".join(["LAL"] * 8), seed=1, box=2.4)
    walker = create_engine("compiled", MODEL, start, "mc").walker(start, np.random.SeedSequence(1))
    walker.advance(20_000, 300.0)
    system, x = MODEL.create_system(start.topology), walker.positions()
    integrator = TorsionMCIntegrator(start.topology, 300, seed=1)
    context, reference = context_at(system, x, integrator, platform), context_at(system, x)
    assert forces(context) == pytest.approx(forces(reference), abs=0.5)
    integrator.step(300)
    reference.setPositions(coordinates(context))
    assert energy(context) == pytest.approx(energy(reference), abs=0.05)
    assert integrator.accepted["translation"] > 0 and distortion(start.topology, x, coordinates(context)) < 1e-4
