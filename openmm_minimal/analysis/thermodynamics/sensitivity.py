"""The derivative of the compact chains' mean Q by each hydrophobic strength (Eq. 8 of Favrin et al., 2002)."""

from typing import NamedTuple

import mdtraj
import numpy as np

from ...core.units import BOLTZMANN
from ...terms.lennard_jones import LennardJones
from ..statistics.ensemble import Ensemble
from ..statistics.estimate import Estimate

# The paper's limit of 10 Å over the 9.25 Å of its native structure.
_COMPACT_OVER_NATIVE = 1.08


class Sensitivity(NamedTuple):
    """`derivatives` is by pair of amino acids, such as "ALA-LEU". It is empty if too few samples are compact."""

    temperature: float
    compact_radius: float
    compact_share: Estimate
    q: Estimate | None
    derivatives: dict[str, Estimate]


class AttractingPairs:
    """The pairs of atoms that a Lennard-Jones term covers, grouped by their two amino acids."""

    def __init__(self, topology: mdtraj.Topology, form: LennardJones) -> None:
        attracting = np.triu(form.strengths[np.ix_(form.kinds, form.kinds)] != 0, 1)
        self._pairs = form.atoms[np.argwhere(attracting)]
        names = ["-".join(sorted(topology.atom(atom).residue.name for atom in pair)) for pair in self._pairs]
        self.names = sorted(set(names))
        self._membership = np.array([[name == group for group in self.names] for name in names], np.float32)
        self._form = form

    def energies(self, frames: mdtraj.Trajectory) -> np.ndarray | None:
        """Each group's energy at a strength of one, epsilon X, as (frames, groups). None without groups."""
        if not self.names:
            return None
        form, r = self._form, mdtraj.compute_distances(frames, self._pairs, periodic=False)
        offset, slope = form.smoothing()
        sixth = (form.sigma / r) ** 6
        bracket = sixth**2 - 2 * sixth + offset + slope * r**form.shift_power
        return form.epsilon * np.where(r < form.cutoff, bracket, 0) @ self._membership


def compact_radius(native_radius: float) -> float:
    """The backbone radius of gyration below which a chain is compact, in nm."""
    return round(_COMPACT_OVER_NATIVE * native_radius, 2)


def sensitivity(
    ensemble: Ensemble, temperature: float, observables: dict[str, np.ndarray], names: list[str], radius: float
) -> Sensitivity:
    """Minus the covariance of `q` with each of the `pair_energies`, over kT, among the compact samples."""
    compact = observables["backbone_radius_of_gyration"] < radius
    share = ensemble.average(compact, np.array([temperature]))[0]
    if not ensemble.is_sampled(compact, temperature):
        return Sensitivity(temperature, radius, share, None, {})

    def restricted(values: np.ndarray) -> np.ndarray:
        return ensemble.average_within(values, compact, temperature).replicates

    q, energies = observables["q"][:, None].astype(float), observables["pair_energies"]
    mean_q = restricted(q)
    slopes = share.derive((mean_q * restricted(energies) - restricted(q * energies)) / (BOLTZMANN * temperature))
    derivatives = {name: slopes[i] for i, name in enumerate(names)}
    return Sensitivity(temperature, radius, share, share.derive(mean_q[:, 0]), derivatives)
