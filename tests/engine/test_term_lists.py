"""A potential is a list: any number of each functional form, in both engines."""

from dataclasses import replace

import numpy as np
import pytest

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.torsion.walker import TorsionEngine
from openmm_minimal.models.irback2003 import Irback2003
from openmm_minimal.models.irback2009 import Irback2009
from openmm_minimal.molecule.peptide import Peptide
from openmm_minimal.terms.lennard_jones import LennardJones

SEQUENCE = "KLFEAWGDRV"


def attraction(graph, name, epsilon):
    atoms = np.array([atom.index for atom in graph.atoms if atom.name == name])
    return LennardJones(atoms, np.zeros(len(atoms), int), np.ones((1, 1)), epsilon, 0.35, 1.0, 2)


class Doubled(Irback2009):
    """Every form twice, and the contacts four times. Each copy is weaker than its original, by a known factor."""

    terms = (*Irback2009.terms, "first", "second", *(f"{name}_again" for name in Irback2009.terms))

    def interactions(self, graph):
        own = super().interactions(graph)
        volume, peptide, torsion, bonds = (own[name] for name in Irback2009.terms[:4])
        return own | {
            "first": attraction(graph, "CB", 2.0),
            "second": attraction(graph, "CB", 0.5),
            "excluded_volume_again": replace(volume, epsilon=volume.epsilon / 4),
            "peptide_again": replace(peptide, coulomb=peptide.coulomb / 4, penalties=peptide.penalties / 4),
            "torsion_again": replace(torsion, amplitudes=torsion.amplitudes / 4),
            "hydrogen_bond_again": replace(
                bonds, backbone_epsilon=bonds.backbone_epsilon / 4, side_chain_epsilon=bonds.side_chain_epsilon / 4
            ),
            **{
                f"{name}_again": replace(own[name], strengths=own[name].strengths / 4)
                for name in ("hydrophobic", "charge")
            },
        }


def assert_copies_are_a_quarter(terms, **tolerance):
    for name, original in {"second": "first", **{f"{name}_again": name for name in Irback2009.terms}}.items():
        assert terms[name] == pytest.approx(terms[original] / 4, **tolerance), name


def test_every_term_of_a_form_counts_in_both_engines():
    model = Doubled()
    peptide = model.build(SEQUENCE, "helix")
    compiled, reference = (energy_terms(model, peptide, engine) for engine in ("compiled", "openmm"))
    assert compiled == pytest.approx({name: reference[name] for name in model.terms}, rel=1e-5, abs=1e-9)
    assert_copies_are_a_quarter(compiled, rel=1e-5)
    assert sum(abs(energy) > 0.01 for energy in compiled.values()) >= len(model.terms) - 2  # no charges touch here


@pytest.mark.slow  # it compiles the engine anew
def test_moves_follow_every_term_of_a_form():
    model = Doubled()
    engine = TorsionEngine(model, model.tree(SEQUENCE))
    walker = engine.walker(model.build(SEQUENCE, "helix"), np.random.SeedSequence(1))
    walker.advance(20_000, 300.0)
    for _ in range(5):
        walker.advance(1999, 300.0)  # the running sums, just before they are computed anew
        exact = energy_terms(model, Peptide(SEQUENCE, engine.tree.topology, engine.tree.positions(walker.torsions())))
        assert walker.energies() == pytest.approx(list(exact.values()), abs=0.02)
        walker.advance(1, 300.0)
    assert_copies_are_a_quarter(exact, rel=1e-5, abs=1e-9)


@pytest.mark.parametrize("engine", ["compiled", "openmm"])
@pytest.mark.parametrize(
    ("names", "extra", "message"),
    [
        ((), lambda graph: attraction(graph, "CB", 1.0), "Give both the same names"),
        (("extra",), lambda graph: 1.0, "must have one of the functional forms"),
        (("extra",), lambda graph: replace(attraction(graph, "CB", 1.0), strengths=-np.ones((1, 1))), "at least 0"),
    ],
)
def test_a_term_that_would_be_lost_is_refused(engine, names, extra, message):
    class Faulty(Irback2003):
        terms = (*Irback2003.terms, *names)

        def interactions(self, graph):
            return super().interactions(graph) | {"extra": extra(graph)}

    with pytest.raises(omm.InputError, match=message):
        energy_terms(Faulty(), omm.load_model().build("AAA"), engine)
