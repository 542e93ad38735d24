"""Two ways to step Langevin's equation with a friction for each site. Both engines take their numbers from here."""

from typing import NamedTuple

import numpy as np

from ....core.errors import InputError

# Eq. 26 expands 1 / (1 + alpha). At this alpha that makes diffusion a fifth too fast, and soon after it is unstable.
_MOST_DAMPING = 0.5


class Scheme(NamedTuple):
    """One step, with a coefficient for each site and R a normal number of variance kT:

        move = inertia v + mobility (force + constraint force) + spread R
        new v = memory move + refresh R

    The constraint force lies along the old bonds and makes the move end at their fixed lengths. As in any leapfrog
    scheme, v is half a step behind the positions.
    """

    inertia: np.ndarray
    mobility: np.ndarray
    spread: np.ndarray
    memory: np.ndarray
    refresh: np.ndarray


def splitting(masses: np.ndarray, frictions: np.ndarray, h: float) -> Scheme:
    """A kick, half a drift, v -> c v + noise, and half a drift (BAOAB).

    With c = (1 - alpha) / (1 + alpha) in place of exp(-2 alpha), it is the method of Grønbech-Jensen and Farago:
    diffusion, drift and the sampling of a harmonic well are exact at any stable step.
    """
    alpha = h * frictions / (2 * masses)
    b = 1 / (1 + alpha)
    noise = np.sqrt(alpha / masses)
    return Scheme(h * b, h * h * b / masses, h * b * noise, (1 - alpha) / h, noise)


def verlet(masses: np.ndarray, frictions: np.ndarray, h: float) -> Scheme:
    """Eq. 26 of van Giessen and Straub, put into their Eq. 25 for the next step. v is then the last move over h."""
    alpha = h * frictions / (2 * masses)
    if alpha.max() > _MOST_DAMPING:
        raise InputError(
            f"At this viscosity the scheme 'verlet' needs a step below {h * _MOST_DAMPING / alpha.max():.2g} ps. "
            "Shorten the step, or choose the scheme 'langevin'."
        )
    kept = (1 - alpha) * (1 - alpha + alpha**2)
    mobility = h * h * (1 + kept) / (2 * masses)
    return Scheme(h * kept, mobility, mobility * np.sqrt(2 * frictions / h), np.full_like(kept, 1 / h), 0 * kept)


SCHEMES = {"langevin": splitting, "verlet": verlet}


class Bath(NamedTuple):
    """Sites in a solvent, and how they are stepped. In daltons, daltons/ps and ps."""

    masses: np.ndarray
    frictions: np.ndarray
    step: float
    scheme: Scheme
