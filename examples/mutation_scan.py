"""What a proline, a glycine and a change of charge do to a short alanine helix.

    python mutation_scan.py --out helix-scan

It folds the parent and three variants. `openmm-minimal resume helix-scan --steps 1e8` makes the errors smaller.
"""

import argparse

import openmm_minimal as omm

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--out", default="helix-scan")
parser.add_argument("--steps", default="1e7")
arguments = parser.parse_args()

scan = omm.scan(
    "Ac-AAAAKAAAAKAAAAK-NH2", arguments.out, mutations="A8P,A8G,K5E", model="irback2009", steps=arguments.steps, seed=1
)
for name, variant in scan.summary["variants"].items():
    change, error = variant["folding_free_energy_change"], variant["folding_free_energy_change_error"]
    if error is None:
        print(f"{name}: not determined. {' '.join(variant['warnings'])}")
    else:
        verdict = "" if variant["folding_free_energy_change_significant"] else ", which is within its errors"
        print(f"{name}: ddG = {change:.1f} +/- {error:.1f} kJ/mol{verdict}")
print(f"Table and plot: {scan.path / 'scan.html'}")
