"""Sets models beside experiment, by direct simulation. It prints the tables of docs/accuracy.md, and draws its figure.

Run it again to finish what was interrupted. The column of pyagadir needs that package.
"""

import argparse
import os
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from itertools import cycle
from multiprocessing import get_context
from pathlib import Path

import matplotlib.style
import numpy as np
from fitting import direct, published
from fitting.quantities import Measurement, by_solution
from matplotlib.figure import Figure
from reproduction.page import markdown

import openmm_minimal as omm
from openmm_minimal.core.units import ANGSTROM
from openmm_minimal.report import style

SERIES = {
    "munoz1995_nsb": "Designed helices (Muñoz et al. 1995)",
    "lacroix1998_KR": "Lysine scan (Lacroix et al. 1998)",
    "myers1997": "RNase T1 helix, pH 2.5 (Myers et al. 1997)",
    published.NATURAL: "Natural peptides (Zavrtanik et al. 2024)",
}


def simulated(model: str, measurements: Sequence[Measurement], arguments: argparse.Namespace) -> np.ndarray:
    """Values and errors, as (2, measurements)."""
    groups = by_solution(measurements)
    with ProcessPoolExecutor(arguments.threads, get_context("spawn")) as workers:
        results = workers.map(partial(direct.predict, model, arguments.efforts[model], arguments.out), groups)
        found = {
            own: row for group, rows in zip(groups, results, strict=True) for own, row in zip(group, rows, strict=True)
        }
    return np.transpose([found[own] for own in measurements])


def print_table(headings: list[str], rows: list[list[str]]) -> None:
    print(markdown([headings, ["---"] * len(headings), *rows]), flush=True)


def rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(np.square(values))))


def helices(arguments: argparse.Namespace) -> None:
    """Only what was set aside. The constant is the mean of what was fitted."""
    rows = published.helix_contents(arguments.data, set_aside=True)
    measured, series = np.array([own.value for own in rows]), np.array([own.series for own in rows])
    results = {model: simulated(model, rows, arguments) for model in arguments.models}
    columns = {f"`{model}`": values for model, (values, _) in results.items()}
    if find_spec("pyagadir"):  # it knows no caps, pH, salt or temperature
        bare = (own.solution.sequence.removeprefix("Ac-").removesuffix("-NH2") for own in rows)
        columns["pyagadir"] = np.array([import_module("pyagadir").predict_alphahelix(s).percent_helix for s in bare])
    constant = np.mean([own.value for own in published.helix_contents(arguments.data, set_aside=False)])
    columns[f"Always {constant:.2f}"] = np.full(len(rows), constant)

    def line(label: str, members: np.ndarray, statistic: Callable[[np.ndarray], str]) -> list[str]:
        return [label, str(members.sum()), *(statistic(values) for values in columns.values())]

    def misses(label: str, members: np.ndarray) -> list[str]:
        return line(label, members, lambda values: f"{rms((values - measured)[members]):.3f}")

    everything = np.ones(len(rows), bool)
    table = [
        *(misses(label, series == name) for name, label in SERIES.items()),
        misses("**All: RMS error**", everything),
        line("Mean error", everything, lambda values: f"{np.mean(values - measured):+.3f}"),
        line("Correlation", everything, lambda v: f"{np.corrcoef(v, measured)[0, 1]:.2f}" if np.ptp(v) else ""),
    ]
    print_table(["Series", "Peptides", *columns], table)
    for model, (_, errors) in results.items():
        print(f"The RMS sampling error of {model} is {rms(errors):.3f}.")
    draw_helices(measured, series, results, arguments.out / "accuracy.png")


def draw_helices(measured: np.ndarray, series: np.ndarray, results: dict[str, np.ndarray], path: Path) -> None:
    with matplotlib.style.context(["default", style.PLOTS]):
        figure = Figure(figsize=(3.7 * len(results) + 0.3, 4.5), layout="constrained")
        panels = figure.subplots(1, len(results), squeeze=False, sharey=True)[0]
        limits = (-0.02, max(measured.max(), *(values.max() for values, _ in results.values())) + 0.05)
        for axes, (model, (values, errors)) in zip(panels, results.items(), strict=True):
            axes.plot(limits, limits, color=style.PALE, zorder=0)
            for (name, label), colour, marker in zip(SERIES.items(), style.CYCLE, "osD^", strict=False):
                own = series == name
                axes.errorbar(measured[own], values[own], errors[own], fmt=marker, color=colour, lw=0.8, label=label)
            axes.set(xlim=limits, ylim=limits, xlabel="Helix content by circular dichroism")
            axes.set_title(f"{model}: RMS error {rms(values - measured):.2f}")
        panels[0].set_ylabel("Predicted (cd_helix_fraction)")
        figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=len(results))
        figure.savefig(path, dpi=130)


def propensities(arguments: argparse.Namespace) -> None:
    rows, table = published.propensities(arguments.data), []
    measured = np.array([own.value for own in rows])
    for model in arguments.models:
        values, errors = np.transpose(direct.predict_guests(model, arguments.efforts[model], arguments.out, rows))
        spreads = (np.std(values - measured), rms(errors))
        correlation = np.corrcoef(values, measured)[0, 1]
        table.append([f"`{model}`", f"{correlation:.2f}", *(f"{published.PROPENSITY_KT * s:.2f}" for s in spreads)])
    print_table(["Model", "Correlation", "RMS miss (kcal/mol)", "Sampling error (kcal/mol)"], table)


def folds(arguments: argparse.Namespace) -> None:
    """Each is a default run of `fold`, from sequence alone."""
    table = []
    for fold in published.FOLDS:
        for model in arguments.models if fold.entry in (arguments.entries or [fold.entry]) else []:
            summary = folded(model, fold, arguments).summary
            basin = summary["basins"][0] if summary["basins"] else None
            melting, error = summary["melting_temperature"], summary["melting_temperature_error"]
            table.append([
                f"{fold.name} ({fold.entry})" + ", set aside" * fold.set_aside,
                f"`{model}`",
                f"{basin['native_backbone_rmsd'] / ANGSTROM:.1f} Å, {basin['population'][0]:.0%}" if basin else "none",
                f"{melting:.0f} ± {error:.0f}" if melting else "no peak",
                f"{fold.melting or ''}",
                "yes" if summary["convergence"]["steps_needed"] else "no",
            ])  # fmt: skip
    print_table(["Peptide", "Model", "Largest basin", "Melts at (K)", "Measured (K)", "Too short?"], table)


def folded(name: str, fold: published.Fold, arguments: argparse.Namespace) -> omm.Run:
    model = omm.load_model(name)
    path = arguments.out / f"{model.digest[:8]}-{fold.entry}"
    if not (path / "run.json").exists():
        native = arguments.data / "structures" / f"{fold.entry}.pdb"
        omm.fold(
            fold.sequence, path, model=model, native=native, residues=fold.residues, seed=1, threads=arguments.threads
        )
    elif not (path / "summary.json").exists() or omm.Run(path).steps < omm.Run(path).summary["planned_steps"]:
        omm.resume(path, threads=arguments.threads)
    return omm.Run(path)


def main(words: Sequence[str] | None = None) -> None:
    parts = {part.__name__: part for part in (helices, propensities, folds)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=parts)
    parser.add_argument("--data", type=Path, required=True, help="the data folder, with experiment/ and structures/")
    parser.add_argument("--out", type=Path, required=True, help="the folder for the results")
    parser.add_argument("--models", nargs="+", default=["minimal2026", "irback2009"], help="names or parameter files")
    parser.add_argument(
        "--entries", nargs="+", choices=[fold.entry for fold in published.FOLDS], help="only these folds"
    )
    parser.add_argument(
        "--effort", type=float, nargs="+", default=[2.0], help="lengthens helices' runs; one for all, or for each model"
    )
    parser.add_argument("--threads", type=int, default=os.cpu_count())
    arguments = parser.parse_args(words)
    if len(arguments.effort) not in (1, len(arguments.models)) or not all(own > 0 for own in arguments.effort):
        parser.error("Give one positive --effort, or one for each model.")
    arguments.efforts = dict(zip(arguments.models, cycle(arguments.effort)))
    arguments.out.mkdir(parents=True, exist_ok=True)
    parts[arguments.part](arguments)


if __name__ == "__main__":
    main()
