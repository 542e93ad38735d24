"""Measures packed dynamics on one OpenMM platform, for several numbers of replicas. Run it on an idle machine.

On PoCL, set POCL_MAX_PTHREAD_COUNT=1 for the rate of one core. The first run also compiles OpenMM's kernels.
"""

import argparse
import multiprocessing
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np

import openmm_minimal as omm
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.engines.timing import engine_rate

SEQUENCES = {"sung1999": "Ac-VVVVVGGVVVVV-NH2", "vangiessen2006": "LALALALALA"}
HAIRPIN = "GEWTYDDATKTFTVTE"


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def measure(name: str, platform: str, count: int, seconds: float) -> str:
    """With no replicas, of one that is not packed."""
    model = omm.load_model(name)
    start = model.build(SEQUENCES.get(name, HAIRPIN), "helix")
    engine = create_engine("openmm", model, start, "langevin", platform, packed=count > 0)
    walkers = [engine.walker(start, seed) for seed in np.random.SeedSequence(1).spawn(max(count, 1))]
    walkers[0].energies()  # loads the compiled kernels, which are not part of the Context
    memory, began, temperatures = peak_megabytes(), time.perf_counter(), [300.0] * len(walkers)
    engine.advance(walkers, 1, temperatures)
    ready = time.perf_counter()
    engine.advance(walkers, 0, temperatures)
    pause = time.perf_counter() - ready
    rate = engine_rate(
        engine, walkers, 300.0, int(model.run_defaults("openmm", "langevin")["exchange_interval"]), seconds
    )
    if not count:
        return f"{'one, unpacked':>14}{rate:16,.0f}"
    return f"{count:14}{rate:16,.0f}{ready - began:10.1f} s{1000 * pause:10.1f} ms{peak_megabytes() - memory:10.0f} MB"


def report_packed(
    name: str, platform: str = "OpenCL", counts: tuple[int, ...] = (16, 64, 256), seconds: float = 2
) -> None:
    """Each number of replicas has a process of its own, whose peak memory is then that of its Context."""
    print(f"{name}, {SEQUENCES.get(name, HAIRPIN)}, on {platform}")
    print(f"{'replicas':>14}{'steps a second':>16}{'Context':>12}{'exchange':>13}{'host memory':>13}")
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool:
        for count in (0, *counts):
            print(pool.submit(measure, name, platform, count, seconds).result(), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", default="irback2003")
    parser.add_argument("--platform", default="OpenCL")
    parser.add_argument("--replicas", nargs="+", type=int, default=[16, 64, 256])
    parser.add_argument("--seconds", type=float, default=2, help="for each timing")
    arguments = parser.parse_args()
    report_packed(arguments.model, arguments.platform, tuple(arguments.replicas), arguments.seconds)


if __name__ == "__main__":
    main()
