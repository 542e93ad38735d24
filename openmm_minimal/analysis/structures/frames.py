"""The observables that need a pass over the stored trajectories."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import mdtraj
import numpy as np

from ...storage import RunDirectory
from ..observables.backbone_bonds import BackboneBonds
from ..observables.contacts import NativeContacts, SideChains
from ..observables.couplings import couplings
from ..observables.dichroism import baseline_weights, find_helices
from ..observables.distances import image_chains
from ..observables.dssp import dssp_codes, has_dssp_atoms, is_helix, is_strand, strand_share
from ..observables.hairpins import Hairpins
from ..observables.helix import Window, count_segments, helical_segments, helical_states, helix_content, ring_flags
from ..observables.oligomers import Assembly
from ..observables.overlap import Overlap
from ..observables.residues import is_one_ring, several_chains
from ..observables.rmsd import rmsd
from ..observables.scattering import scattering
from ..observables.similarity import backbone_atoms, chain_radius, similarity
from ..observables.turns import turn_types
from ..statistics.samples import Samples
from .references import References

Columns = dict[str, np.ndarray | None]
Observer = Callable[[mdtraj.Trajectory], Columns]
"""Gives each observable one row for each frame, or None where it is undefined."""

INTERMEDIATES = frozenset(
    {
        "basin",
        "bond_segments",
        "cd_weights",
        "contacts",
        "hairpin_middles",
        "helical",
        "mirrored",
        "pair_energies",
        "restrained",
        "turn_types",
    }
)
"""Observables that only serve to compute other results. The summary does not list their averages."""

_RESIDUE_PAIRS_AT_ONCE = 10_000_000


def structural_observables(
    run: RunDirectory, samples: Samples, references: References, more: Sequence[Observer] = ()
) -> dict[str, np.ndarray]:
    """One row for each sample: a number, or several. What the model lacks the atoms for is left out."""
    all_observers = [*observers(references), *more]
    columns: dict[str, np.ndarray] = {}
    for rows, frames in sample_frames(run, samples, np.arange(len(samples))):
        for name, values in (item for observe in all_observers for item in observe(frames).items()):
            if values is None:
                continue
            if name not in columns:
                columns[name] = np.empty((len(samples), *values.shape[1:]), values.dtype)
            columns[name][rows] = values
    return columns


def reported(observables: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
    return {name: values for name, values in observables.items() if name not in INTERMEDIATES}


def sample_frames(
    run: RunDirectory, samples: Samples, rows: np.ndarray
) -> Iterator[tuple[np.ndarray, mdtraj.Trajectory]]:
    """Yields rows and their frames, in pieces small enough for tables over pairs of residues. `rows` must ascend."""
    most = max(1, _RESIDUE_PAIRS_AT_ONCE // run.topology.n_residues**2)
    for index in np.unique(samples.state[rows]):
        own = rows[samples.state[rows] == index]
        numbers = samples.frame[own]
        for chunk in run.chunks(index, numbers[0], numbers[-1] + 1):
            first, end = np.searchsorted(numbers, [chunk.time[0], chunk.time[-1] + 1])
            for start in range(first, end, most):
                part = slice(start, min(start + most, end))
                yield own[part], image_chains(select_frames(chunk, numbers[part] - chunk.time[0]))


def observers(references: References) -> list[Observer]:
    topology = references.topology
    applicable: list[Observer] = [_shape(references), partial(_torsions, references.helix_window), _dichroism]
    if has_dssp_atoms(topology):
        applicable += [_dssp, partial(_helical_bonds, BackboneBonds(topology)), partial(_hairpins, Hairpins(topology))]
    if references.fold:
        overlap = Overlap(topology, references.fold)
        applicable.append(lambda frames: {"overlap": overlap.of(frames), "mirrored": overlap.mirrored(frames)})
    if references.contacts:
        applicable.append(partial(_contacts, references.side_chains, references.contacts))
    if several_chains(topology):
        applicable.append(Assembly(topology, references.side_chains).observe)
    return applicable


def select_frames(frames: mdtraj.Trajectory, indices: np.ndarray) -> mdtraj.Trajectory:
    """Unlike MDTraj's own indexing, this does not copy the topology."""
    box = () if frames.unitcell_lengths is None else (frames.unitcell_lengths[indices], frames.unitcell_angles[indices])
    return mdtraj.Trajectory(frames.xyz[indices], frames.topology, frames.time[indices], *box)


def _shape(references: References) -> Observer:
    atoms, native = backbone_atoms(references.topology), references.native_backbone

    def observe(frames: mdtraj.Trajectory) -> Columns:
        columns = {
            "rmsd": rmsd(frames, references.rmsd_to) if references.rmsd_to else None,
            "backbone_radius_of_gyration": chain_radius(frames, atoms),
        }
        if native is not None:
            distance = rmsd(frames, native)
            columns |= {"backbone_rmsd": distance, "q": similarity(distance)}
        return columns

    return observe


def _torsions(window: Window | None, frames: mdtraj.Trajectory) -> Columns:
    states, rings = helical_states(frames, window), ring_flags(frames.topology)
    return {
        "helix_content": helix_content(states, rings),
        "helical_segments": helical_segments(states, rings),
        "helical": states[0] if states and rings == [False] and not several_chains(frames.topology) else None,
    }


def _dichroism(frames: mdtraj.Trajectory) -> Columns:
    if (helices := find_helices(frames)) is None:
        return {}
    return {"cd_helix_fraction": helices.right, "cd_weights": baseline_weights(frames, helices)}


def measured_profiles(frames: mdtraj.Trajectory) -> Columns:
    """Apart from `observers`, since kinetics follows only single numbers."""
    return {"j_hn_ha": couplings(frames), "saxs_intensity": scattering(frames)}


def _dssp(frames: mdtraj.Trajectory) -> Columns:
    codes = dssp_codes(frames)
    return {
        "dssp_helix": is_helix(codes),
        "dssp_strand": is_strand(codes),
        "dssp_turn": codes == "T",
        "strand_fraction": strand_share(codes, frames.topology),
        "turn_types": turn_types(frames, codes == "H"),
    }


def _helical_bonds(bonds: BackboneBonds, frames: mdtraj.Trajectory) -> Columns:
    formed = bonds.helical(frames)
    if not formed.shape[1]:
        return {}
    segments = None if several_chains(frames.topology) else count_segments(formed, is_one_ring(frames.topology))
    return {"helicity": formed.mean(axis=1), "bond_segments": segments}


def _hairpins(hairpins: Hairpins, frames: mdtraj.Trajectory) -> Columns:
    if not hairpins:
        return {}
    middles = hairpins.middles(frames)
    return {"hairpin_fraction": hairpins.fraction(middles), "hairpin_middles": middles}


def _contacts(side_chains: SideChains, native: NativeContacts, frames: mdtraj.Trajectory) -> Columns:
    made = side_chains.touching(frames.xyz, native.pairs)
    count = made.sum(axis=1)
    return {"contacts": made, "native_contacts": count, "folded_fraction": count >= native.folded_from}
