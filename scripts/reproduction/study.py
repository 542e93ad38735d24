"""One paper's reproduction: its runs, the table of results and the figures."""

import math
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import openmm_minimal as omm

from .page import AGREES, INCOMPARABLE, MISSES, UNDECIDED, markdown
from .runs import Job, complete
from .values import Value, agrees

KCAL = 4.184
BOLTZMANN = 8.314462618e-3

_VERDICTS = {True: AGREES, False: MISSES, None: UNDECIDED}
_TEMPERATURE_RESOLUTION = 0.05
_QUICK_SAMPLES = 100
_COLUMNS = 3


class Study:
    """`length` is the share of the full setting's steps that each run takes."""

    def __init__(self, model: str, out: Path, data: Path | None, length: float, threads: int | None) -> None:
        self.model, self.out, self.threads, self._data, self._length = model, out, threads, data, length
        self._rows = [["Result", "Paper", "Ours", "Steps", "Agrees"], ["---"] * 5]
        self._figure = Figure(layout="constrained")

    def find(self, name: str) -> Path | None:
        return next(self._data.rglob(name), None) if self._data else None

    def structure(self, entry: str) -> Path:
        if (path := self.find(f"{entry}.pdb")) is None:
            raise omm.InputError(f"{self.model} needs {entry}.pdb from the wwPDB. Give its folder as --data.")
        return path

    def shortened(self, count: int, least: int) -> int:
        """For a number of seeds, runs or frames."""
        return max(least, round(count * self._length))

    def simulate(self, jobs: dict[str, Job]) -> dict[str, omm.Run]:
        complete(self.model, {self.out / name: self._scaled(job) for name, job in jobs.items()}, self.threads)
        return {name: omm.Run(self.out / name) for name in jobs}

    def repeat(self, name: str, job: Job, seeds: int) -> list[omm.Run]:
        """With the seeds from 1."""
        numbers = range(1, 1 + self.shortened(seeds, min(seeds, 2)))
        return list(self.simulate({f"{name}-seed-{k}": replace(job, seed=k) for k in numbers}).values())

    def _scaled(self, job: Job) -> Job:
        steps = round(job.steps * self._length)
        sampling = {"sample_interval": steps // _QUICK_SAMPLES} if self._length < 1 else {}
        return replace(job, steps=steps, keywords=job.keywords | sampling)

    def number(self, result: str, paper: str, ours: Value, *runs: omm.Run, resolution: float | None = None) -> None:
        self.claim(result, paper, str(ours), agrees(ours, paper, resolution), *runs)

    def temperature(self, result: str, paper: str, ours: Value, *runs: omm.Run) -> None:
        """A fifth of a temperature would be no test."""
        self.number(result, paper, ours, *runs, resolution=_TEMPERATURE_RESOLUTION * float(paper))

    def incomparable(self, result: str, paper: str, ours: Value | str, *runs: omm.Run) -> None:
        """The paper's number depends on something that it does not state."""
        self._add(result, paper, str(ours), INCOMPARABLE, runs)

    def claim(self, result: str, paper: str, ours: str, holds: Any, *runs: omm.Run) -> None:
        """`holds` is None where our runs do not decide."""
        self._add(result, paper, ours, _VERDICTS[None if holds is None else bool(holds)], runs)

    def note(self, result: str, ours: Value | str, *runs: omm.Run, paper: str = "") -> None:
        """A result that the paper has no number for, or one of another reading than ours. It gets no verdict."""
        self._add(result, paper, str(ours), "", runs)

    def _add(self, result: str, paper: str, ours: str, verdict: str, runs: tuple[omm.Run, ...]) -> None:
        steps = sum(sum(run.frame_counts) * run.manifest["settings"]["sample_interval"] for run in runs)
        self._rows.append([result, paper, ours, _short(steps) if runs else "", verdict])

    def panel(self, title: str, x_label: str, y_label: str) -> Axes:
        axes = self._figure.add_subplot(xlabel=x_label, ylabel=y_label)
        axes.set_title(title, fontsize="medium")
        return axes

    def write(self, table_file: Path, figure_file: Path) -> str:
        """Returns the table. Without panels there is no figure."""
        if panels := self._figure.axes:
            rows, columns = math.ceil(len(panels) / _COLUMNS), min(len(panels), _COLUMNS)
            self._figure.set_size_inches(4 * columns, 3.3 * rows)
            grid = self._figure.add_gridspec(rows, columns)
            for place, axes in enumerate(panels):
                axes.set_subplotspec(grid[place])
                if axes.get_legend_handles_labels()[1]:
                    axes.legend(fontsize="small")
            self._figure.savefig(figure_file, dpi=90, bbox_inches="tight")
        table = markdown(self._rows)
        if self._length < 1:
            table = f"Quick setting: these runs are too short for their results to count.\n\n{table}"
        table_file.write_text(table, encoding="utf-8")
        return table


def draw(axes: Axes, x: Any, values: dict[str, Any] | None, key: str, scale: float = 1, **style: Any) -> None:
    """A list of a summary with its errors, if the run has it."""
    if values and values.get(key) is not None:
        y, errors = (scale * np.array(values[name], float) for name in (key, f"{key}_error"))
        axes.errorbar(x, y, errors, marker="o", markersize=3, linewidth=1, **style)


def draw_profile(axes: Axes, profile: dict[str, Any] | None, key: str, unit: float = 1, **style: Any) -> None:
    """A free energy in kT, against an observable in `unit`."""
    if profile:
        per_kT = 1 / (BOLTZMANN * profile["temperature"])
        draw(axes, np.array(profile[key]) / unit, profile, "free_energy", per_kT, **style)
        axes.set_ylim(-0.3, 5)


def _short(number: float) -> str:
    exponent = math.floor(math.log10(float(f"{number:.2g}")))
    return f"{number / 10**exponent:.2g}e{exponent}"
