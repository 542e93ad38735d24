"""Entries of databases as text: GenPept, UniProt, and the SEQRES lines of the PDB."""

import re

from ...core.errors import InputError
from .fasta import Record

_NAME = re.compile(r"^(?:LOCUS|ID) +(\S+)(.*)", re.MULTILINE)
_SEQUENCE = re.compile(r"^[ \t]*(?:ORIGIN\b|SQ +(?i:sequence))(.*)\n", re.MULTILINE)
_SEQRES = re.compile(r"SEQRES +\d+ +(?:(\w) +)?(\d+) +(.*)")


def read_entries(text: str) -> list[Record]:
    """Nothing, if the text is none of these."""
    if text.lstrip().startswith("SEQRES"):
        return [(None, _from_seqres(text))]
    records: list[Record] = []
    for entry in re.split(r"^[ \t]*//[ \t]*$", text, flags=re.MULTILINE):
        name, start = _NAME.search(entry), _SEQUENCE.search(entry)
        if name and re.search(r"\d (?:bp|BP)\b", name[2]):
            raise InputError(f"The entry {name[1]} is a nucleic acid. Give the entry of its protein, or the residues.")
        if start:
            records.append((name[1] if name else None, re.sub(r"[\s\d]", "", entry[start.end() :]).upper()))
        elif name and records:
            raise InputError(f"The entry {name[1]} has no sequence. Download it whole, or as FASTA.")
    return records


def _from_seqres(text: str) -> str:
    chains: dict[str | None, list[str]] = {}
    lengths = {}
    for line in filter(None, map(str.strip, text.split("\n"))):
        if not (found := _SEQRES.fullmatch(line)):
            raise InputError(f"Cannot read {line[:30]!r} among the SEQRES lines. Give only those, or the whole entry.")
        chains.setdefault(found[1], []).extend(found[3].split())
        lengths[found[1]] = int(found[2])
    for chain, names in chains.items():
        if len(names) != lengths[chain]:
            raise InputError(f"The SEQRES lines declare {lengths[chain]} residues, but list {len(names)}. Give all.")
    return f"sequence {{ {' / '.join(map(' '.join, chains.values()))} }}"
