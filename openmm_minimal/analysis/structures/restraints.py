"""How well a run meets its restraints."""

from collections.abc import Callable
from typing import NamedTuple

import mdtraj
import numpy as np

from ...models.restraints import Restraint
from ...models.restraints.reading import parse_restraint
from ...storage import RunDirectory
from ..statistics.estimate import Estimate
from .frames import Columns

TOLERANCES = {"distance": 0.05, "dihedral": 10.0}  # in nm and in degrees
_AT_ONCE = 16

Averager = Callable[[np.ndarray], Estimate]
"""From (samples, ...) values to their means, as (temperatures, ...)."""


class RestraintResult(NamedTuple):
    """Over the temperatures, in nm or degrees. `violated` is the share of frames beyond the tolerance.

    The `mean` of a dihedral is the circular one. A pull asks for nothing, and so has no violation.
    """

    restraint: Restraint
    mean: Estimate
    violation: Estimate | None
    violated: Estimate | None


class RestrainedCoordinates:
    """The distances and dihedrals that a run's restraints act on."""

    def __init__(self, run: RunDirectory) -> None:
        self.restraints = [parse_restraint(text) for text in run.manifest.get("restraints", [])]
        topology = run.topology.to_openmm() if self.restraints else None
        self._atoms = [restraint.find_atoms(topology) for restraint in self.restraints]

    def observe(self, frames: mdtraj.Trajectory) -> Columns:
        """As in the energy, only atoms of different chains take the nearest image."""
        columns = []
        for atoms in self._atoms:
            indices, periodic = [[atom.index for atom in atoms]], len({atom.residue.chain for atom in atoms}) > 1
            if len(atoms) == 2:
                columns.append(mdtraj.compute_distances(frames, indices, periodic=periodic))
            else:
                columns.append(np.degrees(mdtraj.compute_dihedrals(frames, indices, periodic=periodic)))
        return {"restrained": np.hstack(columns) if columns else None}

    def extensions(self, observables: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
        """The distances under pulls, which are results of the run, by the names of their restraints."""
        pulls = [i for i, restraint in enumerate(self.restraints) if restraint.kind == "pull"]
        return {restraint_name(i + 1): observables["restrained"][:, i] for i in pulls}

    def results(self, observables: dict[str, np.ndarray], average: Averager) -> list[RestraintResult]:
        results = []
        for first in range(0, len(self.restraints), _AT_ONCE):
            batch = self.restraints[first : first + _AT_ONCE]
            parts = [_parts(restraint, observables["restrained"][:, i]) for i, restraint in enumerate(batch, first)]
            means = average(np.stack(parts, axis=1))
            results += [
                _result(restraint, means.derive(means.replicates[:, :, i])) for i, restraint in enumerate(batch)
            ]
        return results


def restraint_name(number: int) -> str:
    return f"restraint_{number}"


def _parts(restraint: Restraint, measured: np.ndarray) -> np.ndarray:
    """What is averaged, as (samples, 4): a distance twice or an angle's cosine and sine, and the violation."""
    violation = restraint.violation(measured)
    violation = np.zeros_like(measured) if violation is None else violation
    angle = np.radians(measured)
    position = (np.cos(angle), np.sin(angle)) if restraint.kind == "dihedral" else (measured, measured)
    return np.column_stack([*position, violation, violation > TOLERANCES.get(restraint.kind, 0)])


def _result(restraint: Restraint, means: Estimate) -> RestraintResult:
    mean, sine, violation, violated = np.moveaxis(means.replicates, -1, 0)
    if restraint.kind == "dihedral":
        # Replicates on both sides of 180° must not count as a full turn apart.
        angles = np.degrees(np.arctan2(sine, mean))
        mean = angles[0] + (angles - angles[0] + 180) % 360 - 180
    if restraint.kind not in TOLERANCES:
        return RestraintResult(restraint, means.derive(mean), None, None)
    return RestraintResult(restraint, *map(means.derive, (mean, violation, violated)))
