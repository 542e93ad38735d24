"""The short-range, surface and multibody tables from the statistics of protein structures."""

import math
import os
from collections.abc import Iterator

import mdtraj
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
from .tables import Tables, kinds_of, within_strand

_BACKBONE = ("N", "CA", "C", "O")


class Census:
    """Counts over chains. Each chain is taken alone, and what a gap or an incomplete residue touches is left out."""

    def __init__(self, parameters: Section) -> None:
        self._parameters = parameters
        self._rules = parameters / "Derivation"
        self.counts = empty_tables(parameters).with_strand_tables()
        self.chains = self.residues = self.strand_residues = 0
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
        inner, is_strand = np.zeros(len(residues), bool), _strand_residues([residues[piece] for piece in pieces])
        for piece, points in zip(pieces, targets, strict=True):
            self._count_distances(kinds_of(names)[piece], points[1:-1], complete[piece], is_strand[piece])
            inner[piece.start + 1 : piece.stop - 1] = True
        centres = np.vstack([targets[0][0], *(points[1:-1] for points in targets), targets[-1][-1]])
        self._count_contacts(residues, centres, complete & inner)
        self._count_cover(names, targets, complete & inner)
        self.chains += 1
        self.residues += len(residues)
        self.strand_residues += int(is_strand.sum())

    def tables(self) -> Tables:
        """Each is -ln(observed / reference), up to the cap. What was never seen gets the cap.

        Two amino acids that were never seen together in a strand keep their general row there.
        """
        cap, counts = self._rules.number("cap"), self.counts
        short_range = tuple(_distance_potential(table, cap) for table in counts.short_range)
        strand = tuple(
            np.where(table.any(axis=-1, keepdims=True), _distance_potential(table, cap), general)
            for table, general in zip(counts.strand, short_range, strict=True)
        )
        covers, pooled = counts.surface.copy(), self._rules.integer("pooled_cover") + 1
        covers[:, :pooled] = covers[:, :pooled].mean(axis=1, keepdims=True)
        surface = _potential(_shares(covers), _shares(covers.sum(axis=0)), cap)
        multibody = _potential(_diagonal_shares(counts.multibody), 1 / self._rules.number("contact_numbers"), cap)
        return Tables(short_range, surface, multibody, strand)

    def _unbroken(self, residues: list[Residue]) -> Iterator[slice]:
        start, gap = 0, self._rules.length("gap")
        for end in range(1, len(residues) + 1):
            if end == len(residues) or math.dist(residues[end - 1].heavy[ALPHA], residues[end].heavy[ALPHA]) > gap:
                yield slice(start, end)
                start = end

    def _count_distances(
        self, kinds: np.ndarray, centres: np.ndarray, complete: np.ndarray, is_strand: np.ndarray
    ) -> None:
        """Between the centres as they are, not rounded to the lattice."""
        bonds = np.diff(centres, axis=0)
        for k, edges in enumerate(short_range_edges(self._parameters)[: len(centres) - 1], 1):
            distances = np.linalg.norm(centres[k:] - centres[:-k], axis=1)
            if k == CHIRAL:
                distances[np.einsum("ij,ij->i", np.cross(bonds[:-2], bonds[1:-1]), bonds[2:]) < 0] *= -1
            cells = kinds[:-k], kinds[k:], np.digitize(distances, edges)
            counted = complete[:-k] & complete[k:]
            np.add.at(self.counts.short_range[k - 1], cells, counted)
            np.add.at(self.counts.strand[k - 1], cells, counted & within_strand(is_strand, k))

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


def _strand_residues(pieces: list[list[Residue]]) -> np.ndarray:
    """Those that DSSP calls E, in the unbroken pieces of one chain."""
    topology, positions = mdtraj.Topology(), []
    for piece in pieces:
        chain = topology.add_chain()
        for residue in piece:
            added = topology.add_residue(residue.name, chain)
            for name in (name for name in _BACKBONE if name in residue.heavy):
                topology.add_atom(name, mdtraj.element.get_by_symbol(name[0]), added)
                positions.append(residue.heavy[name])
    return mdtraj.compute_dssp(mdtraj.Trajectory(np.array([positions]), topology), simplified=False)[0] == "E"


def _distance_potential(counts: np.ndarray, cap: float) -> np.ndarray:
    return _potential(_shares(counts), 1 / counts.shape[-1], cap)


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
