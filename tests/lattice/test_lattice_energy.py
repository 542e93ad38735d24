"""Eq. 12 in both engines, against a plain transcription of the paper."""

import math
from dataclasses import replace
from itertools import combinations, permutations, product

import numpy as np
import openmm
import pytest
from lattice.lattice_tools import HAIRPIN, ROTATIONS, STRANDS, UNIT, beads_of, engine_and_walker, lattice_model, sampled
from openmm import app, unit

import openmm_minimal as omm
from openmm_minimal.core.errors import InputError
from openmm_minimal.engines.kernels.acceptance import acceptance_rule
from openmm_minimal.engines.lattice.kernels import metropolis
from openmm_minimal.engines.openmm.platforms import create_context
from openmm_minimal.engines.scoring import energy_terms, term_energies
from openmm_minimal.models.kolinski1999.tables import RESIDUES
from openmm_minimal.molecule.sequence import AMINO_ACIDS

ALL_KINDS = "MKWVFGAYHDNCSTPQREILGFWGA"  # longer than one vector of the kernels
CASES = [
    (HAIRPIN, {"secondary": STRANDS}),
    (HAIRPIN, {"secondary": STRANDS, "strand_bonds": "distant", "tables": "built-in"}),
    (ALL_KINDS, {}),
    (ALL_KINDS, {"secondary": "HHHHHHHHCCEEEEECCHHHHHHHE"}),
]

CLUSTER = [np.array(p) for p in product((-1, 0, 1), repeat=3) if np.count_nonzero(p) < 3]
SURFACE = {tuple(np.multiply(p, signs)) for p in permutations((2, 1, 0)) for signs in product((1, -1), repeat=3)}
ALPHA = {"G": 0, "AP": 0.5, "SC": 0.75, "VT": 1, "IDNL": 1.25, "MEQHF": 1.5, "Y": 1.75, "KRW": 2}
EDGES = [(4.5, 5.5, 6.5, 7.5), (6, 7, 8, 9, 10), (-12, -8, -4, 0, 4, 8, 12), (5.5, 7.5, 9.5, 11.5, 13.5, 15.5)]


def unit_vector(vector):
    return vector / np.linalg.norm(vector)


def rounded(vector):
    return np.array([math.copysign(math.floor(abs(x) + 0.500001), x) for x in vector])


def table_2(a, b):
    return (4.35, 5.97) if {a, b} <= set("GASC") else (4.83, 6.80) if {a, b} <= set("FYW") else (4.57, 6.32)


class Paper:
    """Each term in the paper's unit, without its weight. Residues count from 1, and v[i] leads from i to i + 1."""

    def __init__(self, model, sequence, beads):
        self.model, self.r, self.v, self.letter = model, beads, np.diff(beads, axis=0), f" {sequence}"
        self.residues, given = range(1, len(sequence) + 1), model.options["secondary"]
        self.given = None if given == "none" else f" {given}"
        self.kind = [None, *(RESIDUES.index(AMINO_ACIDS[letter]) for letter in sequence)]
        self.contacts = {
            (i, j)
            for i, j in permutations(self.residues, 2)
            if abs(i - j) > 1 and self.distance(i, j) < table_2(self.letter[i], self.letter[j])[1]
        }

    def distance(self, i, j):
        return 1.45 * np.linalg.norm(self.r[i] - self.r[j])

    def parallel(self, i, j):
        return (self.v[i - 1] - self.v[i]) @ (self.v[j - 1] - self.v[j]) > 0

    def windows(self):
        for i in self.residues[:-4]:
            r2 = ((self.r[i + 4] - self.r[i]) ** 2).sum()
            yield i, "H" if r2 < 36 else "E" if 56 < r2 < 135 else None

    def pair(self):
        total = 0
        for i, j in (pair for pair in self.contacts if pair[0] < pair[1]):
            rows = (self.model.file.parameters / "Pair" / ("Parallel" if self.parallel(i, j) else "Antiparallel")).all(
                "Row"
            )
            column, row = sorted([row.text("residue") for row in rows].index(RESIDUES[self.kind[k]]) for k in (i, j))
            repelled = self.distance(i, j) < table_2(self.letter[i], self.letter[j])[0] - 1e-9
            total += 3 if repelled else rows[row].numbers("energies")[column]
        return total

    def stiffness(self):
        w = [None, *(unit_vector(np.cross(a, b) - a - b) for a, b in zip(self.v, self.v[1:], strict=False))]
        counted = (i for i, state in self.windows() if state and (not self.given or self.given[i + 2] == state))
        return -sum(max(0, w[i] @ w[i + 4]) for i in counted)

    def packing_map(self):
        v, total = self.v, 0
        for i, j in combinations(self.residues, 2):
            s = 1 if (v[i - 1] + v[i]) @ (v[j - 1] + v[j]) > 0 else -1
            total -= {(i, j), (i + 1, j + s), (i - 1, j - s)} <= self.contacts
        return total

    def structure_bias(self):
        v, total = self.v, 0
        for i, state in self.windows():
            for ab in (v[i] @ v[i + 2], v[i + 1] @ v[i + 3]):
                total -= int((state == "H" and v[i] @ v[i + 3] > 0 and ab < -5) or (state == "E" and ab > 5))
        return total

    def may_bond(self, i, j):
        both = self.given[i] + self.given[j] if self.given else "CC"
        if abs(i - j) > 4:
            return both not in ("HH", "HE", "EH")
        return "E" not in both or self.model.options["strand_bonds"] == "any"

    def hydrogen_bond(self):
        owner, total = {tuple(self.r[j] + point): j for j in self.residues for point in CLUSTER}, 0
        for i in self.residues:
            h = rounded(3.3 * unit_vector(np.cross(self.v[i - 1], self.v[i])) - unit_vector(self.v[i - 1]))
            found = [owner.get(tuple(self.r[i] + tip)) for tip in (h, -h)]
            total -= (0, 1, 3)[sum(j is not None and self.may_bond(i, j) for j in found)]
        return total

    def short_range(self):
        total = 0
        for i, j in (pair for pair in combinations(self.residues, 2) if pair[1] - pair[0] <= 4):
            sign = -1 if j - i == 3 and np.cross(self.v[i], self.v[i + 1]) @ self.v[i + 2] < 0 else 1
            place = sum(sign * self.distance(i, j) > edge for edge in EDGES[j - i - 1])
            stretch = self.given and (self.given[i : j + 1] if j - i <= 2 else self.given[i + 1 : j])
            own = stretch and set(stretch) == {"E"} and self.model.options["tables"] == "strand-specific"
            tables = self.model.tables.strand if own else self.model.tables.short_range
            total += tables[j - i - 1][self.kind[i], self.kind[j], place]
        return total

    def surface(self):
        lengths = {letter: length for letters, length in ALPHA.items() for letter in letters}
        alphas = [
            self.r[j] + rounded(lengths[self.letter[j]] * unit_vector(self.v[j] - self.v[j - 1])) for j in self.residues
        ]
        total = 0
        for i in self.residues:
            a = self.letter[i]
            cones = [(self.r[j], 4.5 if "G" in a + self.letter[j] else 10) for k, j in self.contacts if k == i]
            cones += [(p, 4.5) for p in alphas if 0 < 1.45 * np.linalg.norm(p - self.r[i]) < table_2(a, "G")[1]]
            axes = [(unit_vector(p - self.r[i]), 1 - share / 12) for p, share in cones]
            covered = sum(any(axis @ point / 5**0.5 > cosine for axis, cosine in axes) for point in SURFACE)
            total += self.model.tables.surface[self.kind[i], covered]
        return total

    def multibody(self):
        sides = {i: [bool(self.parallel(i, j)) for k, j in self.contacts if k == i] for i in self.residues}
        table = self.model.tables.multibody
        return sum(table[self.kind[i], min(8, s.count(False)), min(8, s.count(True))] for i, s in sides.items())

    def terms(self):
        weights = 1.25, 1.25, 1.25, 1.25, 0.875, 0.75, 0.5, 0.5
        return [UNIT * weight * getattr(self, term)() for weight, term in zip(weights, self.model.terms, strict=True)]


@pytest.mark.parametrize(("sequence", "options"), CASES)
def test_both_engines_give_the_papers_terms(sequence, options):
    model = lattice_model(**options)
    system = app.ForceField("minimal/kolinski1999.xml").createSystem(model.build(sequence).topology, **options)
    context, seen = create_context(system, openmm.VerletIntegrator(1), "Reference"), []
    for peptide, compiled in sampled(model, sequence, 12):
        expected = Paper(model, sequence, beads_of(model, peptide)).terms()
        context.setPositions(peptide.positions)
        assert compiled == pytest.approx(expected, abs=1e-9)
        assert list(term_energies(model, context).values()) == pytest.approx(expected, abs=1e-9)
        seen.append(expected)
    assert np.ptp(seen, axis=0).all()


def test_a_small_case_by_hand():
    """Trp and Phe touch at 4.81 Å, inside their soft core. Thr and Asp touch at 5.80 Å, and are parallel."""
    model, beads = lattice_model(), [(-2, 3, 0), (0, 0, 0), (2, 3, 0), (3, -1, 1), (6, 3, 0), (7, 0, 0)]
    engine, _ = engine_and_walker(model, "WTFD")
    walker = engine.walker_at(np.array(beads), np.random.SeedSequence(0))
    assert walker.energies()[0] == pytest.approx(UNIT * 1.25 * (3 - 0.8))


def test_the_energy_is_the_same_in_all_24_orientations_but_not_in_the_mirror():
    model = lattice_model()
    engine, _ = engine_and_walker(model, ALL_KINDS)
    for peptide, terms in sampled(model, ALL_KINDS, 10):
        beads, seed = beads_of(model, peptide), np.random.SeedSequence(0)
        for rotation in ROTATIONS:
            assert engine.walker_at(beads @ rotation, seed).energies() == pytest.approx(terms, abs=1e-9)
        assert engine.walker_at(-beads, seed).energies().sum() != pytest.approx(terms.sum())


@pytest.mark.parametrize("sequence", ["GA", "WKF", HAIRPIN, HAIRPIN + "A", ALL_KINDS * 2])
def test_the_changes_of_all_moves_add_up_to_the_new_energy(sequence):
    engine, walker = engine_and_walker(lattice_model(), sequence)
    counts, rule = np.zeros((2, 4), np.int64), acceptance_rule(330.0)
    before = walker.energies().sum()
    tracked = metropolis.advance(engine.chain, engine.move_tables, walker.replica, 200_000, rule, before, counts)
    walker.restore(walker.save())  # which also checks that the conformation is allowed
    assert tracked == pytest.approx(walker.energies().sum(), abs=1e-8) and (counts[1] > 100).all()


def test_only_the_documented_terms_need_python():
    model = lattice_model()
    system = model.create_system(model.build(HAIRPIN).topology, removeCMMotion=False)
    forces = system.getForces()
    python = [force.getName() for force in forces if isinstance(force, openmm.PythonForce)]
    assert python == ["hydrogen_bond", "surface", "multibody"]
    assert {force.getName(): force.getForceGroup() for force in forces} == {t: k for k, t in enumerate(model.terms)}


def test_dynamics_and_minimisation_are_refused_with_the_reason(tmp_path):
    model = lattice_model()
    peptide = model.build(HAIRPIN)
    for attempt in (
        lambda: omm.LangevinIntegrator(model, 300),
        lambda: omm.TorsionMCIntegrator(peptide.topology, 300),
        lambda: omm.fold(HAIRPIN, tmp_path / "run", model=model, engine="openmm"),
        lambda: model.minimize(peptide),
    ):
        with pytest.raises(InputError, match="lattice"):
            attempt()
    assert not (tmp_path / "run").exists()

    integrator = openmm.LangevinMiddleIntegrator(300, 1, 0.002)
    context = create_context(model.create_system(peptide.topology), integrator, "Reference")
    context.setPositions(peptide.positions)
    with pytest.raises(openmm.OpenMMException, match="off its lattice. It cannot run dynamics"):
        integrator.step(1000)


def test_an_overlap_has_no_energy():
    model = lattice_model()
    peptide = model.build("AAAAA")
    positions = peptide.positions.value_in_unit(unit.nanometer).copy()
    positions[[0, 2, 4, 6, 8, 10, 11]] = 0.145 * np.array(
        [(0, -3, 0), (0, 0, 0), (3, 0, 0), (3, 3, 0), (0, 3, 0), (0, 0, 1), (3, 0, 1)]
    )
    with pytest.raises(InputError, match="residues 1 and 5 overlap"):
        energy_terms(model, replace(peptide, positions=positions * unit.nanometer))
