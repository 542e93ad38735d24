"""GROMACS coordinate files. MDTraj's reader is passed over because it cannot say which line is wrong."""

import math
import re

import numpy as np

from ....core.errors import InputError
from ...periodic import cell_from_vectors
from .snapshot import Record, Snapshot, choose_frame

# A title, the number of atoms, and an atom in the format's columns.
SIGNATURE = re.compile(r"\A(?:.*\n)?[^\S\n]*\d+\s*\n[ \d-]{4}\d[^.\n]{10}[ \d]{5}[ \d-]{4}\.\d")

_COUNT = re.compile(r"\s*\d+\s*")
# Where the box line's nine numbers stand in the matrix of vectors.
_BOX_ORDER = [0, 3, 4, 5, 1, 6, 7, 8, 2]

_Line = tuple[int, str]


def read_gro(text: str, label: str, frame: int | None) -> Snapshot:
    *atoms, box = choose_frame(_frames(text, label), frame, label)
    records = [_record(line, f"Line {number} of {label}") for number, line in atoms]
    return Snapshot(records, cell_from_vectors(_box_vectors(box, label)))


def _frames(text: str, label: str) -> list[list[_Line]]:
    """Each frame's atom lines and box line. A title may be blank, so frames are found by their number of atoms."""
    lines = [(number, line) for number, line in enumerate(text.replace("\xa0", " ").split("\n"), 1) if line.strip()]
    frames, start = [], 0
    while start < len(lines):
        counts = [index for index, (_, line) in enumerate(lines[start : start + 2], start) if _COUNT.fullmatch(line)]
        if not counts:
            raise InputError(
                f"Line {lines[start][0]} of {label} should begin a frame, with a title and then the number of atoms. "
                "Check the number of atoms before it, or export the file again."
            )
        number, count = lines[counts[-1]]
        start = counts[-1] + int(count) + 2
        if start > len(lines):
            raise InputError(
                f"Line {number} of {label} announces {int(count)} atoms and a box, but fewer lines follow. "
                "Correct the number, or export the file again."
            )
        frames.append(lines[counts[-1] + 1 : start])
    return frames


def _record(line: str, place: str) -> Record:
    # The format allows any precision, which shows in the distance between decimal points.
    points = [match.start() for match in re.finditer(r"\.", line[20:])]
    width = points[1] - points[0] if len(points) > 2 else 0
    fields = [line[20 + axis * width : 20 + (axis + 1) * width] for axis in range(3)]
    aligned = width and points[:3] == [4, 4 + width, 4 + 2 * width] and len(fields[2].rstrip()) == width
    if not (aligned and re.fullmatch(r" *-?\d+", line[:5]) and all(re.fullmatch(r" *-?\d*\.\d+", f) for f in fields)):
        raise InputError(
            f"{place} is cut short or does not keep to the .gro format's columns, which put the residue number in 1-5 "
            f"and x, y and z from 21: {line.rstrip()[:80]!r}. Correct the line, or export the file again."
        )
    return Record(line[10:15].strip(), line[5:10].strip(), line[:5].strip(), "", "", tuple(map(float, fields)))


def _box_vectors(box: _Line, label: str) -> np.ndarray:
    try:
        values = [float(word) for word in box[1].split()]
    except ValueError:
        values = []
    if len(values) not in (3, 9) or not all(map(math.isfinite, values)):
        raise InputError(
            f"Line {box[0]} of {label} should be the box, with three or nine numbers: {box[1].strip()[:80]!r}. "
            "Check the number of atoms before it, or export the file again."
        )
    return np.pad(values, (0, 9 - len(values)))[_BOX_ORDER].reshape(3, 3)
