"""Energy minimisation of one chain with the compiled forces, some hundred times faster than OpenMM's Reference."""

from dataclasses import replace

import numpy as np
from openmm import unit
from scipy.optimize import minimize

from ...engines.dynamics.kernels.energy import evaluate
from ...engines.dynamics.kernels.tables import chain_tables, conformations
from ...molecule.peptide import Peptide, coordinates
from ...molecule.superposition import superposed
from ...terms.four_sites import FourSiteTerms
from ...terms.restraints import Restraints

# L-BFGS stops when no derivative exceeds gtol, or a step gains less than ftol of the energy.
_OPTIONS = {"gtol": 1e-4, "ftol": 1e-11, "maxiter": 20_000, "maxfun": 30_000, "maxcor": 30}
# Its first step has length 1. With directions this long, that turns a bond by about a degree at most.
_LENGTH = 50.0


class Minimizer:
    """The variables are the directions of the bonds, so their lengths stay exact. For one thread at a time."""

    def __init__(self, terms: FourSiteTerms, restraints: Restraints, ideal: Peptide) -> None:
        positions = coordinates(ideal)
        self._chain, self._state = chain_tables(terms, restraints, np.float64), conformations([positions], np.float64)
        self._parents, self._children = np.array([(a.index, b.index) for a, b in ideal.topology.bonds()]).T
        self._lengths = np.linalg.norm(self._bonds(positions), axis=1, keepdims=True)
        self._paths = np.zeros((len(positions), len(self._parents)))  # the bonds from the first site to each
        for bond, (parent, child) in enumerate(zip(self._parents, self._children, strict=True)):
            self._paths[child] = self._paths[parent]
            self._paths[child, bond] = 1

    def __call__(self, peptide: Peptide) -> Peptide:
        start = coordinates(peptide)
        first = (self._bonds(start) * _LENGTH / self._lengths).ravel()
        found = minimize(self._energy_and_gradient, first, jac=True, method="L-BFGS-B", options=_OPTIONS).x
        laid = superposed(self._positions(found.reshape(-1, 3)), start)
        return replace(peptide, positions=unit.Quantity(laid, unit.nanometer), rmsd=None, torsions=None)

    def _bonds(self, positions: np.ndarray) -> np.ndarray:
        return positions[self._children] - positions[self._parents]

    def _positions(self, directions: np.ndarray) -> np.ndarray:
        return self._paths @ (directions * self._lengths / np.linalg.norm(directions, axis=1, keepdims=True))

    def _energy_and_gradient(self, variables: np.ndarray) -> tuple[float, np.ndarray]:
        directions = variables.reshape(-1, 3)
        self._state.xyz[...] = self._positions(directions)[..., None]
        evaluate(self._chain, self._state)
        norms = np.linalg.norm(directions, axis=1, keepdims=True)
        by_bond, along = -self._paths.T @ self._state.forces[..., 0], directions / norms
        across = by_bond - along * (by_bond * along).sum(axis=1, keepdims=True)
        return self._state.energies[:, 0].sum(), (across * self._lengths / norms).ravel()
