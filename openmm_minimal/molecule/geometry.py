"""A rigid geometry: one template of internal coordinates for each residue, read from a geometry file."""

import math
from dataclasses import dataclass, field, replace
from xml.etree.ElementTree import Element

from ..core.errors import InputError
from ..core.units import ANGSTROM
from .sequence import CAPS, L_FORMS


@dataclass(frozen=True)
class Site:
    """Where an atom lies: its dihedral is `dihedral` plus the residue's free torsion `torsion`, if it names one."""

    name: str
    parent: str | None
    length: float
    angle: float
    torsion: str | None
    dihedral: float


@dataclass(frozen=True)
class Template:
    """A residue. The next one is bonded to the atom `tail`, at the dihedral that the torsion `link` gives."""

    name: str = ""
    sites: dict[str, Site] = field(default_factory=dict)
    ring_bonds: tuple[tuple[str, str], ...] = ()
    fixed_torsions: dict[str, float] = field(default_factory=dict)
    rest_torsions: dict[str, float] = field(default_factory=dict)
    tail: str | None = None
    link: str | None = None

    def depth_first(self, parent: str | None = None) -> list[Site]:
        """Sites so ordered that all an atom carries follows it directly, with the main chain last."""
        main_chain = self.main_chain()
        children = sorted((s for s in self.sites.values() if s.parent == parent), key=lambda s: s.name in main_chain)
        return [site for child in children for site in (child, *self.depth_first(child.name))]

    def mirrored(self, name: str) -> "Template":
        return replace(
            self,
            name=name,
            sites={own: replace(site, dihedral=-site.dihedral) for own, site in self.sites.items()},
            fixed_torsions={torsion: -value for torsion, value in self.fixed_torsions.items()},
            rest_torsions={torsion: -value for torsion, value in self.rest_torsions.items()},
        )

    def main_chain(self) -> list[str]:
        """The atoms from the residue's first to its tail."""
        names: list[str] = []
        name = self.tail
        while name is not None:
            names.insert(0, name)
            name = self.sites[name].parent
        return names


class Geometry:
    """The templates of a geometry file; forcefields/geometry/all-atom.xml describes the format.

    `nonstandard` is the geometry of further residues, cis bonds and disulfides. With it there are D-residues too.
    """

    def __init__(self, root: Element, nonstandard: Element | None = None) -> None:
        self._elements = [*(() if nonstandard is None else nonstandard), *root]
        self._has_d_residues = nonstandard is not None
        groups: dict[str | None, Template] = {None: Template()}
        self._residues: dict[str, Template] = {}
        for element in (*self._all("Group"), *self._all("Residue")):
            name = element.attrib["name"]
            template = replace(_extend(groups[element.get("extends")], element), name=name)
            if element.tag == "Group":
                groups[name] = template
            else:
                self._residues[name] = template
        self.conformations = {
            element.attrib["name"]: {name: _radians(element, name) for name in ("phi", "psi")}
            for element in root.findall("Conformation")
        }

    def template(self, residue: str, *changes: str) -> Template:
        """The template of a residue, changed by the elements that `changes` names: Start, End, Cis or Disulfide."""
        if residue in L_FORMS and self._has_d_residues:
            return self.template(L_FORMS[residue], *changes).mirrored(residue)
        if residue not in self._residues:
            caps = ", ".join(spelling for name, spelling in CAPS.items() if name in self._residues) or "none"
            raise InputError(f"This model has no {CAPS.get(residue, residue)} residue. Its caps: {caps}.")
        template = self._residues[residue]
        for tag in changes if residue not in CAPS else ():
            by_residue = {element.get("residue"): element for element in self._all(tag)}
            if (change := by_residue.get(residue, by_residue.get(None))) is not None:
                template = _extend(template, change)
        return template

    def _all(self, tag: str) -> list[Element]:
        return [element for element in self._elements if element.tag == tag]


def _radians(element: Element, name: str) -> float:
    return math.radians(float(element.get(name, 0)))


def _extend(base: Template, element: Element) -> Template:
    removed = {child.attrib["name"] for child in element.findall("Remove")}
    sites = {name: site for name, site in base.sites.items() if name not in removed}
    for atom in element.findall("Atom"):
        name, length = atom.attrib["name"], float(atom.get("length", 0)) * ANGSTROM
        angle, dihedral = _radians(atom, "angle"), _radians(atom, "dihedral")
        sites[name] = Site(name, atom.get("parent"), length, angle, atom.get("torsion"), dihedral)
    bonds = (bond.attrib["atoms"].split() for bond in element.findall("Bond"))
    fixed = {fix.attrib["torsion"]: _radians(fix, "value") for fix in element.findall("Fix")}
    rest = {f"chi{k}": math.radians(float(value)) for k, value in enumerate(element.get("chi", "").split(), 1)}
    return Template(
        name=base.name,
        sites=sites,
        ring_bonds=base.ring_bonds + tuple((one, other) for one, other in bonds),
        fixed_torsions=base.fixed_torsions | fixed,
        rest_torsions=base.rest_torsions | rest,
        tail=element.get("tail", base.tail),
        link=element.get("link", base.link),
    )
