"""Find a short helix's folding temperature, and then time its folding in water at that temperature.

    python helix_folding_time.py PPPPPPPPPP --out helix

P is hydrophobic and H is hydrophilic, as in van Giessen and Straub (2006). The defaults take some minutes.
"""

import argparse
from pathlib import Path

import openmm_minimal as omm

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("sequence", nargs="?", default="PPPPPPPPPP")
parser.add_argument("--out", type=Path, default="helix")
parser.add_argument("--temperature", type=float, help="in kelvin; without it, replica exchange finds one")
parser.add_argument("--runs", type=int, default=32, help="the engine advances 16 at a time")
parser.add_argument("--nanoseconds", type=float, default=100, help="after which a run counts as unfinished")
arguments = parser.parse_args()

model = omm.load_model("vangiessen2006", alphabet="PH")
temperature = arguments.temperature
if temperature is None:
    summary = omm.fold(arguments.sequence, arguments.out / "melting", model=model, seed=1).summary
    temperature = summary["folding_temperature"]
    if temperature is None:
        raise SystemExit("The helix does not melt within the model's ladder. Give --temperature.")
    print(f"Folding temperature: {temperature:.0f} +/- {summary['folding_temperature_error']:.0f} K")

# A run has folded once all its CA distances are within 0.5 A of the helix's.
run = omm.kinetics(
    arguments.sequence,
    arguments.out / "kinetics",
    model=model,
    temperature=temperature,
    runs=arguments.runs,
    steps=round(1000 * arguments.nanoseconds / model.options["time_step"]),
    target="overlap>0.999",
    until_target=True,
    seed=1,
)
passage = run.summary["kinetics"]["first_passage"]
print(f"{passage['finished']} of {arguments.runs} runs folded")
if passage["mean_ns_error"] is not None:
    print(f"Mean folding time: {passage['mean_ns']:.0f} +/- {passage['mean_ns_error']:.0f} ns")
print("Survival curve and nucleation:", run.path / "report.html")
