"""The reference structures and native contacts with which the frames of a run are compared."""

from dataclasses import dataclass, replace

import mdtraj
import numpy as np

from ...molecule.peptide import Peptide
from ...storage import Native, RunDirectory
from ..observables.contacts import FEWEST_NATIVE, NativeContacts, SideChains
from ..observables.helix import Window
from ..observables.overlap import all_positions
from ..observables.residues import amino_acids, heavy_atoms, several_chains, shared_atoms
from ..observables.similarity import backbone_reference, radius_of_gyration
from .forms import installed_model
from .representative import Representative

_LEAST_POPULATION = 0.1
_FEWEST_MEMBERS = 10


@dataclass(frozen=True)
class References:
    """`fold` is the native structure, or else the model's reference. `rmsd_to` is the native or the representative.

    Several chains have none of these, since any copy could take the place of any other.
    """

    topology: mdtraj.Topology
    helix_window: Window | None
    side_chains: SideChains
    native: Native | None = None
    fold: Native | None = None
    rmsd_to: Native | None = None
    contacts: NativeContacts | None = None

    @property
    def fold_source(self) -> str | None:
        return "native" if self.native else "model" if self.fold else None

    @property
    def native_backbone(self) -> Native | None:
        backbone = backbone_reference(self.topology, self.native) if self.native else None
        return backbone if backbone and len(backbone.atoms) else None

    @property
    def native_radius(self) -> float | None:
        """The radius of gyration of the native backbone, in nm."""
        backbone = self.native_backbone
        return float(radius_of_gyration(backbone.positions)) if backbone else None

    def with_representative(self, representative: Representative) -> "References":
        """Without a native, RMSDs refer to the representative structure, and native contacts to its cluster."""
        if self.native or several_chains(self.topology):
            return self
        heavy = heavy_atoms(self.topology)
        references = replace(self, rmsd_to=Native(heavy, representative.structure.xyz[0, heavy]))
        if (
            self.fold
            or len(representative.members) < _FEWEST_MEMBERS
            or (representative.population or 0) < _LEAST_POPULATION
        ):
            return references
        return references._with_contacts(representative.members, "cluster")

    def _with_contacts(self, xyz: np.ndarray, source: str) -> "References":
        pairs = self.side_chains.frequent_pairs(xyz)
        return replace(self, contacts=NativeContacts(pairs, source)) if len(pairs) >= FEWEST_NATIVE else self


def make_references(
    topology: mdtraj.Topology,
    native: Native | None,
    reference: Peptide | None,
    helix_window: Window | None,
    contact_cutoffs: np.ndarray | None = None,
) -> References:
    """`reference` and `contact_cutoffs` are what the model's methods of those names return."""
    unreferenced = References(topology, helix_window, SideChains(topology, contact_cutoffs))
    fold = native or (_recorded_atoms(topology, reference) if reference else None)
    if fold is None or several_chains(topology):
        return unreferenced
    references = replace(unreferenced, native=native, fold=fold, rmsd_to=native)
    return references._with_contacts(all_positions(topology, fold), "native" if native else "model")


def run_references(run: RunDirectory) -> References:
    model = None if several_chains(run.topology) else installed_model(run)
    reference, cutoffs = (model.reference(run.sequence), model.contact_cutoffs(run.sequence)) if model else (None, None)
    return make_references(run.topology, run.native, reference, run.manifest["helix_window"], cutoffs)


def _recorded_atoms(topology: mdtraj.Topology, reference: Peptide) -> Native:
    """The reference, with atoms numbered as in the trajectories, which may hold more than the model's molecule."""
    structure = reference.to_mdtraj()
    recorded, own = shared_atoms(amino_acids(topology), amino_acids(structure.topology))
    return Native(recorded, structure.xyz[0, own])
