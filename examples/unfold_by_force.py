"""Pulls the GB1 hairpin open by its ends, and prints its length and hairpin content against the force.

    python unfold_by_force.py --out pulled

Each force is a run of its own in equilibrium, and takes about a minute on two cores. Populations from runs this short
have large errors; the opening of the hairpin is much larger.
"""

import argparse
from pathlib import Path

import mdtraj
import numpy as np

import openmm_minimal as omm

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--out", type=Path, default="pulled")
parser.add_argument("--forces", type=float, nargs="+", default=[0, 5, 10, 20, 40], help="in pN")
parser.add_argument("--steps", default="1e7")
parser.add_argument("--seed", type=int, default=1)
arguments = parser.parse_args()

TEMPERATURE = 273


def end_to_end(frames: mdtraj.Trajectory) -> np.ndarray:
    return mdtraj.compute_distances(frames, [frames.topology.select("name CA")[[0, -1]]])[:, 0]


print("force (pN)    end to end (nm)    hairpin fraction")
for force in arguments.forces:
    run = omm.fold(
        "GEWTYDDATKTFTVTE",
        arguments.out / f"{force:g}pN",
        restraints=omm.PullingForce("1:CA", "16:CA", force=f"{force}pN"),
        steps=arguments.steps,
        seed=arguments.seed,
    )
    length, hairpin = (
        run.average(function, TEMPERATURE) for function in (end_to_end, omm.observables.hairpin_fraction)
    )
    print(f"{force:10g}    {length.value:6.2f} +/- {length.error:.2f}    {hairpin.value:6.2f} +/- {hairpin.error:.2f}")
