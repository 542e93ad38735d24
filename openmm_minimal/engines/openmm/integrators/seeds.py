"""The seeds that integrators take."""

from numbers import Integral

from ....core.errors import InputError

_LARGEST_SEED = 2**31 - 1


def openmm_seed(seed: int | None) -> int:
    """Any integer as a 32-bit seed. OpenMM takes 0 to mean a fresh seed, which here only None does."""
    if seed is None:
        return 0
    if not isinstance(seed, Integral):
        raise InputError(f"The seed must be a whole number, not {seed!r}.")
    return (int(seed) - 1) % _LARGEST_SEED + 1
