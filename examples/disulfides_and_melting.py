"""Melts the hairpin of tachyplesin I with its two disulfides and without them, and plots both curves.

    python disulfides_and_melting.py --out tachyplesin

Each of the two runs takes about seven minutes on two cores.
"""

import argparse
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

import openmm_minimal as omm

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--out", type=Path, default="tachyplesin")
parser.add_argument("--steps", default="4e7")
parser.add_argument("--seed", type=int, default=1)
arguments = parser.parse_args()

SEQUENCE = "KWCFRVCYRGICYRRCR"
FORMS = {"oxidised": "3-16,7-12", "reduced": "none"}

figure = Figure(figsize=(5, 3.4), layout="constrained")
axes = figure.add_subplot(xlabel="Temperature (K)", ylabel="Hairpin (%)", ylim=(0, 102))
for form, disulfides in FORMS.items():
    path = arguments.out / form
    if not path.exists():
        omm.fold(SEQUENCE, path, disulfides=disulfides, model="irback2009", steps=arguments.steps, seed=arguments.seed)
    run = omm.Run(path)
    hairpin, error = (100 * np.array(run.summary[key], float) for key in ("hairpin_fraction", "hairpin_fraction_error"))
    axes.errorbar(run.temperatures, hairpin, error, marker="o", capsize=2, label=form)
    print(form)
    for row in zip(run.temperatures, hairpin, error, strict=True):
        print("  {:5.1f} K  {:5.1f} +/- {:.1f}% hairpin".format(*row))
axes.legend(frameon=False)
figure.savefig(arguments.out / "melting.png", dpi=150)
