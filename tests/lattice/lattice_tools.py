"""What the lattice tests share."""

from itertools import permutations, product

import numpy as np

import openmm_minimal as omm
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.molecule.lattice.atoms import peptide_beads

HAIRPIN, STRANDS = "GEWTYDDATKTFTVTE", "CEEEEECCCCEEEEEC"
UNIT = 1.69601  # kJ/mol

_SIGNED = (
    np.eye(3, dtype=int)[list(order)] * signs
    for order in permutations(range(3))
    for signs in product((1, -1), repeat=3)
)
ROTATIONS = np.array([matrix for matrix in _SIGNED if np.linalg.det(matrix) > 0])


def lattice_model(**options):
    return omm.load_model("kolinski1999", **options)


def beads_of(model, peptide):
    return peptide_beads(model.lattice, peptide)


def engine_and_walker(model, sequence, start="random", seed=1):
    peptide = model.build(sequence, start, seed)
    engine = create_engine("compiled", model, peptide, "mc")
    return engine, engine.walker(peptide, np.random.SeedSequence(seed))


def sampled(model, sequence, count, temperature=270.0):
    """Conformations that are compact enough for every term to matter, with their terms in kJ/mol."""
    _, walker = engine_and_walker(model, sequence, "helix")
    for _ in range(count):
        walker.advance(20_000, temperature)
        yield model.from_frame(model.build(sequence), walker.positions()), walker.energies()
