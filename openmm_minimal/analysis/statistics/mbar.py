"""The multistate Bennett acceptance ratio (MBAR; Shirts and Chodera, 2008), for samples of any states.

With N_k samples of state k, and u_kn the reduced potential of sample n in that state, the free energies f_k solve

    sum_n P_nk = N_k,   where   P_nk = N_k exp(f_k - u_kn) / D_n   and   D_n = sum_k N_k exp(f_k - u_kn).

In any state u, sampled or not, a sample then has a weight proportional to exp(-u_n) / D_n. pymbar solves the equations.
Its errors assume independent samples, so the two linearisations that errors of correlated samples need are here.
"""

from itertools import pairwise

import numpy as np
from scipy.sparse import csr_array
from scipy.special import logsumexp

from .pymbar_solvers import numpy_solvers

# The relative size of the last Newton step. What remains after it is about its square.
_TOLERANCE = 1e-4
_MOST_ITERATIONS = 200
_SAMPLES_FOR_GUESS = 300  # of each state
_NO_OVERLAP = 1e-6  # in samples; free energies that are coupled less than this are left as they are


class Mbar:
    """From (states, samples) reduced potentials, and the state that each sample was drawn in. States may be empty.

    `log_weights` is -ln D_n, up to a constant.
    """

    def __init__(self, reduced_potentials: np.ndarray, state: np.ndarray) -> None:
        sampled, self._state, counts = np.unique(state, return_inverse=True, return_counts=True)
        potentials = reduced_potentials[sampled]
        exponents = (np.log(counts) + _free_energies(potentials, self._state))[:, None] - potentials
        self.log_weights = -logsumexp(exponents, axis=0)
        self._probabilities = np.exp(exponents + self.log_weights).T
        self._hessian = _hessian(self._probabilities)

    def factors_without(self, omitted: np.ndarray) -> np.ndarray:
        """The factor by which each sample's weight changes, in every state alike, if a mask of samples is left out.

        One Newton step from the solution for all samples is exact to second order in the share left out. It takes a
        hundredth of the time of a new solution.
        """
        hessian = self._hessian - _hessian(self._probabilities[omitted])
        shifts = _solve(hessian, self._residuals(omitted).sum(axis=0))
        return np.where(omitted, 0, 1 / (self._probabilities @ np.exp(np.clip(shifts, -30, 30))))

    def influence(self, deviations: np.ndarray, groups: csr_array) -> np.ndarray:
        """The influence function of some averages: how much each changes if a sample is counted once more.

        `deviations` is d_n = w_n (A_n - <A>), as (samples, averages). A sample also moves the free energies, which
        makes its influence d_n + (P_n - e_n) H^-1 P^T d, where e_n marks its state and H = diag(N) - P^T P. Its
        expectation is zero in each state. The result is summed over the rows of (groups, samples).
        """
        response = _solve(self._hessian, self._probabilities.T @ deviations)
        return groups @ deviations + (groups @ self._residuals(slice(None))) @ response

    def _residuals(self, rows: np.ndarray | slice) -> np.ndarray:
        return self._probabilities[rows] - (self._state[rows, None] == np.arange(len(self._hessian)))


def _hessian(probabilities: np.ndarray) -> np.ndarray:
    return np.diag(probabilities.sum(axis=0)) - probabilities.T @ probabilities


def _solve(hessian: np.ndarray, right: np.ndarray) -> np.ndarray:
    """The Hessian is singular, since a constant can be added to all free energies."""
    values, vectors = np.linalg.eigh(hessian)
    kept = values > _NO_OVERLAP
    return (vectors[:, kept] / values[kept]) @ (vectors[:, kept].T @ right)


def _free_energies(potentials: np.ndarray, state: np.ndarray) -> np.ndarray:
    """A few samples of each state are solved first, which makes the many iterations from a poor guess cheap."""
    members = [np.flatnonzero(state == index) for index in range(len(potentials))]
    if len(members) == 1:
        return np.zeros(1)
    differences = [
        np.mean([np.median(potentials[k + 1, rows] - potentials[k, rows]) for rows in neighbours])
        for k, neighbours in enumerate(pairwise(members))
    ]
    free_energies = np.cumsum([0.0, *differences])
    few = np.concatenate([rows[:: 1 + len(rows) // _SAMPLES_FOR_GUESS] for rows in members])
    for rows in (few, slice(None)):
        with np.errstate(all="ignore"):
            free_energies, _ = numpy_solvers().solve_mbar_once(
                np.ascontiguousarray(potentials[:, rows]),
                np.bincount(state[rows]),
                free_energies,
                method="adaptive",
                tol=_TOLERANCE,
                options={"min_sc_iter": 0, "maxiter": _MOST_ITERATIONS},
            )
    return free_energies
