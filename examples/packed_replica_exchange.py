"""Replica exchange in your own OpenMM script, with all replicas in one Context so that a GPU has enough to do.

    python packed_replica_exchange.py [platform] [replicas] [exchanges]

It prints the mean radius of gyration of a short helix former at each temperature. For a GPU, try: CUDA 128 2000
"""

import sys

import numpy as np

import openmm_minimal as omm

platform = sys.argv[1] if len(sys.argv) > 1 else None
count = int(sys.argv[2]) if len(sys.argv) > 2 else 8
exchanges = int(sys.argv[3]) if len(sys.argv) > 3 else 20
GAS_CONSTANT = 0.0083144626  # kJ/mol/K

model = omm.load_model("favrin2002")
peptide = model.build("AAAAAA", "helix")
system = model.create_system(peptide.topology, removeCMMotion=False)  # add your own forces here

ladder = np.geomspace(270, 450, count)
replicas = omm.PackedReplicas(system, omm.LangevinIntegrator(model, 300, seed=1), ladder, platform)
replicas.set_positions(peptide.positions)
replicas.draw_velocities(seed=1)

random, on_rung, radii = np.random.default_rng(1), np.arange(count), []
for exchange in range(exchanges):
    replicas.step(200)
    positions = replicas.positions()
    positions -= positions.mean(axis=1, keepdims=True)
    replicas.set_positions(positions)  # replicas diffuse, and single precision is best near the origin
    radii.append(np.sqrt((positions**2).sum(axis=2).mean(axis=1))[on_rung])
    energies = replicas.energies()
    for rung in range(exchange % 2, count - 1, 2):
        cold, hot = on_rung[rung : rung + 2]
        gain = (1 / ladder[rung] - 1 / ladder[rung + 1]) / GAS_CONSTANT * (energies[cold] - energies[hot])
        if gain > -random.standard_exponential():
            on_rung[rung : rung + 2] = hot, cold
    replicas.set_temperatures(ladder[np.argsort(on_rung)])

for temperature, radius in zip(ladder, np.mean(radii[exchanges // 2 :], axis=0), strict=True):
    print(f"{temperature:5.0f} K  {radius:.3f} nm")
