"""The peptide flip, on a chain without energy, whose torsions are uniform."""

import numpy as np
import pytest
from bonded.test_loop_moves import Phantom
from statistics_tools import LIMIT

import openmm_minimal as omm
from openmm_minimal.core.mixture import BINS, Funnels
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.torsion import mixture_tables
from openmm_minimal.engines.torsion import walker as torsion_walker
from openmm_minimal.molecule.fitting.pose import Freedoms
from openmm_minimal.sampling.funnel.rungs import single_rung


@pytest.fixture(autouse=True)
def only_flips(monkeypatch):
    monkeypatch.setattr(torsion_walker, "MOVE_WEIGHTS", {"flip": 1.0})


def unbiased(engine, temperature, density=1.0):
    proposals = np.ones((engine.landmarks.torsions, BINS)) * density / BINS
    return single_rung(Funnels.of([0 * proposals], [np.zeros((0, 4))], [proposals]), temperature)


def single_flips(tries, density=1.0):
    """The engine, and the torsions before and after each accepted flip from a uniform start."""
    model, random, flips = Phantom(), np.random.default_rng(0), []
    engine = torsion_walker.TorsionEngine(model, model.tree("GGGG"))
    state, walker = unbiased(engine, 1e9, density), engine.walker_at(np.zeros(8), np.random.SeedSequence(0))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(mixture_tables, "MOVES", mixture_tables.MOVES._replace(flip_tries=1))
        for start in random.uniform(-np.pi, np.pi, (tries, 8)):
            walker.replica.torsions[:] = start
            torsion_walker.metropolis.refresh(engine.molecule, walker.replica)
            walker.advance(1, state)
            if np.abs(walker.torsions() - start).max() > 1e-9:
                flips.append((start, walker.torsions()))
    assert len(flips) > 1000
    return engine, np.array(flips)


def imbalance(flows):
    return abs(flows.sum()) / np.sqrt(np.square(flows).sum())


def test_as_many_flips_lead_one_way_as_the_other():
    """Counted by whether det J rises or falls, which is what a move without its Jacobian would get wrong."""
    engine, flips = single_flips(24_000)
    freedoms, changes = Freedoms(engine.tree), []
    for ends in flips:
        turned = np.flatnonzero(np.abs(ends[1] - ends[0]) > 1e-9)
        free = 6 + turned[turned != 3]
        volumes = [np.linalg.det(freedoms.screws(engine.tree.positions(own))[free]) for own in ends]
        changes.append(np.log(abs(volumes[1] / volumes[0])))
    changes = np.array(changes)
    assert imbalance(np.tanh(changes)) < LIMIT
    without_jacobian = np.exp(np.clip(changes, 0, 3))  # undoes the rejections
    assert imbalance(np.tanh(changes) * without_jacobian) > LIMIT


def test_passing_over_unlikely_flips_keeps_the_balance():
    """A flip into the second half of the circle is passed over three times in four, for its psi and for its phi."""
    _, flips = single_flips(100_000, np.repeat([12, 2], BINS // 2))  # 13 and 3 tickets in a bin
    rare = (flips[:, :, 3:5] % (2 * np.pi) > np.pi).astype(int)
    for flows in (rare[:, 1] - rare[:, 0]).T:
        assert imbalance(flows) < LIMIT
        assert imbalance(flows * np.where(flows < 0, 4, 1)) > LIMIT  # as if the way back were not weighed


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
