"""A user's restraints as the arrays of one molecule."""

import math
from collections.abc import Sequence

import numpy as np
from openmm import app

from ...terms.restraints import Restraints
from .kinds import DihedralRestraint, DistanceRestraint, PullingForce, Restraint

# Stands for no upper bound, in nm. Infinity does not survive in a serialised System.
_UNBOUNDED = 1e9


def restraint_term(restraints: Sequence[Restraint], topology: app.Topology, periodic: bool) -> Restraints:
    """With `periodic`, the restraints between chains take the nearest image."""
    pairs = [(r, (r.k, r.lower, min(r.upper, _UNBOUNDED), 0.0)) for r in restraints if isinstance(r, DistanceRestraint)]
    pulls = [(r, (0.0, 0.0, _UNBOUNDED, r.force)) for r in restraints if isinstance(r, PullingForce)]
    quartets = [
        (r, (r.k, math.remainder(math.radians(r.angle), math.tau), math.radians(r.width)))
        for r in restraints
        if isinstance(r, DihedralRestraint)
    ]

    def arrays(rows: Sequence[tuple[Restraint, tuple[float, ...]]], size: int, width: int) -> list[np.ndarray]:
        atoms = [restraint.find_atoms(topology) for restraint, _ in rows]
        return [
            np.array([[atom.index for atom in row] for row in atoms], int).reshape(-1, size),
            np.array([values for _, values in rows], float).reshape(-1, width),
            np.array([periodic and len({atom.residue.chain for atom in row}) > 1 for row in atoms], bool),
        ]

    return Restraints(*arrays([*pairs, *pulls], 2, 4), *arrays(quartets, 4, 3))
