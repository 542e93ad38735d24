"""Sung (1999): the twelve simulations of Table 1, the ten-residue peptide, and the energies of Table 2."""

import math
from collections import Counter

import mdtraj
import numpy as np

import openmm_minimal as omm

from .runs import Job
from .study import KCAL, Study
from .values import Value, all_hold, mean, pick, sample_mean

VALINE, SHORT_VALINE, ALANINE = "Ac-VVVVVGGVVVVV-NH2", "Ac-VVVVGGVVVV-NH2", "Ac-AAQAAAAQAAAAQAAY-NH2"
STEPS, SEEDS = 2e8, 3
EXTENDED = {"start": "extended"}
# Table 2 sets stretches of a run that are folded throughout against ones with an extended coil. Ours are the frames
# with a hairpin or this share of α-helix, against those with no hairpin, no helix and a backbone whose radius of
# gyration exceeds this many nm for each residue.
FOLDED_HELIX, EXTENDED_RADIUS = 0.75, 0.9 / 16
TERMS = ("energy", "coulomb", "solvation")
TABLE_2 = {"hairpin": ("−1.0", "−0.3", "−0.3"), "helix": ("−1.3", "−1.0", "−0.2")}

# What the paper's words are taken to mean: ranges in % of hairpins, helical residues and otherwise compact frames.
OUTCOMES: dict[str, dict[str, tuple[float, float]]] = {
    "Hairpin": {"hairpin": (5, math.inf)},
    "Short-lived hairpins": {"hairpin": (0, 5)},
    "Nothing stable": {"hairpin": (-math.inf, 5), "helix": (-math.inf, 50), "compact": (-math.inf, 50)},
    "Trapped and compact": {"hairpin": (-math.inf, 5), "helix": (-math.inf, 50), "compact": (50, math.inf)},
    "Helix": {"helix": (50, math.inf)},
    "Stays a helix": {"helix": (50, math.inf)},
    "Stays a hairpin": {"hairpin": (50, math.inf)},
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


def hairpin(study: Study) -> None:
    runs, shorter = _first_row_runs(study), study.repeat("ten-residues", Job(SHORT_VALINE, STEPS, EXTENDED), SEEDS)
    _first_row(study, runs)
    _energies(study, "hairpin", runs)
    _outcome(study, "Ten residues", "Hairpin", shorter)
    twelve, ten = (mean(_share(run, "hairpin_fraction") for run in group) for group in (runs, shorter))
    loss = twelve.minus(ten)
    name = "Hairpins of twelve residues less those of ten (%)"
    study.claim(name, "Slightly above 0", str(loss), loss.is_positive(), *runs, *shorter)
    _draw_structure(study, "Row 1", runs[0])
    _draw_energies(study, "Row 1", runs[0])
    _draw_structure(study, "Ten residues", shorter[0])


def helix(study: Study) -> None:
    runs = study.repeat("row-12", Job(ALANINE, STEPS, EXTENDED), SEEDS)
    _outcome(study, "Row 12: the alanine peptide", "Helix", runs)
    _energies(study, "helix", runs)
    _draw_structure(study, "Row 12", runs[0])
    _draw_energies(study, "Row 12", runs[0])


def solvents(study: Study) -> None:
    runs = {}
    for row, (options, start, outcome) in ROWS.items():
        runs[row] = study.repeat(f"row-{row}", Job(VALINE, STEPS, {"start": start}, options), SEEDS)
        setting = ", ".join([*(f"`{name}={value}`" for name, value in options.items()), f"from {start}"])
        _outcome(study, f"Row {row.partition('-')[0]}: {setting}", outcome, runs[row])
    _delay(study, _first_row_runs(study) + runs["2"], runs["3"] + runs["4"])
    _draw_structure(study, "Row 2", runs["2"][0])
    _draw_energies(study, "Row 2", runs["2"][0])


def _first_row_runs(study: Study) -> list[omm.Run]:
    return study.repeat("row-1", Job(VALINE, STEPS, EXTENDED), 2 * SEEDS)


def _outcome(study: Study, result: str, outcome: str, runs: list[omm.Run]) -> None:
    """The mean over the seeds must lie clearly within the outcome's ranges, or clearly outside one."""
    seeds = {
        "hairpin": [_share(run, "hairpin_fraction") for run in runs],
        "helix": [_share(run, "helix_fraction") for run in runs],
        "compact": [pick(run.summary, "states", "share", "compact").scaled(100) for run in runs],
    }
    shares, ranges = {name: mean(values) for name, values in seeds.items()}, OUTCOMES[outcome]
    holds = all_hold(
        verdict
        for name, (low, high) in ranges.items()
        for verdict in (shares[name].exceeds(low), shares[name].scaled(-1).exceeds(-high))
    )
    texts = (f"{name} {shares[name]}% ({', '.join(f'{one.value:.0f}' for one in seeds[name])})" for name in seeds)
    study.claim(result, outcome, "; ".join(texts), holds, *runs)


def _energies(study: Study, fold: str, runs: list[omm.Run]) -> None:
    """Frames of a run are correlated, so the error is from the scatter of the runs that have both states."""
    changes = np.reshape([change for run in runs if (change := _folding_energies(run, fold)) is not None], (-1, 3))
    for term, paper, values in zip(TERMS, TABLE_2[fold], changes.T, strict=True):
        name = f"{fold.capitalize()} less extended coil: {term} (kcal/mol a residue), in {len(values)} runs"
        study.number(name, paper, sample_mean(values), *runs)


def _folding_energies(run: omm.Run, fold: str) -> np.ndarray | None:
    frames, table = run.trajectory(), run.observables()
    codes = mdtraj.compute_dssp(frames, simplified=False)
    codes = codes[:, codes[0] != "NA"]
    residues, is_hairpin = codes.shape[1], omm.observables.hairpin_fraction(frames) > 0
    folded = is_hairpin if fold == "hairpin" else (codes == "H").mean(axis=1) >= FOLDED_HELIX
    wide = omm.observables.backbone_radius_of_gyration(frames) > EXTENDED_RADIUS * residues
    coil = wide & ~is_hairpin & ~np.isin(codes, ["H", "G", "I"]).any(axis=1)
    if not (folded.any() and coil.any()):
        return None
    return np.array([table[term][folded].mean() - table[term][coil].mean() for term in TERMS]) / KCAL / residues


def _share(run: omm.Run, key: str) -> Value:
    return pick(run.summary, key, index=0).scaled(100)


def _has_hairpin(run: omm.Run) -> np.ndarray:
    """Along the timeline, whether DSSP finds two strands of two residues."""
    return np.array([letters.count("EE") >= 2 for letters in run.summary["timeline"]["dssp"]])


def _first_row(study: Study, runs: list[omm.Run]) -> None:
    """The paper's share is that of one run, so its error is the scatter of ours."""
    shares = [_share(run, "hairpin_fraction") for run in runs]
    paper = f"37 ± {np.std([share.value for share in shares], ddof=1):.0f}"
    study.number("Row 1: frames with a hairpin (%)", paper, mean(shares), *runs)
    study.note("The same for each seed", ", ".join(f"{share.value:.0f}" for share in shares), runs[0])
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
    for term in TERMS:
        energy = np.array(timeline["energies"][term]) / KCAL
        axes.plot(np.array(timeline["steps"]) / 1e6, energy - energy.mean(), linewidth=0.8, label=term)


PARTS = {"hairpin": hairpin, "helix": helix, "solvents": solvents}
