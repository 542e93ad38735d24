"""Backbone hydrogen bonds by the criterion of DSSP (Kabsch and Sander, 1983), which needs no model."""

import mdtraj
import numpy as np

from ...molecule.sequence import l_form
from .distances import distances, image_shift
from .residues import amino_acids, atom_indices, atoms_named, shifted

# DSSP's partial charges give the energy in kcal/mol, for distances in nm.
_COUPLING = 0.42 * 0.20 * 33.2
_WEAKEST_BOND = -0.5
_LONGEST_BOND = 0.53  # from O to N; no geometry reaches the weakest bond beyond it
_N_H = 0.1
_HELICAL_SEPARATION = 4


class BackboneBonds:
    """For a topology with N, CA, C and O. Residues are numbered as in `amino_acids`, so caps take no part.

    As in DSSP, H lies opposite the O of its peptide unit. Proline and a free N-terminus donate nothing.
    A bond has E = 0.42 * 0.20 * 332 (1/r_ON + 1/r_CH - 1/r_OH - 1/r_CN) below -0.5 kcal/mol, with distances in Å.
    `mdtraj.kabsch_sander` is not used because it ignores periodic boxes, and builds a sparse matrix for every frame.
    """

    def __init__(self, topology: mdtraj.Topology) -> None:
        residues, previous = amino_acids(topology), shifted(topology, -1)
        self._helical_partner = shifted(topology, _HELICAL_SEPARATION)
        self._n, self._c, self._o = (atoms_named(residues, name) for name in ("N", "C", "O"))
        self._carbonyl_before = np.full((len(residues), 2), -1)
        for place, residue in enumerate(residues):
            before = residues[previous[place]] if previous[place] >= 0 else residue.chain.residue(0)
            if l_form(residue.name) != "PRO" and before is not residue:
                atoms = atom_indices(before)
                self._carbonyl_before[place] = atoms.get("C", -1), atoms.get("O", -1)

    def formed(self, frames: mdtraj.Trajectory, pairs: np.ndarray, box: np.ndarray | None = None) -> np.ndarray:
        """Whether the CO of each pair's first residue binds the NH of its second, as (frames, pairs)."""
        acceptors, donors = pairs.T
        bonds = distances(frames.xyz, np.column_stack([self._o[acceptors], self._n[donors]]), box) < _LONGEST_BOND
        bonds &= (self._carbonyl_before[donors] >= 0).all(axis=1)
        frame, pair = np.nonzero(bonds)
        atoms = self._c[acceptors], self._o[acceptors], self._n[donors], *self._carbonyl_before[donors].T
        c, o, n, c_before, o_before = (frames.xyz[frame, indices[pair]] for indices in atoms)
        if box is not None:
            n = n + image_shift(n - o, box[frame])
        h = n + _N_H * (c_before - o_before) * _inverse(c_before - o_before)[:, None]
        energy = _COUPLING * (_inverse(o - n) + _inverse(c - h) - _inverse(o - h) - _inverse(c - n))
        bonds[frame, pair] = energy < _WEAKEST_BOND
        return bonds

    def helical(self, frames: mdtraj.Trajectory) -> np.ndarray:
        """The bonds from each residue i to i + 4 of its chain, as (frames, N - 4 for each chain, or N for a ring)."""
        first = np.flatnonzero((self._helical_partner >= 0) & (self._helical_partner != np.arange(len(self._n))))
        return self.formed(frames, np.column_stack([first, self._helical_partner[first]]))


def _inverse(vectors: np.ndarray) -> np.ndarray:
    return np.maximum(np.einsum("...k,...k", vectors, vectors), 1e-12) ** -0.5
