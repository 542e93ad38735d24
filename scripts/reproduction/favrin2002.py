"""Favrin, Irbäck and Wallin (2002): protein A's collapse, topology, quenched structures, helices and kinetics."""

import math
from pathlib import Path
from typing import Any

import mdtraj
import numpy as np

import openmm_minimal as omm

from .runs import Job
from .study import BOLTZMANN, KCAL, Study, draw, draw_profile
from .values import RESOLUTION, Value, agrees, pick

PROTEIN_A = "QQNAFYEILHLPNLNEEQRNGFIQSLKDDPSQSANLLAEAKKLNDA"
FIRST_RESIDUE = 10
SEGMENTS = {"I": range(10, 21), "II": range(24, 39), "III": range(41, 56)}
KELVIN = KCAL / BOLTZMANN  # for kT = 1
LONG_STEPS, QUENCHED = 2e8, 3000
# The mirror-image packing of the three helices lies beyond 8 Å, at Q below 0.55.
NATIVE_TOPOLOGY_RMSD, NATIVE_TOPOLOGY_Q = 6.0, 0.7
LOWEST_NATIVE, LOWEST = "Lowest quenched structure of native topology (Å)", "Lowest quenched structure of all (Å)"
PAPER_RMSD = {LOWEST_NATIVE: 1.8, LOWEST: 9.1}
NATIVE_MINIMUM, OTHER_MINIMUM = "F(Q) at kT = 0.54: native minimum", "F(Q): minimum of the other topology"
PAPER_Q = {NATIVE_MINIMUM: "0.8 to 0.9", OTHER_MINIMUM: "0.50"}


def collapse(study: Study) -> None:
    jobs = {"kinetics": Job(PROTEIN_A, 2e6, _native(study) | {"runs": study.shortened(300, 4)}, command="kinetics")}
    jobs["default"] = Job(PROTEIN_A, 2.5e7, _native(study))
    jobs |= {f"shuffled-{k}": Job(omm.shuffle_sequence(PROTEIN_A, keep="P", seed=k), 2.5e7) for k in (1, 2, 3)}
    kinetics, protein, *shuffled = study.simulate(jobs).values()
    study.temperature("Collapse, kT, default run", "0.62", _collapse_point(protein), protein)
    _radii(study, protein, shuffled)
    _kinetics(study, kinetics)


def bundle(study: Study) -> None:
    cold = {"temperatures": 0.58 * KELVIN}
    segments = study.simulate({name: Job(PROTEIN_A[_places(numbers)], 1e7, cold) for name, numbers in SEGMENTS.items()})
    run = _quenched_run(study, "long")
    study.temperature("Collapse, kT, long run", "0.62", _collapse_point(run), run)
    _topologies(study, run)
    _quenched(study, run)
    _helices(study, run, segments)


def quadratic(study: Study) -> None:
    """The other reading of the hydrophobic term's shift, which gets no verdicts."""
    run = _quenched_run(study, "quadratic", hydrophobic_shift="quadratic")
    study.note("Collapse, kT", _collapse_point(run), run, paper="0.62")
    for name, minimum in _topology_minima(run).items():
        study.note(name, pick(minimum, "q"), run, paper=PAPER_Q[name])
    for name, ours in _lowest_minima(run).items():
        study.note(name, f"{ours:.1f}", run, paper=str(PAPER_RMSD[name]))
    _all_minima(study, run)


def backbone(study: Study) -> None:
    _fits(study, study.structure("1BDD"))
    keywords = {"temperatures": 0.55 * KELVIN, "sample_interval": 200}
    _proline(study, *study.simulate({name: Job(name, 2e6, keywords) for name in ("GKP", "GKK")}).values())


def _native(study: Study) -> dict[str, Any]:
    return {"native": study.structure("1BDD"), "residues": "10-55"}


def _quenched_run(study: Study, name: str, **options: str) -> omm.Run:
    keywords = _native(study) | {"temperatures": "271.7:360:8", "sampler": "funnel"}
    run = study.simulate({name: Job(PROTEIN_A, LONG_STEPS, keywords, options)})[name]
    if run.minima is None:
        omm.quench(run, frames=study.shortened(QUENCHED, 4), threads=study.threads, progress=False)
    return run


def _places(numbers: range) -> slice:
    return slice(numbers.start - FIRST_RESIDUE, numbers.stop - FIRST_RESIDUE)


def _collapse_point(run: omm.Run) -> Value:
    return pick(run.summary, "melting_temperature").scaled(1 / KELVIN)


def _radii(study: Study, protein: omm.Run, shuffled: list[omm.Run]) -> None:
    ours, others = _steepest_fall(protein), [_steepest_fall(run) for run in shuffled]
    text, steeper = f"{ours}; shuffled {', '.join(map(str, others))}", ours.minus(max(others)).is_positive()
    study.claim("Steepest fall of Rg (Å for 0.1 in kT)", "Steeper than shuffled", text, steeper, protein, *shuffled)
    study.number("Native Rg (Å)", "9.25", pick(protein.summary, "native_backbone_radius_of_gyration").scaled(10))
    axes = study.panel("Collapse (Fig. 4)", "kT", "Radius of gyration (Å)")
    for run, label, colour in zip([protein, *shuffled], ("protein A", "shuffled", "", ""), "bkkk", strict=True):
        draw(axes, run.temperatures / KELVIN, run.summary, "backbone_radius_of_gyration", 10, label=label, color=colour)


def _steepest_fall(run: omm.Run) -> Value:
    radii = [pick(run.summary, "backbone_radius_of_gyration", index=k) for k in range(len(run.temperatures))]
    widths = np.diff(run.temperatures) / KELVIN
    return max(radii[k + 1].minus(radii[k]).scaled(1 / width) for k, width in enumerate(widths))


def _topology_minima(run: omm.Run) -> dict[str, dict[str, float] | None]:
    """The deepest minimum of F(Q) with the native topology, and the deepest without it."""
    minima = (run.summary["free_energy_q"] or {}).get("minima", [])
    native, mirror = (next((m for m in minima if (m["q"] > NATIVE_TOPOLOGY_Q) == side), None) for side in (True, False))
    return {NATIVE_MINIMUM: native, OTHER_MINIMUM: mirror}


def _topologies(study: Study, run: omm.Run) -> None:
    summary, minima = run.summary, _topology_minima(run)
    for name, minimum in minima.items():
        study.number(name, PAPER_Q[name], pick(minimum, "q"), run)
    native, mirror = minima.values()
    height = pick(mirror, "height").minus(pick(native, "height")).scaled(1 / (0.54 * KCAL))
    study.claim("F(Q): the other less the native (kT)", "Slightly above 0", str(height), height.is_positive(), run)
    draw_profile(study.panel("Free energy at kT = 0.54 (Fig. 5a)", "Q", "F (kT)"), summary["free_energy_q"], "q")

    pairs = summary["q_derivatives"]["pairs"]
    sizes = [Value(abs(pairs[name]), pairs[f"{name}_error"] or math.nan) for name in pairs if f"{name}_error" in pairs]
    study.number("Largest derivative of Eq. 8", "0 to 0.15", max(sizes, default=Value(math.nan)), run)


def _lowest_minima(run: omm.Run) -> dict[str, float]:
    """The RMSDs in Å of the lowest minimum with the native topology, and of the lowest of all."""
    assert run.minima is not None
    rmsd = 10 * run.minima.table["backbone_rmsd"]  # by rising energy
    return {LOWEST_NATIVE: float(next(iter(rmsd[rmsd < NATIVE_TOPOLOGY_RMSD]), math.nan)), LOWEST: float(rmsd[0])}


def _quenched(study: Study, run: omm.Run) -> None:
    """A single structure has no error, so it agrees if its RMSD is within a fifth of the paper's."""
    for name, ours in _lowest_minima(run).items():
        paper = PAPER_RMSD[name]
        study.claim(name, str(paper), f"{ours:.1f}", abs(ours - paper) <= RESOLUTION * paper, run)
    _all_minima(study, run)


def _all_minima(study: Study, run: omm.Run) -> None:
    assert run.minima is not None
    table = run.minima.table
    rmsd = 10 * table["backbone_rmsd"]
    near = f"{(rmsd < 3).sum()} of {len(rmsd)}; the nearest at {rmsd.min():.1f} Å"
    study.note("Quenched structures within 3 Å", near, run)
    study.panel("Quenched structures (Fig. 5b)", "Q", "Energy").plot(table["q"], table["energy"] / KCAL, ".")


def _fits(study: Study, file: Path) -> None:
    atoms = "name N CA C"
    native = mdtraj.load_pdb(str(file), no_boxchk=True)
    native = native.atom_slice(native.topology.select(f"residue 10 to 55 and {atoms}"))
    for name, paper, refine in (("Geometric fit", "0.14", False), ("Fit with Eq. 6", "0.32", True)):
        fit = omm.load_model(study.model).read(file, residues="10-55", refine=refine).to_mdtraj()
        rmsd = 10 * mdtraj.rmsd(fit.atom_slice(fit.topology.select(atoms)), native)[0]
        study.claim(f"{name} to 1BDD (Å)", paper, f"{rmsd:.2f}", agrees(Value(rmsd), paper))


def _bonds(run: omm.Run) -> np.ndarray:
    """The helical bonds' energies over epsilon and their errors, at kT = 0.58, as (2, residues)."""
    profiles = (np.array(run.summary[f"hydrogen_bond_profile{end}"], float) for end in ("", "_error"))
    return np.array([[np.interp(0.58 * KELVIN, run.temperatures, bond) for bond in both.T] for both in profiles])


def _helices(study: Study, protein: omm.Run, segments: dict[str, omm.Run]) -> None:
    """A helix's bonds come and go together, so the error of their mean is taken as their mean error."""
    whole, alone, gains = _bonds(protein), {}, {}
    axes = study.panel("Helical bonds at kT = 0.58 (Fig. 7)", "Residue", "Energy over ε")
    axes.plot(FIRST_RESIDUE + np.arange(len(PROTEIN_A)), whole[0], label="protein A")
    for name, numbers in SEGMENTS.items():
        own = _bonds(segments[name])
        axes.plot(numbers, own[0], "--", label=f"{name} alone")
        present = np.isfinite(own[0])
        alone[name] = Value(*own[:, present].mean(axis=1))
        gains[name] = alone[name].minus(Value(*whole[:, _places(numbers)][:, present].mean(axis=1)))
    axes.set_ylim(top=0.2)  # room for the legend
    ours = ", ".join(f"{name} {energy}" for name, energy in alone.items())
    lowest = min(alone["I"], alone["II"]).minus(alone["III"]).is_positive()
    study.claim("Mean bond energy of the segments alone, over ε", "Lowest for III", ours, lowest, *segments.values())
    for name in ("I", "II"):
        ours, gains_clearly = str(gains[name]), gains[name].is_positive()
        study.claim(
            f"Gain of segment {name} in the whole chain", "Above 0", ours, gains_clearly, protein, segments[name]
        )


def _kinetics(study: Study, run: omm.Run) -> None:
    found = run.summary["kinetics"]
    delay = pick(found, "order", "delay").scaled(1e-6)
    holds = delay.is_positive()
    study.claim(
        "Delay of the hydrogen bonds behind the collapse (million steps)", "Not below 0", str(delay), holds, run
    )
    axes = study.panel("Kinetics at kT = 0.54 (Fig. 8)", "Million steps", "Share of the change")
    for key, label in (("backbone_radius_of_gyration", "radius of gyration"), ("hydrogen_bond", "hydrogen bonds")):
        curve = np.array(found["averages"][key])
        axes.plot(np.array(found["steps"]) / 1e6, (curve - curve[0]) / (curve[-20:].mean() - curve[0]), label=label)


def _proline(study: Study, before_proline: omm.Run, plain: omm.Run) -> None:
    axes, shares = study.panel("ψ of X at kT = 0.55 (Fig. 2b)", "ψ (degrees)", "Share (%)"), []
    for run, kind, label in ((before_proline, "before_proline", "Gly-X-Pro"), (plain, "general", "Gly-X-X")):
        found = run.summary["ramachandran"]
        draw(axes, found["psi"], found["classes"][kind], "psi_probability", 100, label=label)
        shares.append(pick(found, "classes", kind, "helical_psi").scaled(100))
    ours, fewer = f"{shares[0]} against {shares[1]}", shares[1].minus(shares[0]).is_positive()
    study.claim("Helical ψ in Gly-X-Pro against Gly-X-X (%)", "Suppressed", ours, fewer, before_proline, plain)


PARTS = {"collapse": collapse, "bundle": bundle, "quadratic": quadratic, "backbone": backbone}
