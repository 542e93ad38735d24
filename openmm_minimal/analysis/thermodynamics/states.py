"""The mean energies of coil, compact and folded frames (Table 2 of Sung, 1999)."""

from typing import NamedTuple

import mdtraj
import numpy as np

from ..observables.residues import amino_acids, inner_mask, several_chains
from ..statistics.ensemble import Ensemble
from ..statistics.estimate import Estimate
from ..structures.references import References

# A globular protein's radius of gyration is about 0.22 nm N^0.38.
_COMPACT_RADIUS = 1.1 * 0.22
_COMPACT_EXPONENT = 0.38


class States(NamedTuple):
    """`folded_by` is "hairpin", "helix" or "contacts". `energies` is over `terms`, for states with enough samples."""

    temperature: float
    folded_by: str
    compact_radius: float
    terms: list[str]
    shares: dict[str, Estimate]
    energies: dict[str, Estimate]


def state_energies(
    ensemble: Ensemble, temperature: float, observables: dict[str, np.ndarray], terms: list[str], references: References
) -> States | None:
    """A frame that is not folded is compact or coil by its backbone's radius of gyration. None without any fold."""
    topology, weights, at = references.topology, ensemble.weights(temperature), np.array([temperature])
    folds = _secondary_folds(observables, topology)
    if references.contacts and (references.native or not folds):
        folds = {"contacts": observables["folded_fraction"]}
    if not folds or several_chains(topology):
        return None
    folded_by = max(folds, key=lambda name: weights @ folds[name])
    radius = _COMPACT_RADIUS * len(amino_acids(topology)) ** _COMPACT_EXPONENT
    folded, small = folds[folded_by], observables["backbone_radius_of_gyration"] < radius
    names = ["energy", *terms]
    table = np.column_stack([observables[name] for name in names])
    shares, energies = {}, {}
    for state, inside in {"coil": ~folded & ~small, "compact": ~folded & small, "folded": folded}.items():
        shares[state] = ensemble.average(inside, at)[0]
        if ensemble.is_sampled(inside, temperature):
            energies[state] = ensemble.average_within(table, inside, temperature)
    return States(temperature, folded_by, radius, names, shares, energies)


def _secondary_folds(observables: dict[str, np.ndarray], topology: mdtraj.Topology) -> dict[str, np.ndarray]:
    if "hairpin_fraction" not in observables:
        return {}
    helix = observables["dssp_helix"][:, inner_mask(topology)].mean(axis=1) >= 0.5
    return {"hairpin": observables["hairpin_fraction"] > 0, "helix": helix}
