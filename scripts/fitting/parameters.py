"""The numbers of minimal2026.xml that the fit may change, and their priors. All are energies, in the file's unit."""

import re
from functools import lru_cache
from typing import NamedTuple
from xml.etree import ElementTree

import numpy as np

import openmm_minimal as omm
from openmm_minimal.models.minimal2026 import Minimal2026
from openmm_minimal.models.parameters import ParameterFile
from openmm_minimal.molecule.sequence.residues import LETTERS


class Place(NamedTuple):
    """An attribute of a section, or of the element in it that is named `key`."""

    section: str
    key: str | None
    attribute: str

    def span(self, text: str) -> tuple[int, int]:
        element = f"<{self.section}\\s" + (rf'.*?<\w+ (?:residues?|name)="{self.key}"' if self.key else "")
        if not (match := re.search(rf'{element}[^>]*?\b{self.attribute}="([^"]*)"', text, re.DOTALL)):
            raise omm.InputError(f"The model has no {self}. Start from a copy of minimal2026.xml.")
        return match.span(1)

    def __str__(self) -> str:
        return " ".join(filter(None, self))


class Parameter(NamedTuple):
    """One number, which all its `places` have. The prior is a Gaussian of this `width`.

    `start` is irback2009's value, 0 for a well, and an estimate for the other new terms.
    """

    places: tuple[Place, ...]
    start: float
    width: float
    least: float = -np.inf

    def matters_for(self, residues: set[str]) -> bool:
        """Given the names of a molecule's residues and ends."""
        general = (
            not place.key or place.section == "Backbone" and place.attribute == "energy" for place in self.places
        )
        return any(general) or any(residues & set(str(place.key).split()) for place in self.places)

    def belongs_to(self, residues: set[str]) -> bool:
        """Whether it leaves every molecule without these residues as it is."""
        return all(set(str(place.key).split()) <= residues for place in self.places)


def _strength(start: float, *groups: str, section: str = "HydrogenBond") -> Parameter:
    return Parameter(tuple(Place(section, *group.split()) for group in groups), start, 0.7, 0.0)


def _wells(residue: str) -> tuple[str, ...]:
    return ("helix", "bridge", "beta", "left")[: {"PRO": 1, "GLY": 3}.get(residue, 4)]


_HYDROPHOBIC = dict(ARG=0.3, LYS=0.4, MET=0.4, VAL=0.6, ILE=0.8, LEU=0.8, PRO=0.8, TYR=1.1, PHE=1.6, TRP=1.6)
PARAMETERS = (
    Parameter((Place("HydrogenBond", None, "backbone"),), 3.0, 0.3, 1.0),
    Parameter((Place("HydrogenBond", "ACE SIN", "energy"),), 3.0, 0.7, 0.0),
    Parameter((Place("HydrogenBond", "NH2 NME", "energy"),), 1.5, 0.7, 0.0),
    *(_strength(2.3, f"{group} charged") for group in ("start", "LYS", "ARG", "end", "ASP")),
    _strength(2.3, "GLU charged", "SIN charged"),
    _strength(1.0, "TRP neutral"),
    _strength(3.0, "ASP charged", section="Capping"),
    _strength(3.0, "GLU charged", "SIN charged", section="Capping"),
    _strength(2.3, "ASN neutral", "ASP neutral", section="Capping"),
    # A strength of its own for Thr grows until strings of its turns outdo hairpins, too slowly for the fit to see.
    _strength(2.3, "SER neutral", "THR neutral", section="Capping"),
    *(Parameter((Place("Hydrophobic", name, "m"),), m, 0.2, 0.0) for name, m in _HYDROPHOBIC.items()),
    Parameter((Place("Charge", None, "epsilon"),), 1.5, 0.6, 0.0),
    Parameter((Place("Electrostatic", None, "ions"),), 3.13, 1.0, 0.0),
    Parameter((Place("Electrostatic", None, "dipoles"),), 0.75, 0.6, 0.0),
    *(
        Parameter((Place("Backbone", well, "energy"),), 0.0, 0.5)
        for well in ("helix", "bridge", "beta", "polyproline", "left")
    ),
    *(Parameter((Place("Backbone", name, well),), 0.0, 0.3) for name in sorted(LETTERS) for well in _wells(name)),
)
DECIMALS = 3


def read_values(text: str) -> np.ndarray:
    return np.array([float(text[slice(*parameter.places[0].span(text))]) for parameter in PARAMETERS])


def with_value(text: str, parameter: Parameter, value: float) -> str:
    """The file's text is edited, so that its layout and comments stay."""
    for place in parameter.places:
        start, stop = place.span(text)
        text = f"{text[:start]}{round(value, DECIMALS) + 0.0:g}{text[stop:]}"
    return text


def with_values(text: str, values: np.ndarray) -> str:
    for parameter, value in zip(PARAMETERS, values.tolist(), strict=True):
        text = with_value(text, parameter, value)
    return text


@lru_cache(maxsize=2 * len(PARAMETERS))
def model_of(text: str) -> Minimal2026:
    return Minimal2026.from_file(ParameterFile.from_root(ElementTree.fromstring(text), None, "the fitted model"))
