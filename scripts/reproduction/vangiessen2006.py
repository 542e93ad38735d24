"""Van Giessen and Straub (2006): five sequences' folding temperatures and times, and the helix's nucleation."""

import math
import runpy
from pathlib import Path
from typing import Any

import numpy as np
from scipy import stats

import openmm_minimal as omm

from .runs import Job
from .study import Study, draw
from .values import Value, agrees, mean, pick

SEQUENCES = {"A": "PPPPPPPPPP", "B": "HPPPHPPPHP", "C": "PHPHPHPHPH", "D": "PHHHPHHHPH", "E": "HHHHHHHHHH"}
TEMPERATURES = {"A": "411.3", "B": "366.6", "C": "349.4", "D": "344.0", "E": "323.8"}
TIMES = {"A": "59.4", "B": "78.6", "C": "118.7", "D": "120.2", "E": "131.7"}
FITTED = "AE"
RUNS = {"A": 64, "B": 64, "C": 32, "D": 32, "E": 32}  # a run of a slow folder costs more
OPTIONS = {"alphabet": "PH"}
_UNLIKELY = 0.05

Runs = dict[str, omm.Run]


def reproduce(study: Study) -> None:
    melting = _by_letter(study.simulate({f"melting-{k}": Job(s, 8e6, {}, OPTIONS) for k, s in SEQUENCES.items()}))
    jobs = {}
    for letter, sequence in SEQUENCES.items():
        temperature = melting[letter].summary["folding_temperature"] or float(TEMPERATURES[letter])
        keywords = {"temperature": round(temperature), "runs": study.shortened(RUNS[letter], 16), "until_target": True}
        jobs[f"times-{letter}"] = Job(sequence, 1.25e7, keywords, OPTIONS, "kinetics")
    kinetics = _by_letter(study.simulate(jobs))
    _dipeptide(study)
    _thermodynamics(study, melting)
    _helix(study, melting)
    _times(study, melting, kinetics)


def _by_letter(runs: Runs) -> Runs:
    return {name[-1]: run for name, run in runs.items()}


def _dipeptide(study: Study) -> None:
    example = runpy.run_path(str(Path(__file__).parents[2] / "examples" / "dipeptide_map.py"))
    angles, energies = example["ANGLES"], example["energy_map"]()
    psi, phi = np.unravel_index(energies.argmin(), energies.shape)
    half_step = (angles[1] - angles[0]) / 2
    study.number("Dipeptide: φ of the minimum (°)", "−63", Value(angles[phi], half_step))
    study.number("Dipeptide: ψ of the minimum (°)", "−54", Value(angles[psi], half_step))
    through_zero, other_way = example["barriers"](energies)
    ours = f"{through_zero:.2f} through ψ = 0°, {other_way:.2f} the other way"
    study.claim("Dipeptide: from α to β (kcal/mol)", "4.2", ours, agrees(Value(through_zero), "4.2"))
    axes = study.panel("Dipeptide, 0.5 kcal/mol apart (Fig. 2)", "φ (degrees)", "ψ (degrees)")
    axes.contourf(angles, angles, energies, np.arange(0, 8.1, 0.5), extend="max")


def _thermodynamics(study: Study, runs: Runs) -> None:
    for letter, run in runs.items():
        name = f"T_f of {letter}, {SEQUENCES[letter]} (K){', fitted' * (letter in FITTED)}"
        study.number(name, TEMPERATURES[letter], pick(run.summary, "folding_temperature"), run)
    gaps = [pick(r.summary, "melting_temperature").minus(pick(r.summary, "folding_temperature")) for r in runs.values()]
    study.number("Peak of Cv less that of Δχ (K)", "0", mean(gaps), *runs.values())
    accepted = 100 * np.array([run.summary["exchange_acceptance"] for run in runs.values()])
    ours = f"{accepted.min():.0f} to {accepted.max():.0f}"
    study.claim("Exchanges accepted (%)", "15 to 40", ours, 15 <= accepted.mean() <= 40, *runs.values())
    for key, title, label in (
        ("heat_capacity", "Heat capacity (Fig. 3)", "kJ/mol/K"),
        ("overlap_fluctuation", "Fluctuation of the overlap (Fig. 4)", "Δχ"),
        ("zimm_bragg_sigma", "Nucleation (Fig. 8)", "σ"),
    ):
        axes = study.panel(title, "Temperature (K)", label)
        for letter, run in runs.items():
            draw(axes, run.temperatures, run.summary, key, label=letter)


def _helix(study: Study, runs: Runs) -> None:
    lowest = [pick(run.summary, "zimm_bragg_s", index=0) for run in runs.values()]
    ours, name = f"{min(lowest)} to {max(lowest)}", f"Zimm-Bragg s at {runs['A'].temperatures[0]:.0f} K"
    study.claim(name, "1.5 to 2.0", ours, all(agrees(s, "1.5 to 2.0") for s in lowest), *runs.values())
    gaps = [_peak_of_sigma(run).minus(pick(run.summary, "folding_temperature")) for run in runs.values()]
    study.number("Peak of σ less T_f (K)", "0", mean(gaps), *runs.values())
    for name, key, papers in (
        ("σ", "zimm_bragg_sigma", ("0.08", "0.009")),
        ("Helical segments", "segments_if_helical", ("1.39", "1.21")),
    ):
        for letter, paper in zip("AE", papers, strict=True):
            found = pick(runs[letter].summary, "at_melting_temperature", key)
            study.number(f"{name} of {letter} at the transition", paper, found, runs[letter])


def _peak_of_sigma(run: omm.Run) -> Value:
    """To within half a rung."""
    sigma = np.nan_to_num(np.array(run.summary.get("zimm_bragg_sigma", [0]), float))
    rung = sigma.argmax()
    return Value(run.temperatures[rung] if sigma.any() else math.nan, np.gradient(run.temperatures)[rung] / 2)


def _times(study: Study, melting: Runs, runs: Runs) -> None:
    passages = {letter: run.summary["kinetics"]["first_passage"] for letter, run in runs.items()}
    times = {letter: pick(passage, "mean_ns") for letter, passage in passages.items()}
    survival = study.panel("Survival (Fig. 9)", "Time (ns)", "Share not yet folded")
    for letter, passage in passages.items():
        ours = f"{times[letter]} ({passage['finished']} of {len(passage['times'])} folded)"
        study.claim(f"τ of {letter} (ns)", TIMES[letter], ours, agrees(times[letter], TIMES[letter]), runs[letter])
        survival.semilogy(runs[letter].summary["kinetics"]["times_ns"], passage["survival"], label=letter)

    ratio = _later_over_early_rate([(passage, runs[letter].steps) for letter, passage in passages.items()])
    study.number("Single exponential: rate of folding after τ/2 over that before", "1.0", ratio, *runs.values())

    inverse = [Value(1).over(pick(r.summary, "at_melting_temperature", "zimm_bragg_sigma")) for r in melting.values()]
    (x, x_error), (y, y_error) = np.array(inverse).T, np.array(list(times.values())).T
    study.panel("Folding time (Fig. 12)", "1/σ", "τ (ns)").errorbar(x, y, y_error, x_error, "o")
    chi2 = np.polyfit(x, y, 1, w=1 / y_error, full=True)[1][0] if np.isfinite(x + y + y_error).all() else math.nan
    curved = stats.chi2.sf(chi2, len(x) - 2) < _UNLIKELY or None  # a line that fits may still hide a curve
    ours = f"A line fits with χ² = {Value(chi2)} for {len(x) - 2} degrees of freedom"
    study.claim("τ against 1/σ", "Not linear", ours, curved, *runs.values())

    nuclei = [run.summary["kinetics"]["nucleation"] or {"single": 0, "multiple": 0} for run in runs.values()]
    single, multiple = (sum(found[kind] for found in nuclei) for kind in ("single", "multiple"))
    study.number("Runs that fold from one nucleus (%)", "About 80", _binomial(single, multiple), *runs.values())


def _binomial(hits: int, misses: int) -> Value:
    share = hits / (hits + misses) if hits + misses else math.nan
    return Value(share, math.sqrt(share * (1 - share) / max(1, hits + misses))).scaled(100)


def _later_over_early_rate(ensembles: list[tuple[dict[str, Any], int]]) -> Value:
    """Arrivals over the time watched, in units of each sequence's mean. An exponential has one rate throughout."""
    arrivals, watched = np.zeros(2), np.zeros(2)
    for passage, steps in ensembles:
        if passage["mean"]:
            times = np.array(passage["times"], float) / passage["mean"]
            ends = np.nan_to_num(times, nan=steps / passage["mean"])
            arrivals += (times <= 0.5).sum(), (times > 0.5).sum()
            watched += np.minimum(ends, 0.5).sum(), np.maximum(ends - 0.5, 0).sum()
    if not arrivals.all():
        return Value(math.nan, math.nan)
    early, late = (
        Value(count, math.sqrt(count)).scaled(1 / time) for count, time in zip(arrivals, watched, strict=True)
    )
    return late.over(early)


PARTS = {"all": reproduce}
