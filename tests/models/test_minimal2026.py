"""The terms that minimal2026 adds, against its equations by hand. The fitted numbers are read from its file."""

import math
from dataclasses import replace
from itertools import combinations

import mdtraj
import numpy as np
import pytest
from openmm import app, unit
from openmm_side.contexts import context_at

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms, term_energies
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.molecule.peptide import coordinates

MODEL = omm.load_model("minimal2026")
PARAMETERS, UNIT = MODEL.file.parameters, MODEL.file.energy_unit
both_engines = pytest.mark.parametrize("engine", ["compiled", "openmm"])


def shaken(model, sequence, **bonds):
    peptide = model.build(sequence, "helix", **bonds)
    walker = create_engine("compiled", model, peptide, "mc").walker(peptide, np.random.SeedSequence(1))
    walker.advance(3000, 330.0)
    return model.from_frame(peptide, walker.positions())


def by_name(peptide):
    """In ångströms."""
    return {(a.residue.index, a.name): 10 * coordinates(peptide)[a.index] for a in peptide.topology.atoms()}


def wells_by_hand(residue, phi, psi, left=True):
    own = next(row for row in (PARAMETERS / "Backbone").all("Residue") if row.text("name") == residue).attributes()
    return sum(
        (well.number("energy") + float(own.get(well.text("name"), 0)))
        * (
            math.cos((phi - math.radians(well.number("phi"))) / 2)
            * math.cos((psi - math.radians(well.number("psi"))) / 2)
        )
        ** 24
        for well in (PARAMETERS / "Backbone").all("Well")
        if left or well.text("name") != "left"
    )


@both_engines
@pytest.mark.parametrize("angles", [(-63, -43), (-110, 130), (57, 40), (85, 5)])
def test_the_backbone_term_by_hand(engine, angles):
    """The residues at free ends have no term, and neither has Aib."""
    peptide = MODEL.build("KV[dS]G[Aib][Nle]W", dict(zip(("phi", "psi"), angles, strict=True)))
    frame = peptide.to_mdtraj()

    def of(residue):
        path = [(residue - 1, "C"), (residue, "N"), (residue, "CA"), (residue, "C"), (residue + 1, "N")]
        atoms = [frame.topology.residue(number).atom(name).index for number, name in path]
        return mdtraj.compute_dihedrals(frame, [atoms[:4], atoms[1:]])[0]

    glycine = wells_by_hand("GLY", *of(3), left=False) + wells_by_hand("GLY", *-of(3), left=False)
    expected = wells_by_hand("VAL", *of(1)) + wells_by_hand("SER", *-of(2)) + glycine + wells_by_hand("LEU", *of(5))
    assert abs(expected) > 0.01
    assert energy_terms(MODEL, peptide, engine)["backbone"] == pytest.approx(UNIT * expected, abs=1e-4)


def screened(r, ionic_strength):
    """With the shift taken from a numerical slope."""

    def plain(r):
        return math.exp(-r * math.sqrt(ionic_strength) / 3.04) / r

    slope = (plain(15.0001) - plain(14.9999)) / 0.0002
    return plain(r) - plain(15) - slope * (r**2 - 15**2) / 30 if r < 15 else 0.0


@both_engines
@pytest.mark.parametrize(("ph", "ionic_strength"), [(7, 0.1), (3.67, 0), (10.4, 1), (7, 5)])
def test_the_electrostatic_term_by_hand(engine, ph, ionic_strength):
    model = MODEL.with_options(ph=ph, ionic_strength=ionic_strength)
    peptide = shaken(model, "DHPKAAEY")
    at, section = by_name(peptide), PARAMETERS / "Electrostatic"
    bases, acids = {(0, "N"): 8.0, (1, "CE1"): 6.54, (3, "NZ"): 10.4}, {(0, "CG"): 3.67, (6, "CD"): 4.25}
    acids |= {(7, "OH"): 9.84, (7, "C"): 3.67}
    ions = {atom: 10**-ph / (10**-ph + 10**-pka) for atom, pka in bases.items()}
    ions |= {atom: -(10**-pka) / (10**-ph + 10**-pka) for atom, pka in acids.items()}
    ions = {atom: charge for atom, charge in ions.items() if abs(charge) >= 0.01}
    poles = {(k, "O"): -1 for k in range(7)} | {(k, "CD" if k == 2 else "H"): 1 for k in range(1, 8)}

    def radial(one, other):
        return screened(np.linalg.norm(at[one] - at[other]), ionic_strength)

    pairs = [section.number("ions") * ions[a] * ions[b] * radial(a, b) for a, b in combinations(ions, 2)]
    pairs += [section.number("dipoles") * ions[a] * poles[b] * radial(a, b) for a in ions for b in poles]
    assert max(map(abs, pairs)) > 0.002
    assert energy_terms(model, peptide, engine)["electrostatic"] == pytest.approx(UNIT * sum(pairs), abs=1e-4)


def test_a_cysteine_in_a_disulfide_does_not_titrate():
    basic = MODEL.with_options(ph=11)
    free, bonded = (shaken(basic, "Ac-CAGAC-NH2", disulfides=bonds) for bonds in (None, "1-5"))
    assert abs(energy_terms(basic, free)["electrostatic"]) > 0.01
    assert energy_terms(basic, bonded)["electrostatic"] == 0


def pair_energy(model, sequence, term, placed):
    """Of a few atoms that are laid on a line, while all others are scattered far apart."""
    peptide = model.build(sequence)
    positions = 10.0 * (1 + np.arange(peptide.topology.getNumAtoms()))[:, None] * [0, 1, 0]
    for atom in peptide.topology.atoms():
        if (atom.residue.index, atom.name) in placed:
            positions[atom.index] = placed[atom.residue.index, atom.name], 0, 0
    return energy_terms(model, replace(peptide, positions=positions * unit.nanometer), "openmm")[term]


@pytest.mark.parametrize(
    ("residue", "oxygen", "carbon", "ph", "charged"),
    [
        ("SER", "OG", "CB", 7, 0),
        ("ASN", "OD1", "CG", 2, 0),
        ("ASP", "OD1", "CG", 3.67, 0.5),
        ("GLU", "OE1", "CD", 14, 1),
    ],
)
@pytest.mark.parametrize("along", [-4, -3, -1, 1, 2, 3, 4])
def test_a_side_chain_binds_an_amide_with_the_strength_of_its_mean_state(residue, oxygen, carbon, ph, charged, along):
    """A straight bond of 2 Å, against that of a carboxylate in irback2009, whose strength is 2.3."""
    amide, section = {(5 + along, "N"): -0.1, (5 + along, "H"): 0}, PARAMETERS / "HydrogenBond"
    rows = (section / "Capping" if abs(along) in (2, 3) else section).all("Strength")
    row = next(row for row in rows if row.text("residue") == residue)
    strength = (1 - charged) * row.number("neutral") + (charged and charged * row.number("charged"))
    placed = amide | {(5, oxygen): 0.2, (5, carbon): 0.33}
    found = pair_energy(MODEL.with_options(ph=ph), [*["ALA"] * 5, residue, *["ALA"] * 4], "hydrogen_bond", placed)
    placed = amide | {(5, "OD1"): 0.2, (5, "CG"): 0.33}
    reference = pair_energy(omm.load_model("irback2009"), "AAAAADAAAA", "hydrogen_bond", placed)
    assert reference < -10
    assert found == pytest.approx(reference * strength / 2.3, rel=1e-5, abs=1e-6)


def test_capping_bonds_are_counted_round_a_ring():
    """Threonine has no other bonds, and the amide is 3 places behind it or 5 ahead."""
    placed = {(0, "OG1"): 0.2, (0, "CB"): 0.33, (5, "N"): -0.1, (5, "H"): 0}
    assert pair_energy(MODEL, "cyclo(TGGAGAGG)", "hydrogen_bond", placed) < -5
    assert pair_energy(MODEL, "TGGAGAGG", "hydrogen_bond", placed) == 0


@pytest.mark.parametrize("sequence", ["TDSNETSD", "cyclo(TDSGNTG)"])
def test_the_engines_agree_on_capping_bonds(sequence):
    peptide = MODEL.build(sequence)
    walker = create_engine("compiled", MODEL, peptide, "mc").walker(peptide, np.random.SeedSequence(1))
    for _ in range(4):
        walker.advance(5000, 300.0)
        peptide = MODEL.from_frame(peptide, walker.positions())
        one, other = (energy_terms(MODEL, peptide, engine)["hydrogen_bond"] for engine in ("compiled", "openmm"))
        assert one == pytest.approx(other, abs=0.01)


def test_a_salt_bridge_is_half_as_strong_at_the_pka_of_its_acid():
    placed = {(1, name): 0.001 * k for k, name in enumerate(("OE1", "OE2"))}
    placed |= {(3, name): 0.3 + 0.001 * k for k, name in enumerate(("CZ", "NE", "NH1", "NH2"))}
    half = pair_energy(MODEL.with_options(ph=4.25), "AEARA", "charge", placed)
    assert half == pytest.approx(-(PARAMETERS / "Charge").energy("epsilon") / 2, rel=1e-6)


def test_the_conditions_reach_a_system_from_forcefield():
    model = MODEL.with_options(ph=3, ionic_strength=0.01)
    peptide = shaken(model, "EKHD")
    system = app.ForceField("minimal/minimal2026.xml").createSystem(peptide.topology, ph=3, ionic_strength=0.01)
    found = term_energies(model, context_at(system, coordinates(peptide)))["electrostatic"]
    assert found == pytest.approx(energy_terms(model, peptide)["electrostatic"], abs=1e-4)
    assert found != pytest.approx(energy_terms(MODEL, peptide)["electrostatic"], abs=0.1)


@pytest.mark.parametrize("options", [{"ph": 15}, {"ph": "neutral"}, {"ionic_strength": 150}, {"ionic_strength": -1}])
def test_impossible_conditions_are_refused(options):
    with pytest.raises(omm.InputError, match=f"option {next(iter(options))} must be a number from 0"):
        omm.load_model("minimal2026", **options)
