"""Sequences as people and programs write them. docs/sequences.md describes the grammar and the files."""

from .canonical import CanonicalText, Sequence
from .fasta import fasta_records
from .reading import as_sequence, parse_sequence
from .residues import AMINO_ACIDS, CAPS, END_CAPS, LETTERS, START_CAPS

__all__ = [
    "AMINO_ACIDS",
    "CAPS",
    "END_CAPS",
    "LETTERS",
    "START_CAPS",
    "CanonicalText",
    "Sequence",
    "as_sequence",
    "fasta_records",
    "parse_sequence",
]
