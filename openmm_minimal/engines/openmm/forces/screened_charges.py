"""Debye-Hückel electrostatics."""

from itertools import combinations, product

import openmm

from ....terms.screened_charges import ScreenedCharges
from .expression import with_constants

_ENERGY = "step(cutoff - r) * strength * (exp(-kappa * r) / r + offset + slope * r^2)"


def screened_charge_forces(charges: ScreenedCharges) -> list[openmm.Force]:
    """As bonds, since a second nonbonded force would need the first one's exclusions, and its cut-off."""
    offset, slope = charges.smoothing()
    force = openmm.CustomBondForce(
        with_constants(_ENERGY, cutoff=charges.cutoff, kappa=charges.kappa, offset=offset, slope=slope)
    )
    force.addPerBondParameter("strength")
    ions = list(zip(charges.ions.tolist(), charges.ion_charges, strict=True))
    poles = zip(charges.poles.tolist(), charges.pole_charges, strict=True)
    for pairs, strength in (
        (combinations(ions, 2), charges.ion_strength),
        (product(ions, poles), charges.pole_strength),
    ):
        for (one, charge), (other, other_charge) in pairs:
            force.addBond(one, other, [strength * charge * other_charge])
    return [force]
