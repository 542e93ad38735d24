"""Kolinski, Ilkowski and Skolnick (1999): three hairpins by entropy sampling, and how one of them folds."""

import math
from functools import cache, partial
from itertools import pairwise

import mdtraj
import numpy as np

import openmm_minimal as omm

from .runs import Job
from .study import BOLTZMANN, Study, draw
from .two_state import barrier, waiting_times
from .values import Value, all_hold, mean, pick, sample_mean

SEQUENCES = {"s": "GEWTYDDATKTFTVTE", "s1": "GWTYEDDATKTTFTVE", "s2": "GEDWTYDATKFTVTTE"}
TRANSITIONS = {"s": "1.456", "s1": "1.485", "s2": "1.426"}
BARRIERS = {"s": "0.75", "s1": "0.52", "s2": "0.80"}
BIAS = {"secondary": "CEEEEECCCCEEEEEC"}
FROM_THE_TURN = ("D7-K10", "Y5-F12", "W3-V14")
PROJECTED = ("1GB1", "1BDD", "1UBQ", "1CRN")
UNIT = 1.69601  # kJ/mol
KELVIN = UNIT / BOLTZMANN
STEPS, SEEDS = 2e7, 3
ENERGY_EDGES = np.arange(-130, 41)  # the paper's bins
FOLDED_FROM = 4  # native contacts, as in the paper
# The contacts of the unfolded and the folded state: up to the paper's limit, and between the peaks of our distribution.
EVENT_LIMITS = ((1, FOLDED_FROM), (2, 6))
EXPERIMENTAL_TRANSITION = 297  # K
OTHER_READINGS = {
    "with `tables=built-in`": BIAS | {"tables": "built-in"},
    "with `tables=built-in` and `strand_bonds=distant`": BIAS | {"tables": "built-in", "strand_bonds": "distant"},
    "without `secondary`": {},
}


def reproduce(study: Study) -> None:
    files = [study.structure(entry) for entry in PROJECTED]
    native = {"native": study.structure("1GB1"), "residues": "41-56"}
    hairpin, runs = SEQUENCES["s"], {}
    for name, sequence in SEQUENCES.items():
        keywords = {"sampler": "entropy"} | (native if sequence == hairpin else {})
        runs[name] = study.repeat(name, Job(sequence, STEPS, keywords, BIAS), SEEDS)
    jobs = {f"reading-{k}": Job(hairpin, 5e6, native, options) for k, options in enumerate(OTHER_READINGS.values(), 1)}
    jobs["metropolis"] = Job(hairpin, STEPS, native, BIAS)
    jobs["cooling"] = Job(hairpin, 5e6, {"sampler": "annealing", "temperatures": "100:300:6"}, BIAS)
    jobs["hot"] = Job(hairpin, 2e6, {"temperatures": 1000, "sample_interval": 1000}, BIAS)
    others = study.simulate(jobs)
    transition = _transition(runs["s"], "s")
    keywords = native | {"temperatures": round(transition), "sample_interval": 1000}
    pathways = study.repeat("pathway", Job(hairpin, 5e7, keywords, BIAS), SEEDS)

    _transitions(study, runs)
    _energy_range(study, others["cooling"], others["hot"])
    _samplers(study, runs["s"][0], others["metropolis"])
    _contacts(study, runs["s"])
    _populations(study, runs["s"], transition)
    _order(study, pathways)
    _times(study, pathways)
    fits = mean(Value(10 * (omm.load_model(study.model).read(file).rmsd or 0)) for file in files)
    study.number(f"Fit of {', '.join(PROJECTED)} to the lattice (Å)", "About 0.8", fits)
    readings = {f", {setting}": others[f"reading-{k}"] for k, setting in enumerate(OTHER_READINGS, 1)}
    for setting, run in ({"": others["metropolis"]} | readings).items():
        folded = run.average(partial(_is_folded, run))
        study.note(f"s folded at T = {run.temperatures[0] / KELVIN:.2f} (%){setting}", Value(*folded).scaled(100), run)


def _peaks(runs: list[omm.Run]) -> list[Value]:
    return [pick(run.summary, "melting_temperature") for run in runs]


def _transition(runs: list[omm.Run], name: str) -> float:
    """In kelvin. Runs that are too short for a peak get the paper's."""
    return float(np.nan_to_num(mean(_peaks(runs)).value, nan=float(TRANSITIONS[name]) * KELVIN))


def _native_contacts(run: omm.Run, frames: mdtraj.Trajectory) -> np.ndarray:
    return omm.observables.native_contacts(frames, run.native, _cutoffs(run.model, run.sequence))


def _is_folded(run: omm.Run, frames: mdtraj.Trajectory) -> np.ndarray:
    return _native_contacts(run, frames) >= FOLDED_FROM


@cache
def _cutoffs(model: str, sequence: str) -> np.ndarray | None:
    return omm.load_model(model).contact_cutoffs(sequence)


def _energy_distribution(run: omm.Run, temperature: float) -> np.ndarray:
    """P(E), which is exp(S(E) - E / T) but for a factor."""
    table, weights = run.observables(), run.weights(temperature)
    rungs = np.abs(table["temperature"][:, None] - run.temperatures).argmin(axis=1)
    energies = table["energy"][np.argsort(rungs, kind="stable")] / UNIT
    return np.histogram(energies, ENERGY_EDGES, weights=np.concatenate(list(weights.values())))[0]


def _transitions(study: Study, runs: dict[str, list[omm.Run]]) -> None:
    profiles, means = study.panel("Free energy at the transition (Fig. 2)", "Energy", "F (kT)"), []
    for name, seeds in runs.items():
        peaks = [peak.scaled(1 / KELVIN) for peak in _peaks(seeds)]
        means.append(mean(peaks))
        study.temperature(f"Transition of {name}, {SEQUENCES[name]}", TRANSITIONS[name], mean(peaks), *seeds)
        study.note("The same for each seed", ", ".join(map(str, peaks)), seeds[0])
        distributions = np.array([_energy_distribution(run, _transition(seeds, name)) for run in seeds])
        study.number(f"Barrier in F(E) of {name} (kT)", BARRIERS[name], barrier(distributions), *seeds)
        pooled = distributions.mean(axis=0)
        profiles.plot(ENERGY_EDGES[:-1][pooled > 0] + 0.5, -np.log(pooled[pooled > 0] / pooled.max()), label=name)
    profiles.set_ylim(-0.3, 5)
    _, first, second = means
    study.number("Transition of s1 less that of s2", "0.059", first.minus(second), *runs["s1"], *runs["s2"])


def _energy_range(study: Study, cooling: omm.Run, hot: omm.Run) -> None:
    """The paper suppressed its highest energies by hand."""
    lowest, highest = cooling.observables()["energy"].min() / UNIT, hot.observables()["energy"].max() / UNIT
    coldest, hottest = cooling.temperatures.min() / KELVIN, hot.temperatures[0] / KELVIN
    study.number(f"Lowest energy of s, cooled to T = {coldest:.1f}", "About −115", Value(lowest), cooling)
    study.incomparable(f"Highest energy of s, at T = {hottest:.1f}", "About 20", Value(highest), hot)


def _samplers(study: Study, entropy: omm.Run, metropolis: omm.Run) -> None:
    """Of a dozen honest comparisons the worst is seldom beyond three errors."""
    gaps = []
    for key, label, scale in (("energy", "Energy", 1 / UNIT), ("heat_capacity", "Heat capacity", 1 / BOLTZMANN)):
        axes = study.panel(f"{label} of s (Fig. 1)", "Temperature", label)
        for name, run in (("entropy sampling", entropy), ("Metropolis", metropolis)):
            draw(axes, run.temperatures / KELVIN, run.summary, key, scale, label=name)
        for k in range(len(entropy.temperatures)):
            gaps.append(pick(entropy.summary, key, index=k).minus(pick(metropolis.summary, key, index=k)))
    worst = np.max([abs(gap.value) / gap.error for gap in gaps])
    ours, holds = f"Within {worst:.1f} standard errors", None if math.isnan(worst) else worst < 3
    study.claim("E(T) and Cv(T), Metropolis against entropy sampling", "Agree", ours, holds, entropy, metropolis)


def _contacts(study: Study, runs: list[omm.Run]) -> None:
    counts = range(len(runs[0].summary["contacts"]["pairs"]) + 1)
    shares = [
        mean(pick(run.summary, "contacts", "distribution_at_melting", index=count) for run in runs).scaled(100)
        for count in counts
    ]
    axes = study.panel("Native contacts at the transition (Fig. 4)", "Number", "Share (%)")
    axes.errorbar(counts, *np.transpose(shares), marker="o", markersize=3, linewidth=1)
    few, many = (max(part, key=shares.__getitem__) for part in (counts[:FOLDED_FROM], counts[FOLDED_FROM + 1 :]))
    dip = min(counts[few + 1 : many], key=shares.__getitem__)
    ours = ", ".join(f"{shares[count]}% with {count}" for count in (few, dip, many))
    bimodal = min(shares[few], shares[many]).minus(shares[dip]).is_positive()
    study.claim(f"Native contacts at the transition, of {counts[-1]}", "Bimodal", ours, bimodal, *runs)


def _populations(study: Study, runs: list[omm.Run], transition: float) -> None:
    """The paper's curve closely matches the experiment's, on the scale on which the two transitions coincide."""
    scale = transition / EXPERIMENTAL_TRANSITION
    low, high = runs[0].temperatures[[0, -1]]
    marks = np.clip(scale * np.array([280, 360]), low, high)
    temperatures = np.append(marks, np.linspace(low, high, 15))
    averages = [run.average(partial(_is_folded, run), temperatures) for run in runs]
    cold, hot, *curve = (mean(Value(*one) for one in seeds).scaled(100) for seeds in np.transpose(averages, (2, 0, 1)))
    study.claim(f"s folded at {marks[0] / scale:.0f} K (%)", "Above 80", str(cold), cold.exceeds(80), *runs)
    study.claim(f"s folded at {marks[1] / scale:.0f} K (%)", "Below 10", str(hot), hot.scaled(-1).exceeds(-10), *runs)
    axes = study.panel("Hairpin population (Fig. 7)", "Temperature (K), with the transition at 297", "Folded (%)")
    axes.errorbar(temperatures[len(marks) :] / scale, *np.transpose(curve), marker="o", markersize=3, linewidth=1)


def _order(study: Study, runs: list[omm.Run]) -> None:
    places = [runs[0].summary["contacts"]["pairs"].index(pair) for pair in FROM_THE_TURN]
    ranks = [mean(pick(run.summary, "folding_events", "mean_rank", index=place) for run in runs) for place in places]
    later = all_hold(after.minus(before).is_positive() for before, after in pairwise(ranks))
    events = sum(run.summary["folding_events"]["resolved"] for run in runs)
    ours = f"Mean places {', '.join(map(str, ranks))}, in {events} events"
    study.claim("Order of folding at the transition", "D-K, Y-F, W-V", ours, later, *runs)
    timeline = runs[0].summary["timeline"]
    axes = study.panel("Contacts along one run (Fig. 6)", "Million steps", "")
    for row, place in enumerate(places):
        formed = np.array([contacts[place] == "1" for contacts in timeline["contacts"]])
        axes.plot(np.array(timeline["steps"])[formed] / 1e6, np.full(formed.sum(), -row), "|", markersize=30)
    axes.set(yticks=-np.arange(len(places)), yticklabels=FROM_THE_TURN, ylim=(-2.5, 0.5))


def _times(study: Study, runs: list[omm.Run]) -> None:
    """The paper does not say when an event begins or ends, and the ratio of the times depends on that."""
    contacts = [_native_contacts(run, run.trajectory()) for run in runs]
    interval, texts = runs[0].manifest["settings"]["sample_interval"], []
    for unfolded, folded in EVENT_LIMITS:
        waits = zip(*(waiting_times(counts, unfolded, folded) for counts in contacts), strict=True)
        folding, unfolding = (sample_mean(np.concatenate(kind) * interval / 1000) for kind in waits)
        texts.append(f"{unfolding} against {folding} between {unfolded} and {folded} contacts")
    name = "Time to unfold against time to fold, at the transition (thousand steps)"
    study.incomparable(name, "Somewhat longer", "; ".join(texts), *runs)


PARTS = {"all": reproduce}
