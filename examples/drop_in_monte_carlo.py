"""Torsion Monte Carlo in an ordinary OpenMM Simulation, with a restraint that draws a peptide's ends together.

python drop_in_monte_carlo.py [moves]
"""

import sys

import openmm
from openmm import app, unit

import openmm_minimal as omm

moves = int(sys.argv[1]) if len(sys.argv) > 1 else 10_000

model = omm.load_model("irback2003")
peptide = model.build("AVDGTA")
system = model.create_system(peptide.topology)

first, *_, last = (atom.index for atom in peptide.topology.atoms() if atom.name == "CA")
restraint = openmm.HarmonicBondForce()
restraint.addBond(first, last, 0.55 * unit.nanometer, 1000 * unit.kilojoule_per_mole / unit.nanometer**2)
restraint.setForceGroup(31)  # apart from the model's terms, which start at group 0
system.addForce(restraint)

integrator = omm.TorsionMCIntegrator(peptide.topology, 297 * unit.kelvin, seed=1)
simulation = app.Simulation(peptide.topology, system, integrator, openmm.Platform.getPlatformByName("CPU"))
simulation.context.setPositions(peptide.positions)
simulation.reporters.append(app.StateDataReporter(sys.stdout, max(1, moves // 10), step=True, potentialEnergy=True))
simulation.step(moves)

for name in integrator.move_names:
    print(f"{name}: {integrator.accepted[name]} of {integrator.attempted[name]} accepted")
positions = simulation.context.getState(positions=True).getPositions()
print(f"End-to-end distance: {unit.norm(positions[last] - positions[first]).value_in_unit(unit.nanometer):.2f} nm")
