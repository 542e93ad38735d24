"""The tables of Eqs. 1 to 3 and of Coulomb's term, for one molecule and one choice of options."""

from typing import Any

import numpy as np

from ...core.units import ANGSTROM, KCAL
from ...molecule.bonds import BondGraph
from ...molecule.fitting.clashes import Clashes, Penalties
from ...terms.solvent_referenced import COULOMB, SolventReferenced
from ..parameters import Section
from .atom_types import AtomTypes
from .bonded import angle_triples, torsion_quartets

# Below this share of the contact distance, a fit's penalty continues as a parabola and so stays well conditioned.
_CORE = 0.6


def pair_terms(graph: BondGraph, atoms: AtomTypes, parameters: Section, options: dict[str, Any]) -> SolventReferenced:
    volume, solvation = parameters / "ExcludedVolume", parameters / "Solvation"
    scale = volume.number("contact_scale")
    sizes = {entry.text("name"): entry for entry in parameters.all(f"Amber/Radii[@name='{options['radii']}']/Type")}
    bonds = parameters.all("Amber/HydrogenBond") if options["hydrogen_bond_contact"] == "10-12" else []
    donor, acceptor, bond_distance, bond_depth = _hydrogen_bonds(atoms.types, bonds)

    # A hydrogen counts as part of its heavy atom, and so buries nothing.
    signs = np.array([(solvation / "Signs").number(kind[0]) for kind in atoms.types])
    burial = -options["buried_area"] * options["solvation"] * KCAL / 1000 * signs
    tailed = (signs < 0) & (options["polar_solvation"] == "r-4")

    excluded = set(graph.bonds) | {(a, c) for a, _, c in angle_triples(graph)}
    one_four = {(min(a, d), max(a, d)) for a, _, _, d in torsion_quartets(graph)} - excluded
    return SolventReferenced(
        radius=scale * np.array([sizes[kind].length("radius") for kind in atoms.types]),
        root_depth=np.sqrt([sizes[kind].energy("epsilon") for kind in atoms.types]),
        charge=np.sqrt(COULOMB / options["dielectric"]) * atoms.charges,
        heavy=signs != 0,
        own_ramp=burial * ~tailed,
        own_tail=burial * tailed,
        donor=donor,
        acceptor=acceptor,
        bond_contact=scale * bond_distance,
        bond_depth=bond_depth,
        reach=options["solvation_range"] * ANGSTROM,
        tail_cutoff=solvation.length("polar_cutoff"),
        excluded=np.array(sorted(excluded), int).reshape(-1, 2),
        one_four=np.array(sorted(one_four), int).reshape(-1, 2),
        one_four_scales=((volume / "OneFour").number(options["radii"]), (parameters / "Coulomb").number("one_four"), 1),
    )


def _hydrogen_bonds(types: list[str], entries: list[Section]) -> tuple[np.ndarray, ...]:
    """Each atom's number as a donor and as an acceptor, and by those the place and depth of AMBER's 10-12 minimum."""
    donors, acceptors = (["", *sorted({entry.words("types")[side] for entry in entries})] for side in (0, 1))
    distance, depth = np.zeros((2, len(donors), len(acceptors)))
    for entry in entries:
        place = donors.index(entry.words("types")[0]), acceptors.index(entry.words("types")[1])
        distance[place], depth[place] = entry.length("distance"), entry.energy("epsilon")
    numbers = ([known.index(kind) if kind in known else 0 for kind in types] for known in (donors, acceptors))
    return *map(np.array, numbers), distance, depth


class Overlaps(Clashes):
    """Eq. 1 as a penalty that a fit can minimise. Pairs three bonds apart are left to the structure."""

    def __init__(self, pairs: SolventReferenced) -> None:
        self._pairs = pairs
        self.reach = max(2 * pairs.radius.max(), pairs.bond_contact.max())
        self._near = self._keys(np.concatenate([pairs.excluded, pairs.one_four]))

    def penalties(self, pairs: np.ndarray, distances: np.ndarray) -> Penalties:
        numbers = self._pairs.between(*pairs.T)
        contact, depth = numbers["contact"], numbers["depth"] * ~np.isin(self._keys(pairs), self._near)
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
        return pairs.min(axis=1) * len(self._pairs.radius) + pairs.max(axis=1)
