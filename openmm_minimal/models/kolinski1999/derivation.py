"""The short-range, surface and multibody tables from the statistics of protein structures."""

import math
import os
from collections.abc import Iterator

import numpy as np
from scipy.spatial import KDTree

from ...molecule.lattice.atoms import ALPHA
from ...molecule.lattice.neighbours import contact_counts, covered_points
from ...molecule.lattice.projection import project
from ...molecule.sequence import LETTERS
from ...molecule.structure.chains import peptide_chains
from ...molecule.structure.records import text_records
from ...molecule.structure.residues import Residue, gather_residues
from ...molecule.text import read_text
from ...terms.lattice import CHIRAL
from ..parameters import Section
from .parameters import empty_tables, far_enough, read_lattice, read_packing, short_range_edges
from .reading import bead_targets, is_complete, side_chain_atoms
from .tables import Tables, kinds_of


class Census:
    """Counts over chains. Each chain is taken alone, and what a gap or an incomplete residue touches is left out."""

    def __init__(self, parameters: Section) -> None:
        self._parameters = parameters
        self._rules = parameters / "Derivation"
        self.counts = empty_tables(parameters)
        self.chains = self.residues = 0
        self.rmsds: list[float] = []  # of each chain's projection, in nm

    def add_file(self, path: str | os.PathLike[str]) -> None:
        """The first model of a PDB or mmCIF file."""
        label = os.fspath(path)
        for chain in peptide_chains(gather_residues(text_records(read_text(path), label, None), label), label):
            self.add_chain(chain)

    def add_chain(self, chain: list[Residue]) -> None:
        residues = [residue for residue in chain if residue.name in LETTERS and ALPHA in residue.heavy]
        complete = np.array([is_complete(self._parameters, residue) for residue in residues])
        if 2 * complete.sum() <= len(residues):
            return
        names, pieces = tuple(residue.name for residue in residues), list(self._unbroken(residues))
        targets = [bead_targets(self._parameters, residues[piece]) for piece in pieces]
        inner = np.zeros(len(residues), bool)
        for piece, points in zip(pieces, targets, strict=True):
            self._count_distances(kinds_of(names)[piece], points[1:-1], complete[piece])
            inner[piece.start + 1 : piece.stop - 1] = True
        centres = np.vstack([targets[0][0], *(points[1:-1] for points in targets), targets[-1][-1]])
        self._count_contacts(residues, centres, complete & inner)
        self._count_cover(names, targets, complete & inner)
        self.chains += 1
        self.residues += len(residues)

    def tables(self) -> Tables:
        """Each is -ln(observed / reference), up to the cap. What was never seen gets the cap."""
        cap, counts = self._rules.number("cap"), self.counts
        short_range = (_potential(_shares(table), 1 / table.shape[-1], cap) for table in counts.short_range)
        covers, pooled = counts.surface.copy(), self._rules.integer("pooled_cover") + 1
        covers[:, :pooled] = covers[:, :pooled].mean(axis=1, keepdims=True)
        surface = _potential(_shares(covers), _shares(covers.sum(axis=0)), cap)
        multibody = _potential(_diagonal_shares(counts.multibody), 1 / self._rules.number("contact_numbers"), cap)
        return Tables(tuple(short_range), surface, multibody)

    def _unbroken(self, residues: list[Residue]) -> Iterator[slice]:
        start, gap = 0, self._rules.length("gap")
        for end in range(1, len(residues) + 1):
            if end == len(residues) or math.dist(residues[end - 1].heavy[ALPHA], residues[end].heavy[ALPHA]) > gap:
                yield slice(start, end)
                start = end

    def _count_distances(self, kinds: np.ndarray, centres: np.ndarray, complete: np.ndarray) -> None:
        """Between the centres as they are, not rounded to the lattice."""
        bonds = np.diff(centres, axis=0)
        for k, edges in enumerate(short_range_edges(self._parameters)[: len(centres) - 1], 1):
            distances = np.linalg.norm(centres[k:] - centres[:-k], axis=1)
            if k == CHIRAL:
                distances[np.einsum("ij,ij->i", np.cross(bonds[:-2], bonds[1:-1]), bonds[2:]) < 0] *= -1
            cells = kinds[:-k], kinds[k:], np.digitize(distances, edges)
            np.add.at(self.counts.short_range[k - 1], cells, complete[:-k] & complete[k:])

    def _count_contacts(self, residues: list[Residue], centres: np.ndarray, counted: np.ndarray) -> None:
        """Contacts between atoms: those between beads do not give the printed table of phenylalanine."""
        atoms = [side_chain_atoms(residue) for residue in residues]
        owners = np.repeat(np.arange(len(residues)), list(map(len, atoms)))
        pairs = KDTree(np.vstack(atoms)).query_pairs(self._rules.length("atom_contact"), output_type="ndarray")
        touching = np.zeros((len(residues), len(residues)), bool)
        touching[*owners[pairs].T] = True
        numbers = contact_counts(centres, (touching | touching.T) & far_enough(self._parameters, len(residues)))
        cells = np.minimum(numbers, self.counts.multibody.shape[1] - 1)
        np.add.at(self.counts.multibody, (kinds_of(tuple(residue.name for residue in residues)), *cells), counted)

    def _count_cover(self, names: tuple[str, ...], targets: list[np.ndarray], counted: np.ndarray) -> None:
        """On the lattice, by the rule that the energy uses."""
        lattice = read_lattice(self._parameters)
        pieces = [project(lattice, points / lattice.spacing) for points in targets]
        beads = np.vstack([pieces[0][0], *(piece[1:-1] for piece in pieces), pieces[-1][-1]])
        misses = lattice.spacing * beads[1:-1] - np.vstack([points[1:-1] for points in targets])
        self.rmsds.append(math.sqrt(misses.var(axis=0).sum()))
        with np.errstate(invalid="ignore"):  # the chain can be straight across a gap, where nothing is counted
            covered = covered_points(read_packing(self._parameters, names), beads)
        np.add.at(self.counts.surface, (kinds_of(names), covered), counted)


def _shares(counts: np.ndarray) -> np.ndarray:
    return counts / np.maximum(1, counts.sum(axis=-1, keepdims=True))


def _diagonal_shares(counts: np.ndarray) -> np.ndarray:
    """Scaled so that the commonest split of each total number of contacts has the share of that total."""
    totals, shares = np.indices(counts.shape[1:]).sum(axis=0), np.zeros(counts.shape)
    for total in np.unique(totals):
        diagonal = counts[:, totals == total]
        share = diagonal.sum(axis=1) / np.maximum(1, counts.sum(axis=(1, 2)))
        shares[:, totals == total] = diagonal * (share / np.maximum(1, diagonal.max(axis=1)))[:, None]
    return shares


def _potential(observed: np.ndarray, reference: np.ndarray | float, cap: float) -> np.ndarray:
    ratio = np.divide(observed, reference, out=np.zeros(observed.shape), where=observed > 0)
    return -np.log(np.maximum(ratio, math.exp(-cap)))
