"""Sung (1999): the twelve simulations of Table 1, and the energies of Table 2."""

from collections import Counter
from collections.abc import Callable

import numpy as np

import openmm_minimal as omm

from .runs import Job
from .study import KCAL, Study
from .values import Value, mean, pick

VALINE, ALANINE = "Ac-VVVVVGGVVVVV-NH2", "Ac-AAQAAAAQAAAAQAAY-NH2"
STEPS = 2e8

# What the paper's words are taken to mean, from the shares of hairpins and of helical residues, and of compact frames.
OUTCOMES: dict[str, Callable[[float, float, float], bool]] = {
    "Hairpin": lambda hairpin, helix, compact: hairpin >= 0.05,
    "Short-lived hairpins": lambda hairpin, helix, compact: 0 < hairpin < 0.05,
    "Nothing stable": lambda hairpin, helix, compact: hairpin < 0.05 and helix < 0.5 and compact < 0.5,
    "Trapped and compact": lambda hairpin, helix, compact: hairpin < 0.05 and helix < 0.5 and compact >= 0.5,
    "Stays a helix": lambda hairpin, helix, compact: helix >= 0.5,
    "Stays a hairpin": lambda hairpin, helix, compact: hairpin >= 0.5,
}
ROWS: dict[str, tuple[dict[str, float | str], str, str]] = {
    "2": ({}, "helix", "Hairpin"),
    "3": ({"solvation": 35}, "extended", "Hairpin"),
    "4": ({"solvation": 35}, "helix", "Hairpin"),
    "5": ({"solvation": 47}, "extended", "Trapped and compact"),
    "6": ({"solvation": 0}, "extended", "Nothing stable"),
    "7": ({"solvation_range": 5.6}, "extended", "Hairpin"),
    "8": ({"polar_solvation": "r-4"}, "extended", "Hairpin"),
    "9": ({"dielectric": 3}, "extended", "Short-lived hairpins"),
    "10": ({"dielectric": 4}, "extended", "Nothing stable"),
    "11": ({"dielectric": 1}, "extended", "Trapped and compact"),
    "11-helix": ({"dielectric": 1}, "helix", "Stays a helix"),
    "11-hairpin": ({"dielectric": 1}, "hairpin", "Stays a hairpin"),
}


def reproduce(study: Study) -> None:
    def seeds(row: str, sequence: str, count: int) -> dict[str, Job]:
        numbers = range(1, 1 + study.shortened(count, 1))
        return {f"row-{row}-seed-{k}": Job(sequence, STEPS, {"start": "extended"}, seed=k) for k in numbers}

    first, last = seeds("1", VALINE, 6), seeds("12", ALANINE, 3)
    others = {f"row-{row}-seed-1": Job(VALINE, STEPS, {"start": start}, o) for row, (o, start, _) in ROWS.items()}
    runs = study.simulate(first | last | others)
    valine, alanine = [runs[name] for name in first], [runs[name] for name in last]

    _first_row(study, valine)
    for row, (options, start, outcome) in ROWS.items():
        run = runs[f"row-{row}-seed-1"]
        hairpin, helix = _share(run, "hairpin_fraction"), _share(run, "helix_fraction")
        compact = pick(run.summary, "states", "share", "compact").value
        setting = ", ".join([*(f"`{name}={value}`" for name, value in options.items()), f"from {start}"])
        ours = f"{hairpin}% hairpin, {helix}% helix, {compact:.0%} otherwise compact"
        holds = OUTCOMES[outcome](hairpin.value / 100, helix.value / 100, compact)
        study.claim(f"Row {row.partition('-')[0]}: {setting}", outcome, ours, holds, run)
    _delay(study, valine + [runs["row-2-seed-1"]], [runs["row-3-seed-1"], runs["row-4-seed-1"]])

    helix = mean(_share(run, "helix_fraction") for run in alanine)
    study.claim("Row 12: the alanine peptide", "Helix", f"{helix}% helix", helix.value >= 50, *alanine)
    for fold, paper, group in (("hairpin", "−1.0", valine), ("helix", "−1.3", alanine)):
        folding = [run for run in group if (run.summary["states"] or {}).get("folded_by") == fold]
        change = mean(pick(run.summary, "states", "folding_per_residue", "from_coil", "energy") for run in folding)
        study.number(f"Energy of {fold} less coil (kcal/mol a residue)", paper, change.scaled(1 / KCAL), *folding)

    shown = {"Row 1": valine[0], "Row 2": runs["row-2-seed-1"], "Row 12": alanine[0]}
    for title, run in shown.items():
        _draw_structure(study, title, run)
    for title, run in shown.items():
        _draw_energies(study, title, run)


def _share(run: omm.Run, key: str) -> Value:
    return pick(run.summary, key, index=0).scaled(100)


def _has_hairpin(run: omm.Run) -> np.ndarray:
    """Along the timeline, whether DSSP finds two strands of two residues."""
    return np.array([letters.count("EE") >= 2 for letters in run.summary["timeline"]["dssp"]])


def _first_row(study: Study, runs: list[omm.Run]) -> None:
    study.number("Row 1: frames with a hairpin (%)", "37", mean(_share(r, "hairpin_fraction") for r in runs), *runs)
    middles: Counter[str] = Counter()
    for run in runs:
        found = run.summary["turns"]["hairpin_middles"]
        middles.update({name: found[name] for name in found if not name.endswith("_error")})
    commonest = [(name, share / middles.total()) for name, share in middles.most_common(3)]
    ours = ", ".join(f"{name} ({share:.0%})" for name, share in commonest) or "none"
    study.claim("Row 1: middle of the hairpins", "G6-G7", ours, commonest and commonest[0][0] == "G6-G7", *runs)

    lasting = [np.convolve(_has_hairpin(run), np.ones(10) / 10, "valid") for run in runs]
    both = sum(bool(((share == 0) & (np.maximum.accumulate(share) >= 0.5)).any()) for share in lasting)
    study.claim("Row 1: a hairpin folds and unfolds", "Yes", f"In {both} of {len(runs)} runs", both > 0, *runs)


def _delay(study: Study, weak: list[omm.Run], strong: list[omm.Run]) -> None:
    """A run without a hairpin counts with its whole length. Waiting times scatter by about their own size."""

    def wait(runs: list[omm.Run]) -> Value:
        seen = [np.append(_has_hairpin(run)[:-1], True) for run in runs]
        steps = np.mean([run.summary["timeline"]["steps"][s.argmax()] for run, s in zip(runs, seen, strict=True)])
        return Value(steps / 1e6, steps / 1e6 / np.sqrt(len(runs)))

    ours = f"{wait(strong)} against {wait(weak)} million steps"
    slower = wait(strong).minus(wait(weak)).is_positive()
    study.claim("First hairpin, rows 3 and 4 against 1 and 2", "Later", ours, slower, *weak, *strong)


def _draw_structure(study: Study, title: str, run: omm.Run) -> None:
    timeline = run.summary["timeline"]
    axes = study.panel(f"{title}: DSSP (Figs. 2 and 5)", "Million steps", "Residue")
    letters, steps = np.array([list(row) for row in timeline["dssp"]]), np.array(timeline["steps"]) / 1e6
    for letter, name in (("E", "strand"), ("H", "helix")):
        time, residue = np.nonzero(letters == letter)
        axes.plot(steps[time], residue + 1, "|", label=name)
    axes.set(xlim=(0, steps[-1]), ylim=(0, letters.shape[1] + 4))


def _draw_energies(study: Study, title: str, run: omm.Run) -> None:
    timeline = run.summary["timeline"]
    axes = study.panel(f"{title}: energies (Figs. 3 and 6)", "Million steps", "Less its mean (kcal/mol)")
    for term in ("energy", "coulomb", "solvation"):
        energy = np.array(timeline["energies"][term]) / KCAL
        axes.plot(np.array(timeline["steps"]) / 1e6, energy - energy.mean(), linewidth=0.8, label=term)


PARTS = {"all": reproduce}
