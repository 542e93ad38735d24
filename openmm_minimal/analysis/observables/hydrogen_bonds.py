"""The energy of each alpha-helical hydrogen bond (Fig. 7 of Favrin, Irbäck and Wallin, 2002)."""

import mdtraj
import numpy as np

from ...terms.hydrogen_bonds import LINEAR_BELOW, Dipoles, HydrogenBonds
from .residues import amino_acids

_HELICAL_SEPARATION = 4


def bond_shapes(
    frames: mdtraj.Trajectory, form: HydrogenBonds, donors: np.ndarray, acceptors: np.ndarray
) -> np.ndarray:
    """The energy over epsilon for pairs of the form's dipoles, as (frames, pairs). An ideal bond has about -1."""
    hydrogen, oxygen = frames.xyz[:, form.donors.outer[donors]], frames.xyz[:, form.acceptors.outer[acceptors]]
    bond = oxygen - hydrogen
    r = np.linalg.norm(bond, axis=-1)
    cos_alpha = _along(frames.xyz[:, form.donors.inner[donors]] - hydrogen, bond) / r
    cos_beta = _along(frames.xyz[:, form.acceptors.inner[acceptors]] - oxygen, -bond) / r
    product = np.minimum(cos_alpha, 0) * np.minimum(cos_beta, 0)
    angular = product**2 if form.squared_cosines else product / np.sqrt(np.maximum(product, LINEAR_BELOW))
    offset, slope = form.smoothing()
    radial = 5 * (form.sigma / r) ** 12 - 6 * (form.sigma / r) ** 10 + offset + slope * r**2
    return np.where(r < form.cutoff, radial * angular, 0)


class HelicalBonds:
    """The bonds from the CO of residue i to the NH of residue i + 4. Caps take no part."""

    def __init__(self, topology: mdtraj.Topology, form: HydrogenBonds) -> None:
        residues = amino_acids(topology)
        place = np.full(topology.n_atoms, -1)
        for index, residue in enumerate(residues):
            place[[atom.index for atom in residue.atoms]] = index

        def usable(dipoles: Dipoles) -> np.ndarray:
            return dipoles.backbone & (place[dipoles.outer] >= 0)

        apart = form.donors.position[:, None] - form.acceptors.position
        helical = (apart == _HELICAL_SEPARATION) | (apart + form.acceptors.ring_size == _HELICAL_SEPARATION)
        self._donors, self._acceptors = np.nonzero(helical & np.outer(usable(form.donors), usable(form.acceptors)))
        self._places = place[form.acceptors.outer[self._acceptors]]
        self._form, self._count = form, len(residues)

    def profile(self, frames: mdtraj.Trajectory) -> np.ndarray | None:
        """As (frames, residues), with NaN where residue i + 4 is missing or has no NH. None if that is everywhere."""
        if not len(self._places):
            return None
        profile = np.full((frames.n_frames, self._count), np.nan, np.float32)
        profile[:, self._places] = bond_shapes(frames, self._form, self._donors, self._acceptors)
        return profile


def _along(direction: np.ndarray, vector: np.ndarray) -> np.ndarray:
    return np.einsum("...k,...k", direction, vector) / np.linalg.norm(direction, axis=-1)
