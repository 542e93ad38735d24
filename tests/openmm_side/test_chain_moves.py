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
