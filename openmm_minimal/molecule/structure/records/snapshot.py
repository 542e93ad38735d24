"""What every format is read into: the atoms of one frame, as the source has them, and its periodic cell."""

import logging
import numbers
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from ....core.errors import InputError
from ...periodic import Cell

logger = logging.getLogger(__name__)

Frame = TypeVar("Frame")


class Record(NamedTuple):
    """One position of one atom."""

    name: str
    residue: str
    number: str  # with its insertion code
    chain: str
    segment: str  # changes wherever the source marks the end of a molecule
    position: tuple[float, ...]  # nm
    location: str = ""
    occupancy: float = 1.0
    hetero: bool = False
    segid: str = ""  # CHARMM's name for a molecule
    links: tuple[int, ...] = ()  # a number for each bond that the source declares; its other atom has the same


class Snapshot(NamedTuple):
    records: list[Record]
    cell: Cell | None = None


def with_links(records: list[Record], names: Sequence[Hashable], bonds: Iterable[Sequence[Hashable]]) -> list[Record]:
    """`names` identifies each record in the way that `bonds` does."""
    links = defaultdict(list)
    for number, bond in enumerate(bonds):
        for end in bond:
            links[end].append(number)
    named = zip(records, names, strict=True)
    return [record._replace(links=tuple(links[name])) if name in links else record for record, name in named]


def choose_frame(frames: Sequence[Frame], frame: int | None, label: str) -> Frame:
    """The frame of that number, counting from 1; by default the first."""
    count = len(frames)
    if count == 0:
        raise InputError(f"{label} has no atom coordinates. Check that it is complete.")
    if frame is None:
        if count > 1:
            logger.info("%s has %d models; using the first.", label, count)
        return frames[0]
    if not isinstance(frame, numbers.Integral) or not 1 <= frame <= count:
        choices = f"a number from 1 to {count}" if count > 1 else "1, its only one"
        raise InputError(f"{label} has no model {frame!r}. Choose {choices}.")
    return frames[frame - 1]
