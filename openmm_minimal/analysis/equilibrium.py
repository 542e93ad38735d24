"""What follows from samples in equilibrium: reweighted averages, free energies and fits."""

from dataclasses import dataclass

import numpy as np

from ..storage import RunDirectory
from .observables.hydrogen_bonds import HelicalBonds
from .observables.residues import chains
from .statistics.convergence import Convergence
from .statistics.ensemble import Ensemble
from .statistics.estimate import Estimate
from .structures.basins import Basin, Candidates, basin_name, populated_basins
from .structures.contact_maps import ContactMap, contact_map, count_distribution
from .structures.forms import model_forms
from .structures.frames import Observer, reported
from .structures.ramachandran import Ramachandran, ramachandran
from .structures.references import References
from .thermodynamics.averages import Thermodynamics, thermodynamics
from .thermodynamics.barrier import Barrier, find_barrier
from .thermodynamics.convergence import Assessor
from .thermodynamics.derived import with_derived
from .thermodynamics.entropy import Entropy, microcanonical_entropy
from .thermodynamics.fits.selection import FitAttempt, attempt_fits
from .thermodynamics.free_energy import Landscape, landscape
from .thermodynamics.melting import Melting, find_melting
from .thermodynamics.sensitivity import AttractingPairs, Sensitivity, compact_radius, sensitivity
from .thermodynamics.states import States, state_energies


@dataclass(frozen=True)
class Equilibrium:
    """`folding` is the peak of the overlap's fluctuation. `contact_maps` is at the lowest and the melting temperature.

    `convergence` is by the key of a quantity in summary.json, or by a basin's name.
    `details` holds averages that are tables. `contacts` and `contact_counts` are over the temperatures,
    `contact_counts_at_melting` is at that one, and those of turns and hairpins are at the lowest.
    """

    thermodynamics: Thermodynamics
    folding: Melting | None
    basins: list[Basin]
    convergence: dict[str, Convergence]
    landscapes: dict[str, Landscape]
    barrier: Barrier | None
    entropy: Entropy | None
    fits: list[FitAttempt]
    ramachandran: Ramachandran | None
    sensitivity: Sensitivity | None
    states: States | None
    contact_maps: list[ContactMap]
    details: dict[str, Estimate]


def analyze_equilibrium(
    run: RunDirectory,
    ensemble: Ensemble,
    observables: dict[str, np.ndarray],
    references: References,
    pair_names: list[str],
    candidates: Candidates | None,
    extensions: dict[str, np.ndarray],
) -> Equilibrium:
    """`extensions` are further observables whose convergence matters."""
    lengths, terms = [len(chain) for chain in chains(run.topology)], run.manifest["terms"]
    results = with_derived(thermodynamics(ensemble, reported(observables)), observables, lengths[0])
    samples, blocks, coldest = ensemble.samples, ensemble.blocks, float(results.temperatures[0])
    midpoint = results.melting.temperature if results.melting else None
    landscapes = _landscapes(results, observables) if blocks.count else {}
    fluctuation = results.curves.get("overlap_fluctuation") if blocks.count else None
    radius = references.native_radius if pair_names else None
    mapped = [coldest, *([midpoint.value] if midpoint else [])] if len(lengths) == 1 else []
    folding = find_melting(results.grid, fluctuation) if fluctuation else None
    basins = populated_basins(run, candidates, results, observables) if candidates else []
    return Equilibrium(
        results,
        folding,
        basins,
        _convergence(results, folding, basins, observables | extensions) if blocks.count else {},
        landscapes,
        find_barrier(landscapes["free_energy_profile"]) if "free_energy_profile" in landscapes else None,
        microcanonical_entropy(ensemble, samples.energy) if blocks.count else None,
        attempt_fits(results.temperatures, results.averages, midpoint, terms, lengths),
        ramachandran(run, samples, blocks),
        sensitivity(ensemble, coldest, observables, pair_names, compact_radius(radius)) if radius else None,
        state_energies(ensemble, coldest, observables, terms, references),
        [contact_map(run, ensemble, references.side_chains, temperature) for temperature in mapped],
        _details(results, observables),
    )


def energy_parts(run: RunDirectory, references: References) -> tuple[Observer, list[str]]:
    """The observer of what needs the model's functional forms, and the names of its `pair_energies`."""
    forms = model_forms(run)
    bonds = HelicalBonds(run.topology, forms.hydrogen_bonds) if forms.hydrogen_bonds else None
    pairs = AttractingPairs(run.topology, forms.lennard_jones) if forms.lennard_jones and references.native else None
    return (
        lambda frames: {
            "hydrogen_bond_profile": bonds.profile(frames) if bonds else None,
            "pair_energies": pairs.energies(frames) if pairs else None,
        },
        pairs.names if pairs else [],
    )


def _convergence(
    results: Thermodynamics, folding: Melting | None, basins: list[Basin], observables: dict[str, np.ndarray]
) -> dict[str, Convergence]:
    assessor, verdicts = Assessor(results.ensemble, results.temperatures), {}
    # Between temperatures that do not overlap, a few samples carry all the weight however long the run is.
    if results.melting and results.overlapping:
        verdicts["melting_temperature"] = assessor.melting_temperature(results.melting.temperature.value)
    if folding and folding.distinct and results.overlapping:
        verdicts["folding_temperature"] = assessor.fluctuation_peak(observables["overlap"], folding.temperature.value)
    verdicts |= assessor.averages({basin_name(number): basin.members for number, basin in enumerate(basins, 1)})
    averages = assessor.averages(reported(observables))
    if "energy" in averages:
        verdicts["heat_capacity"] = assessor.heat_capacity(results.averages["heat_capacity"].value.max())
    return verdicts | averages


def _details(results: Thermodynamics, observables: dict[str, np.ndarray]) -> dict[str, Estimate]:
    ensemble, temperatures = results.ensemble, results.temperatures
    names = [name for name in ("turn_types", "hairpin_middles") if name in observables]
    details: dict[str, Estimate] = {name: ensemble.average(observables[name], temperatures[:1])[0] for name in names}
    if "hairpin_middles" in details:
        details["hairpin_turn_types"] = _hairpin_turn(results, observables, details["hairpin_middles"])
    if (contacts := observables.get("contacts")) is not None:
        details["contacts"] = ensemble.average(contacts, temperatures)
        details["contact_counts"] = count_distribution(ensemble, contacts, temperatures)
        if results.melting:
            midpoint = np.array([results.melting.temperature.value])
            details["contact_counts_at_melting"] = count_distribution(ensemble, contacts, midpoint)[0]
    return details


def _hairpin_turn(results: Thermodynamics, observables: dict[str, np.ndarray], middles: Estimate) -> Estimate:
    """Among the hairpins of the commonest register, the turn types at every place."""
    middle = middles.value.argmax()
    types = observables["turn_types"] & observables["hairpin_middles"][:, middle, None, None]
    return results.ensemble.average(types, results.temperatures[:1])[0] / middles[middle][None][None]


def _landscapes(results: Thermodynamics, observables: dict[str, np.ndarray]) -> dict[str, Landscape]:
    coldest = float(results.temperatures[0])
    wanted = {
        "free_energy_profile": (["energy"], results.melting.temperature.value if results.melting else coldest),
        "free_energy_surface": (["rmsd", "energy"], coldest),
        "free_energy_q": (["q"], coldest),
    }
    landscapes = {
        key: landscape(results.ensemble, {name: observables[name] for name in names}, temperature)
        for key, (names, temperature) in wanted.items()
        if observables.keys() >= set(names)
    }
    return {key: value for key, value in landscapes.items() if value is not None}
