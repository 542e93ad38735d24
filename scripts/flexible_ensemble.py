"""Measures how far the springs of dynamics shift a torsion model from the rigid ensemble that it was fitted with.

It folds a short helix former at three temperatures: by Monte Carlo, and by dynamics with the model's springs and with
stiffer ones. Each is an ordinary run in --out. Run it again to finish them, or with more --nanoseconds to extend them.
"""

import argparse
import math
from pathlib import Path
from typing import Any

import numpy as np

import openmm_minimal as omm

# Short, since a step costs as the square of the length and a longer helix also folds more slowly.
SEQUENCE = "Ac-AAAAAAAA-NH2"
TEMPERATURES = [273.0, 300.0, 330.0]
MEASURES = ("helix_content", "helix_fraction")
SAMPLE_PICOSECONDS = 5


def finished(path: Path, steps: int, **keywords: Any) -> omm.Run:
    if not (path / "run.json").exists():
        omm.fold(SEQUENCE, path, steps=steps, temperatures=TEMPERATURES, seed=1, threads=1, **keywords)
    elif (done := omm.Run(path).steps) < steps:
        omm.resume(path, steps=steps, threads=1)
    elif not (path / "summary.json").exists() or omm.Run(path).summary["steps"] != done:
        omm.analyze(path)
    return omm.Run(path)


def report(label: str, run: omm.Run, rigid: omm.Run) -> None:
    print(f"  {label}")
    for measure in MEASURES:
        (mean, error), (base, base_error) = (
            np.array([r.summary[measure], r.summary[f"{measure}_error"]], float) for r in (run, rigid)
        )
        print(f"    {measure:16}" + "".join(f"{m:10.3f} +/- {e:.3f}" for m, e in zip(mean, error, strict=True)))
        if run is not rigid:
            shifts = zip(mean - base, np.hypot(error, base_error), strict=True)
            print(f"    {'  less rigid':16}" + "".join(f"{m:+10.3f} +/- {e:.3f}" for m, e in shifts))
    for warning in run.summary["warnings"]:
        print(f"    Warning: {warning}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, required=True, help="the folder for the runs")
    parser.add_argument("--model", nargs="+", default=["irback2003", "irback2009"])
    parser.add_argument("--stiffness", nargs="+", type=float, default=[1, 4], help="factors for all springs")
    parser.add_argument("--nanoseconds", type=float, default=25, help="for each replica in dynamics")
    parser.add_argument("--moves", type=float, default=1.2e8, help="for each replica in Monte Carlo")
    parser.add_argument("--platform", default="OpenCL", help="on a CPU, OpenCL through PoCL is the fastest")
    parser.add_argument("--repeats", type=int, default=1, help="independent ladders; a GPU has room for 80")
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True, exist_ok=True)
    for name in arguments.model:
        rigid = finished(arguments.out / f"{name}-rigid", round(arguments.moves), model=name)
        runs = {"rigid": rigid}
        for factor in arguments.stiffness:
            model = omm.load_model(name).with_stiffness(factor)
            step = (model.file.dynamics / "Langevin").number("step")
            interval = round(SAMPLE_PICOSECONDS / step)
            runs[f"springs times {factor:g}, step {1000 * step:.3g} fs"] = finished(
                arguments.out / f"{name}-stiffness-{factor:g}",
                interval * math.ceil(1000 * arguments.nanoseconds / SAMPLE_PICOSECONDS),
                model=model,
                integrator="langevin",
                platform=arguments.platform,
                repeats=arguments.repeats,
                sample_interval=interval,
            )
        print(f"{name}, {SEQUENCE} at {', '.join(f'{kelvin:g}' for kelvin in TEMPERATURES)} K")
        for label, run in runs.items():
            report(label, run, rigid)


if __name__ == "__main__":
    main()
