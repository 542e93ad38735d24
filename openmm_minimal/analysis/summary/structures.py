"""The entries of summary.json on contacts, turns, states and the timeline."""

from typing import Any

import numpy as np

from ..diagnostics import FEWEST_RESIDUES_TO_FOLD, can_fold
from ..observables.contacts import DEFAULT_CUTOFF, FEWEST_NATIVE, NativeContacts, SideChains
from ..observables.hairpins import middle_labels
from ..observables.residues import amino_acids, several_chains
from ..observables.turns import TYPES, turn_labels
from ..results import Analysis
from ..statistics.blocks import FEWEST_TIMES
from ..statistics.estimate import Estimate
from ..statistics.samples import Samples
from ..structures.basins import LEAST_POPULATION
from ..structures.contact_maps import ContactMap
from ..structures.events import Events
from ..structures.timeline import DSSP_LETTERS, Timeline
from ..thermodynamics.derived import LEAST_HELICITY
from ..thermodynamics.states import States
from .entries import with_errors

_LEAST_LISTED = 0.05


def entries(analysis: Analysis) -> dict[str, Any]:
    equilibrium, references = analysis.equilibrium, analysis.references
    details = equilibrium.details if equilibrium else {}
    return {
        "contact_cutoff": None if references.side_chains.own_rule else DEFAULT_CUTOFF,
        "contacts": _contacts(analysis, references.contacts, details) if references.contacts else None,
        "contact_maps": [
            _map(one, references.side_chains) for one in (equilibrium.contact_maps if equilibrium else [])
        ],
        "folding_events": _events(analysis.events) if analysis.events else None,
        "turns": _turns(analysis, details) if "turn_types" in details else None,
        "states": _states(equilibrium.states, len(amino_acids(references.topology)))
        if equilibrium and equilibrium.states
        else None,
        "timeline": _timeline(analysis.timeline) if analysis.timeline else None,
        "omitted": _omitted(analysis),
    }


def over_all_temperatures(samples: Samples, estimate: Estimate | None) -> Estimate:
    """From the temperatures that have samples to all of the run's, with gaps."""
    count = len(samples.temperatures)
    if estimate is None:
        return Estimate(np.full((1, count), np.nan))
    rows = np.full((len(estimate.replicates), count, *estimate.replicates.shape[2:]), np.nan)
    rows[:, samples.visited] = estimate.replicates
    return estimate.derive(rows)


def _contacts(analysis: Analysis, native: NativeContacts, details: dict[str, Estimate]) -> dict[str, Any]:
    tables = {"probability": details.get("contacts"), "distribution": details.get("contact_counts")}
    return {
        "reference": native.source,
        "pairs": analysis.references.side_chains.names(native.pairs),
        "folded_from": native.folded_from,
        "unfolded_to": native.unfolded_to,
        **with_errors({key: table and over_all_temperatures(analysis.samples, table) for key, table in tables.items()}),
        **with_errors({"distribution_at_melting": details.get("contact_counts_at_melting")}),
    }


def _map(contact_map: ContactMap, side_chains: SideChains) -> dict[str, Any]:
    common = contact_map.probability.value >= _LEAST_LISTED
    names = side_chains.names(contact_map.pairs[common])
    return {
        "temperature": contact_map.temperature,
        "pairs": names,
        **with_errors({"probability": contact_map.probability[common]}),
    }


def _events(events: Events) -> dict[str, Any]:
    counts = {"count": len(events.replicas), "resolved": events.resolved}
    return counts | with_errors({"mean_rank": events.rank, "first_share": events.first})


def _turns(analysis: Analysis, details: dict[str, Estimate]) -> dict[str, Any]:
    topology, types, samples = analysis.run.topology, details["turn_types"], analysis.samples
    middles, hairpins = details.get("hairpin_middles"), {}
    if middles:
        names, seen = middle_labels(topology), np.flatnonzero(middles.value)
        hairpins = {names[i]: middles[i] for i in seen[np.argsort(-middles.value[seen], kind="stable")]}
    return {
        "temperature": samples.temperatures[samples.visited[0]],
        "positions": turn_labels(topology),
        **with_errors({"probability": types.derive(types.replicates.sum(axis=-1))}),
        "types": with_errors({name: types.derive(types.replicates[..., i]) for i, name in enumerate(TYPES)}),
        "hairpin_middles": with_errors(hairpins),
        "hairpin_turn": _hairpin_turn(turn_labels(topology), next(iter(hairpins)), details) if hairpins else None,
    }


def _hairpin_turn(positions: list[str], middle: str, details: dict[str, Estimate]) -> dict[str, Any]:
    """The turn at the hairpin's middle; where that is a residue, the more frequent of the two turns that hold it."""
    types = details["hairpin_turn_types"]
    near = [i for i, position in enumerate(positions) if middle in (position, *position.split("-"))]
    place = max(near, key=lambda i: types.value[i].sum())
    return {"position": positions[place]} | with_errors({name: types[place][i] for i, name in enumerate(TYPES)})


def _states(states: States, residues: int) -> dict[str, Any]:
    def by_term(energies: Estimate | None, divisor: int = 1) -> dict[str, Any] | None:
        scaled = energies and energies.derive(energies.replicates / divisor)
        return with_errors({term: scaled[i] for i, term in enumerate(states.terms)}) if scaled else None

    def change_from(state: str) -> dict[str, Any] | None:
        known = states.energies.keys() >= {state, "folded"}
        return by_term(states.energies["folded"] - states.energies[state], residues) if known else None

    return {
        "temperature": states.temperature,
        "folded_by": states.folded_by,
        "compact_radius": states.compact_radius,
        "share": with_errors(states.shares),
        "energies": {state: by_term(states.energies.get(state)) for state in states.shares},
        "folding_per_residue": {f"from_{state}": change_from(state) for state in ("coil", "compact")},
    }


def _timeline(timeline: Timeline) -> dict[str, Any]:
    def rows(codes: np.ndarray | None, letters: str) -> list[str] | None:
        return None if codes is None else ["".join(row) for row in np.array(list(letters))[codes.astype(int)]]

    return {
        "replica": timeline.replica,
        "steps": timeline.steps,
        "temperature": timeline.temperatures,
        "energies": timeline.energies,
        "dssp": rows(timeline.dssp, DSSP_LETTERS),
        "contacts": rows(timeline.contacts, "01"),
    }


def _why_no_basins(analysis: Analysis) -> str:
    if not can_fold(analysis.run.topology):
        return f"a chain of fewer than {FEWEST_RESIDUES_TO_FOLD} residues has no fold"
    if not analysis.blocks.count:
        return f"this needs {FEWEST_TIMES} samples of each replica in equilibrium"
    return f"no fold holds {LEAST_POPULATION:.0%} of the chains at any temperature"


def _omitted(analysis: Analysis) -> dict[str, str]:
    """Why results that other runs have are missing, where the model has the atoms for them."""
    equilibrium, references, reasons = analysis.equilibrium, analysis.references, {}
    if several_chains(references.topology):
        return dict.fromkeys(("basins", "overlap", "contacts", "states", "zimm_bragg"), "this needs a run of one chain")
    if not (equilibrium and equilibrium.basins):
        reasons["basins"] = _why_no_basins(analysis)
    if not references.fold:
        reasons["overlap"] = "this needs a native structure"
    if not references.contacts and references.fold:
        reasons["contacts"] = f"the fold has fewer than {FEWEST_NATIVE} side-chain contacts"
    elif not references.contacts:
        reasons["contacts"] = "this needs a native structure, or a cold cluster with lasting contacts"
    if "helicity" in analysis.averages and equilibrium and "zimm_bragg_s" not in analysis.averages:
        reasons["zimm_bragg"] = f"this needs 7 residues and a helicity that reaches {LEAST_HELICITY:.0%}"
    if equilibrium and "free_energy_profile" in equilibrium.landscapes and not equilibrium.barrier:
        reasons["barrier"] = "F(E) has no hump that stands clear of its errors"
    return reasons
