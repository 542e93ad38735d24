"""Sequences as people and programs write them. docs/sequences.md describes the grammar and the files."""

from .bonds import NO_BONDS, Bonds, GivenBonds, with_bonds
from .canonical import CanonicalText, Place, Sequence
from .fasta import fasta_records
from .reading import as_sequence, parse_sequence
from .residues import AMINO_ACIDS, CAPS, D_FORMS, END_CAPS, L_FORMS, LETTERS, SPELLINGS, START_CAPS, UNNATURAL, l_form

__all__ = [
    "AMINO_ACIDS",
    "CAPS",
    "END_CAPS",
    "LETTERS",
    "START_CAPS",
    "Bonds",
    "NO_BONDS",
    "CanonicalText",
    "Sequence",
    "as_sequence",
    "fasta_records",
    "parse_sequence",
    "GivenBonds",
    "with_bonds",
    "Place",
    "D_FORMS",
    "L_FORMS",
    "SPELLINGS",
    "UNNATURAL",
    "l_form",
]
