"""Directional 12-10 hydrogen bonds."""

from collections.abc import Callable

import numpy as np
import openmm

from ....terms.hydrogen_bonds import LINEAR_BELOW, Dipoles, HydrogenBonds
from .expression import with_constants

# The square root is so steep next to 90 degrees that a time step which lands there throws the atoms apart. So forces
# come from `gentle`, which is the energy itself except where its slope in the product of cosines would pass about
# STEEPEST (kJ/mol) and the product is below WIDEST. Adding the difference through floor(), whose derivative is zero,
# leaves the energy exact. An H and an O that are too close feel nothing while an angle is acute, and meet a wall of
# thousands of kJ/mol when it opens. So in `gentle` the radial factor grows only as its logarithm beyond HIGHEST.
STEEPEST = 100.0
WIDEST = 0.02
HIGHEST = 40.0
_ROOT = """
gentle + floor((exact - gentle) * 2^36 + 0.5) / 2^36;
exact = radial * product / sqrt(max(product, linear_below));
gentle = capped * product / sqrt(max(product, max(linear_below, min(widest, (capped / steepest)^2))));
capped = min(radial, highest) + highest * log(max(radial, highest) / highest);
"""
_SQUARE = "radial * product^2;"

# The cosines come from distances, because the derivative of angle() is singular where a bond is straight.
# Near neighbours are skipped by their positions, because GPUs allow only four exclusions for each dipole.
_DEFINITIONS = """
radial = weight * epsilon * (5 * q^12 - 6 * q^10 + offset + slope * r^2);
epsilon = select(donor_backbone * acceptor_backbone, (1 - skipped) * backbone_epsilon, other_epsilon);
other_epsilon = side_chain_epsilon * select(donor_backbone + acceptor_backbone, 1, between_side_chains);
skipped = step(separation - first + 0.5) * step(last + 0.5 - separation);
product = min(0, cos_alpha) * min(0, cos_beta);
cos_alpha = (r^2 + nh^2 - distance(d2, a1)^2) / (2 * r * nh);
cos_beta = (r^2 + oc^2 - distance(d1, a2)^2) / (2 * r * oc);
q = sigma / r;
r = distance(d1, a1);
nh = distance(d1, d2);
oc = distance(a1, a2);
"""
_WEIGHT = "weight = donor_weight * acceptor_weight;"
_WEIGHT_WITH_CAPPING = """
weight = select(capping, donor_capping * acceptor_capping, donor_weight * acceptor_weight);
capping = step(residues - least + 0.5) * step(most + 0.5 - residues);
residues = min(apart, abs(apart - {ring}));
apart = abs(acceptor_position - donor_position);
"""
_ALONG_A_CHAIN = "separation = acceptor_position - donor_position"
# The separation is taken the way round that brings it nearest to the middle of those that are skipped.
_ROUND_A_RING = """
separation = along + donor_ring * (step(middle - along - donor_ring / 2) - step(along - middle - donor_ring / 2));
middle = (first + last) / 2;
along = acceptor_position - donor_position
"""


def hydrogen_bond_forces(bonds: HydrogenBonds) -> list[openmm.Force]:
    offset, slope = bonds.smoothing()
    rings = bool(np.any(bonds.donors.ring_size))
    angular, separation = _SQUARE if bonds.squared_cosines else _ROOT, _ROUND_A_RING if rings else _ALONG_A_CHAIN
    weight = _WEIGHT_WITH_CAPPING.format(ring="donor_ring" if rings else 0) if bonds.capping else _WEIGHT
    least, most = bonds.capping or (0, 0)
    force = openmm.CustomHbondForce(
        with_constants(
            " ".join((angular + _DEFINITIONS + weight + separation).split()),
            offset=offset,
            slope=slope,
            backbone_epsilon=bonds.backbone_epsilon,
            side_chain_epsilon=bonds.side_chain_epsilon,
            between_side_chains=bonds.between_side_chains,
            first=bonds.skipped[0],
            last=bonds.skipped[1],
            least=least,
            most=most,
            sigma=bonds.sigma,
            linear_below=LINEAR_BELOW,
            steepest=STEEPEST,
            widest=WIDEST,
            highest=HIGHEST,
        )
    )
    force.setNonbondedMethod(openmm.CustomHbondForce.CutoffNonPeriodic)
    force.setCutoffDistance(bonds.cutoff)
    names = ["position", "backbone", "weight", *["ring"] * rings, *["capping"] * bool(bonds.capping)]
    for name in names:
        force.addPerDonorParameter(f"donor_{name}")
        force.addPerAcceptorParameter(f"acceptor_{name}")
    _add_dipoles(force.addDonor, bonds.donors, names)
    _add_dipoles(force.addAcceptor, bonds.acceptors, names)
    return [force]


def exclude_skipped_pairs(force: openmm.CustomHbondForce, bonds: HydrogenBonds) -> None:
    """Spare the force its near neighbours, which have no energy but are most of the pairs in reach. Not for a GPU."""
    separation = bonds.acceptors.position - bonds.donors.position[:, None]
    backbone = np.logical_and.outer(bonds.donors.backbone, bonds.acceptors.backbone)
    first, last = bonds.skipped
    for donor, acceptor in np.argwhere(backbone & (first <= separation) & (separation <= last)).tolist():
        force.addExclusion(donor, acceptor)


def _add_dipoles(add: Callable[..., int], dipoles: Dipoles, names: list[str]) -> None:
    values = {
        "position": dipoles.position,
        "backbone": dipoles.backbone,
        "weight": dipoles.weight,
        "ring": dipoles.ring_size,
        "capping": dipoles.weights()[1],
    }
    columns = np.broadcast_arrays(dipoles.outer, dipoles.inner, *(values[name] for name in names))
    for outer, inner, *parameters in zip(*columns, strict=True):
        add(int(outer), int(inner), -1, list(map(float, parameters)))
