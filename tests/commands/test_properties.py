"""Parsers and the builder on generated input: a result that holds up, or an InputError, and nothing else."""

import gzip
import math
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openmm import unit

import openmm_minimal as omm
from openmm_minimal.core.limits import COLDEST, HOTTEST, MOST_RESIDUES
from openmm_minimal.models import MODELS
from openmm_minimal.molecule import text
from openmm_minimal.molecule.dihedrals import measure_torsions
from openmm_minimal.molecule.sequence import AMINO_ACIDS, parse_sequence
from openmm_minimal.molecule.structure import load_structure
from openmm_minimal.molecule.structure.selection import select_chains, select_residues
from openmm_minimal.sampling.settings import parse_count, parse_temperatures
from openmm_minimal.sampling.stopping import parse_duration

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)
letters = st.text("".join(AMINO_ACIDS), min_size=1, max_size=12)
chains = st.tuples(st.sampled_from(["", "Ac-", "Suc-"]), letters, st.sampled_from(["", "-NH2", "-NME"]))


def jumbles(*pieces):
    return st.lists(st.sampled_from(pieces) | st.text(max_size=2), max_size=7).map("".join)


numbers = jumbles("0", "1", "300", "-", ".", "e", "e999", "nan", "inf", ":", ",", " ", "_", "h", "m", "٣", "²")


@pytest.fixture(scope="module")
def two_chains():
    return load_structure(omm.load_model().build("AGKLF/GGAS").to_mdtraj()).chains


@seeded
@given(st.integers(1, 5), st.integers(1, 5))
def test_a_range_selects_just_its_residues(two_chains, one, other):
    first, last = sorted([one, other])
    (chain,) = select_residues(two_chains, f"A:{first}-{last}", "x")
    assert list(chain) == list(two_chains[0])[first - 1 : last]


@seeded
@given(jumbles("A", "B", ":", "-", ",", "1", "3", "99", " ", "²", "9" * 5000))
def test_any_selection_is_a_part_of_the_structure_or_an_error(two_chains, written):
    for select in (select_residues, select_chains):
        with suppress(omm.InputError):
            found = [id(residue) for chain in select(two_chains, written, "x") for residue in chain]
            assert found and len(set(found)) == len(found)
            assert set(found) <= {id(residue) for chain in two_chains for residue in chain}


@seeded
@given(numbers | st.floats() | st.integers() | st.lists(st.floats(), max_size=3))
def test_any_number_is_in_range_or_an_error(written):
    with suppress(omm.InputError):
        found = parse_temperatures(written)
        assert found[0] >= COLDEST and found[-1] <= HOTTEST and (np.diff(found) > 0).all()
    with suppress(omm.InputError):
        assert parse_count(written, "count") >= 1
    with suppress(omm.InputError):
        assert 0 < parse_duration(written) < math.inf


@settings(seeded, max_examples=60)
@given(st.sampled_from(MODELS), st.data())
def test_any_option_is_recorded_in_a_form_that_loads_again_or_an_error(name, data):
    option = data.draw(st.sampled_from([*omm.load_model(name).options, "", "self"]))
    with suppress(omm.InputError):
        model = omm.load_model(name, **{option: data.draw(numbers).strip()})
        assert omm.load_model(name, **model.options).options == model.options


@settings(seeded, max_examples=25)
@given(chains, st.integers(0, 2**32))
def test_the_builder_gives_the_torsions_it_was_asked_for_at_fixed_bond_lengths(parts, seed):
    model = omm.load_model()
    peptides = [model.build("".join(parts), start, seed) for start in ("random", "extended")]
    xyz = np.array([peptide.positions.value_in_unit(unit.nanometer) for peptide in peptides])
    bonds = np.array([(one.index, other.index) for one, other in peptides[0].topology.bonds()])
    lengths = np.linalg.norm(xyz[:, bonds[:, 0]] - xyz[:, bonds[:, 1]], axis=2)
    assert np.allclose(*lengths) and lengths.min() > 0.09 and lengths.max() < 0.19
    measured = measure_torsions(model.tree(peptides[0].sequence), xyz[0], peptides[1].torsions)
    assert np.allclose(np.cos(measured - peptides[0].torsions), 1)


def test_sizes_beyond_the_limits_are_refused(command, tmp_path, monkeypatch):
    assert len(parse_sequence("A" * MOST_RESIDUES).chains[0]) == MOST_RESIDUES
    monkeypatch.setattr(text, "MOST_FILE_BYTES", 10**6)
    (tmp_path / "bomb.fasta.gz").write_bytes(gzip.compress(b"A" * 2 * 10**6))
    (tmp_path / "empty.fasta").touch()
    for line, message in [
        ("fold " + "A" * (MOST_RESIDUES + 1), "limit is 5,000"),
        ("fold bomb.fasta.gz", "more than 1 MB"),
        ("fold empty.fasta", "is empty"),
        ("fold AAA --temperatures 280:400:1001", "COUNT from 2 to 1000"),
        ("kinetics AAA --runs 10001", "number of runs"),
    ]:
        outcome = command(f"{line} --out run")
        assert outcome.status == 2 and message in outcome.err
