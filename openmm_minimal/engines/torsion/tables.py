"""Lays a molecule and its replicas out in the arrays that the Monte Carlo kernels work on."""

from typing import NamedTuple

import numpy as np

from ...molecule.box import chain_ranges, first_chains
from ...molecule.sequence import CAPS
from ...molecule.tree import BACKBONE_TORSIONS, TorsionTree
from ..kernels.simd import LANES, aligned, padded
from .kernels.biased_gaussian import WORKSPACE_ROWS, Windows
from .kernels.chains import Chains
from .kernels.frame import new_bodies, new_frame
from .kernels.links import Loops, new_workspace
from .kernels.metropolis import Molecule, Replica
from .kernels.potential import Potential, slot_count
from .kernels.tiles import new_tiles
from .kernels.turning import AXIS_END, AXIS_START, CHAIN, MOST_TURNS, STOP_MOVED, Turns

_WINDOW_RESIDUES = MOST_TURNS // 2


class Steps(NamedTuple):
    """`a` and `b` (per nm^2) shape the biased Gaussian step. The rest are the ranges of widths for whole chains."""

    a: float
    b: float
    shifts: tuple[float, ...]
    turns: tuple[float, ...]


def molecule_tables(
    tree: TorsionTree,
    potential: Potential,
    steps: Steps,
    side: float | None,
    loops: Loops,
    flips: Loops,
    held: np.ndarray,
) -> Molecule:
    """`side` is that of the periodic box, if there is one. Only `loops` and `flips` turn the `held` torsions."""
    starts = np.array([*(chain.start for chain in chain_ranges(tree.topology)), padded(tree.n_atoms)])
    table = np.array([(*t.axis, t.moved.start, t.moved.stop, 0) for t in tree.torsions], np.int32)
    table[table[:, STOP_MOVED] == tree.n_atoms, STOP_MOVED] = padded(tree.n_atoms)
    table[:, CHAIN] = np.searchsorted(starts, table[:, AXIS_END], side="right") - 1
    backbone = np.array([torsion.name in BACKBONE_TORSIONS for torsion in tree.torsions])
    backbones = np.searchsorted(table[backbone & ~held, AXIS_END], starts)
    return Molecule(
        zmatrix=tree.zmatrix,
        n_atoms=tree.n_atoms,
        torsions=table,
        side_chain=np.flatnonzero(~backbone),
        backbone=np.flatnonzero(backbone & ~held),
        windows=_windows(tree, table, held, steps.a, steps.b),
        loops=loops,
        flips=flips,
        chains=Chains(starts, backbones, first_chains(tree.topology), side, steps.shifts, steps.turns),
        potential=potential,
    )


def new_replica(molecule: Molecule, anchors: np.ndarray) -> Replica:
    """Empty arrays for one replica, whose chains grow from `anchors`."""
    n_atoms, side = molecule.n_atoms, molecule.chains.side
    points = aligned(np.concatenate([np.zeros((n_atoms, 3)), anchors]), np.float64)
    return Replica(
        torsions=aligned(np.zeros(len(molecule.torsions)), np.float64),
        random=aligned(np.zeros(4), np.uint64),
        wear=aligned(np.zeros(1), np.int64),
        energies=aligned(np.zeros(slot_count(molecule.potential)), np.float64),
        current=new_frame(n_atoms, np.float32, side),
        trial=new_frame(n_atoms, np.float32, side),
        bodies=new_bodies(np.zeros(n_atoms)),
        tiles=new_tiles(n_atoms),
        turns=Turns(aligned(np.zeros(LANES), np.int64), aligned(np.zeros(LANES), np.float64)),
        change=aligned(np.zeros(slot_count(molecule.potential)), np.float64),
        work=aligned(np.zeros((WORKSPACE_ROWS, LANES))),
        loop_work=new_workspace(),
        points=points,
        anchors=points[n_atoms:],
        exact=new_frame(n_atoms, np.float64, side),
    )


def _windows(tree: TorsionTree, table: np.ndarray, held: np.ndarray, a: float, b: float) -> Windows:
    """Every run of four residues, or a whole chain if it is shorter, that has no held torsion."""
    chains = [[residue for residue in chain.residues() if residue.name not in CAPS] for chain in tree.topology.chains()]
    own_torsions: dict[int, list[int]] = {residue.index: [] for residue in tree.topology.residues()}
    for index, torsion in enumerate(tree.torsions):
        if torsion.name in BACKBONE_TORSIONS:
            own_torsions[torsion.residue].append(index)
    size = _WINDOW_RESIDUES
    runs = [chain[first : first + size] for chain in chains for first in range(max(1, len(chain) - size + 1))]
    runs = [run for run in runs if not any(held[own_torsions[residue.index]].any() for residue in run)]
    members = [[index for residue in run for index in own_torsions[residue.index]] for run in runs]
    torsions = np.array([np.resize(indices, LANES) for indices in members], int).reshape(-1, LANES)
    ends = [[atom.index for atom in run[-1].atoms() if atom.name in ("CA", "C", "O")] for run in runs]
    return Windows(
        sizes=np.array([len(indices) for indices in members], int),
        torsions=torsions,
        axes=np.stack([table[torsions, AXIS_START], table[torsions, AXIS_END]], axis=1),
        end_atoms=np.array(ends, int).reshape(-1, 3),
        a=a,
        b=b,
    )
