"""Irbäck, Samuelsson, Sjunnesson and Wallin (2003): the GB1 hairpin, the Fs helix, their kinetics and three helices."""

import math

import mdtraj
import numpy as np
from scipy import ndimage

import openmm_minimal as omm

from .relaxation import relaxation
from .runs import Job
from .study import KCAL, Study, draw, draw_profile
from .two_state import two_state_fit
from .values import RESOLUTION, Value, jackknife, mean, pick

HAIRPIN, FS = "GEWTYDDATKTFTVTE", "AAAAAAAARAAAARAAAARAA"
# The sequence, the temperature, and the paper's helix content there.
HELICES = {
    "A21": ("A" * 21, 273, "About 80"),
    "AEK16": ("AEAAKAEAAKAEAAKA", 274, "About 70"),
    "Protein-A-38-59": ("DPSQSANLLAEAKKLNDAQAPK", 278, "About 20"),
}
HAIRPIN_STEPS, HAIRPIN_SEEDS = 2e8, 5
KINETIC_RUNS = 160
RMSD_EDGES, ENERGY_EDGES = np.arange(0, 14.1, 0.35), np.arange(-80, 100, 4.0)  # Å; kJ/mol from the mean at 273 K


def hairpin(study: Study) -> None:
    runs = _hairpin_runs(study, HAIRPIN_SEEDS)
    _melting(study, runs)
    _landscape(study, runs)
    _profile(study, "Hairpin", "2b", runs)


def helices(study: Study) -> None:
    jobs = {name: Job(sequence, 4e7, {"temperatures": f"{t}:350:4"}) for name, (sequence, t, _) in HELICES.items()}
    runs = study.simulate({"Fs": Job(FS, 2e7)} | jobs)
    _fs(study, runs["Fs"])
    _profile(study, "Fs", "3b", [runs["Fs"]])
    for name, (sequence, temperature, paper) in HELICES.items():
        content = pick(runs[name].summary, "helix_content", index=0).scaled(100)
        study.number(f"{sequence}: helix at {temperature} K (%)", paper, content, runs[name])


def kinetics(study: Study) -> None:
    """One run fixes each plateau far better than the relaxing runs fix their distance from it."""
    fs = study.simulate({"Fs-plateau": Job(FS, 1.6e8, {"temperatures": "310:352:4"})})["Fs-plateau"]
    _relaxations(study, _hairpin_runs(study, 1), fs)


def _hairpin_runs(study: Study, seeds: int) -> list[omm.Run]:
    keywords = {"native": study.structure("1GB1"), "residues": "41-56", "sampler": "funnel"}
    return study.repeat("hairpin", Job(HAIRPIN, HAIRPIN_STEPS, keywords), seeds)


def _melting(study: Study, runs: list[omm.Run]) -> None:
    melting = [pick(run.summary, "melting_temperature") for run in runs]
    study.temperature("Hairpin: melting temperature (K)", "297", mean(melting), *runs)
    study.note("Hairpin: the same for each seed", ", ".join(map(str, melting)), runs[0])
    converged = sum(not run.summary["warnings"] for run in runs)
    study.note("Hairpin: runs without a warning", f"{converged} of {len(runs)}", *runs)
    _energy_change(study, runs, np.array([peak.value for peak in melting]))
    axes = study.panel("Hairpin, each seed (Fig. 2a)", "Temperature (K)", "Hydrophobic energy (kcal/mol)")
    for run in runs:
        draw(axes, run.temperatures, run.summary["terms"], "hydrophobic", 1 / KCAL)


def _energy_change(study: Study, runs: list[omm.Run], peaks: np.ndarray) -> None:
    """As in the paper: one fit to the mean of independent runs, with Tm held at the peak of the heat capacity."""
    curves, errors = (
        np.array([r.summary["terms"][f"hydrophobic{end}"] for r in runs], float) for end in ("", "_error")
    )

    def fit(chosen: np.ndarray, relative: bool) -> float:
        curve = curves[chosen].mean(axis=0)
        weights = curve if relative else np.sqrt(np.square(errors).mean(axis=0))
        return two_state_fit(runs[0].temperatures, curve, weights, mean(map(Value, peaks[chosen])).value) / KCAL

    everything = np.ones(len(runs), bool)
    own, percent = (
        jackknife(fit(everything, relative), (fit(others, relative) for others in ~np.eye(len(runs), dtype=bool)))
        for relative in (False, True)
    )
    study.number("Hairpin: two-state ΔE (kcal/mol)", "9.3 ± 0.3", own, *runs)
    study.note("Hairpin: the same with errors of 1% (kcal/mol)", percent, *runs)


def _cold_frames(run: omm.Run) -> tuple[np.ndarray, np.ndarray]:
    """The heavy atoms' RMSD in Å and the energy, at the lowest temperature and after equilibration."""
    assert run.native is not None
    table, frames = run.observables(), run.trajectory()
    cold = table["temperature"] == run.temperatures[0]
    kept = table["step"][cold] >= run.summary["convergence"]["first_step"]
    heavy = mdtraj.Trajectory(frames.xyz[kept][:, run.native.atoms], None)
    return 10 * mdtraj.rmsd(heavy, mdtraj.Trajectory(run.native.positions, None)), table["energy"][cold][kept]


def _landscape(study: Study, runs: list[omm.Run]) -> None:
    """F(rmsd, E) of all seeds together. Errors come from leaving out each seed."""
    samples = [_cold_frames(run) for run in runs]
    level = np.mean([energy.mean() for _, energy in samples])
    counts = np.array([np.histogram2d(r, e - level, (RMSD_EDGES, ENERGY_EDGES))[0] for r, e in samples])
    whole, *parts = (ndimage.gaussian_filter(c, 1.0) for c in (counts.sum(axis=0), *(counts.sum(axis=0) - counts)))
    rmsd = (RMSD_EDGES[1:] + RMSD_EDGES[:-1]) / 2

    def minimum(surface: np.ndarray, low: float, high: float) -> tuple[float, float]:
        """The RMSD and F/kT of the deepest local minimum in a range of RMSD."""
        peaks = (surface * (surface == ndimage.maximum_filter(surface, 3))).max(axis=1) * ((low < rmsd) & (rmsd < high))
        return (rmsd[peaks.argmax()], -math.log(peaks.max())) if peaks.any() else (math.nan, math.nan)

    basins = {"native": ("2 to 4", 0.0, 4.5), "other": ("About 5", 4.5, 7.5), "helix": ("10", 7.5, 14.0)}
    found = {name: np.array([minimum(s, *basin[1:]) for s in (whole, *parts)]).T for name, basin in basins.items()}
    for name, (paper, _, _) in basins.items():
        place = jackknife(found[name][0][0], found[name][0][1:])
        place = Value(place.value, max(place.error, (rmsd[1] - rmsd[0]) / 2))
        study.number(f"Hairpin: F(rmsd, E) at 273 K, {name} minimum (Å)", paper, place, *runs)
    lead = np.fmin(found["other"][1], found["helix"][1]) - found["native"][1]
    gap = jackknife(lead[0], lead[1:])
    study.claim("Hairpin: the next minimum above the native one (kT)", "Above 0", str(gap), gap.is_positive(), *runs)

    axes = study.panel("Hairpin at 273 K, 0.5 kT apart (Fig. 1a)", "RMSD (Å)", "Energy (kcal/mol)")
    energy = (level + (ENERGY_EDGES[1:] + ENERGY_EDGES[:-1]) / 2) / KCAL
    axes.contourf(rmsd, energy, -np.log(np.maximum(whole / whole.max(), 1e-9)).T, np.arange(0, 5.1, 0.5))


def _fs(study: Study, run: omm.Run) -> None:
    summary, lifson_roig = run.summary, ("fits", "lifson_roig", "helix_content")
    study.temperature("Fs: melting temperature (K)", "310", pick(summary, "melting_temperature"), run)
    study.number("Fs: helix at 273 K (%)", "About 80", pick(summary, "helix_content", index=0).scaled(100), run)
    for name, paper, path in (
        ("two-state ΔE", "16.1 ± 0.9", ("fits", "two_state", "hydrogen_bond", "energy_change")),
        ("calorimetric ΔE", "45.6 ± 0.1", ("calorimetric_energy",)),
        (
            "the same above a baseline",
            "34.0 ± 1.0",
            ("fits", "peak_on_baseline", "heat_capacity", "calorimetric_energy"),
        ),
        ("ΔE of Lifson-Roig w", "1.33 ± 0.17", (*lifson_roig, "energy_change")),
    ):
        study.number(f"Fs: {name} (kcal/mol)", paper, pick(summary, *path).scaled(1 / KCAL), run)
    study.number("Fs: w at 273 K", "1.86 ± 0.25", pick(summary, *lifson_roig, "w"), run)
    study.number("Fs: v", "0.016 ± 0.009", pick(summary, *lifson_roig, "v"), run)
    axes = study.panel("Fs (Fig. 3a)", "Temperature (K)", "Hydrogen-bond energy (kcal/mol)")
    draw(axes, run.temperatures, summary["terms"], "hydrogen_bond", 1 / KCAL)


def _profile(study: Study, name: str, figure: str, runs: list[omm.Run]) -> None:
    """Clearly bimodal is taken to mean a barrier of over half a kT."""
    barriers = [pick(run.summary, "barrier", "height_kt") for run in runs if run.summary["barrier"]]
    ours = f"A barrier of {max(barriers)} kT" if barriers else "No barrier"
    holds = all(barrier.value < 0.5 for barrier in barriers)
    study.claim(f"{name}: F(E) at Tm", "Not clearly bimodal", ours, holds, *runs)
    axes = study.panel(f"{name}: free energy at Tm (Fig. {figure})", "Energy (kcal/mol)", "F (kT)")
    for run in runs:
        draw_profile(axes, run.summary["free_energy_profile"], "energy", KCAL)


def _relaxations(study: Study, hairpins: list[omm.Run], fs: omm.Run) -> None:
    """At the paper's melting temperatures, towards the averages that our equilibrium runs have there.

    The hairpin's time is in the ratio's denominator: its weak signal gives the rate an even error, and the time a
    lopsided one. The paper's factor of 5 is so 0.2, and is judged to within half of that.
    """
    cases = {
        "Hairpin": (HAIRPIN, 297, 6e7, "hydrophobic", hairpins),
        "Fs": (FS, 310, 3e7, "hydrogen_bond", [fs]),
    }
    jobs = {}
    for name, (sequence, temperature, steps, _, _) in cases.items():
        keywords = {"temperature": temperature, "runs": study.shortened(KINETIC_RUNS, 4), "start_temperature": 366}
        jobs[f"kinetics-{name}"] = Job(sequence, steps, keywords | {"sample_interval": 50_000}, command="kinetics")
    runs, times = study.simulate(jobs), {}
    for (name, (*_, term, equilibrium)), run in zip(cases.items(), runs.values(), strict=True):
        fit = relaxation(run, term, equilibrium)
        times[name] = fit.time.scaled(1e-6)
        ours = f"χ²/dof = {fit.chi2_per_dof:.1f}; τ = {times[name]} million steps"
        # Any curve fits a signal that is too weak to fix its own time.
        holds = fit.chi2_per_dof < 2 if times[name].error < RESOLUTION * times[name].value else None
        study.claim(f"{name}: relaxation at Tm", "Single exponential", ours, holds, run)
        axes = study.panel(f"{name} relaxing at Tm (Fig. 4)", "Million steps", "Distance from equilibrium (kcal/mol)")
        axes.errorbar(fit.steps / 1e6, fit.distance / KCAL, fit.errors / KCAL, fmt="o", markersize=3)
        axes.plot(fit.steps / 1e6, fit.curve / KCAL)
    # A rate that is not clear of zero puts no upper limit on its time.
    ratio = times["Fs"].over(times["Hairpin"]) if times["Fs"].is_positive() else Value(math.nan, math.nan)
    study.number("Relaxation time of Fs over that of the hairpin", "About 0.2", ratio, *runs.values(), resolution=0.1)
    bonds = relaxation(runs["kinetics-Hairpin"], "hydrogen_bond", hairpins).time.scaled(1e-6)
    study.note("Hairpin: τ of the hydrogen bonds (million steps)", bonds, runs["kinetics-Hairpin"])
    study.note("That of Fs over this", times["Fs"].over(bonds), *runs.values())


PARTS = {"hairpin": hairpin, "helices": helices, "kinetics": kinetics}
