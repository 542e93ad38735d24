"""Kolinski, Ilkowski and Skolnick (1999): three hairpins by entropy sampling, and the order in which one folds."""

import math

import numpy as np

import openmm_minimal as omm

from .runs import Job
from .study import BOLTZMANN, Study, draw, draw_profile
from .values import Value, mean, pick

SEQUENCES = {"s": "GEWTYDDATKTFTVTE", "s1": "GWTYEDDATKTTFTVE", "s2": "GEDWTYDATKFTVTTE"}
TRANSITIONS = {"s": "1.456", "s1": "1.485", "s2": "1.426"}
BARRIERS = {"s": "0.75", "s1": "0.52", "s2": "0.80"}
BIAS = {"secondary": "CEEEEECCCCEEEEEC"}
FROM_THE_TURN = ("D7-K10", "Y5-F12", "W3-V14")
PROJECTED = ("1GB1", "1BDD", "1UBQ", "1CRN")
UNIT = 1.69601  # kJ/mol
KELVIN = UNIT / BOLTZMANN
STEPS = 2e7


def reproduce(study: Study) -> None:
    files = [study.structure(entry) for entry in PROJECTED]
    native = {"native": study.structure("1GB1"), "residues": "41-56"}
    hairpin, entropy = SEQUENCES["s"], {"sampler": "entropy"}
    jobs = {name: Job(s, STEPS, entropy | (native if name == "s" else {}), BIAS) for name, s in SEQUENCES.items()}
    jobs["metropolis"] = Job(hairpin, STEPS, native, BIAS)
    jobs["as-printed"] = Job(hairpin, 5e6, native, BIAS | {"strand_bonds": "any"})
    jobs["unbiased"] = Job(hairpin, 5e6, native)
    runs = study.simulate(jobs)
    transition = runs["s"].summary["melting_temperature"] or float(TRANSITIONS["s"]) * KELVIN
    pathway = Job(hairpin, STEPS, native | {"temperatures": round(transition), "sample_interval": 1000}, BIAS)
    runs |= study.simulate({"pathway": pathway})

    _transitions(study, runs)
    _samplers(study, runs["s"], runs["metropolis"])
    _contacts(study, runs["s"])
    _order(study, runs["pathway"])
    fits = mean(Value(10 * (omm.load_model(study.model).read(file).rmsd or 0)) for file in files)
    study.number(f"Fit of {', '.join(PROJECTED)} to the lattice (Å)", "About 0.8", fits)
    for name, setting in (("metropolis", ""), ("as-printed", ", with `strand_bonds=any`"), ("unbiased", ", unbiased")):
        run = runs[name]
        folded = pick(run.summary, "folded_fraction", index=0).scaled(100)
        study.note(f"s folded at T = {run.temperatures[0] / KELVIN:.2f} (%){setting}", folded, run)


def _transitions(study: Study, runs: dict[str, omm.Run]) -> None:
    profiles = study.panel("Free energy at the transition (Fig. 2)", "Energy", "F (kT)")
    for name, sequence in SEQUENCES.items():
        run, summary = runs[name], runs[name].summary
        transition = pick(summary, "melting_temperature").scaled(1 / KELVIN)
        study.number(f"Transition of {name}, {sequence}", TRANSITIONS[name], transition, run)
        barrier = pick(summary, "barrier", "height_kt") if summary["barrier"] else Value(0)
        study.number(f"Barrier in F(E) of {name} (kT)", BARRIERS[name], barrier, run)
        draw_profile(profiles, summary["free_energy_profile"], "energy", UNIT, label=name)
    energies = runs["s"].observables()["energy"] / UNIT
    study.number("Lowest energy of s", "About −115", Value(energies.min()), runs["s"])
    study.number("Highest energy of s", "About 20", Value(energies.max()), runs["s"])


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


def _contacts(study: Study, run: omm.Run) -> None:
    contacts = run.summary["contacts"]
    counts = range(len(contacts["pairs"]) + 1)
    shares = [pick(contacts, "distribution_at_melting", index=count).scaled(100) for count in counts]
    axes = study.panel("Native contacts at the transition (Fig. 4)", "Number", "Share (%)")
    draw(axes, counts, contacts, "distribution_at_melting", 100)
    few, many = (max(part, key=shares.__getitem__) for part in (counts[:4], counts[5:]))
    dip = min(counts[few : many + 1], key=shares.__getitem__)
    ours = ", ".join(f"{shares[count]}% with {count}" for count in (few, dip, many))
    bimodal = min(shares[few], shares[many]).minus(shares[dip]).is_positive()
    study.claim(f"Native contacts at the transition, of {counts[-1]}", "Bimodal", ours, bimodal, run)


def _order(study: Study, run: omm.Run) -> None:
    summary = run.summary
    places = [summary["contacts"]["pairs"].index(pair) for pair in FROM_THE_TURN]
    ranks = [pick(summary, "folding_events", "mean_rank", index=place) for place in places]
    later = [after.minus(before).is_positive() for before, after in zip(ranks, ranks[1:], strict=False)]
    ours = f"Mean places {', '.join(map(str, ranks))}, in {summary['folding_events']['resolved']} events"
    holds = False if False in later else None if None in later else True
    study.claim("Order of folding at the transition", "D-K, Y-F, W-V", ours, holds, run)
    timeline = summary["timeline"]
    axes = study.panel("Contacts along one run (Fig. 6)", "Million steps", "")
    for row, place in enumerate(places):
        formed = np.array([contacts[place] == "1" for contacts in timeline["contacts"]])
        axes.plot(np.array(timeline["steps"])[formed] / 1e6, np.full(formed.sum(), -row), "|", markersize=30)
    axes.set(yticks=-np.arange(len(places)), yticklabels=FROM_THE_TURN, ylim=(-2.5, 0.5))
