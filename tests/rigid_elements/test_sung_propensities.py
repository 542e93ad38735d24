"""The evidence for the default radii. In experiment, valine costs a helix more than alanine does."""

import numpy as np
import pytest
from openmm_side.contexts import dihedral_angles, index_of
from statistics_tools import block_mean

import openmm_minimal as omm
from openmm_minimal.core.units import BOLTZMANN, KCAL
from openmm_minimal.engines.selection import create_engine


def helix_cost(model, guest):
    """-kT ln(alpha / beta) in kcal/mol for the middle residue of a short alanine peptide, with its error."""
    peptide = model.build(f"Ac-AA{guest}AA-NH2")
    walker = create_engine("compiled", model, peptide, "mc").walker(peptide, np.random.SeedSequence(1))
    atoms = [index_of(peptide.topology, *atom) for atom in ((2, "C"), (3, "N"), (3, "CA"), (3, "C"), (4, "N"))]
    frames = []
    for _ in range(6000):
        walker.advance(1500, 274.0)
        frames.append(walker.positions()[[atoms[:4], atoms[1:]]])
    phi, psi = np.degrees(dihedral_angles(np.array(frames[200:]))).T
    alpha = (phi > -100) & (phi < -30) & (psi > -77) & (psi < 0)
    beta = (phi < 0) & ((psi > 50) | (psi < -150))
    odds = alpha.reshape(20, -1).mean(axis=1) / beta.reshape(20, -1).mean(axis=1)
    return block_mean(-BOLTZMANN * 274 / KCAL * np.log(odds), blocks=20)


@pytest.mark.slow
@pytest.mark.parametrize(("radii", "prefers_helix"), [("STDA", False), ("STUB", True)])
def test_only_the_larger_radii_make_valine_the_better_helix_former(radii, prefers_helix):
    model = omm.load_model("sung1999", radii=radii, pivots_above=0)
    (alanine, one), (valine, other) = (helix_cost(model, guest) for guest in "AV")
    error = np.hypot(one, other)
    print(f"{radii}: valine less alanine, {valine - alanine:.2f} +/- {error:.2f} kcal/mol")
    assert (valine - alanine < -3 * error) == prefers_helix
