"""Which boxes a torsion model's chains can be simulated in."""

import math
from collections.abc import Iterable

import numpy as np

from ..core.errors import InputError
from ..core.limits import LARGEST_BOX
from ..molecule.bonds import BondGraph
from ..molecule.box import longest_span
from ..terms.interactions import Interaction, reach

# The inner atom of a dipole lies up to this far beyond the cut-off, and must still be the nearest image.
_DIPOLE = 0.15


def check_box(side: float, graph: BondGraph, positions: np.ndarray, interactions: Iterable[Interaction]) -> None:
    """`positions` is any conformation. An atom must meet no image of its own chain, and one at most of any atom."""
    cutoff, span = reach(interactions), longest_span(graph, positions)
    least = math.ceil(100 * max(span + cutoff, 2 * (cutoff + _DIPOLE))) / 100
    if side < least:
        reason = f"a chain that stretches to {span:.2f} nm could touch its own image"
        if span < cutoff + 2 * _DIPOLE:
            reason = "an atom could touch two images of another"
        raise InputError(
            f"A box of {side:g} nm is too small: with cut-offs of {cutoff:g} nm, {reason}. "
            f"Make its side at least {least:g} nm."
        )
    if side > LARGEST_BOX:
        raise InputError(
            f"A box of {side:g} nm is too large for coordinates in single precision. "
            f"Make its side at most {LARGEST_BOX:g} nm."
        )
