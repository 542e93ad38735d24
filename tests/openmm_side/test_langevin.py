import subprocess
import sys
from dataclasses import replace

import mdtraj
import numpy as np
import openmm
import pytest
from openmm import app, unit
from openmm_side.contexts import bare_positions, context_at, coordinates, dihedral_angles, has_all_atoms, index_of

import openmm_minimal as omm
from openmm_minimal import InputError, LangevinIntegrator
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.scoring import energy_terms

ORDINARY = {"constraints": app.HBonds, "hydrogenMass": 1.5 * unit.amu, "nonbondedMethod": app.CutoffNonPeriodic}


def ordinary_integrator(temperature):
    integrator = openmm.LangevinMiddleIntegrator(temperature, 1, 0.004)
    integrator.setRandomNumberSeed(1)
    return integrator


def run(system, positions, integrator, platform, frames, interval):
    """Coordinates and kinetic temperatures, after minimising and a stretch to settle."""
    minimiser = context_at(system, positions, platform="CPU")
    openmm.LocalEnergyMinimizer.minimize(minimiser, 10, 100)
    context = context_at(system, coordinates(minimiser), integrator, platform)
    context.setVelocitiesToTemperature(integrator.getTemperature(), 1)
    integrator.step(600)
    freedom, xyz, temperatures = 3 * system.getNumParticles() - 3 - system.getNumConstraints(), [], []
    for _ in range(frames):
        integrator.step(interval)
        kinetic = context.getState(energy=True).getKineticEnergy().value_in_unit(unit.kilojoule_per_mole)
        temperatures.append(2 * kinetic / (freedom * BOLTZMANN))
        xyz.append(coordinates(context))
    return np.array(xyz), np.array(temperatures)


def test_an_integrator_can_be_the_first_import():
    subprocess.run([sys.executable, "-c", "from openmm_minimal import LangevinIntegrator"], check=True)


def test_defaults_come_from_the_model_and_can_be_changed(model):
    defaults, integrator = model.file.dynamics / "Langevin", LangevinIntegrator(model, 280 * unit.kelvin, seed=7)
    assert integrator.getStepSize() == defaults.number("step") * unit.picosecond
    assert integrator.getFriction() == defaults.number("friction") / unit.picosecond
    assert (integrator.getTemperature(), integrator.getRandomNumberSeed()) == (280 * unit.kelvin, 7)
    changed = LangevinIntegrator(model, 280, friction=5 / unit.picosecond, step_size=2 * unit.femtosecond)
    assert (changed.getFriction()._value, changed.getStepSize()._value) == pytest.approx((5, 0.002))
    with pytest.raises(InputError, match="step size"):
        LangevinIntegrator(model, 280, step_size=0)
    with pytest.raises(InputError, match="load_model"):
        LangevinIntegrator(280, 1)


@pytest.mark.parametrize("ordinary", [False, pytest.param(True, marks=pytest.mark.slow)])
def test_dynamics_holds_temperature_chirality_and_planarity(model, ordinary):
    peptide = model.build("AIPFA")
    system = model.create_system(peptide.topology, **(ORDINARY if ordinary else {}))
    integrator = ordinary_integrator(350) if ordinary else LangevinIntegrator(model, 350, seed=1)
    integrator.setFriction(5)
    xyz, temperatures = run(system, peptide.positions, integrator, "Reference", 30, 80)
    assert abs(temperatures.mean() - 350) < 4 * temperatures.std(ddof=1) / np.sqrt(len(temperatures))
    quadruples = [[(i, "N"), (i, "CA"), (i, "C"), (i, "CB")] for i in range(5)]
    quadruples += [[(i, "CA"), (i, "C"), (i + 1, "N"), (i + 1, "CA")] for i in range(4)]
    atoms = [[index_of(peptide.topology, *atom) for atom in quadruple] for quadruple in quadruples]
    deviations = dihedral_angles(xyz[:, atoms]) - dihedral_angles(bare_positions(peptide)[atoms])
    assert np.cos(deviations).min() > np.cos(np.radians(45))


@pytest.mark.slow
@pytest.mark.parametrize(("ordinary", "frames"), [(False, 2000), (True, 800)])
def test_native_hairpin_survives(model, data, single_precision_platform, ordinary, frames):
    if not has_all_atoms(model):
        pytest.skip("only the all-atom models have this hairpin as a stable state")
    peptide = model.read(data / "structures" / "1GB1.pdb", residues="41-56", relax=True)
    system = model.create_system(peptide.topology, **(ORDINARY if ordinary else {}))
    integrator = ordinary_integrator(250) if ordinary else LangevinIntegrator(model, 250, seed=1)
    xyz, temperatures = run(system, peptide.positions, integrator, single_precision_platform, frames, 100)
    topology = mdtraj.Topology.from_openmm(peptide.topology)
    native, backbone = mdtraj.Trajectory(bare_positions(peptide), topology), topology.select("backbone")
    rmsd = mdtraj.rmsd(mdtraj.Trajectory(xyz, topology), native, atom_indices=backbone)
    print(f"Backbone RMSD in nm, by quarter: {rmsd.reshape(4, -1).mean(axis=1)}; at most {rmsd.max():.3f}")
    print(f"Kinetic temperature: {temperatures.mean():.1f} K; at most {temperatures.max():.0f} K")
    assert np.median(rmsd[-frames // 4 :]) < 0.4
    assert temperatures.mean() == pytest.approx(250, rel=0.03)
    assert temperatures.max() < 1.5 * 250


def test_stiffer_springs_scale_the_geometry_alone_and_stay_with_a_run(tmp_path):
    model = omm.load_model()
    stiff, peptide = model.with_stiffness(4), model.build("AGA")
    strained = replace(peptide, positions=1.02 * peptide.positions)
    plain = energy_terms(model, strained, "openmm")
    assert energy_terms(stiff, strained, "openmm") == pytest.approx(plain | {"geometry": 4 * plain["geometry"]})
    options = {"integrator": "langevin", "platform": "Reference", "temperatures": 300, "sample_interval": 20}
    omm.fold("AGA", tmp_path, model=stiff, steps=20, progress=False, **options)
    run = omm.resume(tmp_path, steps=40, progress=False)
    assert (run.model, run.steps, run.summary["time_step"]) == ("irback2003 with stiffness 4", 40, 0.0025)
    assert 'bond="400000.0"' in (tmp_path / "model.xml").read_text(encoding="utf-8")
    for name, factor, message in (("irback2003", 0.5, "from 1 to 100"), ("sung1999", 4, "has no springs")):
        with pytest.raises(omm.InputError, match=message):
            omm.load_model(name).with_stiffness(factor)
