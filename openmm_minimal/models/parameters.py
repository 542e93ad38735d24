"""Reads a model's file in forcefields/, and converts its numbers to nm and kJ/mol."""

import hashlib
import json
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ..core.resources import forcefield_directory
from ..core.units import ANGSTROM

# Attributes that document a file, or choose a starting point, without changing any energy.
_NOT_PHYSICS = ("origin", "chi")


class Section:
    """One element of a parameter file. `section / "Tag"` is its child of that name."""

    def __init__(self, element: Element, energy_unit: float) -> None:
        self._element = element
        self._energy_unit = energy_unit

    def __truediv__(self, tag: str) -> "Section":
        (child,) = self.all(tag)
        return child

    def all(self, tag: str) -> list["Section"]:
        return [Section(child, self._energy_unit) for child in self._element.findall(tag)]

    def names(self) -> list[str]:
        return [name for name in self._element.attrib if name != "origin"]

    def attributes(self) -> dict[str, str]:
        return {name: self.text(name) for name in self.names()}

    def text(self, name: str) -> str:
        return self._element.attrib[name]

    def words(self, name: str) -> list[str]:
        return self.text(name).split()

    def numbers(self, name: str) -> list[float]:
        return [float(word) for word in self.words(name)]

    def number(self, name: str) -> float:
        return float(self.text(name))

    def integer(self, name: str) -> int:
        return round(self.number(name))

    def length(self, name: str) -> float:
        return self.number(name) * ANGSTROM

    def energy(self, name: str) -> float:
        return self.number(name) * self._energy_unit


class ParameterFile:
    """A model's file, and the geometry file that it names."""

    def __init__(self, name: str) -> None:
        directory = Path(forcefield_directory())
        self.path = directory / "minimal" / f"{name}.xml"
        root = ElementTree.parse(self.path).getroot()
        (model,) = root.findall("MinimalModel")
        (physics,) = model.findall("Parameters")
        self.reference = root.findtext("Info/Reference", "")
        self.summary = model.attrib["summary"]
        self.geometry = ElementTree.parse(directory / "geometry" / model.attrib["geometry"]).getroot()
        self.energy_unit = (Section(physics, 1.0) / "Scale").number("kJ_per_mol")
        self.parameters = Section(physics, self.energy_unit)
        self.sampling = Section(model, self.energy_unit) / "Sampling"
        self.options = Section(model, self.energy_unit).all("Options/Option")
        self.dynamics = Section(model, self.energy_unit) / "Dynamics"
        content = json.dumps([_content(physics), _content(self.geometry)], sort_keys=True)
        self.digest = hashlib.sha256(content.encode()).hexdigest()


def _content(element: Element) -> list[Any]:
    values = {name: value for name, value in element.attrib.items() if name not in _NOT_PHYSICS}
    return [element.tag, values, [_content(child) for child in element]]
