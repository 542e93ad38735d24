"""The tables of Eqs. 1 to 3 and of Coulomb's term, for one molecule and one choice of options."""

from typing import Any

import numpy as np

from ...forces.solvent_referenced import COULOMB, SolventReferenced
from ...molecule.bonds import BondGraph
from ...molecule.fitting.clashes import Clashes, Penalties
from ...units import ANGSTROM, KCAL
from ..parameters import Section
from .atom_types import AtomTypes
from .bonded import angle_triples, torsion_quartets

# Below this share of the contact distance, a fit's penalty continues as a parabola and so stays well conditioned.
_CORE = 0.6


def pair_terms(graph: BondGraph, atoms: AtomTypes, parameters: Section, options: dict[str, Any]) -> SolventReferenced:
    sites = list(zip(atoms.types, atoms.charges.tolist(), strict=True))
    kinds = sorted(set(sites))
    types, charges = [kind[0] for kind in kinds], np.array([kind[1] for kind in kinds])
    distance, depth = _van_der_waals(types, parameters / "Amber", options)
    ramp, tail = _solvation(types, parameters / "Solvation", options)
    excluded = set(graph.bonds) | {(a, c) for a, _, c in angle_triples(graph)}
    one_four = {(min(a, d), max(a, d)) for a, _, _, d in torsion_quartets(graph)} - excluded
    volume = parameters / "ExcludedVolume"
    return SolventReferenced(
        kinds=np.array([kinds.index(site) for site in sites]),
        contact=volume.number("contact_scale") * distance,
        depth=depth,
        charge_product=COULOMB / options["dielectric"] * np.outer(charges, charges),
        ramp=ramp,
        tail=tail,
        reach=options["solvation_range"] * ANGSTROM,
        tail_cutoff=(parameters / "Solvation").length("polar_cutoff"),
        excluded=np.array(sorted(excluded), int).reshape(-1, 2),
        one_four=np.array(sorted(one_four), int).reshape(-1, 2),
        one_four_scales=((volume / "OneFour").number(options["radii"]), (parameters / "Coulomb").number("one_four"), 1),
    )


def _van_der_waals(types: list[str], amber: Section, options: dict[str, Any]) -> tuple[np.ndarray, np.ndarray]:
    """The place and the depth of each pair's minimum in AMBER."""
    entries = {entry.text("name"): entry for entry in amber.all(f"Radii[@name='{options['radii']}']/Type")}
    radii, depths = np.array([(entries[kind].length("radius"), entries[kind].energy("epsilon")) for kind in types]).T
    distance, depth = np.add.outer(radii, radii), np.sqrt(np.outer(depths, depths))
    for entry in amber.all("HydrogenBond") if options["hydrogen_bond_contact"] == "10-12" else ():
        pairs = np.outer(*(np.array(types) == kind for kind in entry.words("types")))
        distance[pairs | pairs.T], depth[pairs | pairs.T] = entry.length("distance"), entry.energy("epsilon")
    return distance, depth


def _solvation(types: list[str], section: Section, options: dict[str, Any]) -> tuple[np.ndarray, np.ndarray]:
    """The factors of f(r) and of (r*/r)^4. A hydrogen counts as part of its heavy atom, and so buries nothing."""
    signs = np.array([(section / "Signs").number(kind[0]) for kind in types])
    burial = -options["buried_area"] * options["solvation"] * KCAL / 1000 * signs
    tailed = (signs < 0) & (options["polar_solvation"] == "r-4")
    heavy = np.outer(signs != 0, signs != 0)
    ramp, tail = (heavy * np.add.outer(own, own) for own in (burial * ~tailed, burial * tailed))
    return ramp, tail


class Overlaps(Clashes):
    """Eq. 1 as a penalty that a fit can minimise. Pairs three bonds apart are left to the structure."""

    def __init__(self, pairs: SolventReferenced) -> None:
        self._pairs = pairs
        self.reach = float(pairs.contact.max())
        self._near = self._keys(np.concatenate([pairs.excluded, pairs.one_four]))

    def penalties(self, pairs: np.ndarray, distances: np.ndarray) -> Penalties:
        kinds = tuple(self._pairs.kinds[pairs].T)
        contact, depth = self._pairs.contact[kinds], self._pairs.depth[kinds] * ~np.isin(self._keys(pairs), self._near)
        r = np.clip(distances, _CORE * contact, contact)
        inward, power = np.minimum(distances - r, 0), (contact / r) ** 6
        slope = -12 * depth * power * (power - 1) / r
        curvature = depth * power * (156 * power - 84) / r**2 * (distances < contact)
        energy = depth * (power - 1) ** 2 + inward * (slope + inward * curvature / 2)
        return Penalties(energy, slope + inward * curvature, curvature)

    def worst(self, positions: np.ndarray) -> float:
        """The largest penalty of any pair."""
        pairs = self.close_pairs(positions)
        distances = np.linalg.norm(positions[pairs[:, 0]] - positions[pairs[:, 1]], axis=1)
        return float(self.penalties(pairs, distances).energy.max(initial=0))

    def _keys(self, pairs: np.ndarray) -> np.ndarray:
        return pairs.min(axis=1) * len(self._pairs.kinds) + pairs.max(axis=1)
