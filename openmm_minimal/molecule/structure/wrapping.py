"""Makes molecules whole that a simulation wrapped across its periodic box.

Nothing moves unless it is detached as it lies and one of its images is not, so a crystal's cell changes nothing.
"""

import logging
from collections import Counter
from dataclasses import replace

import numpy as np

from ..periodic import Cell, close_pairs, clusters
from .chains import Chain, linked
from .names import WATERS
from .residues import Residue, listing

logger = logging.getLogger(__name__)

# Chains touch if they have heavy atoms this close, in nm.
_CONTACT = 0.5


def join_residues(residues: list[Residue], cell: Cell) -> list[Residue]:
    """Each residue at the image that is bonded to the one before it, if there is one."""
    result: list[Residue] = []
    before = None
    for residue in residues:
        if residue.name not in WATERS and residue.heavy:
            if before is not None and _may_follow(before, residue) and not linked(before, residue):
                image = _moved(residue, cell.nearest_image(_points([before]), _points([residue]))[0])
                residue = image if linked(before, image) else residue
            before = residue
        result.append(residue)
    return result


def gather_chains(chains: list[Chain], cell: Cell, label: str) -> list[Chain]:
    """Whole chains, at the images in which they touch each other.

    Once a chain was cut, no chain's place in the file means anything: the largest contacts decide, and chains that
    touch none go to the image nearest to the first. Otherwise, chains that touch as they lie stay so.
    """
    cut = [chain[0].chain for chain in chains if any(residue.unwrapped for residue in chain)]
    if cut:
        logger.info("Made whole what %s has wrapped across its periodic box: chain %s.", label, listing(cut))
    if len(chains) == 1 or (cell.crystal and not cut):
        return chains
    points = [_points(chain) for chain in chains]
    shifts, groups = _touching_images(points, cell, keep_contacts=not cut)
    if cut:
        centres = np.array([own.mean(axis=0) for own in points]) + shifts
        home = centres[groups == groups[0]].mean(axis=0, keepdims=True)
        for members in (groups == group for group in set(groups) - {groups[0]}):
            shifts[members] += cell.nearest_image(home, centres[members].mean(axis=0, keepdims=True))[0]
    moved = [chain[0].chain for chain, shift in zip(chains, shifts, strict=True) if np.abs(shift).max() > 1e-6]
    if moved and not cut:
        logger.warning(
            "Moved chain %s of %s across the periodic box, to where it touches the others. To keep the chains as they "
            "lie, remove the box from the file.",
            listing(moved), label,
        )  # fmt: skip
    return [[_moved(residue, shift) for residue in chain] for chain, shift in zip(chains, shifts, strict=True)]


def _touching_images(points: list[np.ndarray], cell: Cell, keep_contacts: bool) -> tuple[np.ndarray, np.ndarray]:
    """A translation for each chain, and a label for each that is equal for those which then hang together."""
    owners = np.repeat(np.arange(len(points)), list(map(len, points)))
    pairs = close_pairs(np.concatenate(points), _CONTACT, cell)
    rows = np.column_stack([owners[pairs.one], owners[pairs.other], pairs.images])
    rows = rows[rows[:, 0] != rows[:, 1]]
    as_they_lie = rows[~rows[:, 2:].any(axis=1) & keep_contacts]
    groups = clusters(len(points), as_they_lie[:, 0], as_they_lie[:, 1])
    images = np.zeros((len(points), 3), int)
    for (one, other, *image), _ in Counter(map(tuple, rows.tolist())).most_common():
        if groups[one] != groups[other]:
            # The group with the earlier chain stays, so that the first chain never moves.
            stays, moves = sorted((groups[one], groups[other]))
            step = images[one] + image - images[other]
            images[groups == moves] += step if moves == groups[other] else -step
            groups[groups == moves] = stays
    return images @ cell.vectors, groups


def _may_follow(before: Residue, after: Residue) -> bool:
    return before.chain == after.chain and (before.is_standard or after.is_standard or "CA" in after.heavy)


def _points(residues: list[Residue]) -> np.ndarray:
    return np.array([position for residue in residues for position in residue.heavy.values()]).reshape(-1, 3)


def _moved(residue: Residue, shift: np.ndarray) -> Residue:
    return replace(
        residue,
        heavy={name: tuple((position + shift).tolist()) for name, position in residue.heavy.items()},
        hydrogens=[(name, tuple((position + shift).tolist())) for name, position in residue.hydrogens],
        unwrapped=True,
    )
