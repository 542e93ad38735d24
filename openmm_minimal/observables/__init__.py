"""The report's structural observables and predicted measurements, as functions of an MDTraj trajectory.

Each gives one row for each frame, leaves the trajectory as it is, and has the name of its key in summary.json.
`Run.average` reweights any of them. Caps do not count as residues, and lengths are in nm.
"""

from .assembly import antiparallel_bonds, largest_oligomer, oligomer_sizes, parallel_bonds
from .comparison import backbone_rmsd, folded_fraction, native_contacts, overlap, q, rmsd
from .measurements import cd_helix_fraction, ellipticity_222, j_hn_ha, j_hn_ha_residues, saxs_intensity
from .secondary_structure import (
    dssp_helix,
    dssp_strand,
    dssp_turn,
    hairpin_fraction,
    helical_segments,
    helicity,
    helix_content,
    helix_fraction,
    strand_fraction,
)
from .shape import backbone_radius_of_gyration, contact_map, radius_of_gyration

__all__ = [
    "antiparallel_bonds",
    "backbone_radius_of_gyration",
    "backbone_rmsd",
    "cd_helix_fraction",
    "ellipticity_222",
    "j_hn_ha",
    "j_hn_ha_residues",
    "saxs_intensity",
    "contact_map",
    "dssp_helix",
    "dssp_strand",
    "dssp_turn",
    "folded_fraction",
    "hairpin_fraction",
    "helical_segments",
    "helicity",
    "helix_content",
    "helix_fraction",
    "largest_oligomer",
    "native_contacts",
    "oligomer_sizes",
    "overlap",
    "parallel_bonds",
    "q",
    "radius_of_gyration",
    "rmsd",
    "strand_fraction",
]
