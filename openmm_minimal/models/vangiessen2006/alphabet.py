"""The paper's two letters, which are also those of proline and histidine."""

import logging
from dataclasses import replace
from functools import cache

from ...core.errors import InputError
from ...molecule.sequence import AMINO_ACIDS, CAPS, LETTERS, Sequence
from ..parameters import Section

logger = logging.getLogger(__name__)


def translated(sequence: Sequence, alphabet: Section) -> Sequence:
    """With the residues that stand for P and H. A sequence that has only those is translated already."""
    stand_ins = {AMINO_ACIDS[letter]: name for letter, name in alphabet.attributes().items()}
    names = [name for chain in sequence.chains for name in chain if name not in CAPS]
    if set(names) <= set(stand_ins.values()):
        return sequence
    for position, name in enumerate(names, 1):
        if name not in stand_ins:
            raise InputError(
                f"The alphabet PH has only P (hydrophobic) and H (hydrophilic), but position {position} is "
                f"{LETTERS[name]}. For an ordinary sequence, leave the option alphabet out."
            )
    logger.info("Writing hydrophobic P as %s, and hydrophilic H as %s.", alphabet.text("P"), alphabet.text("H"))
    return replace(sequence, chains=tuple(tuple(stand_ins.get(n, n) for n in chain) for chain in sequence.chains))


@cache  # every replica builds the sequence anew, and once is enough
def warn_of_plain_backbone(chains: tuple[tuple[str, ...], ...]) -> None:
    names = {name for chain in chains for name in chain}
    if names <= {"PRO", "HIS"}:
        logger.warning("Reading P and H as proline and histidine. For the paper's letters, set alphabet=PH.")
    elif names & {"GLY", "PRO"}:
        logger.warning("vangiessen2006 gives all residues the same four sites, so Gly and Pro do not break helices.")
