"""An analysis as the content of summary.json: nm, kJ/mol and K, with None for what is unknown."""

from typing import Any

import numpy as np

from .estimate import Estimate
from .fits.selection import Attempt
from .free_energy import Landscape
from .representative import CLUSTER_RADIUS, Representative
from .residues import labels
from .results import Analysis, Findings
from .rmsd import rmsd

_ALWAYS_LISTED = (
    "energy",
    "heat_capacity",
    "helix_fraction",
    "helix_content",
    "strand_fraction",
    "radius_of_gyration",
    "rmsd",
)


def summarize(analysis: Analysis) -> dict[str, Any]:
    run, findings = analysis.run, analysis.findings
    melting = findings.thermodynamics.melting if findings else None
    summary = {
        "model": run.model,
        "sequence": run.sequence,
        "steps": run.steps,
        "planned_steps": run.manifest["settings"]["steps"],
        "warnings": analysis.warnings,
        **_with_errors({"melting_temperature": melting.temperature if melting else None}),
        "melting_temperature_reliable": melting is not None and not analysis.warnings,
        "temperatures": run.temperatures,
        "samples": analysis.samples.counts,
        **_averages(analysis),
        "residues": labels(run.topology),
        "rmsd_reference": "native" if run.native else "representative",
        **_with_errors({"calorimetric_energy": _calorimetric_energy(findings)}),
        "representative": _representative(analysis, findings.representative) if findings else None,
        "free_energy_profile": None,
        "free_energy_surface": None,
        **{key: _landscape(found) for key, found in (findings.landscapes if findings else {}).items()},
        **_fits(findings.fits if findings else []),
        **_sampling(analysis),
    }
    return _plain(summary)


def _with_errors(estimates: dict[str, Any]) -> dict[str, Any]:
    entries = {}
    for name, estimate in estimates.items():
        entries[name], entries[f"{name}_error"] = (estimate.value, estimate.error) if estimate else (None, None)
    return entries


def _averages(analysis: Analysis) -> dict[str, Any]:
    """Lists over all the run's temperatures, with gaps where there are no samples or no such observable."""
    found = analysis.findings.thermodynamics.averages if analysis.findings else {}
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
        **_with_errors({name: over_all_temperatures(name) for name in names}),
        "terms": _with_errors({name: over_all_temperatures(name) for name in terms}),
    }


def _calorimetric_energy(findings: Findings | None) -> Estimate | None:
    if findings is None or len(findings.thermodynamics.temperatures) < 2:
        return None
    energy = findings.thermodynamics.averages["energy"]
    return energy[-1] - energy[0]


def _representative(analysis: Analysis, found: Representative) -> dict[str, Any]:
    native = analysis.run.native
    return {
        "temperature": found.temperature,
        "frame": found.frame,
        "population": found.population,
        "cluster_radius": CLUSTER_RADIUS,
        "native_rmsd": rmsd(found.structure, native)[0] if native else None,
    }


def _landscape(found: Landscape) -> dict[str, Any]:
    """A profile is listed in full. Of a surface, which would fill the file, only the minimum is."""
    entries = {"temperature": found.temperature, "minimum": _with_errors(found.minimum)}
    if len(found.axes) > 1:
        return entries
    return entries | found.axes | _with_errors({"free_energy": found.free_energy})


def _fits(attempts: list[Attempt]) -> dict[str, Any]:
    fits: dict[str, dict[str, Any]] = {}
    omitted: dict[str, dict[str, str]] = {}
    for model, observable, fit, reason in attempts:
        if fit is None:
            omitted.setdefault(model, {})[observable] = reason
        else:
            fits.setdefault(model, {})[observable] = _with_errors(fit.parameters) | {"chi2_per_dof": fit.chi2_per_dof}
    return {"fits": fits, "omitted_fits": omitted}


def _sampling(analysis: Analysis) -> dict[str, Any]:
    statistics, samples, blocks = analysis.run.statistics, analysis.samples, analysis.blocks
    overlap = np.full(len(samples.temperatures) - 1, np.nan)
    if analysis.findings:
        neighbours = np.diff(samples.visited) == 1
        overlap[samples.visited[:-1][neighbours]] = analysis.findings.thermodynamics.overlaps[neighbours]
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


def _plain(item: Any) -> Any:
    """Only what strict JSON can hold."""
    if isinstance(item, np.ndarray | np.generic):
        item = item.tolist()
    if isinstance(item, dict):
        return {key: _plain(value) for key, value in item.items()}
    if isinstance(item, list):
        return [_plain(value) for value in item]
    return None if isinstance(item, float) and not np.isfinite(item) else item
