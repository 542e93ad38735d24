"""The torsion tree: a sequence's atoms, each hanging on a parent, and the free torsions that move them."""

import math
from typing import NamedTuple

import numpy as np
from openmm import app
from scipy.spatial.transform import Rotation

from .box import chain_ranges
from .geometry import Geometry, Site, Template
from .placement import ZMatrix, place_atoms
from .sequence import Place, Sequence
from .sequence.chain_names import chain_name
from .topology import PeptideTopology

BACKBONE_TORSIONS = ("phi", "psi")

# Three points that stand in for the residue before a chain's first; the last is that residue's carbonyl carbon.
_ANCHOR = np.array([[-0.25, 0.1, 0.0], [-0.2, 0.0, 0.0], [-0.1, 0.0, 0.0]])
_CHAIN_GAP = 1.0


class Torsion(NamedTuple):
    """A free torsion. Increasing it turns the atoms `moved` right-handedly about the bond `axis`."""

    residue: int
    name: str
    axis: tuple[int, int]
    moved: range


class TorsionTree:
    """A molecule of rigid geometry. Atoms are numbered depth first, so each torsion moves a contiguous range.

    The topology also has the `closing_bonds` of rings and disulfides. They are no part of the tree, so only some
    values of the torsions close them.
    """

    def __init__(self, sequence: Sequence, geometry: Geometry) -> None:
        self.sequence = sequence
        self.geometry = geometry
        self.topology = PeptideTopology(cis=map(sequence.index, sequence.cis))
        self.templates: list[Template] = []
        self._atoms: list[app.Atom] = []
        self._parents: dict[int, int] = {}
        self._rows: list[tuple[int, Site, tuple[int, str] | None]] = []
        self._bridged = {sequence.index(place) for pair in sequence.disulfides for place in pair}
        for number, names in enumerate(sequence.chains):
            self._add_chain(number, names)
        self.closing_bonds = self._close()

        moved_by = {key: atom for atom, _, key in self._rows if key is not None}
        ends = self._subtree_ends()
        torsions = []
        for (residue, name), atom in moved_by.items():
            pivot = self._parents[atom]
            torsions.append(Torsion(residue, name, (self._parents[pivot], pivot), range(pivot + 1, ends[pivot])))
        self.torsions = sorted(torsions, key=lambda torsion: torsion.axis[1])
        self.zmatrix = self._zmatrix()

    @property
    def n_atoms(self) -> int:
        return len(self._atoms)

    def atoms_of(self, residue: int) -> dict[str, int]:
        return {atom.name: atom.index for atom in self._atoms if atom.residue.index == residue}

    def ring_ends(self) -> list[tuple[int, int]]:
        """The first and the last residue of each ring."""
        sequence = self.sequence
        firsts = [sequence.index(Place(ring, 1)) for ring in sequence.rings]
        return [(k, k + len(sequence.chains[ring]) - 1) for k, ring in zip(firsts, sequence.rings, strict=True)]

    def points(self, torsions: np.ndarray) -> np.ndarray:
        """Positions in nm of the atoms and then of the anchors, with every chain growing from the origin."""
        points = np.concatenate([np.zeros((self.n_atoms, 3)), *[_ANCHOR[::-1]] * len(self.sequence.chains)])
        place_atoms(self.zmatrix, torsions, points)
        return points

    def positions(self, torsions: np.ndarray) -> np.ndarray:
        """Atom positions in nm for torsions in radians. Chains are set side by side, out of each other's reach."""
        positions = self.points(torsions)[: self.n_atoms]
        top = None
        for chain in self.topology.chains():
            atoms = [atom.index for atom in chain.atoms()]
            if top is not None:
                positions[atoms, 2] += top + _CHAIN_GAP - positions[atoms, 2].min()
            top = positions[atoms, 2].max()
        return positions

    def anchors(self, torsions: np.ndarray, positions: np.ndarray) -> np.ndarray:
        """The anchors, three for each chain, from which chains with these torsions grow to lie on `positions`."""
        points = self.points(torsions)
        anchors = points[self.n_atoms :].reshape(-1, 3, 3)
        for own, chain in zip(anchors, chain_ranges(self.topology), strict=True):
            source, target = points[chain].mean(axis=0), positions[chain].mean(axis=0)
            rotation = Rotation.align_vectors(positions[chain] - target, points[chain] - source)[0]
            own[:] = rotation.apply(own - source) + target
        return anchors.reshape(-1, 3)

    def _add_chain(self, number: int, names: tuple[str, ...]) -> None:
        chain = self.topology.addChain(chain_name(number))
        # Anchors get negative numbers here, and their places behind the atoms once those are counted.
        tail = -1 - 3 * number
        self._parents |= {tail: tail - 1, tail - 1: tail - 2}
        link = None
        for position, name in enumerate(names):
            residue = self.topology.addResidue(name, chain, id=str(position + 1))
            changes = {
                "Start": position == 0 and number not in self.sequence.rings,
                "End": position == len(names) - 1 and number not in self.sequence.rings,
                "Cis": residue.index in self.topology.cis,
                "Disulfide": residue.index in self._bridged,
            }
            template = self.geometry.template(name, *(change for change, applies in changes.items() if applies))
            self.templates.append(template)
            atoms = self._add_residue(residue, template, tail, link)
            if template.tail is not None and template.link is not None:
                tail, link = atoms[template.tail], (residue.index, template.link)

    def _add_residue(
        self, residue: app.Residue, template: Template, tail: int, link: tuple[int, str] | None
    ) -> dict[str, int]:
        atoms: dict[str, int] = {}
        for site in template.depth_first():
            atom = self.topology.addAtom(site.name, app.Element.getBySymbol(site.name[0]), residue)
            self._atoms.append(atom)
            atoms[site.name] = atom.index
            parent = self._parents[atom.index] = tail if site.parent is None else atoms[site.parent]
            if parent >= 0:
                self.topology.addBond(self._atoms[parent], atom)
            free = site.torsion not in template.fixed_torsions
            own = (residue.index, site.torsion) if site.torsion and free else None
            self._rows.append((atom.index, site, link if site.parent is None else own))
        for one, other in template.ring_bonds:
            self.topology.addBond(self._atoms[atoms[one]], self._atoms[atoms[other]])
        return atoms

    def _close(self) -> list[tuple[int, int]]:
        bonds = [(self.atoms_of(first)["N"], self.atoms_of(last)["C"]) for first, last in self.ring_ends()]
        for pair in self.sequence.disulfides:
            one, other = (self.atoms_of(self.sequence.index(place))["SG"] for place in pair)
            bonds.append((one, other))
        for one, other in bonds:
            self.topology.addBond(self._atoms[one], self._atoms[other])
        return bonds

    def _subtree_ends(self) -> list[int]:
        ends = list(range(1, self.n_atoms + 1))
        for atom in reversed(range(self.n_atoms)):
            if (parent := self._parents[atom]) >= 0:
                ends[parent] = max(ends[parent], ends[atom])
        return ends

    def _zmatrix(self) -> ZMatrix:
        column = {(torsion.residue, torsion.name): index for index, torsion in enumerate(self.torsions)}
        last_child = {self._parents[atom]: atom for atom in range(self.n_atoms)}
        rows, late_rows = [], []
        for atom, site, key in self._rows:
            parent = self._parents[atom]
            grandparent = self._parents[parent]
            # The anchors of a ring stand exactly where its last residue belongs.
            in_ring = self._atoms[atom].residue.chain.index in self.sequence.rings
            length, angle = (site.length, site.angle) if parent >= 0 or in_ring else (0.1, math.radians(120))
            fixed = self.templates[self._atoms[atom].residue.index].fixed_torsions
            dihedral = site.dihedral + fixed.get(site.torsion or "", 0.0)
            values = (-length * math.cos(angle), length * math.sin(angle), dihedral, column[key] if key else -1)
            if parent >= 0 > grandparent and atom != last_child[parent] and not in_ring:
                late_rows.append(((atom, parent, last_child[parent], grandparent), *values))
            else:
                rows.append(((atom, parent, grandparent, self._parents[grandparent]), *values))
        atoms, *columns = map(np.array, zip(*rows, *late_rows, strict=True))
        return ZMatrix(np.where(atoms < 0, self.n_atoms - 1 - atoms, atoms), *columns)
