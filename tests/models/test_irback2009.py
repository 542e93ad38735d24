"""Against PROFASI's own energy, and against the equations by hand for what its example lacks: caps."""

from dataclasses import replace

import numpy as np
import pytest
from openmm import unit
from scipy.spatial.distance import cdist

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.torsion.walker import TorsionEngine

MODEL = omm.load_model("irback2009")
UNIT = 8.31446e-3 * 300 / 0.45
CHARGES = {"C": 0.42, "O": -0.42, "N": -0.20, "H": 0.20}


@pytest.mark.parametrize(("engine", "tolerance"), [("openmm", 1e-5), ("compiled", 1e-4)])
def test_energy_is_profasis(data, engine, tolerance):
    """The compiled engine keeps its tables in single precision."""
    table = data / "profasi" / "rfah_torsions.tsv"
    sequence = "-".join(line.split()[1] for line in table.read_text().splitlines()[1:])
    terms = energy_terms(MODEL, MODEL.build(sequence, table), engine)
    assert sum(terms.values()) / MODEL.file.energy_unit == pytest.approx(240.655610, abs=tolerance)
    assert MODEL.file.energy_unit == pytest.approx(UNIT, rel=1e-5)


def conformations(sequence, count):
    """A helix and then peptides from a cold run, each with its atoms by residue and name, in ångströms."""
    tree = MODEL.tree(sequence)
    walker = TorsionEngine(MODEL, tree).walker_at(MODEL.build(sequence, "helix").torsions, np.random.SeedSequence(1))
    for _ in range(count):
        xyz = tree.positions(walker.torsions())
        residues = [{atom.name: 10 * xyz[atom.index] for atom in r.atoms()} for r in tree.topology.residues()]
        yield replace(MODEL.build(sequence), positions=xyz * unit.nanometer), residues
        walker.advance(3000, 250.0)


def distance(a, b):
    return np.linalg.norm(a - b)


def between_units(one, other, glycine):
    energy = 6.0 * sum(CHARGES[a] * CHARGES[b] / distance(one[a], other[b]) for a in one for b in other)
    for inner, outer in ("CO", "NH"):
        if not glycine and outer in one and outer in other:
            crossed = min(distance(one[outer], other[inner]), distance(one[inner], other[outer]))
            energy += 1.2 * max(0, np.tanh(3 * (crossed - distance(one[outer], other[outer]))))
    return energy


def test_peptide_term_counts_the_units_of_caps():
    for peptide, (acetyl, ala, gly, pro, amide) in conformations("Ac-AGP-NH2", 8):
        units = [{"C": a["C"], "O": a["O"], "N": b["N"], "H": b["H"]} for a, b in ((acetyl, ala), (ala, gly))]
        units.append({"C": gly["C"], "O": gly["O"]})
        ends = [{"C": pro["C"], "O": pro["O"], "N": amide["N"], "H": amide[name]} for name in ("HN1", "HN2")]
        expected = between_units(*units[:2], glycine=False) + between_units(*units[1:], glycine=True)
        expected += np.mean([between_units(units[2], end, glycine=False) for end in ends])
        assert energy_terms(MODEL, peptide)["peptide"] == pytest.approx(UNIT * expected, abs=1e-4)


def bond(n, h, o, c):
    def u(r):
        return 5 * (2 / r) ** 12 - 6 * (2 / r) ** 10

    r, slope = distance(h, o), (u(4.5 + 1e-5) - u(4.5 - 1e-5)) / 2e-5
    alpha, beta = (n - h) @ (o - h) / (r * distance(n, h)), (c - o) @ (h - o) / (r * distance(c, o))
    if r > 4.5 or max(alpha, beta) > 0:
        return 0.0
    return (u(r) - u(4.5) - slope * (r**2 - 4.5**2) / 9) * np.sqrt(alpha * beta)


def contact(one, other):
    r2 = cdist(one, other) ** 2
    return np.clip((4.5**2 - np.concatenate([r2.min(axis=0), r2.min(axis=1)])) / (4.5**2 - 3.7**2), 0, 1).mean()


def test_caps_count_half_in_hydrogen_bonds_and_succinyl_is_charged():
    seen = []
    for peptide, residues in conformations("Suc-AKA-NH2", 60):
        succinyl, first, lys, last, amide = residues
        # The residue's number (None for a charged group), its inner and outer atom, and its weight.
        donors = [(k, r["N"], r["H"], weight) for k, r, weight in ((1, first, 0.5), (2, lys, 1), (3, last, 1))]
        donors += [(4, amide["N"], amide[name], 0.5) for name in ("HN1", "HN2")]
        donors += [(None, lys["NZ"], lys[f"HZ{k}"], 1) for k in (1, 2, 3)]
        acceptors = [(k, r["C"], r["O"], weight) for k, r, weight in ((1, first, 1), (2, lys, 1), (3, last, 0.5))]
        acceptors += [(0, succinyl["C1"], succinyl["O1"], 0.5)]
        acceptors += [(None, succinyl["C4"], succinyl[name], 1) for name in ("O3", "O4")]
        parts = np.zeros(3)  # backbone with backbone, with a charged group, and two charged groups
        for i, n, h, weight in donors:
            for j, c, o, other_weight in acceptors:
                if None in (i, j) or j not in (i - 2, i - 1, i):
                    parts[(i, j).count(None)] += weight * other_weight * bond(n, h, o, c)
        charge = -1.5 * contact([succinyl["O3"], succinyl["O4"]], [lys[f"HZ{k}"] for k in (1, 2, 3)])
        terms = energy_terms(MODEL, peptide)
        assert terms["hydrogen_bond"] == pytest.approx(UNIT * (parts @ [3.0, 2.3, 0]), abs=1e-4)
        assert terms["charge"] == pytest.approx(UNIT * charge, abs=1e-4)
        seen.append([*parts, charge])
    assert (np.abs(seen).max(axis=0) > 0.05).all(), "some part of the energy was never exercised"
