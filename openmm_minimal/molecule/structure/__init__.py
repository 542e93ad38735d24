"""Experimental and simulated structures, reduced to clean peptide chains."""

import os
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..sequence import Sequence
from ..text import read_text
from ..tree import TorsionTree
from .alignment import align_residues
from .chains import Chain, check_chain, peptide_chains
from .objects import object_records
from .records import is_structure, text_records
from .residues import gather_residues
from .selection import select_chains, select_residues
from .targets import heavy_atoms, target_positions

__all__ = ["Structure", "is_structure", "load_structure", "match_native"]


@dataclass(frozen=True, eq=False)
class Structure:
    """Unbroken chains of standard amino acids and caps. `label` names their source in messages."""

    chains: list[Chain]
    label: str

    @property
    def sequence(self) -> Sequence:
        return Sequence(tuple(tuple(residue.name for residue in chain) for chain in self.chains))


def load_structure(
    source: Any, *, residues: str | None = None, chains: str | None = None, frame: int | None = None
) -> Structure:
    """Read a PDB or mmCIF file, an MDTraj trajectory, a ParmEd structure, or an OpenMM topology with positions.

    `residues` ("41-56", "A:41-56") and `chains` ("A,B") use the source's own numbers and names. `frame` counts
    from 1. Breaks and unknown residues are errors only within the selection.
    """
    if isinstance(source, str | os.PathLike):
        label = os.fspath(source)
        records = text_records(read_text(source), label, frame)
    else:
        label = f"the {type(source).__name__} object"
        records = object_records(source, label, frame)
    found = peptide_chains(gather_residues(records, label), label)
    if chains is not None:
        found = select_chains(found, _comma_list(chains), label)
    if residues is not None:
        found = select_residues(found, _comma_list(residues), label)
    for chain in found:
        check_chain(chain, label)
    return Structure(found, label)


def match_native(structure: Structure, tree: TorsionTree, source_label: str) -> tuple[np.ndarray, np.ndarray]:
    """The tree's heavy atoms that the structure has, in rising order, and their positions there in nm."""
    targets = target_positions(tree, align_residues(structure.chains, tree.sequence, source_label))
    atoms = np.flatnonzero(heavy_atoms(tree) & np.isfinite(targets[:, 0]))
    return atoms, targets[atoms]


def _comma_list(selection: Any) -> str:
    return ",".join(map(str, selection)) if isinstance(selection, list | tuple) else str(selection)
