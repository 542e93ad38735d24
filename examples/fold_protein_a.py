"""Fold a three-helix bundle from its sequence, quench it, and compare the minima with the NMR structure.

    python fold_protein_a.py 1BDD.pdb --out protein-a

The structure is only compared with. The defaults take about 15 minutes on two cores.
"""

import argparse

import numpy as np

import openmm_minimal as omm

SEQUENCE = "QQNAFYEILHLPNLNEEQRNGFIQSLKDDPSQSANLLAEAKKLNDA"  # residues 10-55 of protein A's B domain

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("native", help="the wwPDB entry 1BDD")
parser.add_argument("--out", default="protein-a")
parser.add_argument("--steps", default="4e7")
parser.add_argument("--frames", type=int, default=500)
arguments = parser.parse_args()

# Bundles form and melt within this range, so it puts all replicas where they count.
run = omm.fold(
    SEQUENCE,
    arguments.out,
    model="favrin2002",
    temperatures="271.7:360:8",
    steps=arguments.steps,
    native=arguments.native,
    residues="10-55",
    seed=1,
)
print("Collapse temperature (K):", run.summary["melting_temperature"], "+/-", run.summary["melting_temperature_error"])

minima = omm.quench(run, frames=arguments.frames).minima.table  # in order of energy
rmsd = 10 * minima["backbone_rmsd"]
print(f"Lowest minimum: {minima['energy'][0]:.1f} kJ/mol, {rmsd[0]:.1f} A from the native structure")
print(f"Nearest minimum: {rmsd.min():.1f} A, in the cluster of rank {minima['rank'][rmsd.argmin()]}")

# The mirror-image packing of the three helices lies beyond 8 A.
for row in np.flatnonzero(rmsd < 6)[:1]:
    print(
        f"Lowest of native topology: {minima['energy'][row]:.1f} kJ/mol, {rmsd[row]:.1f} A, rank {minima['rank'][row]}"
    )
