"""Let six copies of the amyloid-beta fragment 16-22 assemble in a periodic box.

    python assemble_amyloid_fragment.py --out amyloid

The chains start apart, as random coils. Open report.html in the run directory for the plots.
"""

import argparse

import openmm_minimal as omm

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--out", default="amyloid")
parser.add_argument("--steps", default="3e6")
parser.add_argument("--threads", type=int)
arguments = parser.parse_args()

# At this concentration, in mM, the range goes from one hexamer to free chains.
run = omm.fold(
    "Ac-KLVFFAE-NH2",
    arguments.out,
    model="irback2009",
    copies=6,
    concentration=10,
    temperatures="300:480:6",
    steps=arguments.steps,
    threads=arguments.threads,
    seed=1,
)

columns = ("temperatures", "largest_oligomer", "strand_fraction", "antiparallel_bonds", "parallel_bonds")
print(*columns, sep="  ")
for row in zip(*(run.summary[name] for name in columns), strict=True):
    print(*(f"{value:{len(name)}.2f}" for name, value in zip(columns, row, strict=True)), sep="  ")
