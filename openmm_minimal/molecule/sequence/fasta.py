"""FASTA and its relatives: PIR, aligned FASTA, and the a2m and a3m of HH-suite and ColabFold."""

import re

from ...core.errors import InputError
from ...core.limits import MOST_RESIDUES
from .alignments import first_of_alignment, ungapped
from .canonical import CanonicalText
from .grammar import try_reading
from .remarks import Remarks

Record = tuple[str | None, str]  # a title, and the text of a sequence

_PIR = re.compile(r"[PF]1;")
_ROW = re.compile(r"[A-Za-z.~-]+\*?")
_COLABFOLD = re.compile(r"#(\d{1,6}(?:,\d{1,6})*)\s+(\d{1,6}(?:,\d{1,6})*)")
_ANNOTATION = re.compile(r"(?:ss|sa|aa)_(?:pred|conf|dssp)\b|Consensus$|\S*_consensus\b")
_QUERY_SUFFIXES = (".a3m", ".a2m")
_ALIGNED_SUFFIXES = (".afa", ".afasta", ".aln", ".ali")


def content_lines(text: str) -> list[str]:
    """Without padding, empty lines, comments and Markdown's fences."""
    lines = (line.strip() for line in text.lstrip("\ufeff").split("\n"))
    return [line for line in lines if line and not line.startswith((";", "#", "```"))]


def joined_lines(lines: list[str]) -> str:
    """One line. A line break counts as a space, except where a space would raise a doubt that a break does not."""
    # Where letters are simply wrapped, a last line such as ALA or NME is no word of its own.
    if lines and len(lines[0]) > 4 and re.fullmatch(r"[A-Z]+\*?|[a-z]+\*?", joined := "".join(lines)):
        return joined
    # A colon ends a chain. With a space after it, it would seem to end a name.
    return re.sub(r"(?<=[A-Z0-9]):\n", ":", "\n".join(lines)).replace("\n", " ")


def fasta_records(text: str) -> list[Record]:
    """Each record's title and the text of its sequence. Without any '>' line, all is one record."""
    lines = content_lines(text)
    headers = [number for number, line in enumerate(lines) if line.startswith(">")]
    if not headers:
        return [(None, " ".join(lines))]
    if headers[0] > 0:
        raise InputError(f"The FASTA input has text before its '>' line ({lines[0][:30]!r}). Remove it.")
    spans = zip(headers, [*headers[1:], len(lines)], strict=True)
    return [_record(lines[first][1:].strip(), lines[first + 1 : end]) for first, end in spans]


def _record(title: str, lines: list[str]) -> Record:
    if _PIR.match(title) and len(lines) > 1 and lines[-1].endswith("*"):  # its second line is a description
        title, lines = title[3:], lines[1:]
    return title or None, joined_lines(lines)


def read_fasta(text: str, suffix: str, remarks: Remarks) -> list[Record]:
    """An a3m file gives its query, and any other alignment all its records without their gaps."""
    records = fasta_records(text)
    proteins = [record for record in records if not _ANNOTATION.match(record[0] or "")] or records
    rows = ["".join(body.split()) for _, body in proteins]
    declared = _COLABFOLD.fullmatch(text.lstrip().partition("\n")[0].strip())
    if declared and suffix not in _QUERY_SUFFIXES and sum(map(int, declared[1].split(","))) != len(rows[0]):
        declared = None  # just a comment
    if _ROW.fullmatch(rows[0]) and (declared or suffix in _QUERY_SUFFIXES or _has_insertions(rows)):
        title, query = first_of_alignment(proteins[0][0], rows[0], len(rows), remarks)
        return [(title, _declared_chains(query, declared) if declared else query)]
    if _is_aligned(rows, suffix, remarks):
        remarks.doubts.append("The FASTA input is aligned. Its gaps are left out.")
        return [(title, ungapped(row)) for (title, _), row in zip(proteins, rows, strict=True)]
    return records


def _declared_chains(query: str, declared: re.Match[str]) -> str:
    """ColabFold's first line gives the length of each distinct chain, and then how many copies it has."""
    lengths, copies = ([int(number) for number in numbers.split(",")] for numbers in declared.groups())
    if len(lengths) != len(copies) or sum(lengths) != len(query) or not all(lengths + copies):
        raise InputError(
            f"The first line ({declared[0]!r}) does not declare the chains of the query, which has {len(query)} "
            "residues. Correct it, or give the sequence with / between its chains."
        )
    chains = []
    for length, count in zip(lengths, copies, strict=True):
        chains += [query[:length]] * min(count, MOST_RESIDUES + 1)
        query = query[length:]
    return CanonicalText("/".join(chains))


def _has_insertions(rows: list[str]) -> bool:
    """In a3m, small letters are insertions, and all rows are as long as the query without them."""
    columns = {len(re.sub(r"[a-z.]", "", row)) for row in rows}
    return len(columns) == 1 and len(set(map(len, rows))) > 1 and rows[0].isupper() and _needs_gaps(rows)


def _needs_gaps(rows: list[str]) -> bool:
    """Whether some row makes sense only if its dashes are gaps."""
    return all(map(_ROW.fullmatch, rows)) and any(
        re.search(r"[.~-]", row) and not try_reading(row) and try_reading(ungapped(row)) for row in rows
    )


def _is_aligned(rows: list[str], suffix: str, remarks: Remarks) -> bool:
    gaps = [tuple(gap.start() for gap in re.finditer(r"[.~-]", row)) for row in rows]
    if not any(gaps) or len(set(map(len, rows))) > 1 or not all(map(_ROW.fullmatch, rows)):
        return False
    if suffix in _ALIGNED_SUFFIXES:
        return True
    # FAM-KLVFF is no alignment, alone or among others that have the dash in the same place.
    if len(set(gaps)) == 1 and not re.search(r"^-|--|-$", rows[0]):
        return False
    one_case = all(row.isupper() or row.islower() for row in rows)
    if _needs_gaps(rows):
        return one_case or not any(re.match(r"Ac-|Suc-|[A-Z][a-z]{2}-[A-Z][a-z]{2}", row) for row in rows)
    if one_case and len(set(gaps)) > 1:
        remarks.doubts.append(
            "The records are equally long, but their dashes are read as part of the sequences, as in Ac-...-NME. If "
            "they are the gaps of an alignment, remove them, or end the file's name with .afa."
        )
    return False
