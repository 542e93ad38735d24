"""Edited copies of a parameter file. A user's is checked, since a misspelt name would be ignored in silence."""

import copy
import math
from collections import defaultdict
from xml.etree.ElementTree import Element

from ..core.errors import InputError
from .parameters import ParameterFile

# Any element may have these. So it may names in capitals, which are those of residues, atoms or elements.
_REMARKS = ("origin", "help", "summary")
# A move that a mix leaves out has no weight.
_MOVES = ("side_chain", "pivot", "semi_local", "mirror", "temperature")


def check_edits(edited: ParameterFile, original: ParameterFile) -> None:
    """Refuse elements and attributes that the model does not read, and anything but a number in a number's place."""
    _compare(edited.root.findall("MinimalModel"), original.root.findall("MinimalModel"), edited.label)
    if original.geometry.tag == edited.geometry.tag == "Geometry":
        _require_numbers_in_geometry(edited)
    if not edited.energy_unit > 0:
        raise InputError(f"In {edited.label}, the energy unit of <Scale> must be positive. Correct the file.")
    for element in edited.root:
        if element.tag not in ("Info", "MinimalModel", "InitializationScript", "IncludedGeometry"):
            raise InputError(
                f"In {edited.label}, <{element.tag}> lies outside <MinimalModel>, and would have no effect."
            )


def stiffened(file: ParameterFile, factor: float, label: str) -> ParameterFile:
    """With all springs of dynamics stiffer by a factor, and a step that shrinks as their periods do."""
    root = copy.deepcopy(file.root)
    (springs,), (langevin,) = (root.findall(f"MinimalModel/Dynamics/{tag}") for tag in ("Restraints", "Langevin"))
    for name in springs.attrib.keys() - _REMARKS:
        springs.set(name, repr(float(factor * float(springs.attrib[name]))))
    langevin.set("step", repr(float(langevin.attrib["step"]) / math.sqrt(factor)))
    return ParameterFile(root, file.geometry, label)


def _compare(edited: list[Element], originals: list[Element], label: str) -> None:
    """Of elements with one tag at one place."""
    values, children = defaultdict(list), defaultdict(list)
    for original in originals:
        for name, value in original.attrib.items():
            values[name].append(value)
        for child in original:
            children[child.tag].append(child)
    for element in edited:
        for name, value in element.attrib.items():
            free = name in _REMARKS or name.isupper() or (element.tag == "Moves" and name in _MOVES)
            if name not in values and not free:
                known = ", ".join(other for other in values if other not in _REMARKS) or "none"
                raise InputError(f"In {label}, <{element.tag}> has no attribute {name!r}. Its attributes: {known}.")
            if name not in _REMARKS and values[name] and all(map(_are_numbers, values[name])):
                _require_numbers(element, name, value, label, single=all(len(v.split()) == 1 for v in values[name]))
        for child in element:
            if child.tag not in children:
                known = ", ".join(f"<{tag}>" for tag in children) or "none"
                raise InputError(f"In {label}, <{element.tag}> cannot hold <{child.tag}>. Its elements: {known}.")
    for tag, own in children.items():
        _compare([child for element in edited for child in element.findall(tag)], own, label)


def _require_numbers_in_geometry(edited: ParameterFile) -> None:
    for atom in edited.geometry.iter("Atom"):
        for name in {"length", "angle", "dihedral"} & set(atom.attrib):
            _require_numbers(atom, name, atom.attrib[name], f"the geometry of {edited.label}", single=True)


def _require_numbers(element: Element, name: str, value: str, label: str, single: bool) -> None:
    if not _are_numbers(value) or (single and len(value.split()) > 1):
        wanted = "a number" if single else "numbers with spaces between them"
        raise InputError(f"In {label}, {name}={value!r} of <{element.tag}> must be {wanted}. Correct the file.")


def _are_numbers(text: str) -> bool:
    try:
        return bool(text.split()) and all(math.isfinite(float(word)) for word in text.split())
    except ValueError:
        return False
