"""Control sequences with the composition of a given one."""

import re

import numpy as np

from ..core.errors import InputError
from .sequence import AMINO_ACIDS, CAPS, Sequence, as_sequence


def shuffle_sequence(sequence: str, *, keep: str = "", seed: int | np.random.Generator | None = None) -> str:
    """A random reordering of each chain's residues, as a control with the same composition. Caps stay in place.

    Parameters
    ----------
    sequence : str
        In any spelling that `Model.build` takes.
    keep : str
        What else stays in place: a comma-separated list of amino-acid letters, positions and ranges, such as "P" or
        "P,1-3,12". Positions count a chain's amino acids from 1.
    seed : int or numpy.random.Generator, optional
        The same seed gives the same order.

    Returns
    -------
    str
        The shuffled sequence in one-letter code, with its caps.

    Examples
    --------
    >>> control = omm.shuffle_sequence("Ac-KLVFFAE-NH2", keep="1,E", seed=1)
    >>> control[:4], "".join(sorted(control[4:9])), control[9:]
    ('Ac-K', 'AFFLV', 'E-NH2')
    """
    random, chains, given = np.random.default_rng(seed), [], as_sequence(sequence)
    for chain in given.chains:
        residues = [index for index, name in enumerate(chain) if name not in CAPS]
        kept = _kept([chain[index] for index in residues], keep)
        free = [index for position, index in enumerate(residues, 1) if position not in kept]
        source = dict(zip(free, random.permutation(free).tolist(), strict=True))
        chains.append(tuple(chain[source.get(index, index)] for index in range(len(chain))))
    return str(Sequence(tuple(chains), rings=given.rings))


def _kept(names: list[str], keep: str) -> set[int]:
    positions: set[int] = set()
    for item in filter(None, "".join(keep.upper().split()).split(",")):
        span = re.fullmatch(r"(\d{1,9})(?:-(\d{1,9}))?", item)
        if item in AMINO_ACIDS:
            positions |= {position for position, name in enumerate(names, 1) if name == AMINO_ACIDS[item]}
        elif span and 1 <= int(span[1]) <= int(span[2] or span[1]) <= len(names):
            positions |= set(range(int(span[1]), int(span[2] or span[1]) + 1))
        else:
            raise InputError(f"Cannot keep {item!r}. List letters, or positions from 1 to {len(names)}, as in P,1-3.")
    return positions
