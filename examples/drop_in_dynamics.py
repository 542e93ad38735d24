"""An ordinary OpenMM dynamics script in which only the force field's name is new.

    python drop_in_dynamics.py structure.pdb [steps]

It writes dynamics.dcd and dynamics.pdb to the current folder.
"""

import sys

from openmm import LangevinMiddleIntegrator, Platform, app, unit

steps = int(sys.argv[2]) if len(sys.argv) > 2 else 10_000
platform = Platform.getPlatformByName("CPU")  # or "CUDA"

pdb = app.PDBFile(sys.argv[1])
forcefield = app.ForceField("minimal/irback2003.xml")  # instead of "amber14-all.xml", "implicit/obc2.xml"
modeller = app.Modeller(pdb.topology, pdb.positions)
modeller.deleteWater()
modeller.addHydrogens(platform=platform)

system = forcefield.createSystem(modeller.topology, nonbondedMethod=app.NoCutoff, constraints=app.HBonds)
integrator = LangevinMiddleIntegrator(280 * unit.kelvin, 1 / unit.picosecond, 4 * unit.femtosecond)
simulation = app.Simulation(modeller.topology, system, integrator, platform)
simulation.context.setPositions(modeller.positions)
simulation.minimizeEnergy(maxIterations=200)
simulation.context.setVelocitiesToTemperature(280 * unit.kelvin)

interval = max(1, steps // 10)
simulation.reporters.append(app.DCDReporter("dynamics.dcd", interval))
simulation.reporters.append(app.PDBReporter("dynamics.pdb", steps))
simulation.reporters.append(
    app.StateDataReporter(sys.stdout, interval, step=True, potentialEnergy=True, temperature=True)
)
simulation.step(steps)
