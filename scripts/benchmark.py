"""Measures the speed of the compiled engines, beside OpenMM's CPU platform. Run it on an otherwise idle machine.

Under mpiexec it measures the cost of an exchange between the ranks instead.
"""

import argparse
import os
import pickle
import platform
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import openmm
from benchmark_packed import report_packed

import openmm_minimal as omm
from openmm_minimal.core.ranks import world
from openmm_minimal.engines.openmm.platforms import available_platforms, create_context
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.engines.torsion.walker import TorsionEngine
from openmm_minimal.molecule.peptide import Peptide
from openmm_minimal.molecule.sequence import Sequence, parse_sequence, with_bonds
from openmm_minimal.sampling.exchange import ReplicaExchange
from openmm_minimal.sampling.settings import Settings

HAIRPIN = "GEWTYDDATKTFTVTE"
FIFTY = "MTYKLILNGKTLKGETTTEAVDAATAEKVFKQYANDNGVDGEWTYDDATK"
MIX = {"side_chain": 56.0, "pivot": 22.0, "semi_local": 22.0}


class Case(NamedTuple):
    """`local` takes the moves or the friction of kinetics. `mix` replaces a torsion model's own."""

    model: str
    label: str
    sequence: str | Sequence
    temperature: float
    options: dict[str, str] = {}
    local: bool = False
    mix: dict[str, float] | None = None


CASES = [
    Case("irback2003", "GB1 hairpin", HAIRPIN, 297.0),
    Case("favrin2002", "protein A", "QQNAFYEILHLPNLNEEQRNGFIQSLKDDPSQSANLLAEAKKLNDA", 312.0),
    Case("irback2009", "GB1 hairpin", HAIRPIN, 300.0, mix=MIX),
    Case("minimal2026", "GB1 hairpin", HAIRPIN, 300.0, mix=MIX),
    Case("vangiessen2006", "ten residues", "PHPHPHPHPH", 350.0, {"alphabet": "PH"}, local=True),
    Case("sung1999", "valine hairpin", "Ac-VVVVVGGVVVVV-NH2", 274.0, local=True),
    Case("kolinski1999", "GB1 hairpin", HAIRPIN, 279.0, {"secondary": "CEEEEECCCCEEEEEC"}),
]

LOOPS: list[tuple[str, dict[str, Any]]] = [
    ("KWCFRVCYRGICYRRCR", {"disulfides": "3-16,7-12"}),
    ("CKGTGKSCSRIAYNCCTGSCRSGKC", {"disulfides": "1-16,8-20,15-25"}),
    ("cyclo(GDAYAQWLADGGPSSGRPPPSG)", {}),
    ("cyclo(GRCTKSIPPICFPD)", {"disulfides": "3-11", "cis": 8}),
    ("cyclo(GFCRCLCRRGVCRCICTR)", {"disulfides": "3-16,5-14,7-12"}),
]

GROUPS = 8
EQUILIBRATION_SECONDS = 0.5
BATCH_SECONDS = 0.06


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    start = time.perf_counter()
    for _ in range(repeats):
        work()
    return (time.perf_counter() - start) / repeats


def torsion_engine(model: Any, sequence: str | Sequence, mix: dict[str, float]) -> TorsionEngine:
    return TorsionEngine(model, model.tree(sequence), replace(model.moves(), mixes={0: mix}))


class Trial:
    """Groups of as many replicas as the engine advances at once. Half start as helices, which cost more."""

    def __init__(self, case: Case, start: Peptide | None = None) -> None:
        self.model, self.temperature = omm.load_model(case.model, **case.options), case.temperature
        self.molecule = self.model.build(case.sequence)
        integrator = self.model.run_defaults("compiled", None)["integrator"]
        self.engine = create_engine("compiled", self.model, self.molecule, integrator, local=case.local)
        if case.mix:
            self.engine = torsion_engine(self.model, case.sequence, case.mix)
        seeds = range(GROUPS * self.engine.lanes)
        starts = [start or self.model.build(case.sequence, ("random", "helix")[k % 2], k) for k in seeds]
        walkers = [self.engine.walker(starts[k], np.random.SeedSequence(k)) for k in seeds]
        self.groups = [walkers[first::GROUPS] for first in range(GROUPS)]
        self.rate(100, 2)
        each = self.rate(2000, 1) / self.engine.lanes
        self.rate(round(EQUILIBRATION_SECONDS * each), 2)
        self.batch = round(BATCH_SECONDS * each)

    def rate(self, steps: int, threads: int) -> float:
        """Steps a second, summed over replicas."""
        temperatures = [self.temperature] * self.engine.lanes
        with ThreadPoolExecutor(threads) as pool:
            work = seconds(lambda: list(pool.map(lambda g: self.engine.advance(g, steps, temperatures), self.groups)))
        return steps * GROUPS * self.engine.lanes / work

    def openmm_rate(self) -> float:
        """Energies a second of the model's own terms, with forces if the engine is dynamics, on one thread."""
        context = create_context(self.model.create_system(self.molecule.topology), openmm.VerletIntegrator(1), "CPU")
        context.setPositions(self.groups[0][0].positions())
        wanted = {"energy": True, "forces": not self.engine.moves, "groups": set(range(len(self.model.terms)))}
        context.getState(**wanted)
        return 1 / seconds(lambda: context.getState(**wanted), 30)


def report_speed(case: Case, repeats: int, start: Peptide | None = None) -> None:
    trial = Trial(case, start)
    # One and two threads take turns, so that a change in the machine's speed hits both alike.
    rates = [[trial.rate(trial.batch, threads) for threads in (1, 2)] for _ in range(repeats)]
    one, two = (statistics.median(column) for column in zip(*rates, strict=True))
    reference = trial.openmm_rate()
    print(f"{case.model}, {case.label} ({trial.molecule.topology.getNumAtoms()} sites) at {case.temperature:g} K")
    print(f"  compiled, one core    {one:12,.0f} steps/s")
    print(f"  compiled, two cores   {two:12,.0f} steps/s    {two / one:.2f} times one core")
    print(f"  OpenMM CPU, one core  {reference:12,.0f} energies/s {one / reference:.0f} steps in the time of one")


def report_scaling() -> None:
    """Of irback2009, on a helix, so that the density is the same at every length."""

    def size(tables: Any) -> int:
        return sum(map(size, tables)) if isinstance(tables, tuple) else getattr(tables, "nbytes", 0)

    model = omm.load_model("irback2009")
    for sequence in (FIFTY, 10 * FIFTY):
        costs, helix = [], model.build(sequence, "helix")
        for move in MIX:
            engine = torsion_engine(model, sequence, {move: 1})
            walker = engine.walker(helix, np.random.SeedSequence(1))
            walker.advance(2000, 300.0)
            best = min(seconds(partial(walker.advance, 2000, 300.0)) for _ in range(3))
            costs.append(f"{move} {best / 2000 * 1e6:.1f} us")
        memory = f"tables {size(engine.molecule) / 1e6:.2f} MB, replica {size(walker.replica) / 1e6:.2f} MB"
        print(f"irback2009, {len(sequence)} residues: {', '.join(costs)}; {memory}")


def report_loops(repeats: int) -> None:
    """The cost of a move of irback2009 at 300 K, beside that of the same residues as an open chain."""
    model = omm.load_model("irback2009")
    for sequence, bonds in LOOPS:
        sequences = (with_bonds(parse_sequence(sequence), **bonds), Sequence(parse_sequence(sequence).chains))
        trials = [Trial(Case(model.name, "", own, 300.0)) for own in sequences]
        rates = [[trial.rate(trial.batch, 1) for trial in trials] for _ in range(repeats)]
        closed, linear = (1e6 / statistics.median(column) for column in zip(*rates, strict=True))
        print(
            f"{sequence} {bonds}: {closed:.1f} us a move, {closed / linear:.2f} times the open chain's {linear:.1f} us"
        )


def report_start_up(model: str) -> None:
    def command(*arguments: str) -> float:
        line = [sys.executable, "-m", "openmm_minimal", *arguments]
        return seconds(lambda: subprocess.run(line, env=env, check=True, capture_output=True))

    with tempfile.TemporaryDirectory() as folder:
        env = os.environ | {"NUMBA_CACHE_DIR": folder}
        first, second = (
            command("fold", HAIRPIN, "--model", model, "--steps", "1", "--out", f"{folder}/{k}") for k in "ab"
        )
        memory = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        print(f"A one-step fold with {model} takes {first:.1f} s the first time and then {second:.1f} s.")
        print(f"The largest so far took {memory:.0f} MB. --help takes {command('--help'):.2f} s.")


def report_exchange() -> None:
    """With one replica for each rank, every rank unpacks a row from each and runs the sampler on them all."""
    ranks, row = world(), np.zeros(11)
    passing = seconds(lambda: (ranks.share({ranks.rank: row}), ranks.share((0, False))), 2000)
    if ranks.rank > 0:
        return
    print(f"Passing the energies between {ranks.size} ranks takes {passing * 1e6:.0f} us.")
    for count in (8, 64, 1000):
        settings = Settings(1, tuple(np.geomspace(273, 366, count)), count, ReplicaExchange.name, 1, 1, 1)
        sampler = ReplicaExchange(settings, np.random.SeedSequence(1))
        deciding = seconds(partial(sampler.update, 1, np.zeros(count)), 100)
        unpacking = count * seconds(partial(pickle.loads, pickle.dumps({0: row})), 1000)
        print(f"  {count:4d} replicas: unpacking {unpacking * 1e6:.0f} us, deciding {deciding * 1e6:.0f} us")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", choices=sorted({case.model for case in CASES}), help="default: all")
    parser.add_argument("--repeats", type=int, default=9, help="timings of which the median is reported")
    parser.add_argument("--start-up", action="store_true", help="also time the first run, with an empty cache")
    parser.add_argument("--native", metavar="FILE", help="also time irback2009 from this structure, such as 1GB1")
    arguments = parser.parse_args()
    if world().size > 1:
        report_exchange()
        return
    print(f"{platform.machine()}, {os.cpu_count()} cores, OpenMM {openmm.__version__}")
    cases = [case for case in CASES if arguments.model in (None, case.model)]
    # This comes first, because a child's peak memory counts that of its parent.
    for model in dict.fromkeys(case.model for case in cases if arguments.start_up):
        report_start_up(model)
    for case in cases:
        report_speed(case, arguments.repeats)
    if arguments.native:
        start = omm.load_model("irback2009").read(arguments.native, relax=True)
        report_speed(Case("irback2009", "native", start.sequence, 300.0, mix=MIX), arguments.repeats, start)
    if arguments.model in (None, "irback2009"):
        report_scaling()
        report_loops(arguments.repeats)
    if arguments.model in (None, "irback2003") and "OpenCL" in available_platforms():
        report_packed("irback2003")


if __name__ == "__main__":
    main()
