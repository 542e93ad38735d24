"""An analysis as the content of summary.json: nm, kJ/mol and K, with None for what is unknown."""

from typing import Any

import numpy as np

from .diagnostics import SHORTEST_FOLDER, can_fold
from .entries import fit_entries, plain, with_errors
from .equilibrium import Equilibrium
from .estimate import Estimate
from .free_energy import Landscape
from .kinetics.summary import kinetics_entry
from .minima import quench_entry
from .ramachandran import ANGLES, Ramachandran
from .representative import CLUSTER_RADIUS, Representative
from .residues import chains, labels
from .results import Analysis
from .rmsd import rmsd
from .sensitivity import Sensitivity
from .structure import native_radius

_ALWAYS_LISTED = (
    "energy",
    "heat_capacity",
    "helix_fraction",
    "helix_content",
    "strand_fraction",
    "radius_of_gyration",
    "backbone_radius_of_gyration",
    "rmsd",
    "backbone_rmsd",
    "q",
)
_LANDSCAPES = ("free_energy_profile", "free_energy_surface", "free_energy_q")


def summarize(analysis: Analysis) -> dict[str, Any]:
    run, found = analysis.run, analysis.equilibrium
    melting = found.thermodynamics.melting if found else None
    summary = {
        "model": run.model,
        "sequence": run.sequence,
        "method": analysis.method,
        "steps": run.steps,
        "planned_steps": run.manifest["settings"]["steps"],
        "warnings": analysis.warnings,
        **with_errors({"melting_temperature": melting.temperature if melting else None}),
        "melting_temperature_reliable": melting is not None and not analysis.warnings,
        "undefined": ({} if melting else _why_no_melting(analysis)) | _why_no_helix(analysis),
        "temperatures": run.temperatures,
        "samples": analysis.samples.counts,
        **_averages(analysis),
        "residues": labels(run.topology),
        "rmsd_reference": "native" if run.native else "representative",
        "native_backbone_radius_of_gyration": native_radius(run),
        "representative": _representative(analysis, analysis.representative) if analysis.representative else None,
        **_equilibrium(found),
        **_sampling(analysis),
        "kinetics": kinetics_entry(analysis.kinetics, run.manifest["settings"]) if analysis.kinetics else None,
        "quench": quench_entry(analysis.minima, run.native is not None) if analysis.minima else None,
    }
    return plain(summary)


def _why_no_melting(analysis: Analysis) -> dict[str, str]:
    """Only causes that more steps would not remove; the others have warnings."""
    causes = {
        f"{analysis.method} does not sample equilibrium": analysis.method != "equilibrium",
        f"a chain of fewer than {SHORTEST_FOLDER} residues has no fold to melt": not can_fold(analysis.run.topology),
        "it is the peak of the heat capacity over a range of temperatures, and this run has only one": (
            len(analysis.run.temperatures) == 1
        ),
    }
    cause = next((cause for cause, applies in causes.items() if applies), None)
    return {"melting_temperature": cause} if cause else {}


def _why_no_helix(analysis: Analysis) -> dict[str, str]:
    longest = max(map(len, chains(analysis.run.topology)))
    reasons = {}
    if longest < 3:
        reasons["helix_fraction"] = reasons["strand_fraction"] = "a chain needs 3 residues to have an inner one"
    if longest < 5:
        reasons["helix_content"] = "a helical segment takes 3 inner residues, and so a chain of at least 5"
    return reasons


def _averages(analysis: Analysis) -> dict[str, Any]:
    """Lists over all the run's temperatures, with gaps where there are no samples or no such observable."""
    found = analysis.averages
    terms = analysis.run.manifest["terms"]

    def over_all_temperatures(name: str) -> Estimate:
        count = len(analysis.samples.temperatures)
        if name not in found:
            return Estimate(np.full((1, count), np.nan))
        known = found[name].replicates
        rows = np.full((len(known), count, *known.shape[2:]), np.nan)
        rows[:, analysis.samples.visited] = known
        return found[name].derive(rows)

    names = [name for name in dict.fromkeys([*_ALWAYS_LISTED, *found]) if name not in terms]
    return {
        **with_errors({name: over_all_temperatures(name) for name in names}),
        "terms": with_errors({name: over_all_temperatures(name) for name in terms}),
    }


def _equilibrium(found: Equilibrium | None) -> dict[str, Any]:
    landscapes = found.landscapes if found else {}
    energy = found.thermodynamics.averages["energy"] if found else None
    return {
        **with_errors({"calorimetric_energy": energy[-1] - energy[0] if energy and len(energy.value) > 1 else None}),
        **{key: _landscape(landscapes[key]) if key in landscapes else None for key in _LANDSCAPES},
        "ramachandran": _ramachandran(found.ramachandran) if found and found.ramachandran else None,
        "q_derivatives": _sensitivity(found.sensitivity) if found and found.sensitivity else None,
        **fit_entries(found.fits if found else []),
    }


def _representative(analysis: Analysis, found: Representative) -> dict[str, Any]:
    native = analysis.run.native
    return {
        "temperature": found.temperature,
        "frame": found.frame,
        "population": found.population,
        "cluster_radius": None if found.population is None else CLUSTER_RADIUS,
        "native_rmsd": rmsd(found.structure, native)[0] if native else None,
    }


def _landscape(found: Landscape) -> dict[str, Any]:
    """A profile is listed in full. Of a surface, which would fill the file, only the minima are."""
    entries = {
        "temperature": found.temperature,
        "minimum": with_errors(found.minimum),
        "minima": [with_errors(position | {"height": height}) for position, height in found.minima],
    }
    if len(found.axes) > 1:
        return entries
    return entries | found.axes | with_errors({"free_energy": found.free_energy})


def _ramachandran(found: Ramachandran) -> dict[str, Any]:
    classes = {
        name: {"residues": one.residues, **with_errors({"helical_psi": one.helical_psi, "psi_probability": one.psi})}
        for name, one in found.classes.items()
    }
    return {"temperature": found.temperature, "psi": ANGLES, "classes": classes}


def _sensitivity(found: Sensitivity) -> dict[str, Any]:
    return {
        "temperature": found.temperature,
        "compact_radius": found.compact_radius,
        **with_errors({"compact_share": found.compact_share, "q": found.q}),
        "pairs": with_errors(found.derivatives),
    }


def _sampling(analysis: Analysis) -> dict[str, Any]:
    statistics, samples, blocks = analysis.run.statistics, analysis.samples, analysis.blocks
    overlap = np.full(len(samples.temperatures) - 1, np.nan)
    if analysis.equilibrium:
        neighbours = np.diff(samples.visited) == 1
        overlap[samples.visited[:-1][neighbours]] = analysis.equilibrium.thermodynamics.overlaps[neighbours]
    return {
        "move_acceptance": {name: _acceptance(counts) for name, counts in statistics["moves"].items()},
        "exchange_acceptance": _acceptance(statistics["exchanges"]) if statistics["exchanges"] else None,
        "round_trips": statistics["round_trips"],
        "overlap": overlap,
        "convergence": {
            "first_step": samples.step[0] if len(samples) else None,
            "correlation_times": blocks.stretches,
            "blocks": blocks.count,
            "error_inflation": blocks.inflation,
            "energy_trend": blocks.trend,
        },
    }


def _acceptance(counts: dict[str, Any]) -> np.ndarray:
    attempted = np.asarray(counts["attempted"])
    return np.asarray(counts["accepted"]) / np.where(attempted > 0, attempted, np.nan)
