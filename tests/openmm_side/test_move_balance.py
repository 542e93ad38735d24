"""Each move alone must give the averages of a direct integration over the torsions that it can reach."""

import math

import numpy as np
import openmm
import pytest
from openmm import app
from openmm_side.contexts import context_at, coordinates, dihedral_angles
from scipy.spatial.transform import Rotation

from openmm_minimal import TorsionMCIntegrator
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.openmm.integrators import moves, program

TEMPERATURE = 300
ATOMS = [("N", "CA", "CB", "OG", "C", "O"), ("N", "CA", "C")]
BONDS = [(0, 1), (1, 2), (2, 3), (1, 4), (4, 5), (4, 6), (6, 7), (7, 8)]
START = 0.1 * np.array(
    [[-0.5, 1.4, 0], [0, 0, 0], [-0.5, -0.8, 1.2], [-1.9, -0.9, 1.2], [1.5, 0, 0], [2.2, 1, 0], [2.1, -1.2, 0],
     [3.5, -1.4, 0], [4, -2.4, 1]]
)  # fmt: skip
# chi, psi and phi: the four atoms of each, and the atoms that it turns.
TORSIONS = [((0, 1, 2, 3), [3]), ((0, 1, 4, 6), [5, 6, 7, 8]), ((4, 6, 7, 8), [8])]
WELL, OFFSET, SPRING, LENGTH = 6.0, 0.4, 100.0, 0.45
# For each move, the directions in (chi, psi, phi) that it explores.
REACH = {
    "side_chain": [[1, 0, 0]],
    "pivot": [[0, 1, 0], [0, 0, 1]],
    "small_step": [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
    "semi_local": [[0, 1, -1]],
}


def torsions(x):
    return dihedral_angles(x[..., [atoms for atoms, _ in TORSIONS], :])


def tiny_molecule():
    topology, system = app.Topology(), openmm.System()
    chain, atoms = topology.addChain(), []
    for names in ATOMS:
        residue = topology.addResidue("UNK", chain)
        atoms += [topology.addAtom(name, app.Element.getBySymbol(name[0]), residue) for name in names]
    for one, other in BONDS:
        topology.addBond(atoms[one], atoms[other])
    for _ in atoms:
        system.addParticle(12)
    wells, spring = openmm.PeriodicTorsionForce(), openmm.HarmonicBondForce()
    for (quadruple, _), start in zip(TORSIONS, torsions(START), strict=True):
        wells.addTorsion(*quadruple, 1, start + OFFSET + math.pi, WELL)
    spring.addBond(3, 8, LENGTH, SPRING)
    system.addForce(wells)
    system.addForce(spring)
    return topology, system


def observables(x):
    """The energy, and the sine and cosine of each torsion's shift."""
    shifts = torsions(x) - torsions(START)
    stretch = np.linalg.norm(x[:, 3] - x[:, 8], axis=1) - LENGTH
    energy = WELL * (1 - np.cos(shifts - OFFSET)).sum(axis=1) + SPRING / 2 * stretch**2
    return np.column_stack([energy, np.sin(shifts), np.cos(shifts)])


def exact_averages(directions):
    circle = np.linspace(0, math.tau, 24, endpoint=False)
    shifts = np.stack(np.meshgrid(*[circle] * len(directions)), axis=-1).reshape(-1, len(directions)) @ directions
    x = np.repeat(START[None], len(shifts), axis=0)
    for ((_, base, tip, _), moved), angles in zip(TORSIONS, shifts.T, strict=True):
        axis = x[:, tip] - x[:, base]
        turn = Rotation.from_rotvec(axis * (angles / np.linalg.norm(axis, axis=1))[:, None])
        for atom in moved:
            x[:, atom] = x[:, tip] + turn.apply(x[:, atom] - x[:, tip])
    values = observables(x)
    return np.average(values, axis=0, weights=np.exp(-values[:, 0] / (BOLTZMANN * TEMPERATURE)))


def worst_deviation(weights, directions, steps, platform="Reference"):
    """In standard errors, from 20 blocks."""
    topology, system = tiny_molecule()
    integrator = TorsionMCIntegrator(topology, TEMPERATURE, moves=weights, seed=1)
    context, frames = context_at(system, START, integrator, platform), []
    integrator.step(steps // 20)
    for _ in range(1000):
        integrator.step(steps // 1000)
        frames.append(coordinates(context))
    blocks = observables(np.array(frames)).reshape(20, 50, -1).mean(axis=1)
    errors = blocks.std(axis=0, ddof=1) / math.sqrt(20) + 1e-9  # a torsion out of reach has none
    return np.abs((blocks.mean(axis=0) - exact_averages(np.array(directions))) / errors).max()


@pytest.mark.parametrize("name", TorsionMCIntegrator.move_names)
def test_move_samples_the_boltzmann_distribution(name):
    assert worst_deviation({name: 1}, REACH[name], 30_000 if name == "small_step" else 10_000) < 4


@pytest.mark.parametrize("name", TorsionMCIntegrator.move_names)
def test_a_move_that_turns_one_way_only_is_caught(name, monkeypatch):
    sound = moves.MOVES[name]
    monkeypatch.setitem(moves.MOVES, name, lambda rotors: (move := sound(rotors))._replace(angle=f"abs({move.angle})"))
    assert worst_deviation({name: 1}, REACH[name], 10_000) > 4


def test_the_mix_with_frequent_rebuilds_samples_it_too(monkeypatch):
    monkeypatch.setattr(program, "REBUILD_INTERVAL", 7)
    assert worst_deviation(None, REACH["small_step"], 10_000) < 4


@pytest.mark.slow
def test_the_mix_samples_it_on_every_platform(platform):
    assert worst_deviation(None, REACH["small_step"], 60_000, platform) < 4
