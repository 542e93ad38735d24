"""What the all-atom models have beyond their papers: further residues, cis bonds, rings and disulfides.

The numbers are in a file of their own, so that the digest of a model, which runs record, does not cover them.
"""

import math
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

from ..core.resources import forcefield_directory
from ..molecule.bonds import BondGraph
from ..molecule.sequence import l_form
from ..terms.disulfides import TORSIONS, Disulfides
from .parameters import Section, digest_of

_FILE = "nonstandard.xml"


class Nonstandard:
    def __init__(self, root: ElementTree.Element) -> None:
        (self.geometry,), (physics,) = root.findall("Geometry"), root.findall("Parameters")
        self.parameters, self.sampling = (Section(root, 1.0, _FILE) / tag for tag in ("Parameters", "Sampling"))
        self.digest = digest_of(physics, self.geometry)

    def analogue(self, residue: str) -> Section | None:
        """How a further residue takes a standard one's numbers."""
        return next((row for row in self.parameters.all("Analogue") if row.text("residue") == residue), None)

    def disulfides(self, graph: BondGraph) -> Disulfides | None:
        """None if the molecule has none."""
        bonds = [bond for bond in graph.bonds if set(map(graph.symbol, bond)) == {"S"}]
        if not bonds:
            return None
        rows = [[*_arm(graph, one)[::-1], *_arm(graph, other)] for one, other in bonds]
        section = self.parameters / "Disulfide"
        return Disulfides(
            atoms=np.array(rows),
            length=section.length("length"),
            bond_stiffness=section.number("bond_stiffness"),
            angle=math.radians(section.number("angle")),
            angle_stiffness=section.number("angle_stiffness"),
            amplitudes=np.array([_amplitudes(section, *(_hand(graph, sulfur) for sulfur in bond)) for bond in bonds]),
        )


def _hand(graph: BondGraph, atom: int) -> int:
    """1 in an L-residue, and -1 in a D-residue."""
    name = graph.atoms[atom].residue.name
    return 1 if l_form(name) == name else -1


def _amplitudes(section: Section, one: int, other: int) -> list[tuple[np.ndarray, np.ndarray]]:
    """A mirror changes the sign of the sines. Between cysteines of opposite hands, chi3 therefore has none."""
    series = {row.text("name"): row for row in section.all("Torsion")}
    return [
        (np.array(series[name].numbers("cosines")), hand * np.array(series[name].numbers("sines")))
        for name, hand in zip(TORSIONS, (one, one, (one + other) / 2, other, other), strict=True)
    ]


def _arm(graph: BondGraph, sulfur: int) -> list[int]:
    atoms = {atom.name: atom.index for atom in graph.atoms[sulfur].residue.atoms()}
    return [sulfur, atoms["CB"], atoms["CA"], atoms["N"]]


@cache
def load_nonstandard() -> Nonstandard:
    return Nonstandard(ElementTree.parse(Path(forcefield_directory(), "geometry", _FILE)).getroot())
