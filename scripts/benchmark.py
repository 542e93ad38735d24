"""Measures the speed of the compiled engine, beside OpenMM's CPU platform. Run it on an otherwise idle machine."""

import argparse
import os
import platform
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np
import openmm

import openmm_minimal as omm
from openmm_minimal.models.torsion import TorsionModel
from openmm_minimal.platforms import create_context
from openmm_minimal.walkers.torsion import TorsionEngine, TorsionWalker


class Case(NamedTuple):
    model: str
    label: str
    sequence: str
    temperature: float


CASES = [
    Case("irback2003", "GB1 hairpin", "GEWTYDDATKTFTVTE", 297.0),
    Case("favrin2002", "protein A", "QQNAFYEILHLPNLNEEQRNGFIQSLKDDPSQSANLLAEAKKLNDA", 312.0),
]

REPLICAS = 8
EQUILIBRATION = 1_000_000
BATCH = 50_000


def equilibrated(case: Case) -> tuple[TorsionEngine, list[TorsionWalker]]:
    """Half of the replicas start as coils and half as helices, since a compact chain costs more."""
    model = omm.load_model(case.model)
    assert isinstance(model, TorsionModel)
    engine = TorsionEngine(model, model.tree(case.sequence))
    starts = [model.build(case.sequence, ("random", "helix")[seed % 2], seed).torsions for seed in range(REPLICAS)]
    walkers = [engine.walker_at(np.array(start), np.random.SeedSequence(seed)) for seed, start in enumerate(starts)]
    moves_per_second(walkers, case.temperature, threads=2, steps=EQUILIBRATION)
    return engine, walkers


def moves_per_second(walkers: list[TorsionWalker], temperature: float, threads: int, steps: int = BATCH) -> float:
    start = time.perf_counter()
    with ThreadPoolExecutor(threads) as pool:
        list(pool.map(lambda walker: walker.advance(steps, temperature), walkers))
    return steps * len(walkers) / (time.perf_counter() - start)


def openmm_energies_per_second(case: Case, positions: np.ndarray, evaluations: int = 300) -> float:
    """Of the model's own terms, without forces, on one thread."""
    model = omm.load_model(case.model)
    context = create_context(model.create_system(model.tree(case.sequence).topology), openmm.VerletIntegrator(1), "CPU")
    context.setPositions(positions)
    groups = set(range(len(model.terms)))
    context.getState(energy=True, groups=groups)
    start = time.perf_counter()
    for _ in range(evaluations):
        context.getState(energy=True, groups=groups)
    return evaluations / (time.perf_counter() - start)


def report_speed(case: Case, repeats: int) -> None:
    engine, walkers = equilibrated(case)
    # One and two threads take turns, so that a change in the machine's speed hits both alike.
    rates = [[moves_per_second(walkers, case.temperature, threads) for threads in (1, 2)] for _ in range(repeats)]
    one, two = (statistics.median(column) for column in zip(*rates, strict=True))
    reference = openmm_energies_per_second(case, walkers[0].positions())
    print(f"{case.model}, {case.label} ({engine.tree.n_atoms} atoms) at {case.temperature:g} K")
    print(f"  compiled, one core    {one:12,.0f} moves/s")
    print(f"  compiled, two cores   {two:12,.0f} moves/s    {two / one:.2f} times one core")
    print(f"  OpenMM CPU, one core  {reference:12,.0f} energies/s {one / reference:.0f} moves in the time of one")


def report_start_up() -> None:
    def seconds(*arguments: str) -> float:
        start = time.perf_counter()
        subprocess.run([sys.executable, "-m", "openmm_minimal", *arguments], env=env, check=True, capture_output=True)
        return time.perf_counter() - start

    with tempfile.TemporaryDirectory() as folder:
        env = os.environ | {"NUMBA_CACHE_DIR": folder}
        first, second = (seconds("fold", CASES[0].sequence, "--steps", "1", "--out", f"{folder}/{k}") for k in "ab")
        memory = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        print(f"A one-step fold takes {first:.1f} s and {memory:.0f} MB the first time, and then {second:.1f} s.")
        print(f"--help takes {seconds('--help'):.2f} s.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", choices=sorted({case.model for case in CASES}), help="default: all")
    parser.add_argument("--repeats", type=int, default=9, help="timings of which the median is reported")
    arguments = parser.parse_args()
    print(f"{platform.machine()}, {os.cpu_count()} cores, OpenMM {openmm.__version__}")
    report_start_up()
    for case in CASES:
        if arguments.model in (None, case.model):
            report_speed(case, arguments.repeats)


if __name__ == "__main__":
    main()
