"""Text without FASTA's headers: one sequence over several lines, a peptide on each line, or a table of peptides."""

import re
from itertools import pairwise

from ...core.errors import InputError
from ..delimited import DELIMITERS, Table, find_table, split_cells
from .fasta import Record, content_lines, joined_lines
from .grammar import try_reading
from .remarks import Remarks, shortened
from .residues import CAPS, amino_acid, is_lettered

# In order of preference. A column "peptide" holds names if another holds the sequences.
_SEQUENCE_COLUMNS = (
    "sequence", "peptidesequence", "proteinsequence", "aminoacidsequence", "aasequence", "seq", "aaseq", "peptide",
)  # fmt: skip
_NAME_COLUMNS = ("name", "peptidename", "id", "peptideid", "title", "label", "entry", "peptide", "variant")
_HEADER_ALONE = re.compile(r'(?:"?\w*"?[\t,;])*"?sequence"?(?:[,;]"?\w*"?)*', re.IGNORECASE)
_USUAL_WIDTHS = (50, 60, 70, 75, 80, 100, 120)


def read_list(text: str, remarks: Remarks) -> list[Record]:
    lines = content_lines(text)
    if len(lines) == 1 and _HEADER_ALONE.fullmatch(lines[0]):
        raise InputError("The table has a header, but no rows. Put a sequence on each line below it.")
    if len(lines) < 2:
        return [(None, " ".join(lines))]
    table = find_table(text, _known_columns)
    if table and table.rows and not _spells_residues(table, lines):
        return _from_table(table, remarks)
    if records := _named_lines(lines) or _whole_peptides(lines):
        return records
    if not _is_wrapped(lines):
        remarks.doubts.append(
            f"Reading the {len(lines)} lines as one chain, which goes on after {shortened(lines[0], 30)}. To fold "
            "them one by one, put a first line 'sequence' above them, or a line '>name' above each. For chains in one "
            "box, put / between them. For one chain, put one line '>name' above it."
        )
    return [(None, joined_lines(lines))]


def _column_key(cell: str) -> str:
    return re.sub(r"\(.*\)|[^a-z]", "", cell.lower()).removesuffix("s")


def _known_columns(cells: list[str]) -> int:
    keys = set(map(_column_key, cells))
    return len(keys & {*_SEQUENCE_COLUMNS, *_NAME_COLUMNS}) if keys & set(_SEQUENCE_COLUMNS) else 0


def _spells_residues(table: Table, lines: list[str]) -> bool:
    """Whether the header is rather part of a sequence: PEPTIDE, a label with residues after it, or a comment."""
    if table.delimiter == " " and not {*map(_column_key, table.header)} <= {*_SEQUENCE_COLUMNS, *_NAME_COLUMNS}:
        return True
    header, whole = "".join(table.header), "".join(lines)
    commented = len(table.titles) + len(table.rows) >= len(lines)
    one_case = is_lettered(header) and (whole.isupper() or whole.islower())
    return one_case or (len(table.header) == 1 and (commented or header.endswith((":", "{"))))


def _from_table(table: Table, remarks: Remarks) -> list[Record]:
    if table.delimiter == " " and _column_key("".join(table.header)) in _SEQUENCE_COLUMNS:  # "Peptide sequence"
        rows = [row._replace(cells=[" ".join(row.cells)]) for row in table.rows]
        table = table._replace(header=[" ".join(table.header)], rows=rows)
    header = table.header
    if all(len(row.cells) == len(header) + 1 and row.cells[0].isdigit() for row in table.rows):  # R's row names
        header = ["", *header]
    keys = list(map(_column_key, header))
    column = next(keys.index(key) for key in _SEQUENCE_COLUMNS if key in keys)
    names = [keys.index(key) for key in _NAME_COLUMNS if key in keys and keys.index(key) != column][:1]
    if others := [cell for index, cell in enumerate(header) if cell and index not in (column, *names)]:
        remarks.doubts.append(
            f"Only the column {header[column]!r} decides the molecules, so end groups must be written there. "
            f"Passing over {shortened(', '.join(map(repr, others)), 200)}."
        )
    if table.titles:
        remarks.doubts.append(f"Passing over {shortened(table.titles[0])!r}, above the table's header.")
    records: list[Record] = []
    for line, cells in table.rows:
        if any(cells[len(header) :]):
            raise InputError(f"Line {line} has more cells than the header has names. Put quotes around a cell's text.")
        cells = cells + [""] * len(header)
        # Empty cells as R and pandas write them; all three spell residues.
        sequence = "" if cells[column] in ("NA", "NaN", "nan") else cells[column]
        records.append((cells[names[0]] or None if names else None, sequence))
    if len(records) > 1 and all(_is_one_residue(text) for _, text in records):
        return [(None, " ".join(text for _, text in records))]
    return records


def _is_one_residue(text: str) -> bool:
    return len(text) == 1 or bool(amino_acid(text)) or text.upper() in CAPS


def _named_lines(lines: list[str]) -> list[Record]:
    """Two columns without a header: a name or a running number, and a sequence."""
    delimiter = next((mark for mark in DELIMITERS if all(mark in line for line in lines)), None)
    rows = [split_cells(line, delimiter) for line in lines] if delimiter else []
    if rows and rows[0] in (["", "x"], ["", "0"]):  # what R and pandas call a column without a name
        rows = rows[1:]
    if {len(row) for row in rows} != {2} or all(_is_one_residue(text) for _, text in rows):
        return []
    names = [name.rstrip(".):") for name, _ in rows]
    if len(set(names)) < len(names) or 2 * sum(bool(try_reading(text)) for _, text in rows) <= len(rows):
        return []
    if all(name.isdecimal() for name in names):
        counted = names in ([str(first + k) for k in range(len(rows))] for first in (0, 1))
        return [(None, text) for _, text in rows] if counted else []
    named = any(_is_name(name, text, delimiter != " ") for name, (_, text) in zip(names, rows, strict=True))
    return [(name or None, text) for name, (_, text) in zip(names, rows, strict=True)] if named else []


def _is_name(word: str, sequence: str, in_own_cell: bool) -> bool:
    reading = try_reading(f"{word} {sequence}")
    if reading and not reading[1].doubts:  # a cap, or more residues
        return False
    unlike_residues = bool(re.search(r"[\d_]", word)) or (sequence.isupper() and not word.isupper())
    return unlike_residues or (in_own_cell and not try_reading(word))


def _whole_peptides(lines: list[str]) -> list[Record]:
    """Lines that cannot be one chain, because end groups stand between them."""
    cells = [line.strip(' \t,;"') for line in lines]
    if try_reading(joined_lines(lines)) or any(map(_is_one_residue, cells)) or not all(map(try_reading, cells)):
        return []
    return [(None, cell) for cell in cells]


def _is_wrapped(lines: list[str]) -> bool:
    """Whether it is plain that the lines go on from each other."""
    if any(re.match(r"\d+\s|.*\s\d+$|\d+$", line) for line in lines) or "{" in lines[0]:
        return True
    if all(line[-1] in "-/:" or after[0] in "-/:" for line, after in pairwise(lines)):
        return True
    if all(_is_one_residue(line.strip(" ,-")) for line in lines):
        return True
    words = [line.split() for line in lines]
    if all(_is_one_residue(word) for line in words for word in line) and _fill_lines(list(map(len, words))):
        return True
    widths = [len("".join(line)) for line in words]
    return widths[0] in _USUAL_WIDTHS and _fill_lines(widths)


def _fill_lines(lengths: list[int]) -> bool:
    return set(lengths[:-1]) == {lengths[0]} and lengths[-1] < lengths[0]
