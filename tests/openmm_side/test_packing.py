"""Packed replicas against the single System, OpenMM's own integrators, and exact averages."""

import os
import re
import subprocess
import sys
from itertools import pairwise

import numpy as np
import openmm
import pytest
from openmm import unit
from openmm_side.contexts import bare_positions, context_at, coordinates, energy, forces
from statistics_tools import LIMIT, block_mean

from openmm_minimal import InputError, LangevinIntegrator, SimulationError, StokesIntegrator, load_model
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.openmm.packing import PackedReplicas, pack_system
from openmm_minimal.molecule.box import chain_ranges

slow = pytest.mark.slow
RESTRAINTS = ["distance 1:CA 3:CA upper=0.3 k=1000", "dihedral 2:N 2:CA 2:C 3:N angle=60 k=50"]
BETWEEN_CHAINS = ["distance A:1:CA C:2:CA upper=0.3 k=1000", "dihedral A:1:CA A:2:CA B:1:CA B:2:CA angle=60 k=50"]
MOLECULES = {
    "irback2003": ("irback2003", "KAAVED", None),
    "irback2009": ("irback2009", "KLAVED", None),
    "minimal2026": ("minimal2026", "KLSVED", None),
    "favrin2002": ("favrin2002", "LAAVLA", None),
    "sung1999": ("sung1999", "Ac-VAAV-NH2", None),
    "vangiessen2006": ("vangiessen2006", "LAAVLA", None),
    "box": ("favrin2002", "LAL/LA/AL", 2.4),
}


def molecule(case):
    name, sequence, box = MOLECULES[case]
    model = load_model(name).with_restraints(BETWEEN_CHAINS if box else RESTRAINTS)
    peptide = model.build(sequence, "helix", seed=1, box=box)
    return model, peptide, model.create_system(peptide.topology, removeCMMotion=False)


def jumbled(peptide, count):
    """Overlapping conformations, in which the chains of a box meet through its wall."""
    x = bare_positions(peptide)
    if peptide.topology.getNumChains() > 1:
        chains = chain_ranges(peptide.topology)
        for before, chain in pairwise(chains):  # the tip of each comes to lie 0.3 nm beyond the end of the last
            x[chain] += x[before][x[before, 1].argmax()] - x[chain][x[chain, 1].argmin()] + [2.4, 0.3, 0]
    return (x + np.random.default_rng(1).normal(0, 0.005, (count, *x.shape))).astype(np.float32).astype(float)


def assert_equals_single(system, frames, platform="Reference", tolerance=1e-9):
    packed = context_at(pack_system(system, len(frames)), frames.reshape(-1, 3), platform=platform)
    single = context_at(system, frames[0])
    for group in {force.getForceGroup() for force in system.getForces()}:
        energies, expected = [], []
        for x in frames:
            single.setPositions(x)
            energies.append(single.getState(energy=True, groups={group}).getPotentialEnergy()._value)
            expected.append(forces(single, {group}))
        found = packed.getState(energy=True, groups={group}).getPotentialEnergy()._value
        assert found == pytest.approx(sum(energies), rel=tolerance, abs=10 * tolerance)
        scale = np.abs(expected).max()
        assert scale < 1e7, "a clash would hide every other force"
        assert forces(packed, {group}) == pytest.approx(np.concatenate(expected), abs=tolerance * max(scale, 1))


@pytest.mark.parametrize("case", [pytest.param(c, marks=slow) if c == "irback2003" else c for c in MOLECULES])
def test_each_replica_has_the_energy_and_forces_of_the_single_system(case):
    _, peptide, system = molecule(case)
    assert_equals_single(system, jumbled(peptide, 3))


@slow
@pytest.mark.parametrize("case", MOLECULES)
def test_the_same_in_single_precision(case, single_precision_platform):
    _, peptide, system = molecule(case)
    assert_equals_single(system, jumbled(peptide, 3), single_precision_platform, 2e-4)


def particles(count):
    system = openmm.System()
    for index in range(count):
        system.addParticle(10 + index)
    return system


def test_a_users_own_forces():
    wall = openmm.CustomExternalForce("k * x^2")
    wall.addGlobalParameter("k", 3)
    wall.addParticle(1, [])
    bend = openmm.CustomAngleForce("theta^2")
    bend.addAngle(0, 2, 4, [])
    twist = openmm.RBTorsionForce()
    twist.addTorsion(0, 1, 2, 3, 1, 2, 3, 4, 5, 6)
    centres = openmm.CustomCentroidBondForce(2, "distance(g1, g2)")
    centres.addBond([centres.addGroup([0, 1]), centres.addGroup([3, 4], [1, 3])], [])
    dipoles = openmm.CustomHbondForce("k * q * table(distance(d1, a1)) * angle(d3, a1, a2)")
    dipoles.addGlobalParameter("k", 3)
    dipoles.addPerAcceptorParameter("q")
    dipoles.addTabulatedFunction("table", openmm.Continuous1DFunction([3, 1, 2], 0, 2))
    for first in (0, 1):
        dipoles.addDonor(first, -1, 2, [])
        dipoles.addAcceptor(3 + first, 5, -1, [1 + first])
    dipoles.addExclusion(0, 1)
    system = particles(6)
    for group, force in enumerate([wall, bend, twist, centres, dipoles]):
        force.setForceGroup(group)
        system.addForce(force)
    frames = np.random.default_rng(0).random((3, 6, 3))
    assert_equals_single(system, frames)

    replicas = PackedReplicas(system, openmm.LangevinMiddleIntegrator(1, 1, 0.001), [300] * 3, "Reference")
    replicas.set_positions(frames * unit.nanometer)
    replicas.context.setParameter("k", 5)
    assert replicas.energies({0}) == pytest.approx(5 * frames[:, 1, 0] ** 2)
    assert replicas.energies().sum() == pytest.approx(energy(replicas.context))


def settled(case):
    model, peptide, system = molecule(case)
    context = context_at(system, peptide.positions)
    openmm.LocalEnergyMinimizer.minimize(context, 100, 20)
    return model, peptide.topology, system, coordinates(context)


@pytest.mark.parametrize("case", ["favrin2002", "vangiessen2006"])
def test_without_noise_a_replica_moves_as_under_its_own_integrator(case):
    """The replicas start at the very same points."""
    model, topology, system, x = settled(case)

    def integrator():
        made = (
            StokesIntegrator(model, topology, 1e-20)
            if system.getNumConstraints()
            else LangevinIntegrator(model, 1e-20, friction=20)
        )
        made.setConstraintTolerance(1e-10)
        return made

    replicas = PackedReplicas(system, integrator(), [1e-20] * 2, "Reference")
    replicas.set_positions(x)
    replicas.step(15)
    single = context_at(system, x, integrator())
    single.getIntegrator().step(15)
    assert np.abs(coordinates(single) - x).max() > 1e-3
    assert replicas.positions() == pytest.approx(np.array([coordinates(single)] * 2), abs=1e-7)


def oscillators(platform):
    """Free particles on springs, and a pair at a fixed distance, which has five degrees of freedom."""
    system, wells = particles(6), openmm.CustomExternalForce("500 * (x^2 + y^2 + z^2)")
    for particle in range(4):
        wells.addParticle(particle, [])
    system.addForce(wells)
    system.addConstraint(4, 5, 0.1)
    integrator = openmm.LangevinMiddleIntegrator(1, 10, 0.01)
    integrator.setRandomNumberSeed(1)
    replicas = PackedReplicas(system, integrator, [200, 300, 450] * unit.kelvin, platform)
    replicas.set_positions(np.array([[0, 0, 0]] * 5 + [[0.1, 0, 0]]))
    return replicas


def deviation_from_equipartition(replicas, temperatures):
    rows = []
    for _ in range(400):
        replicas.step(20)
        kinetic = np.einsum("p,rpc->r", np.arange(10, 16) / 2, replicas.velocities() ** 2)
        rows.append([kinetic / (17 / 2), 500 * (replicas.positions()[:, :4] ** 2).sum(axis=(1, 2)) / (12 / 2)])
    mean, error = block_mean(rows[10:], 30)
    return np.abs((mean - BOLTZMANN * np.array(temperatures)) / error).max()


@pytest.mark.parametrize("platform", ["Reference", pytest.param("OpenCL", marks=slow)], indirect=True)
def test_each_replica_holds_its_temperature(platform):
    replicas = oscillators(platform)
    assert deviation_from_equipartition(replicas, [200, 300, 450]) < LIMIT
    before = replicas.velocities()
    replicas.set_temperatures([450, 300, 200])
    assert replicas.velocities() == pytest.approx(before * np.array([1.5, 1, 1 / 1.5])[:, None, None], rel=1e-6)
    assert deviation_from_equipartition(replicas, [450, 300, 200]) < LIMIT
    assert deviation_from_equipartition(replicas, [450, 345, 200]) > LIMIT


@pytest.mark.parametrize(
    "platform", ["Reference", *(pytest.param(p, marks=slow) for p in ("CPU", "OpenCL"))], indirect=True
)
@pytest.mark.parametrize("case", ["favrin2002", "vangiessen2006"])
def test_a_replica_that_blows_up_is_named_and_harms_no_other(case, platform):
    model, topology, system, x = settled(case)

    def start(middle):
        replicas = PackedReplicas(system, model.integrator("langevin", topology, 300, 1), [280, 300, 320], platform)
        replicas.set_positions([x, middle, x])
        replicas.draw_velocities(seed=1)
        return replicas

    sound = start(x)
    sound.step(6)
    clashing = x.copy()
    clashing[-1] = clashing[0] + 0.01
    broken = start(clashing)
    with pytest.raises(SimulationError, match=r"Replica 1, at 300.0 K, blew up:"):
        broken.step(6)
    # The solver of constraints iterates for all replicas at once, and so makes them differ within its tolerance.
    tolerance = 1e-4 if system.getNumConstraints() else 1e-6
    assert broken.positions()[[0, 2]] == pytest.approx(sound.positions()[[0, 2]], abs=tolerance)


STEPS_ON_POCL = """
import sys, openmm_minimal as omm
from openmm_minimal.engines.openmm.packing import PackedReplicas
model = omm.load_model("favrin2002")
peptide = model.build("LAL/AL", seed=1, box=3)
system = model.create_system(peptide.topology, removeCMMotion=False)
replicas = PackedReplicas(system, omm.LangevinIntegrator(model, 300), [300] * 4, "OpenCL")
replicas.set_positions(peptide.positions)
replicas.step(int(sys.argv[1]))
"""


@slow
def test_nothing_crosses_to_the_host_between_two_calls(single_precision_platform, tmp_path):
    def commands(steps):
        trace = tmp_path / f"{steps}.log"
        tracing = {"POCL_TRACING": "text", "POCL_TRACING_OPT": str(trace)}
        subprocess.run([sys.executable, "-c", STEPS_ON_POCL, str(steps)], env=os.environ | tracing, check=True)
        if not trace.exists():
            pytest.skip("only PoCL lists its commands")
        done = re.findall(r"(\w+) \| complete", trace.read_text())
        return done.count("ndrange_kernel"), sum(name.endswith("_buffer") for name in done)

    (few_launches, few_transfers), (launches, transfers) = commands(2), commands(600)
    assert launches > few_launches + 600 and transfers == few_transfers > 0


def test_what_cannot_be_packed_is_refused(caplog):
    model = load_model("favrin2002")
    peptide = model.build("AG")
    system, integrator = model.create_system(peptide.topology), LangevinIntegrator(model, 300)
    kinds = [type(force) for force in pack_system(system, 2).getForces()]
    assert "removeCMMotion=False" in caplog.text and openmm.CMMotionRemover not in kinds
    charged = particles(1)
    charged.addForce(openmm.NonbondedForce())
    for arguments, message in [
        ((charged, integrator, [300]), "NonbondedForce cannot be packed"),
        ((system, openmm.VerletIntegrator(0.001), [300]), "Only Langevin"),
        ((system, integrator, 300), "for each replica"),
        ((system, integrator, []), "number of replicas"),
        ((system, integrator, [300, -1]), "temperature must be"),
        ((peptide, integrator, [300]), "OpenMM System"),
    ]:
        with pytest.raises(InputError, match=message):
            PackedReplicas(*arguments, "Reference")


def test_mistakes_in_using_replicas_are_named():
    replicas = PackedReplicas(particles(2), openmm.LangevinMiddleIntegrator(1, 1, 0.001), [300] * 3, "Reference")
    spoiled = np.zeros((3, 2, 3))
    spoiled[2, 1, 0] = np.nan
    for method, argument, message in [
        (replicas.step, 1, "set_positions first"),
        (replicas.step, -1, "whole number"),
        (replicas.set_positions, np.zeros((6, 3)), r"shape \(3, 2, 3\) or \(2, 3\)"),
        (replicas.set_positions, spoiled, "replica 2"),
        (replicas.set_positions, "helix", "array of numbers"),
        (replicas.set_temperatures, [300, 310], "Give 3 temperatures"),
    ]:
        with pytest.raises(InputError, match=message):
            method(argument)
