"""The terms of sung1999, against hand calculations and between the engines."""

import math
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from openmm import app, unit
from openmm_side.contexts import (
    EVERY_RESIDUE,
    bare_positions,
    context_at,
    dihedral_angles,
    energies,
    index_of,
    shuffled,
)

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms, term_energies
from openmm_minimal.molecule.bonds import BondGraph

KCAL = 4.184
MODEL = omm.load_model("sung1999")
VARIANTS = [
    {},
    {"dielectric": 1, "solvation": 47, "radii": "STUB"},
    {"solvation_range": 5.6, "buried_area": 4.5, "hydrogen_bond_contact": "6-12"},
    {"polar_solvation": "r-4"},
]

# Ac-Gly-NME, typed in from Weiner et al.: charge, radius and depth of the set STDA, and the sign of solvation.
CARBON, OXYGEN = (0.526, 1.85, 0.12, 1), (-0.5, 1.6, 0.2, -1)
NITROGEN, HYDROGEN = (-0.52, 1.75, 0.16, -1), (0.248, 1.0, 0.02, 0)
DIPEPTIDE = [
    (-0.026, 2.0, 0.15, 1), CARBON, OXYGEN, NITROGEN, HYDROGEN,
    (0.246, 1.925, 0.12, 1), CARBON, OXYGEN, NITROGEN, HYDROGEN, (0.272, 2.0, 0.15, 1),
]  # fmt: skip
PARENTS = [None, 0, 1, 1, 3, 3, 5, 6, 6, 8, 8]


def bonds_between(one, other):
    return 0 if one == other else 1 + bonds_between(min(one, other), PARENTS[max(one, other)])


def pair_terms_by_hand(angstroms, dielectric, solvation, reach, tail):
    """Eqs. 1 to 3 as the paper prints them, in kcal/mol."""
    volume = coulomb = burial = 0
    for (i, one), (j, other) in combinations(enumerate(DIPEPTIDE), 2):
        if bonds_between(i, j) < 3:
            continue
        r, scale = math.dist(angstroms[i], angstroms[j]), 0.5 if bonds_between(i, j) == 3 else 1
        contact, depth = 0.95 * (one[1] + other[1]), math.sqrt(one[2] * other[2])
        if {one, other} == {HYDROGEN, OXYGEN}:
            contact, depth = 0.95 * 1.9499, 0.5002
        volume += scale * depth * ((contact / r) ** 12 - 2 * (contact / r) ** 6 + 1) * (r < contact)
        coulomb += scale * 332.0637 * one[0] * other[0] / dielectric / r
        f = np.interp(r, [contact, contact + reach], [1, 0])
        for sign in (one[3], other[3]) if one[3] and other[3] else ():
            burial -= 3.2 * sign * solvation / 1000 * ((contact / r) ** 4 if tail and sign < 0 else f)
    return volume, coulomb, burial


def shaken(peptide, seed, size=0.004):
    positions = bare_positions(peptide)
    return replace(
        peptide, positions=(positions + np.random.default_rng(seed).normal(0, size, positions.shape)) * unit.nanometer
    )


@pytest.mark.parametrize("engine", ["compiled", "openmm"])
@pytest.mark.parametrize(("dielectric", "solvation", "reach", "form"), [(2, 25, 2.8, "linear"), (3, 35, 5.6, "r-4")])
def test_pair_terms_follow_the_papers_equations(engine, dielectric, solvation, reach, form):
    options = {"dielectric": dielectric, "solvation": solvation, "solvation_range": reach, "polar_solvation": form}
    model = omm.load_model("sung1999", **options)
    for phi, psi in ((-60, 30), (180, 180)):  # the first presses H against O
        peptide = model.build("Ac-G-NME", {"phi": phi, "psi": psi})
        expected = pair_terms_by_hand(10 * bare_positions(peptide), dielectric, solvation, reach, form == "r-4")
        found = list(energy_terms(model, peptide, engine).values())[:3]
        assert found == pytest.approx(KCAL * np.array(expected), rel=1e-5)


@pytest.mark.parametrize("engine", ["compiled", "openmm"])
def test_bonded_terms_follow_ambers_conventions(engine):
    peptide = shaken(MODEL.build("Ac-G-NME", "helix"), 1)
    x = 10 * bare_positions(peptide)

    def angle(a, b, c):
        return math.acos((x[a] - x[b]) @ (x[c] - x[b]) / math.dist(x[a], x[b]) / math.dist(x[c], x[b]))

    def cosine(k, n, phase, *atoms):
        return k * (1 + math.cos(n * dihedral_angles(x[list(atoms)]) - math.radians(phase)))

    bonds, angles, torsions = 0, 80 * (angle(3, 5, 6) - math.radians(110.3)) ** 2, cosine(0.2, 3, 180, 7, 6, 5, 3)
    for ca, c, o, n, h, after in (range(6), range(5, 11)):
        for k, length, a, b in (317, 1.522, ca, c), (570, 1.229, c, o), (490, 1.335, c, n), (434, 1.01, n, h):
            bonds += k * (math.dist(x[a], x[b]) - length) ** 2
        bonds += 337 * (math.dist(x[n], x[after]) - 1.449) ** 2
        for k, ideal, *atoms in (
            (80, 120.4, ca, c, o), (70, 116.6, ca, c, n), (80, 122.9, o, c, n),
            (35, 119.8, c, n, h), (50, 121.9, c, n, after), (38, 118.4, h, n, after),
        ):  # fmt: skip
            angles += k * (angle(*atoms) - math.radians(ideal)) ** 2
        torsions += sum(cosine(2.5, 2, 180, first, c, n, last) for first in (ca, o) for last in (h, after))
        torsions += (
            cosine(0.65, 1, 0, o, c, n, h) + cosine(10.5, 2, 180, ca, n, c, o) + cosine(1, 2, 180, c, after, n, h)
        )
    found = list(energy_terms(MODEL, peptide, engine).values())[3:]
    assert found == pytest.approx(KCAL * np.array([bonds, angles, torsions]), rel=1e-5)


@pytest.mark.parametrize("options", VARIANTS)
def test_engines_agree_on_every_residue_and_end(options):
    model = omm.load_model("sung1999", **options)
    for seed, sequence in enumerate([f"Ac-{EVERY_RESIDUE}-NH2", "PWG/KAP-NME"]):
        peptide = shaken(model.build(sequence, "helix"), seed)
        assert energy_terms(model, peptide) == pytest.approx(energy_terms(model, peptide, "openmm"), rel=2e-6)


def test_every_residue_has_its_formal_charge_and_relaxed_geometry_wherever_it_stands():
    for letter in EVERY_RESIDUE:
        own = (letter in "KR") - (letter in "DE")
        for sequence, ends in (("Ac-{}-NME", 0), ("{}-NH2", 1), ("Ac-{}", -1), ("{}", 0)):
            peptide = MODEL.build(sequence.format(letter))
            pairs, _ = MODEL.interactions(BondGraph(peptide.topology))
            assert pairs.charge.sum() * math.sqrt(2 / 138.935) == pytest.approx(own + ends, abs=1e-4), peptide.sequence
            terms = energy_terms(MODEL, peptide)
            # Five-membered rings cannot have all their equilibrium angles.
            assert terms["bond"] + terms["angle"] < {"P": 35, "W": 4, "H": 2.1}.get(letter, 0.2), peptide.sequence


def test_the_improper_resists_flattening_a_centre():
    peptide = MODEL.build("Ac-A-NME")
    x = bare_positions(peptide)
    n, ca, cb, c = (index_of(peptide.topology, 1, name) for name in ("N", "CA", "CB", "C"))
    outward = 2 * x[ca] - x[n] - x[c]
    x[cb] = x[ca] + 0.1526 * outward / np.linalg.norm(outward)
    flat = energy_terms(MODEL, replace(peptide, positions=x * unit.nanometer))
    assert flat["torsion"] - energy_terms(MODEL, peptide)["torsion"] == pytest.approx(2 * 14 * KCAL, abs=0.5)


def test_atom_order_and_hydrogen_names_do_not_matter():
    peptide = shaken(MODEL.build(f"{EVERY_RESIDUE}-NH2", "helix"), 3)
    topology, positions = shuffled(peptide.topology, bare_positions(peptide), 1)
    for atom in topology.atoms():
        atom.name = "HX" if atom.element is app.element.hydrogen else atom.name
    # The improper of an NH2 group depends a little on which hydrogen comes first.
    assert energies(MODEL, topology, positions) == pytest.approx(energy_terms(MODEL, peptide), abs=0.05)


def test_options_reach_a_system_through_forcefield():
    peptide, options = MODEL.build("Ac-VGKV-NH2", "helix"), {"dielectric": 4, "solvation": 35, "polar_solvation": "r-4"}
    system = app.ForceField("minimal/sung1999.xml").createSystem(peptide.topology, **options)
    found, default = term_energies(MODEL, context_at(system, peptide.positions)), energy_terms(MODEL, peptide)
    assert found == pytest.approx(energy_terms(omm.load_model("sung1999", **options), peptide), abs=1e-3)
    assert found["coulomb"] == pytest.approx(default["coulomb"] / 2, rel=1e-5)
    assert abs(found["solvation"] - default["solvation"]) > 1
