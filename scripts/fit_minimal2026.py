"""Fits minimal2026 to measurements by reweighting. docs/fitting.md has the method and the columns of a table.

Each round simulates the peptides whose effective samples are too few, and then improves the parameters. The model is
written to minimal2026.xml in --out after every round. Run the same command again to go on.
"""

import argparse
import os
import sys
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from operator import methodcaller
from pathlib import Path

import numpy as np
from fitting import published
from fitting.least_squares import Pools, improved, predictions, total_errors
from fitting.parameters import PARAMETERS, read_values, with_values
from fitting.quantities import Measurement
from fitting.samples import parameters_of, stores_for
from fitting.tables import read_table

import openmm_minimal as omm
from openmm_minimal.models.parameters import stock_path
from openmm_minimal.molecule.bonds import BondGraph
from openmm_minimal.molecule.sequence.residues import LETTERS
from openmm_minimal.storage.layout import write_atomically


def report(old: np.ndarray, new: np.ndarray, measurements: Sequence[Measurement], pools: Pools, out: Path) -> None:
    """The misses of each series on the terminal, and every prediction in a file."""
    errors = total_errors(old, measurements, pools)
    before, after = (predictions(values, measurements, errors, pools)[0] for values in (old, new))
    measured, lines = np.array([own.value for own in measurements]), []
    for series in dict.fromkeys(own.series for own in measurements):
        members = np.array([own.series == series for own in measurements])
        first, second = (np.sqrt(np.mean((own - measured)[members] ** 2)) for own in (before, after))
        misses = f"RMS miss {first:.3f}, reweighted to {second:.3f}; median error {np.median(errors[members]):.3f}"
        print(f"  {series:22} {members.sum():3} values, {misses}", flush=True)
    for own, *numbers in zip(measurements, measured, after, errors, strict=True):
        cells = own.series, *own.solution, own.temperature, own.quantity, *(f"{number:.3f}" for number in numbers)
        lines.append("\t".join(map(str, cells)))
    headings = "set sequence pH salt_M T_K quantity measured reweighted error".replace(" ", "\t")
    write_atomically(out / "predictions.tsv", "\n".join([headings, *lines, ""]))


def without(measurements: Sequence[Measurement], sets: Sequence[str]) -> list[Measurement]:
    known = dict.fromkeys(own.series for own in measurements)
    if unknown := [name for name in sets if name not in known]:
        raise omm.InputError(f"There is no set {unknown[0]!r}. The sets are: {'; '.join(known)}.")
    if known.keys() <= set(sets):
        raise omm.InputError("--without leaves no measurement. Name fewer sets.")
    return [own for own in measurements if own.series not in sets]


def affected(measurements: Sequence[Measurement], free: np.ndarray) -> list[Measurement]:
    """Those that depend on a `free` parameter, and the rest of their series if only its differences count."""
    model = omm.load_model("minimal2026")
    graphs = {own.solution: BondGraph(model.tree(own.solution.sequence).topology) for own in measurements}
    changing = {solution for solution, graph in graphs.items() if free[parameters_of(graph)].any()}
    series = {own.series for own in measurements if own.relative and own.solution in changing}
    return [own for own in measurements if own.solution in changing or own.series in series]


def fit(measurements: Sequence[Measurement], start: str, arguments: argparse.Namespace) -> None:
    """`start` is the text of the model at the centre of the prior."""
    out = arguments.out
    if not (out / "start.xml").exists():
        write_atomically(out / "minimal2026.xml", start)
        write_atomically(out / "start.xml", start)
    centre = read_values((out / "start.xml").read_text(encoding="utf-8"))
    used = [own for own in measurements if own.solution.length <= arguments.longest]
    if not used:
        raise omm.InputError(f"No peptide has at most {arguments.longest} residues. Raise --longest.")
    free = np.array([not arguments.residues or own.belongs_to(set(arguments.residues)) for own in PARAMETERS])
    if not (stores := stores_for(out / "samples", used := affected(used, free))):
        raise omm.InputError(f"No peptide has {' or '.join(arguments.residues)}. Name other --residues.")
    with ProcessPoolExecutor(arguments.threads, get_context("spawn")) as workers:
        for number in range(1, arguments.rounds + 1):
            text = (out / "minimal2026.xml").read_text(encoding="utf-8")
            results = list(workers.map(methodcaller("refreshed", text, arguments.effort, arguments.seed), stores))
            pools = {solution: pool for own, _ in results for solution, pool in own.items()}
            simulated = sum(len(own) for own, new in results if new)
            print(f"Round {number}: simulated {simulated} of {len(pools)} solutions.", flush=True)
            old = read_values(text)
            new = improved(old, centre, used, pools, free)
            write_atomically(out / "minimal2026.xml", with_values(text, new))
            report(old, new, used, pools, out)
            if not simulated and number > 1:
                print("The samples suffice for these parameters. A greater --effort would make them more precise.")
                break
    print(f"Use it with --model {out / 'minimal2026.xml'}.")


def main(words: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", type=Path, help="CSV tables of your own measurements")
    parser.add_argument("--data", type=Path, help="also fit the published measurements in this data folder")
    parser.add_argument("--out", type=Path, required=True, help="the folder for the samples and the model")
    parser.add_argument("--afresh", action="store_true", help="start from irback2009's values, not from minimal2026")
    parser.add_argument("--effort", type=float, default=1.0, help="a factor on the length of every simulation")
    parser.add_argument("--rounds", type=int, default=5, help="the most rounds of this command")
    parser.add_argument("--longest", type=int, default=1000, help="leave out peptides of more residues")
    parser.add_argument(
        "--residues", nargs="+", type=str.upper, choices=sorted(LETTERS), help="change only these residues' parameters"
    )
    parser.add_argument("--without", nargs="+", default=[], metavar="SET", help="leave out these sets, such as folds")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--threads", type=int, default=os.cpu_count())
    arguments = parser.parse_args(words)
    if not (arguments.tables or arguments.data):
        parser.error("Give a table of measurements, or --data.")
    if not (arguments.effort > 0 and min(arguments.rounds, arguments.threads) >= 1 and arguments.seed >= 0):
        parser.error("--effort, --rounds and --threads must be positive, and --seed not negative.")
    start = stock_path("minimal2026").read_text(encoding="utf-8")
    if arguments.afresh:
        start = with_values(start, np.array([parameter.start for parameter in PARAMETERS]))
    try:
        measurements = [measurement for path in arguments.tables for measurement in read_table(path)]
        if (arguments.out / "minimal2026.xml").exists() and not (arguments.out / "start.xml").exists():
            raise omm.InputError(f"{arguments.out} holds a minimal2026.xml that is no fit's. Choose another --out.")
        arguments.out.mkdir(parents=True, exist_ok=True)
        if arguments.data:
            measurements += published.for_fitting(arguments.data, arguments.out / "loops.json")
        fit(without(measurements, arguments.without), start, arguments)
    except omm.InputError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
