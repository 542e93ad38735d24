"""Lays a molecule and its replicas out in the arrays that the Monte Carlo kernels work on."""

from collections.abc import Iterable

import numpy as np

from ...interactions import Interaction
from ...molecule.sequence import CAPS
from ...molecule.tree import BACKBONE_TORSIONS, TorsionTree
from ..simd import LANES, aligned, padded
from .biased_gaussian import WORKSPACE_ROWS, Windows
from .energy import FORMS, potential_tables
from .frame import new_bodies, new_frame
from .metropolis import Molecule, Replica
from .tiles import new_tiles
from .turning import AXIS_END, AXIS_START, MOST_TURNS, STOP_MOVED, Turns

_WINDOW_RESIDUES = MOST_TURNS // 2


def molecule_tables(tree: TorsionTree, interactions: Iterable[Interaction], a: float, b: float) -> Molecule:
    """`a` and `b` (per nm^2) shape the biased Gaussian step."""
    table = np.array([(*torsion.axis, torsion.moved.start, torsion.moved.stop) for torsion in tree.torsions], np.int32)
    table[table[:, STOP_MOVED] == tree.n_atoms, STOP_MOVED] = padded(tree.n_atoms)
    backbone = np.array([torsion.name in BACKBONE_TORSIONS for torsion in tree.torsions])
    return Molecule(
        zmatrix=tree.zmatrix,
        n_atoms=tree.n_atoms,
        torsions=table,
        side_chain=np.flatnonzero(~backbone),
        backbone=np.flatnonzero(backbone),
        windows=_windows(tree, table, a, b),
        potential=potential_tables(interactions, tree.positions(np.zeros(len(table)))),
    )


def new_replica(molecule: Molecule, points: np.ndarray) -> Replica:
    """Empty arrays for one replica. `points` supplies the anchors that the chain grows from."""
    return Replica(
        torsions=aligned(np.zeros(len(molecule.torsions)), np.float64),
        random=aligned(np.zeros(4), np.uint64),
        energies=aligned(np.zeros(len(FORMS)), np.float64),
        current=new_frame(molecule.n_atoms, np.float32),
        trial=new_frame(molecule.n_atoms, np.float32),
        bodies=new_bodies(np.zeros(molecule.n_atoms)),
        tiles=new_tiles(molecule.n_atoms),
        turns=Turns(aligned(np.zeros(MOST_TURNS), np.int64), aligned(np.zeros(MOST_TURNS), np.float64)),
        change=aligned(np.zeros(len(FORMS)), np.float64),
        work=aligned(np.zeros((WORKSPACE_ROWS, LANES))),
        points=aligned(points, np.float64),
        exact=new_frame(molecule.n_atoms, np.float64),
    )


def _windows(tree: TorsionTree, table: np.ndarray, a: float, b: float) -> Windows:
    """Every run of four residues, or the whole chain if it is shorter."""
    residues = [residue for residue in tree.topology.residues() if residue.name not in CAPS]
    own_torsions: dict[int, list[int]] = {residue.index: [] for residue in residues}
    for index, torsion in enumerate(tree.torsions):
        if torsion.name in BACKBONE_TORSIONS:
            own_torsions[torsion.residue].append(index)
    runs = [residues[first : first + _WINDOW_RESIDUES] for first in range(max(1, len(residues) - _WINDOW_RESIDUES + 1))]
    members = [[index for residue in run for index in own_torsions[residue.index]] for run in runs]
    torsions = np.array([np.resize(indices, LANES) for indices in members])
    return Windows(
        sizes=np.array([len(indices) for indices in members]),
        torsions=torsions,
        axes=np.stack([table[torsions, AXIS_START], table[torsions, AXIS_END]], axis=1),
        end_atoms=np.array([[atom.index for atom in run[-1].atoms() if atom.name in ("CA", "C", "O")] for run in runs]),
        a=a,
        b=b,
    )
