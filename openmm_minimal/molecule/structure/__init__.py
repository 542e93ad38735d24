"""Experimental and simulated structures, reduced to clean peptide chains."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.limits import LARGEST_RING
from ..sequence import D_FORMS, Sequence
from ..sequence.canonical import SMALLEST_RING
from ..tree import TorsionTree
from . import features
from .alignment import align_residues
from .chains import Chain, peptide_chains
from .checks import check_chain
from .names import WATERS
from .notices import report_differences
from .recognition import with_residues
from .records import is_structure, is_structure_file, read_snapshot, source_label
from .residues import Residue, gather_residues
from .selection import select_chains, select_residues
from .targets import heavy_atoms, target_positions
from .wrapping import gather_chains, join_residues

__all__ = ["Structure", "is_structure", "is_structure_file", "load_structure", "match_native"]


@dataclass(frozen=True, eq=False)
class Structure:
    """Unbroken chains of amino acids and caps. `label` names their source in messages."""

    chains: list[Chain]
    label: str

    @property
    def sequence(self) -> Sequence:
        """By the residues' names alone: open chains with trans bonds and no disulfides."""
        return Sequence(self._names({residue for chain in self.chains for residue in chain if residue.named_d}))

    @property
    def full_sequence(self) -> Sequence:
        """With the chirality, cis bonds, rings and disulfides that the coordinates and the declared bonds show."""
        chains, places = self.chains, features.places(self.chains)
        rings = [places[ring[0]].chain for ring in features.rings(chains) if SMALLEST_RING <= len(ring) <= LARGEST_RING]
        after_cis = [(places[after], after) for _, after in features.cis_bonds(chains) if after in places]
        return Sequence(
            self._names(set(features.d_residues(chains))),
            rings=tuple(rings),
            disulfides=tuple((places[one], places[other]) for one, other in features.disulfides(chains)),
            cis=tuple(place for place, r in after_cis if r is not chains[place.chain][0] or place.chain in rings),
        )

    def _names(self, mirrored: set[Residue]) -> tuple[tuple[str, ...], ...]:
        return tuple(tuple(D_FORMS[r.name] if r in mirrored else r.name for r in chain) for chain in self.chains)


def load_structure(
    source: Any, *, residues: str | None = None, chains: str | None = None, frame: int | None = None
) -> Structure:
    """Read a structure file, an MDTraj trajectory, a ParmEd structure, or an OpenMM topology with positions.

    `residues` ("41-56", "A:41-56") and `chains` ("A,B") use the source's own numbers and names. `frame` counts
    from 1. Breaks and unknown residues are errors only within the selection. Here the user is told of all that no
    model keeps.
    """
    label, snapshot = source_label(source), read_snapshot(source, frame)
    everything = gather_residues(with_residues(snapshot, label), label, snapshot.cell)
    if snapshot.cell is None:
        peptides = peptide_chains(everything, label)
    else:
        everything = join_residues(everything, snapshot.cell)
        peptides = gather_chains(peptide_chains(everything, label), snapshot.cell, label)
    found = peptides
    if chains is not None:
        found = select_chains(found, _comma_list(chains), label)
    if residues is not None:
        found = select_residues(found, _comma_list(residues), label)
    for chain in found:
        check_chain(chain, label)
    report_differences(found, _surroundings(found, peptides, everything), label)
    return Structure(found, label)


def match_native(structure: Structure, tree: TorsionTree, source_label: str) -> tuple[np.ndarray, np.ndarray]:
    """The tree's heavy atoms that the structure has, in rising order, and their positions there in nm."""
    targets = target_positions(tree, align_residues(structure.chains, tree.sequence, source_label))
    atoms = np.flatnonzero(heavy_atoms(tree) & np.isfinite(targets[:, 0]))
    return atoms, targets[atoms]


def _surroundings(selected: list[Chain], peptides: list[Chain], everything: list[Residue]) -> list[Residue]:
    """What is not selected, apart from water. The peptides' residues are taken as they were named and moved."""
    residues = {residue.index: residue for group in (everything, *peptides) for residue in group}
    inside = {residue.index for chain in selected for residue in chain}
    return [residue for index, residue in residues.items() if index not in inside and residue.name not in WATERS]


def _comma_list(selection: Any) -> str:
    return ",".join(map(str, selection)) if isinstance(selection, list | tuple) else str(selection)
