"""Refuses a molecule whose tables in the compiled engine cannot fit into memory, before they are built.

The estimates err on the low side, so that nothing is refused that could have run.
"""

from bisect import bisect
from typing import NamedTuple

from ..core.errors import InputError
from ..core.memory import Allowance, memory_allowance
from ..models import Model
from ..molecule.peptide import Peptide


class Footprint(NamedTuple):
    """The bytes that a family of models takes for each of the N x N pairs of its atoms."""

    scoring: float  # at the peak of building the tables and computing one energy
    running: float  # throughout a run and its analysis
    replica: float = 0


FOOTPRINTS = {
    "torsion": Footprint(0, 0, replica=1 / 32),
    "dynamics": Footprint(25, 34),  # most of a run's share is for minimising the reference helix
    "lattice": Footprint(24, 20),
    "rigid_elements": Footprint(80, 16),
}
_REPLICA_BYTES_PER_ATOM = 48
_ANALYSIS_BYTES_PER_RESIDUE_PAIR = 24

# The size that the message recommends leaves room for what the estimates omit: threads, compiling, plots.
_SPARE_BYTES, _SPARE_SHARE = 500_000_000, 0.1


def require_memory(model: Model, molecule: Peptide, replicas: int = 0) -> None:
    """For a run in which this process holds so many `replicas`, or with none for one energy."""
    footprint, allowance = FOOTPRINTS.get(model.family), memory_allowance()
    if footprint is None or allowance is None:
        return
    atoms, residues = molecule.topology.getNumAtoms(), molecule.topology.getNumResidues()
    needed = allowance.taken + table_bytes(footprint, atoms, residues, replicas)
    if needed <= allowance.total:
        return
    most = most_residues(footprint, atoms / residues, replicas, allowance)
    by_replicas = replicas > 1 and allowance.taken + table_bytes(footprint, atoms, residues, 1) <= allowance.total
    raise InputError(
        f"{model.name} needs at least {needed / 1e9:.1f} GB of memory for {residues:,} residues ({atoms:,} atoms)"
        f"{f' in {replicas:,} replicas' if by_replicas else ''}, and this process may use "
        f"{allowance.total / 1e9:.1f} GB. The limit is then about {most:,} such residues. "
        f"Give fewer residues{' or replicas' if by_replicas else ''}, or more memory."
    )


def table_bytes(footprint: Footprint, atoms: float, residues: int, replicas: int) -> float:
    scoring = footprint.scoring * atoms**2
    if not replicas:
        return scoring
    each_replica = footprint.replica * atoms**2 + _REPLICA_BYTES_PER_ATOM * atoms
    analysis = _ANALYSIS_BYTES_PER_RESIDUE_PAIR * residues**2
    return max(scoring, footprint.running * atoms**2 + replicas * each_replica + analysis)


def most_residues(footprint: Footprint, atoms_per_residue: float, replicas: int, allowance: Allowance) -> int:
    """A length that fits with room to spare, rounded down to two digits."""
    free = allowance.total - allowance.taken
    room = max(free * (1 - _SPARE_SHARE) - _SPARE_BYTES, free / 4)
    most = bisect(range(1, 10**6), room, key=lambda n: table_bytes(footprint, n * atoms_per_residue, n, replicas))
    return most - most % 10 ** max(0, len(str(most)) - 2)
