"""Restraints from texts and files."""

import inspect
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ...core.errors import InputError
from ...core.paths import as_path
from ...molecule.text import read_text
from .kinds import DihedralRestraint, DistanceRestraint, PullingForce, Restraint

OneRestraint = Restraint | str | os.PathLike[str]
GivenRestraints = OneRestraint | Iterable[OneRestraint] | None

_KINDS: dict[str, Any] = {kind.kind: kind for kind in (DistanceRestraint, DihedralRestraint, PullingForce)}
_EXAMPLES = {
    "distance": "distance 3:CA 14:CA upper=0.6 k=1000",
    "dihedral": "dihedral 4:phi angle=-60 k=100",
    "pull": "pull 1:CA 16:CA force=20pN",
}


def read_restraints(given: GivenRestraints) -> tuple[Restraint, ...]:
    """Each item is a restraint, its text, or the path of a file with one on each line."""
    if given is None:
        return ()
    if isinstance(given, Restraint):
        return (given,)
    if isinstance(given, os.PathLike) or (isinstance(given, str) and _names_a_file(given)):
        return _read_file(as_path(given))
    if isinstance(given, str):
        return tuple(map(parse_restraint, given.strip().splitlines() or [given]))
    if isinstance(given, bytes | dict) or not isinstance(given, Iterable):
        raise InputError(f"Give a restraint as an object, a text or the path of a file, not as {given!r}.")
    return tuple(restraint for item in given for restraint in read_restraints(item))


def parse_restraint(text: str) -> Restraint:
    first, *words = re.sub(r"\s*=\s*", "=", text).split() or [""]
    if (name := first.lower()) not in _KINDS:
        raise InputError(
            f"Cannot read the restraint {text!r}. Write it like one of these: {'; '.join(_EXAMPLES.values())}."
        )
    try:
        return _KINDS[name](*_checked_atoms(name, words), **_checked_values(name, words))
    except InputError as error:
        raise InputError(f"Cannot read the restraint {text!r}. {error} For example: {_EXAMPLES[name]}") from None


def _names_a_file(text: str) -> bool:
    # os.path.isfile, unlike Path.is_file, accepts a text that is too long for a file name.
    return os.path.isfile(text) or (len(text.split()) == 1 and text.lower() not in _KINDS and "=" not in text)  # noqa: PTH113


def _read_file(path: Path) -> tuple[Restraint, ...]:
    restraints = []
    for number, line in enumerate(read_text(path).splitlines(), 1):
        if text := line.partition("#")[0].strip():
            try:
                restraints.append(parse_restraint(text))
            except InputError as error:
                raise InputError(f"{path}, line {number}: {error}") from None
    if not restraints:
        raise InputError(f"{path} holds no restraint. Write one on each line, such as: {_EXAMPLES['distance']}")
    return tuple(restraints)


def _checked_atoms(kind: str, words: list[str]) -> list[str]:
    atoms = [word for word in words if "=" not in word]
    if kind != "dihedral" and len(atoms) != 2:
        raise InputError(f"It takes two atoms, and has {len(atoms)} words without a = ({' '.join(atoms) or 'none'}).")
    return atoms


def _checked_values(kind: str, words: list[str]) -> dict[str, str]:
    parameters = inspect.signature(_KINDS[kind]).parameters.values()
    required = {p.name: p.default is p.empty for p in parameters if p.kind is p.KEYWORD_ONLY}
    values: dict[str, str] = {}
    for name, _, value in (word.partition("=") for word in words if "=" in word):
        if name.lower() not in required:
            raise InputError(f"It has no value {name!r}; it takes {', '.join(required)}.")
        if name.lower() in values:
            raise InputError(f"It gives {name} twice.")
        values[name.lower()] = value
    if missing := [name for name, needed in required.items() if needed and name not in values]:
        raise InputError(f"It lacks {' and '.join(missing)}.")
    return values
