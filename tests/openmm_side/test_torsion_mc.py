import io
import random

import mdtraj
import numpy as np
import openmm
import pytest
from openmm import app, unit
from openmm_side.contexts import (
    EVERY_RESIDUE,
    REFERENCE,
    bare_positions,
    context_at,
    coordinates,
    distortion,
    energy,
    index_of,
    shuffled,
)

from openmm_minimal import InputError, TorsionMCIntegrator, load_model
from openmm_minimal.engines.openmm.integrators import program
from openmm_minimal.engines.openmm.integrators.rotors import Rotors
from openmm_minimal.molecule.bonds import BondGraph


@pytest.fixture
def model():
    """The integrator knows nothing of the model."""
    return load_model("irback2003")


def simulation_of(model, seed=1, system=None):
    peptide = model.build("AVSG")
    integrator = TorsionMCIntegrator(peptide.topology, 300 * unit.kelvin, seed=seed)
    system = system or model.create_system(peptide.topology)
    simulation = app.Simulation(peptide.topology, system, integrator, REFERENCE)
    simulation.context.setPositions(peptide.positions)
    return simulation


def without_forces(topology):
    system = openmm.System()
    for _ in topology.atoms():
        system.addParticle(12)
    return system


def test_the_rotors_are_the_models_torsions(any_model):
    tree = any_model.tree(f"{EVERY_RESIDUE}/PAP")
    found = {(frozenset((rotor.base, rotor.tip)), rotor.name) for rotor in Rotors(BondGraph(tree.topology)).all}
    assert found == {(frozenset(torsion.axis), torsion.name[:3]) for torsion in tree.torsions}


def test_moves_and_rebuilds_keep_the_geometry_in_any_atom_order(model):
    peptide = model.build("WPH/TR")
    topology, x = shuffled(peptide.topology, bare_positions(peptide), 2)
    integrator = TorsionMCIntegrator(topology, 300, seed=1)
    context = context_at(without_forces(topology), x, integrator)
    integrator.step(program.REBUILD_INTERVAL)
    moved = coordinates(context)
    assert distortion(topology, x, moved) < 1e-10
    assert all(np.abs(moved - x)[[atom.index for atom in chain.atoms()]].max() > 0.1 for chain in topology.chains())
    integrator.setGlobalVariableByName("mc_temperature", np.nan)  # rejects the move that follows the rebuild
    integrator.step(1)
    assert 0 < np.abs(coordinates(context) - moved).max() < 1e-9


def test_geometry_does_not_drift_in_single_precision(model, single_precision_platform, monkeypatch):
    peptide = model.build("AKLA")
    topology, x = peptide.topology, bare_positions(peptide)

    def distortion_after(steps):
        integrator = TorsionMCIntegrator(topology, 300, seed=1)
        context = context_at(without_forces(topology), x, integrator, single_precision_platform)
        integrator.step(steps)
        return distortion(topology, x, coordinates(context))

    # A rebuild rounds an atom once for each rotor above it, however many moves came before.
    bound = np.sqrt(len(model.tree("AKLA").torsions)) * np.finfo(np.float32).eps
    steps = 3 * program.REBUILD_INTERVAL + 1
    assert distortion_after(steps) < bound
    monkeypatch.setattr(program, "REBUILD_INTERVAL", 2 * steps)
    assert distortion_after(steps) > bound


def test_counters_follow_the_weights(model):
    topology = model.tree("AVSG").topology
    integrator = TorsionMCIntegrator(topology, 300, moves={"pivot": 3, "semi_local": 1}, seed=1)
    assert integrator.attempted == dict.fromkeys(integrator.move_names, 0)
    context = context_at(model.create_system(topology), model.build("AVSG").positions, integrator)
    integrator.step(400)
    attempted, accepted = integrator.attempted, integrator.accepted
    assert context.getStepCount() == attempted["pivot"] + attempted["semi_local"] == 400
    assert abs(attempted["pivot"] - 300) < 4 * np.sqrt(400 * 0.75 * 0.25)
    assert all(0 < accepted[name] < attempted[name] for name in ("pivot", "semi_local"))


def test_a_seed_fixes_the_run_however_it_is_cut_into_calls(model):
    def run(seed, calls):
        simulation = simulation_of(model, seed)
        for _ in range(calls):
            simulation.integrator.step(60 // calls)
        return coordinates(simulation.context)

    assert np.array_equal(run(0, 1), run(0, 60))
    assert not np.array_equal(run(0, 1), run(1, 1))


def test_reporters_and_checkpoints(model, tmp_path):
    simulation, log = simulation_of(model), io.StringIO()
    simulation.reporters += [
        app.StateDataReporter(log, 20, step=True, potentialEnergy=True, temperature=True, speed=True),
        app.DCDReporter(str(tmp_path / "run.dcd"), 20),
        app.CheckpointReporter(str(tmp_path / "run.chk"), 40),
    ]
    simulation.integrator.setTemperature(350)
    simulation.step(60)
    last = [float(cell) for cell in log.getvalue().splitlines()[-1].split(",")[:3]]
    assert last == pytest.approx([60, energy(simulation.context), 350])
    frames = mdtraj.load(tmp_path / "run.dcd", top=mdtraj.Topology.from_openmm(simulation.topology))
    assert frames.xyz[2] == pytest.approx(coordinates(simulation.context), abs=1e-5)

    resumed = simulation_of(model, seed=2)
    resumed.loadCheckpoint(str(tmp_path / "run.chk"))
    resumed.step(20)
    assert resumed.integrator.getTemperature() == 350 * unit.kelvin
    assert resumed.integrator.accepted == simulation.integrator.accepted
    assert np.array_equal(coordinates(resumed.context), coordinates(simulation.context))


def test_variables_keep_the_names_and_the_order_that_checkpoints_have(model):
    integrator = TorsionMCIntegrator(model.tree("AG").topology, 300, moves={"pivot": 1})
    names = [integrator.getGlobalVariableName(k) for k in range(integrator.getNumGlobalVariables())]
    names += [integrator.getPerDofVariableName(k) for k in range(integrator.getNumPerDofVariables())]
    assert " ".join(names).replace("mc_", "") == (
        "temperature steps_left energy_known old_energy new_energy mobile displacement age draw move choice angle "
        "accept turns rotor turn first_tip base tip end base_x base_y base_z tip_x tip_y tip_z attempted_pivot "
        "accepted_pivot slot current origin turned"
    )


def test_a_serialised_integrator_makes_the_same_moves(model):
    simulation = simulation_of(model)
    copy = openmm.XmlSerializer.deserialize(
        openmm.XmlSerializer.serialize(TorsionMCIntegrator(simulation.topology, 300, seed=1))
    )
    simulation.step(30)
    context = context_at(simulation.system, model.build("AVSG").positions, copy)
    copy.step(30)
    assert np.array_equal(coordinates(context), coordinates(simulation.context))


def test_new_positions_are_adopted(model, monkeypatch):
    monkeypatch.setattr(program, "REBUILD_INTERVAL", 5)
    simulation = simulation_of(model)
    simulation.step(12)
    stretched = 1.05 * bare_positions(model.build("AVSG", "helix"))
    simulation.context.setPositions(stretched)
    simulation.step(30)
    assert np.abs(coordinates(simulation.context) - stretched).max() > 1e-3
    assert distortion(simulation.topology, stretched, coordinates(simulation.context)) < 1e-10


def test_an_added_force_acts_from_the_step_after_it_is_switched_on(model):
    topology = model.tree("AVSG").topology
    system, ends = model.create_system(topology), [index_of(topology, residue, "CA") for residue in (0, 3)]
    restraint = openmm.CustomBondForce("temperature * (r - 0.55)^2")  # a name that must not clash
    restraint.addGlobalParameter("temperature", 0)
    restraint.addBond(*ends)
    system.addForce(restraint)
    simulation = simulation_of(model, system=system)
    simulation.step(10)
    simulation.context.setParameter("temperature", 1e5)
    simulation.step(600)
    assert np.linalg.norm(np.subtract(*coordinates(simulation.context)[ends])) == pytest.approx(0.55, abs=0.02)


def test_replica_exchange_sampler(model):
    random.seed(1)
    simulation, visited = simulation_of(model), set()
    temperatures = [280, 300, 320] * unit.kelvin
    sampler = app.ReplicaExchangeSampler([{"temperature": t} for t in temperatures], simulation, 20)
    sampler.reporters.append(lambda sampler: visited.add(tuple(sampler.replicaStateIndex)))
    sampler.simulate(5)
    assert len(visited) > 1
    sampler.simulateReplica(0)
    assert simulation.integrator.getTemperature() == temperatures[sampler.replicaStateIndex[0]]
    assert sum(simulation.integrator.attempted.values()) == 6 * 20
    first, second = (state.getPositions(asNumpy=True)._value for state in sampler.replicaConformation[1:])
    assert np.abs(first - second).max() > 0.01


def test_amber_with_implicit_solvent_keeps_rings_and_a_disulfide(data):
    pdb = app.PDBFile(str(data / "structures" / "1CRN.pdb"))
    modeller = app.Modeller(pdb.topology, pdb.positions)
    modeller.delete([residue for residue in pdb.topology.residues() if not 15 <= int(residue.id) <= 29])
    modeller.addHydrogens(platform=openmm.Platform.getPlatformByName("CPU"))
    topology, x = modeller.topology, bare_positions(modeller)
    forcefield = app.ForceField("amber14-all.xml", "implicit/obc2.xml")
    templates = {list(topology.residues())[-1]: "TYR"}
    system = forcefield.createSystem(
        topology,
        constraints=app.HBonds,
        ignoreExternalBonds=True,
        residueTemplates=templates | {r: "CYX" for r in topology.residues() if r.name == "CYS"},
    )
    integrator = TorsionMCIntegrator(topology, 300, seed=1)
    context = context_at(system, x, integrator, "CPU")
    before = energy(context)
    integrator.step(150)
    bonds = np.array([(one.index, other.index) for one, other in topology.bonds()])
    old, new = (np.linalg.norm(np.subtract(*points[bonds.T]), axis=1) for points in (x, coordinates(context)))
    assert sum(bond[0].name == bond[1].name == "SG" for bond in topology.bonds()) == 1
    assert new == pytest.approx(old, abs=1e-9)
    assert min(integrator.accepted.values()) > 0
    assert energy(context) < before


def test_an_energy_that_is_not_a_number_is_rejected(model):
    peptide = model.build("AVSG")
    system, wall = without_forces(peptide.topology), openmm.CustomExternalForce("1e-6 * sqrt(x - limit)")
    atom = index_of(peptide.topology, 3, "CA")
    wall.addPerParticleParameter("limit")
    wall.addParticle(atom, [bare_positions(peptide)[atom, 0] - 0.1])
    system.addForce(wall)
    simulation = simulation_of(model, system=system)
    for _ in range(20):
        simulation.step(10)
        assert np.isfinite(energy(simulation.context))
    assert 0 < sum(simulation.integrator.accepted.values()) < 200


def test_massless_atoms_are_refused_before_anything_moves(model):
    system = model.create_system(model.tree("AVSG").topology)
    system.setParticleMass(5, 0)
    simulation = simulation_of(model, system=system)
    with pytest.raises(InputError, match="each with a mass"):
        simulation.step(10)
    assert np.array_equal(coordinates(simulation.context), bare_positions(model.build("AVSG")))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"temperature": 0}, "temperature must be"),
        ({"temperature": 3 * unit.nanometer}, "kelvin"),
        ({"moves": {"mirror": 1}}, "Unknown move 'mirror'"),
        ({"moves": {"pivot": -1}}, "weight of the move pivot"),
        ({"moves": ["pivot"]}, "mapping"),
        ({"moves": {"side_chain": 1}}, "None of the moves"),
        ({"seed": 1.5}, "whole number"),
        ({"topology": "GG"}, "Topology"),
    ],
)
def test_mistakes_are_named(model, arguments, message):
    with pytest.raises(InputError, match=message):
        TorsionMCIntegrator(**{"topology": model.tree("GG").topology, "temperature": 300} | arguments)
