"""Contacts, folding events, states, timelines and the barrier in F(E)."""

import mdtraj
import numpy as np
import pytest
from analysis.synthetic_runs import SYSTEM, TEMPERATURES, as_trajectory, write_run
from analysis.two_state_system import TwoStateSystem, as_samples
from scipy.stats import norm

from openmm_minimal.analysis.observables.contacts import NativeContacts, SideChains
from openmm_minimal.analysis.results import analyze
from openmm_minimal.analysis.statistics.blocks import choose_blocks
from openmm_minimal.analysis.statistics.ensemble import Ensemble
from openmm_minimal.analysis.structures import contact_maps
from openmm_minimal.analysis.structures.events import folding_events
from openmm_minimal.analysis.summary.document import summarize
from openmm_minimal.analysis.thermodynamics.barrier import find_barrier
from openmm_minimal.analysis.thermodynamics.free_energy import landscape
from openmm_minimal.results import open_run

LADDER = TEMPERATURES[:6:2]


@pytest.fixture(scope="module")
def run_path(tmp_path_factory):
    return write_run(tmp_path_factory.mktemp("run"), times=500, temperatures=[*LADDER, 345], native=True).path


@pytest.fixture(scope="module")
def summary(run_path):
    return summarize(analyze(open_run(run_path)))


def test_side_chains_touch_by_their_centres_or_by_the_models_rule():
    helix = as_trajectory("GLKAFG", "helix")
    atoms = [f"resid {i} and {'name CA' if i in (0, 5) else 'sidechain and not element H'}" for i in range(6)]
    centres = np.array([helix.xyz[0, helix.topology.select(selection)].mean(axis=0) for selection in atoms])
    lengths = np.linalg.norm(centres[:, None] - centres, axis=-1)
    assert (
        SideChains(helix.topology).frequent_pairs(helix.xyz).tolist()
        == np.argwhere(np.triu(lengths < 0.65, 3)).tolist()
        != []
    )
    for margin, count in ((1e-4, 6), (-1e-4, 0)):
        assert len(SideChains(helix.topology, lengths + margin).frequent_pairs(helix.xyz)) == count


def test_a_bead_named_sc_is_the_side_chain():
    topology = mdtraj.Topology()
    chain = topology.add_chain()
    for residue in (topology.add_residue("ALA", chain) for _ in range(4)):
        for name, element in (("CA", "C"), ("SC", "C"), ("DN", "H")):  # as a lattice chain is recorded
            topology.add_atom(name, mdtraj.element.get_by_symbol(element), residue)
    xyz = np.arange(36, dtype=np.float32).reshape(1, 12, 3)
    xyz[0, 10] = xyz[0, 1] + 0.3
    assert SideChains(topology).frequent_pairs(xyz).tolist() == [[0, 3]]


def test_contacts_of_a_two_state_chain(summary):
    found, folded = summary["contacts"], np.array(summary["helix_fraction"])
    count = len(found["pairs"])
    assert found["reference"] == "native" and "A2-A5" in found["pairs"]
    assert summary["folded_fraction"] == pytest.approx(folded)
    assert summary["native_contacts"] == pytest.approx(count * folded, rel=0.02)
    assert np.array(found["distribution"])[:, 0] == pytest.approx(1 - folded)
    assert np.sum(found["distribution"], axis=1) == pytest.approx(1)
    assert found["distribution_at_melting"][0] == pytest.approx(1 - summary["at_melting_temperature"]["helicity"], 0.01)
    assert summary["folding_events"]["count"] > 10 and summary["folding_events"]["resolved"] == 0


@pytest.mark.parametrize("most", [10_000, 500])
def test_the_map_agrees_with_the_average_over_all_frames(run_path, summary, monkeypatch, most):
    monkeypatch.setattr(contact_maps, "_MOST_FRAMES", most)
    cold, melting = summarize(analyze(open_run(run_path)))["contact_maps"]
    place, native = melting["pairs"].index("A2-A5"), summary["contacts"]
    assert cold["probability"][place] == pytest.approx(native["probability"][0][native["pairs"].index("A2-A5")], 0.02)
    exact = SYSTEM.folded_share(melting["temperature"])
    assert abs(melting["probability"][place] - exact) < 4 * melting["probability_error"][place] < 0.2


def test_without_a_native_the_cold_cluster_gives_the_contacts(tmp_path, summary):
    found = summarize(analyze(write_run(tmp_path, times=40, temperatures=[273])))
    assert (found["contacts"]["reference"], found["contacts"]["pairs"]) == ("cluster", summary["contacts"]["pairs"])
    assert found["states"]["folded_by"] == "helix" and "overlap" in found["omitted"]


def test_states_have_their_exact_energies(summary):
    found = summary["states"]
    change, folded = found["folding_per_residue"], found["energies"]["folded"]
    assert found["share"]["folded"] == pytest.approx(summary["helix_fraction"][0]) and found["share"]["compact"] == 0
    assert abs(folded["bonding"] - SYSTEM.unfolded_energy(273) + SYSTEM.gap) < 4 * folded["bonding_error"] < 4
    assert abs(change["from_coil"]["energy"] + SYSTEM.gap / 8) < 4 * change["from_coil"]["energy_error"] < 2
    assert change["from_compact"] is found["energies"]["compact"] is None


def test_the_timeline_follows_one_replica_through_the_temperatures(run_path, summary):
    found, table = summary["timeline"], open_run(run_path).observables()
    own = table["replica"] == found["replica"]
    helical = table["helix_fraction"][own & np.isin(table["step"], found["steps"])] > 0.5
    assert [row[3] == "H" for row in found["dssp"]] == ["1" in row for row in found["contacts"]] == helical.tolist()
    assert found["steps"][-1] == summary["steps"] and len(helical) == 400
    assert np.mean(found["energies"]["bonding"]) == pytest.approx(table["bonding"][own].mean(), abs=1)


def test_the_order_of_contacts_by_hand():
    def run(*rows):
        return [[code == "1" for code in row] for row in rows]

    unfolded = ["00000"] * 5
    # A failed attempt, an event, a flicker that is no event, and an event between two samples.
    one = run("00011", *unfolded, "10000", "11000", "11100", "11110", "00000", "11111", *unfolded, "11111")
    other = run("00000", "01010", "11010")
    native = NativeContacts(np.zeros((5, 2), int), "native")
    found = folding_events(np.array(2 * (one + other)), np.repeat(range(4), 2 * [len(one), len(other)]), native)
    assert (found.replicas.tolist(), found.resolved) == ([0, 0, 1, 2, 2, 3], 4)
    assert found.rank.value == pytest.approx(np.mean([[1, 2, 3, 4, 5], [3, 1.5, 4.5, 1.5, 4.5]], axis=0))
    assert found.first.value == pytest.approx([0.5, 0.25, 0, 0.25, 0])


def barrier_of(system, temperature):
    energies, _, replicas = system.simulate(LADDER, 3000, relaxation=1)
    samples = as_samples(energies[0], replicas[0], LADDER)
    return find_barrier(landscape(Ensemble(samples, choose_blocks(samples)), {"energy": samples.energy}, temperature))


@pytest.mark.parametrize(("width", "temperature"), [(10, 305), (14, 295)])
def test_the_barrier_is_that_between_two_equal_gaussians(width, temperature):
    system = TwoStateSystem(width=width)
    found, offsets = barrier_of(system, temperature), np.linspace(0, system.gap, 201)
    density = norm.pdf(offsets, 0, width) + norm.pdf(offsets, system.gap, width)
    assert abs(found.height.value - np.log(density.max() / density[100])) < 4 * found.height.error < 1
    assert abs(found.temperature.value - system.midpoint) < 4 * found.temperature.error < 10


def test_a_profile_with_one_minimum_has_no_barrier():
    assert barrier_of(TwoStateSystem(width=30), 305) is None
