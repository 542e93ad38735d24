"""Melt a helix, and look at its coldest and hottest ensembles with MDTraj.

python analysis_with_mdtraj.py DIRECTORY
"""

import sys

import mdtraj

import openmm_minimal as omm

run = omm.fold("Ac-AAAAKAAAAKAAAAKA-NH2", sys.argv[1], temperatures="260:400:4", start="helix", steps=5e5, seed=1)

for temperature in run.temperatures[[0, -1]]:
    frames = run.trajectory(temperature)
    frames = frames[len(frames) // 2 :]  # the first half still remembers the start
    helix = (mdtraj.compute_dssp(frames) == "H").mean()
    radius = mdtraj.compute_rg(frames).mean()
    bonds = sum(map(len, mdtraj.wernet_nilsson(frames))) / len(frames)
    print(f"{temperature:.0f} K: helix {helix:.2f}, radius of gyration {radius:.2f} nm, hydrogen bonds {bonds:.1f}")
