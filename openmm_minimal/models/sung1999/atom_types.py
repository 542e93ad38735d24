"""Gives each atom of a topology its AMBER type and charge, and lists the impropers of its residues."""

from collections.abc import Iterator

import numpy as np
from openmm import app

from ...core.errors import InputError
from ...molecule.bonds import BondGraph
from ..matching import describe
from ..parameters import Section

# By the name of a heavy atom, and whether its hydrogens are meant: the type and the charge.
Sites = dict[tuple[str, bool], tuple[str, float]]


class AtomTypes:
    """Heavy atoms are found by name, and hydrogens by the atom that carries them."""

    def __init__(self, graph: BondGraph, parameters: Section) -> None:
        self._graph = graph
        self.types = [""] * len(graph.atoms)
        self.charges = np.zeros(len(graph.atoms))
        self.impropers: list[tuple[int, ...]] = []
        entries = {entry.text("name"): entry for entry in parameters.all("Amber/Residue") + parameters.all("Residue")}
        for residue in dict.fromkeys(atom.residue for atom in graph.atoms):
            named, entry = self._named_atoms(residue), entries[residue.name]
            ends = [
                end for tag, link in (("Start", "-C"), ("End", "+N")) if link not in named for end in entry.all(tag)
            ]
            self._assign(residue, _sites_with_ends(entry, ends))
            self.impropers += [quartet for part in (entry, *ends) for quartet in self._impropers(part, named)]

    def _named_atoms(self, residue: app.Residue) -> dict[str, int]:
        """The residue's atoms, and the two of its neighbours to which it is bonded."""
        named = {atom.name: atom.index for atom in residue.atoms()}
        for own, link in (("N", "-C"), ("C", "+N")):
            for other in self._graph.neighbours[named[own]] if own in named else ():
                if self._graph.atoms[other].residue is not residue:
                    named[link] = other
        return named

    def _assign(self, residue: app.Residue, sites: Sites) -> None:
        graph, unused = self._graph, set(sites)
        for atom in residue.atoms():
            hydrogen = graph.symbol(atom.index) == "H"
            key = (graph.atoms[graph.neighbours[atom.index][0]].name if hydrogen else atom.name), hydrogen
            if key not in sites:
                raise _other_protons(residue, f"a hydrogen on {key[0]}")
            self.types[atom.index], self.charges[atom.index] = sites[key]
            unused.discard(key)
        if unused:
            raise _other_protons(residue, f"no hydrogen on {min(unused)[0]}")

    def _impropers(self, entry: Section, named: dict[str, int]) -> Iterator[tuple[int, ...]]:
        """Those that would reach beyond the end of a chain are left out."""
        for names in map(str.split, entry.attributes().get("impropers", "").split(",")):
            if names and set(names) - {"H"} <= set(named):
                hydrogens = iter(self._graph.bonded(named[names[2]], "H"))
                yield tuple(next(hydrogens) if name == "H" else named[name] for name in names)


def _sites(entry: Section) -> Sites:
    sites = {}
    for atom in entry.all("Atom"):
        sites[atom.text("name"), False] = atom.text("type"), atom.number("charge")
        if "hydrogen_type" in atom.names():
            sites[atom.text("name"), True] = atom.text("hydrogen_type"), atom.number("hydrogen_charge")
    return sites


def _sites_with_ends(entry: Section, ends: list[Section]) -> Sites:
    """A lone amino acid is both ends of its chain, and the changes that they make to its charges add up."""
    inner = _sites(entry)
    sites = dict(inner)
    for end in ends:
        for key, (kind, charge) in _sites(end).items():
            sites[key] = kind, charge + (sites[key][1] - inner[key][1] if key in inner else 0)
    return sites


def _other_protons(residue: app.Residue, fault: str) -> InputError:
    return InputError(
        f"{describe(residue)} has {fault}, and sung1999 has no charges for that form. "
        "Model.read(file) makes a topology with exactly the model's atoms."
    )
