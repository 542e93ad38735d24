"""Fold the hairpin of protein G on a lattice by entropy sampling, and see which of its contacts melt first.

    python hairpin_on_a_lattice.py --out hairpin

The defaults take about a minute on two cores.
"""

import argparse

import mdtraj
import numpy as np

import openmm_minimal as omm

SEQUENCE = "GEWTYDDATKTFTVTE"
CONTACTS = {"D7-K10": (6, 9), "Y5-F12": (4, 11), "W3-V14": (2, 13)}  # from the turn outward

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--out", default="hairpin")
parser.add_argument("--steps", default="2e7")
arguments = parser.parse_args()

# The paper assumes the secondary structure too. Without this bias the model makes a helix of the sequence.
model = omm.load_model("kolinski1999", secondary="CEEEEECCCCEEEEEC")
run = omm.fold(SEQUENCE, arguments.out, model=model, sampler="entropy", steps=arguments.steps, seed=1)
print("Assumed secondary structure:", model.options["secondary"])
print("Transition (K):", run.summary["melting_temperature"], "+/-", run.summary["melting_temperature_error"])

pairs = np.array(list(CONTACTS.values()))
beads, cutoffs = run.topology.select("name SC"), model.contact_cutoffs(SEQUENCE)[*pairs.T]
print("     K", *(f"{name:>7}" for name in CONTACTS))
for temperature in run.temperatures:
    frames = run.trajectory(temperature)
    distances = mdtraj.compute_distances(frames[len(frames) // 2 :], beads[pairs])
    print(f"{temperature:6.1f}", *(f"{share:7.2f}" for share in (distances < cutoffs).mean(axis=0)))
