"""The O and H atoms that trajectories gain, so that DSSP and the analysis of hydrogen bonds work on them."""

import copy
from xml.etree.ElementTree import Element, SubElement

import numpy as np

from ...molecule.geometry import Geometry
from ...molecule.tree import TorsionTree

_REBUILT = ("H", "O")


def recorded_geometry(root: Element) -> Geometry:
    """The model's geometry with its <Rebuilt> atoms. Proline and a chain's first residue get no H."""
    root = copy.deepcopy(root)
    (sites,), (proline,) = root.findall("Group"), root.findall("Residue[@name='PRO']")
    sites.extend(root.findall("Rebuilt/Atom"))
    for element in (proline, SubElement(root, "Start")):
        SubElement(element, "Remove", name="H")
    return Geometry(root)


class Rebuilder:
    """For one chain. An atom points away from its carrier's two neighbours, and the last O along N-CA."""

    def __init__(self, tree: TorsionTree) -> None:
        self.topology = tree.topology
        atoms = list(tree.topology.atoms())
        self.sites = np.array([atom.index for atom in atoms if atom.name not in _REBUILT])
        main_chain = [atom.index for atom in atoms if atom.name in ("N", "CA", "C")]
        rows, lengths = [], []
        for atom in (atom for atom in atoms if atom.name in _REBUILT):
            place = 3 * atom.residue.index + (2 if atom.name == "O" else 0)
            before, carrier = main_chain[place - 1], main_chain[place]
            last = place + 1 == len(main_chain)
            arrows = [main_chain[place - 2], before] * 2 if last else [before, carrier, main_chain[place + 1], carrier]
            rows.append([atom.index, carrier, *arrows])
            lengths.append(tree.templates[atom.residue.index].sites[atom.name].length)
        self._rows, self._lengths = np.array(rows).T, np.array(lengths)[:, None]

    def expand(self, positions: np.ndarray) -> np.ndarray:
        """From (frames, sites, 3) to (frames, atoms, 3)."""
        frames = np.zeros((len(positions), self.topology.getNumAtoms(), 3), positions.dtype)
        frames[:, self.sites] = positions
        carrier, tail, head, other_tail, other_head = (frames[:, atoms] for atoms in self._rows[1:])
        frames[:, self._rows[0]] = carrier + self._lengths * _unit(_unit(head - tail) + _unit(other_head - other_tail))
        return frames


def _unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)
