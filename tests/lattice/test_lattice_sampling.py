"""Metropolis and entropy sampling against the exact enumeration of very short chains."""

from functools import cache

import numba
import numpy as np
import pytest
from lattice.lattice_tools import HAIRPIN, ROTATIONS, STRANDS, engine_and_walker, lattice_model
from scipy.special import softmax
from statistics_tools import LIMIT, block_mean, largest_deviation

import openmm_minimal as omm
from openmm_minimal.analysis.statistics.blocks import choose_blocks, stationary_samples
from openmm_minimal.analysis.statistics.ensemble import Ensemble
from openmm_minimal.analysis.statistics.samples import Samples
from openmm_minimal.core.errors import InputError
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.lattice.kernels.metropolis import refresh
from openmm_minimal.models.kolinski1999.parameters import read_lattice

# A sequence, and the largest squared bond length. Two residues have all 646 bonds. Four have contacts and hydrogen
# bonds, and five every term, but only with the 30 shortest bonds can they be counted.
CHAINS = [("KV", 30), ("AGSC", 9), pytest.param("AVGSC", 9, marks=pytest.mark.slow)]


def model_with_bonds_up_to(longest):
    model = lattice_model()
    (model.file.parameters / "Lattice")._element.set("bond", f"9 {longest}")
    model.lattice = read_lattice(model.file.parameters)
    return model


@numba.njit
def score_all(chain, replica, conformations, terms):
    for n in range(len(conformations)):
        for bead in range(conformations.shape[1]):
            for axis in range(3):
                replica.current.beads[axis, bead] = conformations[n, bead, axis]
        refresh(chain, replica, terms[n])


def conformations(first, bonds, residues):
    """All that begin with one bond, by the rules as the paper states them."""
    chains = np.array([[(0, 0, 0), first]], np.int16)
    for bead in range(2, residues + 2):
        last = (chains[:, -1] - chains[:, -2])[:, None]
        span2 = ((last + bonds) ** 2).sum(axis=2)
        parent, bond = np.nonzero((span2 >= 9) & (span2 <= 68) & np.cross(last, bonds).any(axis=2))
        chains = np.concatenate([chains[parent], (chains[parent, -1] + bonds[bond])[:, None]], axis=1)
        if bead <= residues:
            chains = chains[(((chains[:, 1:-1] - chains[:, -1:]) ** 2).sum(axis=2) >= 9).all(axis=1)]
    return chains


@cache
def density_of_states(sequence, longest):
    """Every energy in kJ/mol, and its number of conformations. First bonds that a rotation relates are taken once."""
    model = model_with_bonds_up_to(longest)
    engine, walker = engine_and_walker(model, sequence)
    bonds = model.lattice.bonds.astype(np.int16)
    firsts, copies = np.unique([max(map(tuple, ROTATIONS @ bond)) for bond in bonds], axis=0, return_counts=True)
    energies, numbers = [], []
    for first, times in zip(firsts, copies, strict=True):
        chains = conformations(first, bonds, len(sequence))
        terms = np.zeros((len(chains), len(model.terms)))
        score_all(engine.chain, walker.replica, chains, terms)
        levels, counts = np.unique(terms.sum(axis=1).round(6), return_counts=True)
        energies.append(levels)
        numbers.append(times * counts)
    return np.concatenate(energies), np.concatenate(numbers)


def exact_moments(chain, temperatures):
    """The mean energies, then the heat capacities."""
    energies, numbers = density_of_states(*chain)
    shares = softmax(np.log(numbers) - energies / (BOLTZMANN * np.array(temperatures)[:, None]), axis=1)
    mean = shares @ energies
    return np.append(mean, (shares @ energies**2 - mean**2) / (BOLTZMANN * np.square(temperatures))), 0


def metropolis_deviation(chain, spoil=lambda moves: moves, temperature=300.0):
    engine, walker = engine_and_walker(model_with_bonds_up_to(chain[1]), chain[0])
    engine.move_tables, energies = spoil(engine.move_tables), np.zeros(8000)
    for k in range(-100, len(energies)):
        walker.advance(200, temperature)
        energies[k] = walker.energies().sum()
    series = np.column_stack([energies, (energies - energies.mean()) ** 2 / (BOLTZMANN * temperature**2)])
    return largest_deviation(block_mean(series), exact_moments(chain, [temperature]))


@pytest.mark.parametrize(("sequence", "longest"), CHAINS)
def test_metropolis_gives_the_exact_energy_and_heat_capacity(sequence, longest):
    assert metropolis_deviation((sequence, longest)) < LIMIT


def test_an_end_move_that_prefers_short_bonds_is_caught():
    def spoil(moves):
        return moves._replace(
            bonds=np.ascontiguousarray(np.hstack([moves.bonds, moves.bonds[:, (moves.bonds**2).sum(axis=0) < 15]]))
        )

    assert metropolis_deviation(("KV", 30), spoil) > LIMIT


@pytest.mark.parametrize(("sequence", "longest"), [pytest.param(*CHAINS[0], marks=pytest.mark.slow), *CHAINS[1:]])
def test_entropy_sampling_gives_the_exact_density_of_states(tmp_path, monkeypatch, sequence, longest):
    monkeypatch.setattr("openmm_minimal.jobs.launch.write_report", lambda run: None)
    model = model_with_bonds_up_to(longest)
    (model.file.sampling / "Run")._element.set("exchange_interval", "100")
    options = {"temperatures": "100:600:3", "steps": 7e5, "sample_interval": 100, "seed": 1, "threads": 1}
    run = omm.fold(sequence, tmp_path, model=model, sampler="entropy", progress=False, **options)
    assert run.statistics["adapted_at"]
    samples = stationary_samples(Samples.from_table(run.observables(), run.temperatures), run.statistics)
    ensemble = Ensemble(samples, choose_blocks(samples))
    found = [ensemble.average(samples.energy, run.temperatures), ensemble.heat_capacity(run.temperatures)]
    moments = np.hstack([(estimate.value, estimate.error) for estimate in found])
    assert largest_deviation(moments, exact_moments((sequence, longest), run.temperatures)) < LIMIT

    levels, numbers = density_of_states(sequence, longest)
    tops = np.unique(np.quantile(samples.energy, [0.02, 0.2, 0.4, 0.6, 0.8, 0.98], method="lower").round(3)) + 0.002
    cells = np.digitize(samples.energy, tops)
    entropy = ensemble.log_states(np.where(cells < len(tops), cells, -1), len(tops))
    steps = entropy.derive(np.diff(entropy.replicates, axis=1))
    exact = np.diff(np.log(np.histogram(levels, [-np.inf, *tops], weights=numbers)[0]))
    assert largest_deviation((steps.value, steps.error), (exact, 0)) < LIMIT
    assert np.abs(exact / steps.error).max() > 4 * LIMIT  # a flat S(E) would be far off


def test_a_chain_stays_about_the_origin():
    _, walker = engine_and_walker(lattice_model(), "AAA")
    walker.advance(500_000, 1000.0)  # in which it diffuses some hundred nanometres
    assert np.abs(walker.positions()).max() < 2


@pytest.mark.parametrize("spoil", [lambda beads: beads[1:], lambda beads: beads * 10**6, lambda beads: beads * np.nan])
def test_a_damaged_state_is_refused(spoil):
    _, walker = engine_and_walker(lattice_model(), HAIRPIN)
    state = walker.save()
    with pytest.raises(InputError, match="saved conformation"):
        walker.restore(state | {"beads": spoil(state["beads"])})


def test_the_hairpin_folds_when_it_is_cooled():
    _, walker = engine_and_walker(lattice_model(secondary=STRANDS), HAIRPIN)
    touching = []
    for temperature in [*np.linspace(330, 230, 150), *[230.0] * 50]:
        walker.advance(10_000, temperature)
        beads = walker.beads()
        touching.append(((beads[[7, 5, 3]] - beads[[10, 12, 14]]) ** 2).sum(axis=1) < [19, 22, 19])  # D-K, Y-F, W-V
    assert (np.mean(touching[-50:], axis=0) > 0.5).all()
