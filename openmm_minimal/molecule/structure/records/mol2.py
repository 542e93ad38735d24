"""Tripos MOL2 files. MDTraj's reader is passed over because it needs pandas, and loses chains and residue numbers."""

import math
import re
from collections import defaultdict

from ....core.errors import InputError
from ....core.units import ANGSTROM
from ...periodic import cell_from_parameters
from ..names import residue_name
from .snapshot import Record, Snapshot, choose_frame

SIGNATURE = re.compile(r"^\s*@<TRIPOS>ATOM", re.MULTILINE)

_NUMBER = re.compile(r"(?:-?\d+[A-Za-z]?)?")

# The numbered lines of each section, cut into words.
_Molecule = dict[str, list[tuple[int, list[str]]]]


def read_mol2(text: str, label: str, frame: int | None) -> Snapshot:
    """Each molecule of the file counts as a frame."""
    molecule = choose_frame(_molecules(text), frame, label)
    chains = {words[0]: words[5].strip("*") for _, words in molecule["SUBSTRUCTURE"] if len(words) > 5}
    records = [_record(words, chains, f"Line {number} of {label}") for number, words in molecule["ATOM"]]
    counts = [words[0] for _, words in molecule["MOLECULE"][1:2] if words[0].isdecimal()]
    if counts and int(counts[0]) > len(records):
        raise InputError(f"{label} announces {counts[0]} atoms, but has {len(records)}. Export the file again.")
    for _, words in molecule["CRYSIN"]:
        return Snapshot(records, cell_from_parameters(words[:6], f"P {''.join(words[6:7]) or 1}"))
    return Snapshot(records)


def _molecules(text: str) -> list[_Molecule]:
    molecules: list[_Molecule] = [defaultdict(list)]
    section = ""
    for number, line in enumerate(text.split("\n"), 1):
        words = line.split()
        if words and words[0].startswith("@<TRIPOS>"):
            section = words[0].removeprefix("@<TRIPOS>")
            if section == "MOLECULE":
                molecules.append(defaultdict(list))
        elif words and not words[0].startswith("#"):
            molecules[-1][section].append((number, words))
    return [molecule for molecule in molecules if molecule["ATOM"]]


def _record(words: list[str], chains: dict[str, str], place: str) -> Record:
    try:
        position = tuple(ANGSTROM * float(word) for word in words[2:5])
    except ValueError:
        position = (math.nan,)
    if len(words) < 6 or not all(map(math.isfinite, position)):
        raise InputError(
            f"{place} is not an atom's number, name, x, y, z and type: {' '.join(words)[:80]!r}. "
            "Correct the line, or export the file again."
        )
    substructure = words[6] if len(words) > 6 else "1"
    name, number = _name_and_number(words[7] if len(words) > 7 else "MOL")
    return Record(words[1], name, number or substructure, chains.get(substructure, ""), "", position)


def _name_and_number(word: str) -> tuple[str, str]:
    """Most programs join a residue's name and number, as in ALA12 and NH213. Amber gives the name alone."""
    for length in (3, 4):
        if residue_name(word[:length]) and _NUMBER.fullmatch(word[length:]):
            return word[:length], word[length:]
    joined = re.fullmatch(r"(\D{3,})(\d+)", word)
    return (joined[1], joined[2]) if joined else (word, "")
