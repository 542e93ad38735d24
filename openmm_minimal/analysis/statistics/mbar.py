"""Sample weights from pymbar's solution of the MBAR equations (Shirts and Chodera, 2008)."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
from scipy.integrate import cumulative_trapezoid

# The size of the last Newton step. What remains after it is about its square.
_TOLERANCE = 1e-4
_MOST_ITERATIONS = 100


def first_guess(energy: np.ndarray, state: np.ndarray, betas: np.ndarray) -> np.ndarray:
    """Reduced free energies by thermodynamic integration over beta."""
    visited = np.unique(state)
    typical = [np.median(energy[state == index]) for index in visited]
    return cumulative_trapezoid(np.interp(np.arange(len(betas)), visited, typical), betas, initial=0)


def solve(energy: np.ndarray, state: np.ndarray, betas: np.ndarray, guess: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The states' reduced free energies, and ln w, where w exp(-beta E) is a sample's weight at any beta."""
    with _quiet_pymbar():
        from pymbar import MBAR

        # Any `rseed` keeps pymbar from reseeding NumPy's global generator.
        mbar = MBAR(
            np.outer(betas, energy),
            np.bincount(state, minlength=len(betas)),
            initial_f_k=guess,
            maximum_iterations=_MOST_ITERATIONS,
            solver_protocol=({"method": "adaptive", "tol": _TOLERANCE, "options": {"min_sc_iter": 0}},),
            rseed=0,
        )
    return mbar.f_k, mbar.Log_W_nk[:, 0] + betas[0] * energy


@contextmanager
def _quiet_pymbar() -> Iterator[None]:
    """pymbar logs advice on import, and complains where states do not overlap, which has a warning of its own here."""
    logger = logging.getLogger("pymbar")
    level = logger.level
    logger.setLevel(logging.ERROR)
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        logger.setLevel(level)
