"""What the torsion engine needs to know of a functional form."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ....terms.interactions import Interaction


class FormKernels(NamedTuple):
    """A form's module names one of these `KERNELS`. The first three fields are enough; the others are for speed."""

    # A named tuple of arrays. Its first field is `spans`, from `sites.span_table`.
    tables_class: type
    # From a term and any conformation of the molecule, as (atoms, 3).
    tables: Callable[[Any, np.ndarray], Any]
    # (tables, frame, bodies, start, stop): the energy of all that can change when those atoms move. It may include what
    # cannot, since only differences count. With every atom a body of its own, it is the whole energy.
    energy: Callable[..., float]
    # (tables, old, new, bodies, start, stop): the change from turning the few atoms of a side chain.
    side_chain_change: Callable[..., float] | None = None
    # (tables, frame, single_atoms): the whole energy, if in a small molecule that costs less than `energy` twice.
    total: Callable[..., float] | None = None
    # From the tables, the squared distance within which `energy` looks for partners, if that exceeds the term's reach.
    search_radius2: Callable[[Any], float] | None = None
    # Terms with nothing in them, which stand in for those that a model lacks. Models then share one compiled engine.
    stand_ins: tuple[Interaction, ...] = ()
