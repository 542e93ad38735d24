"""Van Giessen and Straub (2006): five sequences' folding temperatures and times, and the helix's nucleation."""

import math
import runpy
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import mdtraj
import numpy as np
from scipy import stats

import openmm_minimal as omm

from .folding_times import later_over_early_rate, survival_time
from .helix_coil import helical_bonds, helical_rows, ring_s, ring_sigma
from .runs import Job
from .study import Study, draw
from .values import Value, agrees, derived, mean, pick

SEQUENCES = {"A": "PPPPPPPPPP", "B": "HPPPHPPPHP", "C": "PHPHPHPHPH", "D": "PHHHPHHHPH", "E": "HHHHHHHHHH"}
TEMPERATURES = {"A": "411.3", "B": "366.6", "C": "349.4", "D": "344.0", "E": "323.8"}
TIMES = {"A": "59.4", "B": "78.6", "C": "118.7", "D": "120.2", "E": "131.7"}
SIGMAS, COLD_SIGMAS, SEGMENTS = {"A": "0.08", "E": "0.009"}, {"A": 0.005, "E": 0.001}, {"A": "1.39", "E": "1.21"}
FITTED, MIXED = "AE", "BCD"
RESIDUES, BONDS = 10, 6
OPTIONS = {"alphabet": "PH"}
# Each temperature is 1.10 times the last, which gives about the paper's acceptance. Two ladders fill the 16 lanes.
LADDER = {"temperatures": "280:546:8", "repeats": 2}
RUNS, LONGEST = 208, 5e7  # for each sequence, of up to 400 ns
# Possible causes of our short folding times, as changes of the options and of the keywords.
CAUSES: dict[str, tuple[str, dict[str, Any], dict[str, Any]]] = {
    "friction": ("1.55 times the friction, as if Table 2's diameters were radii", {"viscosity": 1.55}, {}),
    "start": ("starts from 520 K, not 800 K", {}, {"start_temperature": 520, "equilibration": 2e5}),
    "target": ("the target tested every 200 ps, not every 20", {}, {"sample_interval": 25_000}),
    "temperature": ("the paper's T_f", {}, {"temperature": float(TEMPERATURES["B"])}),
}
_UNLIKELY = 0.05

Runs = dict[str, omm.Run]


class Helix(NamedTuple):
    """Averages at one temperature. `rows` is the mean number among frames that have any."""

    helicity: Value
    mixing: Value
    rows: Value
    dssp_helicity: Value
    at_relaxed_helix: Value
    at_rigid_helix: Value

    @property
    def sigma(self) -> Value:
        """Far from the transition, the variance says no more than the mean does."""
        if not 0.1 < self.helicity.value < 0.9:
            return Value(math.nan, math.nan)
        return derived(partial(ring_sigma, BONDS), self.helicity, self.mixing)

    def s(self, sigma: float) -> Value:
        return derived(partial(ring_s, RESIDUES, sigma), self.helicity)


def transitions(study: Study) -> None:
    runs = _melting(study, "ABCDE")
    _dipeptide(study)
    _peaks(study, runs)


def helix(study: Study) -> None:
    """The paper gives its numbers for A and E."""
    runs = _melting(study, "AE")
    grid = np.linspace(runs["A"].temperatures[0], runs["A"].temperatures[-1], 20)
    averages = {k: _helix_averages(run, [_folding_temperature(k, run), *grid]) for k, run in runs.items()}
    for letter, run in runs.items():
        _helix_rows(study, letter, run, *averages[letter][:2])
    gaps = [_peak_of_sigma(run).minus(pick(run.summary, "folding_temperature")) for run in runs.values()]
    study.incomparable("Peak of σ less T_f (K)", "0", f"Summary {mean(gaps)}", *runs.values())
    for title, label, quantity in (
        ("Helicity by the model's bonds (Fig. 6)", "θ", lambda average: average.helicity),
        ("Nucleation on a ring (Fig. 8)", "σ", lambda average: average.sigma),
        ("Rows of helical residues (Fig. 13)", "Number", lambda average: average.rows),
    ):
        axes = study.panel(title, "Temperature (K)", label)
        for letter, (_, *curve) in averages.items():
            axes.errorbar(grid, *np.transpose(list(map(quantity, curve))), linewidth=1, label=letter)


def density(study: Study) -> None:
    """A and E have residues of one kind, so both readings give them the same energy."""
    for letter, run in _melting(study, MIXED, "selective", hydrophobic_neighbours="hydrophobic").items():
        name = f"T_f of {letter} (K), with `hydrophobic_neighbours=hydrophobic`"
        study.note(name, pick(run.summary, "folding_temperature"), run, paper=TEMPERATURES[letter])


def kinetics(study: Study) -> None:
    melting = _melting(study, "ABCDE")
    runs = study.simulate({f"times-{letter}": _folding(study, letter, run) for letter, run in melting.items()})
    _times(study, melting, _by_letter(runs))


def causes(study: Study) -> None:
    """On B, the fastest sequence whose T_f is not the paper's."""
    plain = _folding(study, "B", _melting(study, "B")["B"])
    jobs = {"times-B": plain}
    for name, (_, options, keywords) in CAUSES.items():
        jobs[f"times-B-{name}"] = replace(plain, options=plain.options | options, keywords=plain.keywords | keywords)
    changes = ["no change", *(change for change, _, _ in CAUSES.values())]
    for change, run in zip(changes, study.simulate(jobs).values(), strict=True):
        study.note(f"τ of B (ns), with {change}", _both_times(run), run, paper=TIMES["B"])


def _melting(study: Study, letters: str, name: str = "melting", **options: str) -> Runs:
    jobs = {f"{name}-{letter}": Job(SEQUENCES[letter], 8e6, LADDER, OPTIONS | options) for letter in letters}
    return _by_letter(study.simulate(jobs))


def _folding_temperature(letter: str, run: omm.Run) -> float:
    """A run that is too short for a peak gets the paper's."""
    return run.summary["folding_temperature"] or float(TEMPERATURES[letter])


def _folding(study: Study, letter: str, melting: omm.Run) -> Job:
    keywords = {"temperature": round(_folding_temperature(letter, melting)), "runs": study.shortened(RUNS, 16)}
    return Job(SEQUENCES[letter], LONGEST, keywords | {"until_target": True}, OPTIONS, "kinetics")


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


def _peaks(study: Study, runs: Runs) -> None:
    for letter, run in runs.items():
        name = f"T_f of {letter}, {SEQUENCES[letter]} (K)"
        if letter in FITTED:
            study.note(f"{name}, fitted", pick(run.summary, "folding_temperature"), run, paper=TEMPERATURES[letter])
        else:
            study.temperature(name, TEMPERATURES[letter], pick(run.summary, "folding_temperature"), run)
    gaps = [pick(r.summary, "melting_temperature").minus(pick(r.summary, "folding_temperature")) for r in runs.values()]
    study.number("Peak of Cv less that of Δχ (K)", "0", mean(gaps), *runs.values(), resolution=10)
    accepted = 100 * np.array([run.summary["exchange_acceptance"] for run in runs.values()])
    ours = f"{accepted.min():.0f} to {accepted.max():.0f}"
    study.incomparable("Exchanges accepted (%)", "15 to 40", ours, *runs.values())
    for key, title, label in (
        ("heat_capacity", "Heat capacity (Fig. 3)", "kJ/mol/K"),
        ("overlap_fluctuation", "Fluctuation of the overlap (Fig. 4)", "Δχ"),
    ):
        axes = study.panel(title, "Temperature (K)", label)
        for letter, run in runs.items():
            draw(axes, run.temperatures, run.summary, key, label=letter)


def _helix_averages(run: omm.Run, temperatures: list[float]) -> list[Helix]:
    model, window = omm.load_model(run.model), run.manifest["helix_window"]
    assert window is not None
    helices = model.reference(run.sequence), model.build(run.sequence, {"phi": -63, "psi": -54})

    def observe(frames: mdtraj.Trajectory) -> np.ndarray:
        share, rows = helical_bonds(frames) / BONDS, helical_rows(frames, window)
        folded = (omm.observables.overlap(frames, fold) == 1 for fold in helices)
        columns = rows > 0, np.maximum(rows - 1, 0), share, share * (1 - share), omm.observables.helicity(frames)
        return np.column_stack([*columns, *folded])

    averages = []
    for row in np.transpose(run.average(observe, temperatures), (1, 2, 0)):
        any_row, further_rows, helicity, mixing, *rest = (Value(*pair) for pair in row)
        averages.append(Helix(helicity, mixing, further_rows.over(any_row).minus(Value(-1)), *rest))
    return averages


def _peak_of_sigma(run: omm.Run) -> Value:
    """To within half a rung."""
    sigma = np.nan_to_num(np.array(run.summary.get("zimm_bragg_sigma", [0]), float))
    rung = sigma.argmax()
    return Value(run.temperatures[rung] if sigma.any() else math.nan, np.gradient(run.temperatures)[rung] / 2)


def _helix_rows(study: Study, letter: str, run: omm.Run, middle: Helix, cold: Helix) -> None:
    """The paper states neither its lowest temperature, nor how one helicity gave it both s and σ."""
    lowest, own = f"{letter} at {run.temperatures[0]:.0f} K", partial(pick, run.summary, "at_melting_temperature")
    study.incomparable(f"Helicity of {lowest}", "1", f"{cold.helicity}; summary {cold.dssp_helicity}", run)
    ours = f"{cold.s(COLD_SIGMAS[letter])}; summary {pick(run.summary, 'zimm_bragg_s', index=0)}"
    study.incomparable(f"s of {lowest}", "1.5 to 2.0", ours, run)
    s = middle.s(float(SIGMAS[letter]))
    ours = f"{s}; summary {own('zimm_bragg_s')}"
    study.claim(f"s of {letter} at T_f", "Below 1", ours, Value(1).minus(s).is_positive(), run)
    ours = f"{middle.sigma}; summary {own('zimm_bragg_sigma')}"
    study.incomparable(f"σ of {letter} at T_f", SIGMAS[letter], ours, run)
    name, paper = f"Helical segments of {letter} at T_f", SEGMENTS[letter]
    resolution = (float(paper) - 1) / 5  # there is always one
    study.number(f"{name}, of three residues or more", paper, own("segments_if_helical"), run, resolution=resolution)
    study.note(f"{name}, of any length", middle.rows, run, paper=paper)
    ours = f"{middle.at_relaxed_helix.scaled(100)}; rigid helix {middle.at_rigid_helix.scaled(100)}"
    study.note(f"Frames of {letter} with χ = 1 at T_f (%)", ours, run)


def _folding_time(run: omm.Run) -> Value:
    """In ns, by the paper's fit."""
    steps = np.array(run.summary["kinetics"]["first_passage"]["times"], float)
    return survival_time(steps, run.steps).scaled(run.manifest["model_options"]["time_step"] / 1000)


def _both_times(run: omm.Run) -> str:
    passage = run.summary["kinetics"]["first_passage"]
    folded = f"{passage['finished']} of {len(passage['times'])} folded"
    return f"{_folding_time(run)}; summary {pick(passage, 'mean_ns')} ({folded})"


def _times(study: Study, melting: Runs, runs: Runs) -> None:
    times = {letter: _folding_time(run) for letter, run in runs.items()}
    survival, ensembles = study.panel("Survival (Fig. 9)", "Time (ns)", "Share not yet folded"), []
    for letter, run in runs.items():
        study.claim(f"τ of {letter} (ns)", TIMES[letter], _both_times(run), agrees(times[letter], TIMES[letter]), run)
        passage = run.summary["kinetics"]["first_passage"]
        survival.semilogy(run.summary["kinetics"]["times_ns"], passage["survival"], label=letter)
        if passage["mean"]:
            ensembles.append((np.array(passage["times"], float) / passage["mean"], run.steps / passage["mean"]))

    ratio = later_over_early_rate(ensembles)
    study.number(
        "Single exponential: rate of folding after τ/2 over that before", "1.0", ratio, *runs.values(), resolution=0.5
    )

    inverse = [Value(1).over(pick(r.summary, "at_melting_temperature", "zimm_bragg_sigma")) for r in melting.values()]
    (x, x_error), (y, y_error) = np.array(inverse).T, np.array(list(times.values())).T
    study.panel("Folding time (Fig. 12)", "1/σ", "τ (ns)").errorbar(x, y, y_error, x_error, "o")
    chi2 = np.polyfit(x, y, 1, w=1 / y_error, full=True)[1][0] if np.isfinite(x + y + y_error).all() else math.nan
    curved = stats.chi2.sf(chi2, len(x) - 2) < _UNLIKELY or None  # a line that fits may still hide a curve
    ours = f"A line fits with χ² = {Value(chi2)} for {len(x) - 2} degrees of freedom"
    study.claim("τ against 1/σ", "Not linear", ours, curved, *runs.values())

    nuclei = [run.summary["kinetics"]["nucleation"] or {"single": 0, "multiple": 0} for run in runs.values()]
    single, multiple = (sum(found[kind] for found in nuclei) for kind in ("single", "multiple"))
    study.incomparable("Runs that fold from one nucleus (%)", "About 80", _binomial(single, multiple), *runs.values())


def _binomial(hits: int, misses: int) -> Value:
    share = hits / (hits + misses) if hits + misses else math.nan
    return Value(share, math.sqrt(share * (1 - share) / max(1, hits + misses))).scaled(100)


PARTS = {"transitions": transitions, "helix": helix, "density": density, "kinetics": kinetics, "causes": causes}
