"""The starting conformation "hairpin"."""

import math

from ...core.errors import InputError
from ...molecule.sequence import CAPS
from ...molecule.tree import TorsionTree
from ..parameters import Section


def hairpin_torsions(tree: TorsionTree, section: Section) -> list[dict[str, float]]:
    """Phi and psi in degrees for two strands and a turn at the two middle residues. Proline keeps its own phi."""
    rows, strand = [], [math.degrees(tree.geometry.conformations["hairpin"][name]) for name in ("phi", "psi")]
    for chain in tree.topology.chains():
        residues = [residue for residue in chain.residues() if residue.name not in CAPS]
        if len(residues) < 4:
            raise InputError(
                f"A hairpin needs four residues or more, not {len(residues)}. Choose another conformation."
            )
        middle, turn = len(residues) // 2, section.numbers("turn")
        for place, residue in enumerate(residues):
            phi, psi = {middle - 1: turn[:2], middle: turn[2:]}.get(place, strand)
            fixed = tree.templates[residue.index].fixed_torsions
            rows.append({"psi": psi} if "phi" in fixed else {"phi": phi, "psi": psi})
    return rows
