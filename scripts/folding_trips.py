"""Measures how fast a sampler converges, in folding trips a minute and a population's variance times CPU time.

    python scripts/folding_trips.py hairpin trp-cage --structures DIR --out trips --sampler replica-exchange funnel

A folding trip takes one replica from a CA RMSD below 2.5 Å to above 7 Å and back. The RMSD is a mean over the replica's
last 40,000 moves, and counts only while the replica is at one of the temperatures, without a bias. (The biased state
has such rungs too. A sample's rung is not stored, so it is drawn again.) The population is
that within 3.5 Å at the lowest temperature. For protein A and villin these limits are 4, 8 and 5 Å. The native
serves only to count. CPU time includes learning and analysis, and trips while the sampler learns are not counted.

Runs are kept under --out, and go on from there. Run it on an otherwise idle machine.
"""

import argparse
import json
import time
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

import mdtraj
import numpy as np

import openmm_minimal as omm
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.sampling.funnel.sampler import FROZEN, efforts_in

WINDOW = 40_000


class Case(NamedTuple):
    """The limits are in nm."""

    model: str
    sequence: str
    entry: str
    residues: str | None = None
    folded: float = 0.25
    unfolded: float = 0.7
    populated: float = 0.35


CASES = {
    "hairpin": Case("irback2003", "GEWTYDDATKTFTVTE", "1GB1", "41-56"),
    "trp-cage": Case("irback2009", "NLYIQWLKDGGPSSGRPPPS", "1L2Y"),
    "trpzip2": Case("irback2009", "SWTWENGKWTWK-NH2", "1LE1"),
    "protein-a": Case("favrin2002", "QQNAFYEILHLPNLNEEQRNGFIQSLKDDPSQSANLLAEAKKLNDA", "1BDD", "10-55", 0.4, 0.8, 0.5),
    "villin": Case("irback2009", "MLSDEDFKAVFGMTRSAFANLPLWKQQNLKKEKGLF", "1VII", None, 0.4, 0.8, 0.5),
}


def alpha_rmsd(run: omm.Run, frames: mdtraj.Trajectory) -> np.ndarray:
    assert run.native is not None
    alphas = np.isin(run.native.atoms, run.topology.select("name CA"))
    own, native = frames.xyz[:, run.native.atoms[alphas]], run.native.positions[None, alphas]
    return mdtraj.rmsd(mdtraj.Trajectory(own, None), mdtraj.Trajectory(native, None))


def count_trips(rmsd: np.ndarray, moves: np.ndarray, unbiased: np.ndarray, folded: float, unfolded: float) -> float:
    """Of one replica's samples, each of which ends some `moves`. A way in or out is half a trip."""
    done, area = np.append(0, np.cumsum(moves)), np.append(0, np.cumsum(moves * rmsd))
    means = (area[1:] - np.interp(done[1:] - WINDOW, done, area)) / WINDOW
    sides = ((means > unfolded).astype(int) - (means < folded))[unbiased & (done[1:] >= WINDOW)]
    return np.count_nonzero(np.diff(sides[sides != 0])) / 2


def on_unbiased_rung(run: omm.Run) -> np.ndarray:
    """For each sample of the biased state."""
    samples, potentials = run.biased_samples(), run.biased_potentials()
    if not len(samples["step"]):
        return np.zeros(0, bool)
    rungs = run.checkpoint["sampler"]["learner"]["mixtures"][-1]
    keys = (table["step"] * run.replicas_per_repeat + table["replica"] for table in (potentials, samples))
    exponents = rungs["log_weights"] - np.outer(samples["energy"], 1 / (BOLTZMANN * rungs["temperatures"]))
    exponents += potentials["reduced_potential"][np.isin(*keys), None]
    chances = np.exp(exponents[:, rungs["funnel"] == 0]).sum(axis=1)
    return np.random.default_rng(0).random(len(chances)) < chances


def folding_trips(run: omm.Run, case: Case) -> float:
    plain, biased, count = run.observables(), run.biased_samples(), len(run.temperatures)
    rmsd = np.zeros(len(plain["step"]) + len(biased["step"]))
    states = np.append(np.searchsorted(run.temperatures, plain["temperature"]), np.full(len(biased["step"]), count))
    for state in np.unique(states):
        rmsd[states == state] = np.concatenate([alpha_rmsd(run, chunk) for chunk in run.chunks(state)])
    step, replica = (np.append(plain[name], biased[name]) for name in ("step", "replica"))
    moves = np.full(len(step), float(run.manifest["settings"]["sample_interval"]))
    if len(biased["step"]):
        moves *= efforts_in(FROZEN, count)[states] / 10
    unbiased = np.append(np.ones(len(plain["step"]), bool), on_unbiased_rung(run))
    first, trips = run.statistics["adapted_at"], 0.0
    for one in np.unique(replica) if first is not None else ():
        rows = np.flatnonzero((replica == one) & (step >= first))
        rows = rows[np.argsort(step[rows])]
        trips += count_trips(rmsd[rows], moves[rows], unbiased[rows], case.folded, case.unfolded)
    return trips


def simulate(case: Case, path: Path, sampler: str, seed: int, arguments: argparse.Namespace) -> tuple[omm.Run, float]:
    """The run, and all CPU minutes that it has taken."""
    ledger, began = path.with_suffix(".json"), time.process_time()
    spent = json.loads(ledger.read_text()) if ledger.exists() else 0.0
    job: dict[str, Any] = {"steps": arguments.steps, "threads": arguments.threads, "progress": False}
    try:
        if not (path / "run.json").exists():
            native = arguments.structures / f"{case.entry}.pdb"
            options: dict[str, Any] = {"model": case.model, "sampler": sampler, "seed": seed, "residues": case.residues}
            omm.fold(case.sequence, path, native=native, **options, **job)
        elif omm.Run(path).steps < float(arguments.steps or omm.Run(path).manifest["settings"]["steps"]):
            omm.resume(path, **job)
        else:
            return omm.Run(path), spent
    finally:
        if (path / "run.json").exists() and time.process_time() - began > 1:
            spent += (time.process_time() - began) / 60
            ledger.write_text(json.dumps(spent))
    return omm.Run(path), spent


def describe(run: omm.Run, case: Case, minutes: float) -> str:
    trips = folding_trips(run, case)
    population, error = run.average(lambda frames: alpha_rmsd(run, frames) < case.populated, run.temperatures[0])
    return (
        f"{run.steps:.2g} steps, {minutes:.1f} min: "
        f"{trips / minutes:.2f} ± {np.sqrt(trips) / minutes:.2f} trips a minute; "
        f"population {population:.3f} ± {error:.3f}, variance × time {error**2 * minutes:.2g} min; "
        f"{len(run.summary['warnings'])} warnings"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cases", nargs="+", choices=CASES)
    parser.add_argument("--structures", type=Path, required=True, help="a folder with the wwPDB entries, as 1GB1.pdb")
    parser.add_argument("--out", type=Path, required=True)
    parser.add_argument("--sampler", nargs="+", default=["replica-exchange", "funnel"])
    parser.add_argument("--seeds", nargs="+", type=int, default=[1])
    parser.add_argument("--steps", help="default: the model's")
    parser.add_argument("--threads", type=int)
    arguments = parser.parse_args()
    for name, sampler, seed in product(arguments.cases, arguments.sampler, arguments.seeds):
        run, minutes = simulate(CASES[name], arguments.out / f"{name}-{sampler}-{seed}", sampler, seed, arguments)
        print(f"{name}, {sampler}, seed {seed}: {describe(run, CASES[name], minutes)}", flush=True)


if __name__ == "__main__":
    main()
