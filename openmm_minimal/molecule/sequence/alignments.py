"""Alignments that name each row: Clustal, Stockholm, MSF, NEXUS and PHYLIP. Each stands for its first sequence."""

import re

from ...core.errors import InputError
from .canonical import CanonicalText
from .grammar import try_reading
from .remarks import Remarks

# What marks each format. The rows follow the match.
_HEADS = (
    r"\A\s*# ?STOCKHOLM.*",
    r"\A\s*(?:CLUSTAL|MUSCLE \(|PROBCONS|MSAPROBS|Kalign \(|T-COFFEE).*",
    r"(?s)\A[^>]{0,2000}?\bMSF: *\d+.*?^\s*//",
    r"(?si)\A\s*#NEXUS.*?^\s*matrix\b",
)
_PHYLIP = re.compile(r"\s*([1-9]\d{0,5})[ \t]+([1-9]\d{0,5})[ \t]*\n\s*(?=\S+[ \t]+[A-Za-z.?-]|\S{11})")


def ungapped(row: str) -> str:
    """Capitals without gaps. An alignment is certain to be in one-letter code."""
    return CanonicalText(re.sub(r"[\s.~-]", "", row).upper())


def first_of_alignment(title: str | None, row: str, count: int, remarks: Remarks) -> tuple[str | None, str]:
    if count > 1:
        remarks.doubts.append(
            f"The input is an alignment of {count:,} sequences. Only the first, the query {title or ''!r}, is read. "
            "To fold them all, save them as plain FASTA."
        )
    return title, ungapped(row)


def read_alignment(text: str, remarks: Remarks) -> tuple[str | None, str] | None:
    """The title and the residues of the first row, or None if the text is in none of these formats."""
    head = next(filter(None, (re.search(pattern, text, re.MULTILINE) for pattern in _HEADS)), None)
    if not head:
        return _read_phylip(text, remarks)
    rows: dict[str, str] = {}
    for line in text[head.end() :].split("\n"):
        if line.strip() in ("//", ";"):
            break
        # Rulers and lines of conservation have no letters, and Clustal may count the residues at the end of a row.
        row = re.fullmatch(r"\s*('[^']*'|[^\s#\[]\S*)\s+([A-Za-z.~?*-][A-Za-z.~?*\s-]*)\d*;?\s*", line)
        if row and re.search(r"[A-Za-z0-9]", row[1]):
            rows[row[1]] = rows.get(row[1], "") + row[2]
        elif re.search("[A-Za-z]", line) and not line.lstrip().startswith(("#", "[")):
            raise InputError(f"Cannot read the alignment's line {line.strip()[:40]!r}. Save the sequence as FASTA.")
    if not rows:
        raise InputError("The alignment has no sequences. Give a complete file, or the sequence itself.")
    title, first = next(iter(rows.items()))
    return first_of_alignment(title.strip("'"), first, len(rows), remarks)


def _read_phylip(text: str, remarks: Remarks) -> tuple[str | None, str] | None:
    head = _PHYLIP.match(text)
    if not head:
        return None
    count, columns = int(head[1]), int(head[2])
    lines = [line.strip() for line in text[head.end() :].split("\n") if line.strip()]
    if (count == 1 or count % 10 == 0) and columns % 10 == 0 and try_reading(text):  # a ruler above two blocks
        return None
    word = lines[0].split()[0]
    # A name ends at a space or after ten characters, and a row goes on in the next block or on the next line.
    for name in (word, lines[0][:10]):
        for rest in (lines[count::count], lines[1 : max(1, len(lines) // count)]):
            row = "".join("".join([lines[0][len(name) :], *rest]).split())
            if len(row) == columns:
                return first_of_alignment(name.strip(), row, count, remarks)
    raise InputError(
        f"The input begins like a PHYLIP alignment of {columns} columns, but its first row does not have so many. "
        "Save the sequence as FASTA."
    )
