"""An analysis as the content of summary.json: nm, kJ/mol and K, with None for what is unknown."""

from typing import Any

import mdtraj
import numpy as np

from ..diagnostics import FEWEST_RESIDUES_TO_FOLD, can_fold
from ..equilibrium import Equilibrium
from ..observables.linked_backbone import has_backbone
from ..observables.residues import chains, labels, several_chains
from ..observables.rmsd import rmsd
from ..results import Analysis
from ..statistics.estimate import Estimate
from ..structures.minima import quench_entry
from ..structures.ramachandran import ANGLES, Ramachandran
from ..structures.representative import CLUSTER_RADIUS, Representative
from ..thermodynamics.barrier import Barrier
from ..thermodynamics.derived import at_temperature
from ..thermodynamics.entropy import Entropy
from ..thermodynamics.free_energy import Landscape
from ..thermodynamics.sensitivity import Sensitivity
from . import structures as structure_entries
from .basins import basin_entries
from .entries import fit_entries, plain, with_errors
from .kinetics import kinetics_entry
from .measurements import measurement_entries
from .restraints import restraint_entries
from .sampling import sampling_entries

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
    "overlap",
    "helicity",
    "helical_segments",
    "hairpin_fraction",
    "native_contacts",
    "folded_fraction",
    "cd_helix_fraction",
    "ellipticity_222",
)
_LANDSCAPES = ("free_energy_profile", "free_energy_surface", "free_energy_q")


def summarize(analysis: Analysis) -> dict[str, Any]:
    run, equilibrium = analysis.run, analysis.equilibrium
    melting = equilibrium.thermodynamics.melting if equilibrium else None
    folding = equilibrium.folding if equilibrium else None
    summary = {
        "model": run.model,
        "model_options": run.manifest["model_options"],
        "edited_from": run.manifest.get("edited_from"),
        "sequence": run.sequence,
        "disulfides": run.disulfides,
        "cis": run.cis,
        "chains": run.topology.n_chains,
        "box": run.box,
        "method": analysis.method,
        "entropy_sampling": analysis.samples.weights is not None,
        "steps": run.steps,
        "planned_steps": run.manifest["settings"]["steps"],
        "time_step": run.manifest["settings"].get("time_step"),
        "warnings": analysis.warnings,
        **with_errors({"melting_temperature": melting.temperature if melting else None}),
        "melting_temperature_reliable": melting is not None and analysis.is_reliable("melting_temperature"),
        **with_errors({"folding_temperature": folding.temperature if folding else None}),
        "folding_temperature_reliable": bool(
            folding and folding.distinct and analysis.is_reliable("folding_temperature")
        ),
        "undefined": ({} if melting else _why_no_melting(analysis)) | _why_undefined(analysis),
        "temperatures": run.temperatures,
        "samples": analysis.samples.counts,
        "biased_samples": np.count_nonzero(~analysis.samples.unbiased),
        **_averages(analysis),
        "residues": labels(run.topology),
        **measurement_entries(analysis),
        "rmsd_reference": "native" if analysis.references.native else "representative",
        "overlap_reference": analysis.references.fold_source,
        "native_backbone_radius_of_gyration": analysis.references.native_radius,
        "representative": _representative(analysis, analysis.representative) if analysis.representative else None,
        **basin_entries(analysis),
        "restraints": restraint_entries(analysis),
        **_equilibrium(equilibrium),
        **structure_entries.entries(analysis),
        **sampling_entries(analysis),
        "kinetics": kinetics_entry(analysis.kinetics, run.manifest["settings"]) if analysis.kinetics else None,
        "quench": quench_entry(analysis.minima, run.native is not None) if analysis.minima else None,
    }
    return plain(summary)


def _why_no_melting(analysis: Analysis) -> dict[str, str]:
    """Only causes that more steps would not remove; the others have warnings."""
    causes = {
        f"{analysis.method} does not sample equilibrium": analysis.method != "equilibrium",
        f"a chain of fewer than {FEWEST_RESIDUES_TO_FOLD} residues has no fold to melt": not can_fold(
            analysis.run.topology
        ),
        "it is the peak of the heat capacity over a range of temperatures, and this run has only one": (
            len(analysis.run.temperatures) == 1
        ),
    }
    cause = next((cause for cause, applies in causes.items() if applies), None)
    return {"melting_temperature": cause} if cause else {}


def _why_undefined(analysis: Analysis) -> dict[str, str]:
    longest = max(map(len, chains(analysis.run.topology)))
    reasons = {}
    if longest < 3:
        reasons["helix_fraction"] = reasons["strand_fraction"] = "a chain needs 3 residues to have an inner one"
    if longest < 5:
        reasons["helix_content"] = "a helical segment takes 3 inner residues, and so a chain of at least 5"
    if not has_backbone(analysis.run.topology):
        reasons["cd_helix_fraction"] = "these need the backbone atoms N and C, which the model does not have"
    elif analysis.averages and "cd_helix_fraction" not in analysis.averages:
        reasons["ellipticity_222"] = "a helix takes a chain with 4 peptide bonds"
    if several_chains(analysis.run.topology):
        reasons["rmsd"] = "these compare one chain with one structure, and this run has several chains"
    return reasons


def _averages(analysis: Analysis) -> dict[str, Any]:
    """Lists over all the run's temperatures, with gaps where there are no samples or no such observable."""
    averages = analysis.averages
    terms = analysis.run.manifest["terms"]

    def over_all_temperatures(name: str) -> Estimate:
        return structure_entries.over_all_temperatures(analysis.samples, averages.get(name))

    names = [name for name in dict.fromkeys([*_ALWAYS_LISTED, *averages]) if name not in terms]
    return {
        **with_errors({name: over_all_temperatures(name) for name in names}),
        "terms": with_errors({name: over_all_temperatures(name) for name in terms}),
    }


def _equilibrium(equilibrium: Equilibrium | None) -> dict[str, Any]:
    landscapes = equilibrium.landscapes if equilibrium else {}
    energy = equilibrium.thermodynamics.averages["energy"] if equilibrium else None
    melting = equilibrium.thermodynamics.melting if equilibrium else None
    at_melting = at_temperature(equilibrium.thermodynamics, melting.temperature) if equilibrium and melting else None
    return {
        "at_melting_temperature": with_errors(at_melting) if at_melting else None,
        "barrier": _barrier(equilibrium.barrier) if equilibrium and equilibrium.barrier else None,
        "entropy": _entropy(equilibrium.entropy) if equilibrium and equilibrium.entropy else None,
        **with_errors({"calorimetric_energy": energy[-1] - energy[0] if energy and len(energy.value) > 1 else None}),
        **{key: _landscape(landscapes[key]) if key in landscapes else None for key in _LANDSCAPES},
        "ramachandran": _ramachandran(equilibrium.ramachandran) if equilibrium and equilibrium.ramachandran else None,
        "q_derivatives": _sensitivity(equilibrium.sensitivity) if equilibrium and equilibrium.sensitivity else None,
        **fit_entries(equilibrium.fits if equilibrium else []),
    }


def _entropy(entropy: Entropy) -> dict[str, Any]:
    return {"energy": entropy.energy} | with_errors({"entropy": entropy.entropy})


def _barrier(barrier: Barrier) -> dict[str, Any]:
    places = dict(zip(("folded_energy", "top_energy", "unfolded_energy"), barrier.energies, strict=True))
    return with_errors({"height_kt": barrier.height, "temperature": barrier.temperature}) | places


def _representative(analysis: Analysis, representative: Representative) -> dict[str, Any]:
    native, backbone = analysis.references.native, analysis.references.native_backbone
    members = mdtraj.Trajectory(representative.members, None)
    return {
        "temperature": representative.temperature,
        "frame": representative.frame,
        "population": representative.population,
        "cluster_radius": None if representative.population is None else CLUSTER_RADIUS,
        "native_rmsd": rmsd(representative.structure, native)[0] if native else None,
        "native_backbone_rmsd": rmsd(representative.structure, backbone)[0] if backbone else None,
        "cluster_backbone_rmsd": rmsd(members, backbone).mean() if backbone and representative.population else None,
    }


def _landscape(landscape: Landscape) -> dict[str, Any]:
    """A profile is listed in full. Of a surface, which would fill the file, only the minima are."""
    entries = {
        "temperature": landscape.temperature,
        "minimum": with_errors(landscape.minimum),
        "minima": [with_errors(position | {"height": height}) for position, height in landscape.minima],
    }
    if len(landscape.axes) > 1:
        return entries
    return entries | landscape.axes | with_errors({"free_energy": landscape.free_energy})


def _ramachandran(ramachandran: Ramachandran) -> dict[str, Any]:
    classes = {
        name: {"residues": one.residues, **with_errors({"helical_psi": one.helical_psi, "psi_probability": one.psi})}
        for name, one in ramachandran.classes.items()
    }
    return {"temperature": ramachandran.temperature, "psi": ANGLES, "classes": classes}


def _sensitivity(sensitivity: Sensitivity) -> dict[str, Any]:
    return {
        "temperature": sensitivity.temperature,
        "compact_radius": sensitivity.compact_radius,
        **with_errors({"compact_share": sensitivity.compact_share, "q": sensitivity.q}),
        "pairs": with_errors(sensitivity.derivatives),
    }
