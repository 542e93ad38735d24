"""Reads a model's parameter file, and converts its numbers to nm and kJ/mol."""

import hashlib
import json
import os
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ..core.errors import InputError
from ..core.resources import forcefield_directory
from ..core.units import ANGSTROM
from ..molecule.text import read_text

# Attributes that document a file, or choose a starting point, without changing any energy.
_NOT_PHYSICS = ("origin", "chi")
_INCLUDED_GEOMETRY = "IncludedGeometry"


class Section:
    """One element of a parameter file. `section / "Tag"` is its child of that name."""

    def __init__(self, element: Element, energy_unit: float, file: str) -> None:
        self._element, self._energy_unit, self._file = element, energy_unit, file

    def __truediv__(self, tag: str) -> "Section":
        children = self.all(tag)
        if len(children) != 1:
            raise self.fault(f"must hold one <{tag}>, and holds {len(children)}")
        return children[0]

    def fault(self, what: str) -> InputError:
        return InputError(f"In {self._file}, <{self._element.tag}> {what}. Correct the file.")

    def all(self, tag: str) -> list["Section"]:
        return [Section(child, self._energy_unit, self._file) for child in self._element.findall(tag)]

    def names(self) -> list[str]:
        return [name for name in self._element.attrib if name != "origin"]

    def attributes(self) -> dict[str, str]:
        return {name: self.text(name) for name in self.names()}

    def text(self, name: str) -> str:
        if name not in self._element.attrib:
            raise self.fault(f"lacks the attribute {name}")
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
    """A model's <MinimalModel> and its geometry. `label` names the file in messages, and `path` is where it was."""

    def __init__(self, root: Element, geometry: Element, label: str) -> None:
        self.root, self.geometry, self.label = root, geometry, label
        self.path: Path | None = None
        self.reference = root.findtext("Info/Reference", "")
        unscaled = Section(root, 1.0, label) / "MinimalModel"
        self.name, self.summary = unscaled.text("name"), unscaled.attributes().get("summary", "")
        self.energy_unit = (unscaled / "Parameters" / "Scale").number("kJ_per_mol")
        model = Section(root, self.energy_unit, label) / "MinimalModel"
        self.parameters, self.sampling, self.dynamics = (model / tag for tag in ("Parameters", "Sampling", "Dynamics"))
        self.options = model.all("Options/Option")

    @classmethod
    def read(cls, path: str | os.PathLike[str]) -> "ParameterFile":
        file = cls.from_root(_parse(path), Path(path).parent, Path(path).name)
        file.path = Path(path)
        return file

    @classmethod
    def from_root(cls, root: Element, folder: Path | None, label: str) -> "ParameterFile":
        """The geometry is in the file itself, or else in one beside it, in `../geometry`, or among the package's."""
        model = root.find("MinimalModel")
        if model is None:
            raise InputError(f"{label} has no <MinimalModel>. Start from a copy of a file in {stock_path('').parent}.")
        if (included := root.find(f"{_INCLUDED_GEOMETRY}/*")) is not None:
            return cls(root, included, label)
        name = Section(model, 1.0, label).text("geometry")
        folders = [*([folder, folder.parent / "geometry"] if folder else []), Path(forcefield_directory(), "geometry")]
        path = next((place / name for place in folders if (place / name).is_file()), None)
        if path is None:
            raise InputError(f"{label} names the geometry file {name!r}, which is not there. Put it beside {label}.")
        return cls(root, _parse(path), label)

    @property
    def digest(self) -> str:
        """Of all that decides an energy."""
        (physics,) = self.root.findall("MinimalModel/Parameters")
        return digest_of(physics, self.geometry)

    def same_numbers(self, other: "ParameterFile") -> bool:
        """Also those of sampling and dynamics, which the digest leaves out."""
        one, two = ([_content(part) for part in file.root.findall("MinimalModel/*")] for file in (self, other))
        return one == two and self.digest == other.digest

    def standalone_text(self) -> str:
        """The numbers with their geometry in one file, and without any script."""
        root = Element(self.root.tag)
        root.extend([*self.root.findall("Info"), *self.root.findall("MinimalModel")])
        ElementTree.SubElement(root, _INCLUDED_GEOMETRY).append(self.geometry)
        return ElementTree.tostring(root, encoding="unicode") + "\n"


def digest_of(*elements: Element) -> str:
    return hashlib.sha256(json.dumps(list(map(_content, elements)), sort_keys=True).encode()).hexdigest()


def stock_path(name: str) -> Path:
    return Path(forcefield_directory(), "minimal", f"{name}.xml")


def _parse(path: str | os.PathLike[str]) -> Element:
    try:
        return ElementTree.fromstring(read_text(path).lstrip())
    except ElementTree.ParseError as error:
        raise InputError(f"{path} is not well-formed XML ({error}). Correct it there.") from None


def _content(element: Element) -> list[Any]:
    values = {name: value for name, value in element.attrib.items() if name not in _NOT_PHYSICS}
    return [element.tag, values, [_content(child) for child in element]]
