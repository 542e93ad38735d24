"""Lays a mixture of rungs out for the kernels, and says which moves sample it."""

import numpy as np

from ...core.mixture import BINS, Funnels, Landmarks, Mixture
from ...core.units import BOLTZMANN
from ...molecule.sequence import CAPS
from ...molecule.tree import TorsionTree
from ..kernels.simd import lane_table
from .kernels.mixture import FunnelTables, MixtureMoves, MixtureTables

# Stored runs go on with the values below, so a change of one needs a record in the run.
MOVE_WEIGHTS = {"side_chain": 46.0, "pivot": 30.0, "semi_local": 14.0, "flip": 5.0}
SEMI_LOCAL_STIFFNESS = 70.0  # the a of the biased Gaussian step, unless the model's own is lower
MOVES = MixtureMoves(interval=200, small_share=0.1, small_step=0.5, double_share=0.6, flip_tries=10)
_HEAVY_TURNS = 3  # how much more often a side-chain torsion is tried if it moves more than three atoms
_TICKETS = 512


def find_landmarks(tree: TorsionTree) -> tuple[Landmarks, np.ndarray]:
    """With the indices of their atoms."""
    atoms = [a for a in tree.topology.atoms() if a.name in ("CA", "CB", "H", "O") and a.residue.name not in CAPS]
    names, residues = np.array([atom.name for atom in atoms]), np.array([atom.residue.index for atom in atoms])
    torsion_names, torsion_residues = (
        np.array([getattr(t, key) for t in tree.torsions]) for key in ("name", "residue")
    )
    first = residues[0]
    return Landmarks(torsion_names, torsion_residues - first, names, residues - first), np.array(
        [atom.index for atom in atoms]
    )


def weighted_side_chains(tree: TorsionTree, torsions: np.ndarray) -> np.ndarray:
    """Each as often as it should be tried. A methyl or hydroxyl group finds its place with few tries."""
    return np.repeat(torsions, [_HEAVY_TURNS if len(tree.torsions[k].moved) > 3 else 1 for k in torsions])


def funnel_tables(funnels: Funnels, landmark_atoms: np.ndarray) -> FunnelTables:
    """Every bin gets a ticket, so that any value can be proposed."""
    cumulative = np.cumsum(funnels.proposals, axis=2)
    shared = np.rint((_TICKETS - BINS) * cumulative / cumulative[..., -1:]).astype(int)
    counts = 1 + np.diff(shared, prepend=0)
    tickets = np.repeat(np.resize(np.arange(BINS, dtype=np.uint8), counts.size), counts.ravel())
    used = (funnels.depths != 0) * np.arange(1, funnels.depths.shape[1] + 1)
    return FunnelTables(
        torsion_bias=lane_table(funnels.torsion_bias.transpose(1, 2, 0)),
        pairs=lane_table(landmark_atoms[funnels.pairs].transpose(0, 2, 1), dtype=np.int32),
        wells=lane_table(np.stack([funnels.distances, funnels.depths], axis=1)),
        sizes=used.max(axis=1, initial=0).astype(np.int64),
        tickets=tickets.reshape(*counts.shape[:2], _TICKETS),
        log_tickets=np.ascontiguousarray(np.log(counts), np.float32),
    )


def mixture_tables(mixture: Mixture, funnels: FunnelTables) -> MixtureTables:
    rungs = np.column_stack([1 / (BOLTZMANN * mixture.temperatures), mixture.strengths, mixture.log_weights])
    return MixtureTables(np.ascontiguousarray(rungs), np.array(mixture.funnel, np.int64), funnels, MOVES)


def _no_mixture() -> MixtureTables:
    flat, none = np.ones((1, 1, BINS)), np.zeros((1, 0))
    funnels = funnel_tables(Funnels(flat, np.zeros((1, 0, 2), int), none, none, flat), np.zeros(0, int))
    return MixtureTables(np.zeros((0, 3)), np.zeros(0, np.int64), funnels, MOVES)


NO_MIXTURE = _no_mixture()
