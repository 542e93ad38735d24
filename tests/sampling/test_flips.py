"""The peptide flip, on a chain without energy, whose torsions are uniform."""

import numpy as np
import pytest
from bonded.test_loop_moves import Phantom
from statistics_tools import LIMIT

import openmm_minimal as omm
from openmm_minimal.core.mixture import BINS, Funnels
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.torsion import walker as torsion_walker
from openmm_minimal.molecule.fitting.pose import Freedoms
from openmm_minimal.sampling.funnel.rungs import single_rung


@pytest.fixture(autouse=True)
def only_flips(monkeypatch):
    monkeypatch.setattr(torsion_walker, "MOVE_WEIGHTS", {"flip": 1.0})


def unbiased(engine, temperature):
    flat = np.full((engine.landmarks.torsions, BINS), 1 / BINS)
    return single_rung(Funnels.of([0 * flat], [np.zeros((0, 4))], [flat]), temperature)


def test_as_many_flips_lead_one_way_as_the_other():
    """Counted by whether det J rises or falls, which is what a move without its Jacobian would get wrong."""
    model, random = Phantom(), np.random.default_rng(0)
    engine = torsion_walker.TorsionEngine(model, model.tree("GGGG"))
    state, freedoms = unbiased(engine, 1e9), Freedoms(engine.tree)
    walker, changes = engine.walker_at(np.zeros(8), np.random.SeedSequence(0)), []
    for start in random.uniform(-np.pi, np.pi, (12_000, 8)):
        walker.replica.torsions[:] = start
        torsion_walker.metropolis.refresh(engine.molecule, walker.replica)
        walker.advance(1, state)
        if (turned := np.flatnonzero(np.abs(walker.torsions() - start) > 1e-9)).size:
            free = 6 + turned[turned != 3]
            volumes = [
                np.linalg.det(freedoms.screws(engine.tree.positions(own))[free]) for own in (start, walker.torsions())
            ]
            changes.append(np.log(abs(volumes[1] / volumes[0])))
    assert len(changes) > 1000

    def imbalance(flows):
        return abs(flows.sum()) / np.sqrt(np.square(flows).sum())

    changes = np.array(changes)
    assert imbalance(np.tanh(changes)) < LIMIT
    without_jacobian = np.exp(np.clip(changes, 0, 3))  # undoes the rejections
    assert imbalance(np.tanh(changes) * without_jacobian) > LIMIT


def test_flips_leave_the_ends_in_place_and_their_changes_add_up_to_the_energy():
    model = omm.load_model("irback2009")
    peptide = model.build("Ac-GAGSGDPG[dA]GG-NH2", seed=1)
    engine = torsion_walker.create_engine(model, peptide, "mc", False)
    walker = engine.walker(peptide, np.random.SeedSequence(1))
    walker.advance(4000, 600.0)
    before, torsions = walker.positions(), walker.torsions()
    walker.advance(1999, unbiased(engine, 2000.0))
    assert np.abs(np.sin((walker.torsions() - torsions) / 2)).max() > 0.7
    assert walker.positions()[[0, -1]] == pytest.approx(before[[0, -1]], abs=1e-4)
    assert walker.positions() == pytest.approx(engine.tree.positions(walker.torsions()), abs=2e-3)
    exact = energy_terms(model, model.from_frame(peptide, walker.positions()), "openmm")
    assert walker.energies() == pytest.approx([exact[term] for term in engine.terms], abs=0.02)
