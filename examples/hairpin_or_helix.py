"""One energy function folds a valine peptide into a hairpin and an alanine peptide into a helix, both at 274 K.

    python hairpin_or_helix.py --out sung

These are simulations 1 and 12 of Sung (1999). Each starts from an extended chain and takes a few minutes on one core.
"""

import argparse
from pathlib import Path

import mdtraj

import openmm_minimal as omm

PEPTIDES = {"valine": "Ac-VVVVVGGVVVVV-NH2", "alanine": "Ac-AAQAAAAQAAAAQAAY-NH2"}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--out", type=Path, default="sung")
parser.add_argument("--steps", default="2e8")
parser.add_argument("--seed", type=int, default=1)
arguments = parser.parse_args()

for name, sequence in PEPTIDES.items():
    run = omm.fold(sequence, arguments.out / name, model="sung1999", steps=arguments.steps, seed=arguments.seed)
    print(f"{sequence}: hairpin {run.summary['hairpin_fraction'][0]:.0%}, helix {run.summary['helix_fraction'][0]:.0%}")

    # DSSP writes E for a strand, H for an alpha helix and T for a turn. The caps have no letter.
    letters = mdtraj.compute_dssp(run.trajectory(), simplified=False)[:, 1:-1]
    for letter, structure in (("E", "strand"), ("H", "helix")):
        frame = (letters == letter).sum(axis=1).argmax()
        text = "".join(letters[frame]).replace(" ", "-")
        print(f"  most {structure}: {text} at step {run.observables()['step'][frame]:.3g}")
    print(f"  report: {run.path / 'report.html'}")
