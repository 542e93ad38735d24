"""Tables in text, as spreadsheets, pandas, R, NumPy and Markdown write them."""

import csv
import re
from collections.abc import Callable
from typing import NamedTuple

DELIMITERS = ("\t", ";", ",", "|", " ")  # a space stands for any run of blanks

_MOST_TITLE_LINES = 50
# A unit in brackets belongs to the name before it.
_WORD = re.compile(r'"[^"]*"|\S+(?: [(\[][^\s)\]]*[)\]])?')


class Row(NamedTuple):
    line: int  # in the file, from 1
    cells: list[str]


class Table(NamedTuple):
    header: list[str]
    rows: list[Row]
    titles: list[str]  # the lines above the header, other than comments
    delimiter: str


def find_table(text: str, known_names: Callable[[list[str]], int]) -> Table | None:
    """The header is the early line that has most `known_names`. None if no line has any.

    It is looked for in comments only as a last resort: numpy.savetxt writes it there.
    """
    unframed = (line.removeprefix("|") for line in text.split("\n"))  # Markdown
    lines = [(number, line) for number, line in enumerate(unframed, 1) if not _is_blank(line)]
    plain = [(number, line) for number, line in lines if not _is_comment(line)]
    comments = [(number, line.lstrip(" #")) for number, line in lines if _is_comment(line)]
    for candidates in (plain[:_MOST_TITLE_LINES], comments[:_MOST_TITLE_LINES]):
        readings = [(number, mark, split_cells(line, mark)) for number, line in candidates for mark in _marks(line)]
        scores = [(known := known_names(cells), mark != " ", known / len(cells)) for _, mark, cells in readings]
        if scores and max(scores)[0]:
            start, mark, header = readings[scores.index(max(scores))]
            rows = _rows([(number, line) for number, line in plain if number > start], mark)
            return Table(header, rows, [line.strip() for number, line in plain if number < start], mark)
    return None


def split_cells(line: str, delimiter: str) -> list[str]:
    """Without quotes and padding. With no delimiter, the line is one cell."""
    if delimiter == " ":
        cells = _WORD.findall(re.sub(r"\s#(?!N/A).*", "", line))
    elif delimiter and len(line) < csv.field_size_limit():
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    else:
        cells = [line]
    return list(map(_trimmed, cells)) or [""]


def _marks(line: str) -> list[str]:
    return [mark for mark in DELIMITERS[:-1] if mark in line] + [" " if len(line.split()) > 1 else ""]


def _rows(lines: list[tuple[int, str]], delimiter: str) -> list[Row]:
    if delimiter.strip(" "):
        # All lines at once, because a quoted cell may span several.
        reader = csv.reader((line + "\n" for _, line in lines), delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            return [Row(lines[reader.line_num - 1][0], list(map(_trimmed, cells))) for cells in reader]
        except csv.Error:
            pass  # a stray quote, which must not swallow the rows below it
    return [Row(number, split_cells(line, delimiter)) for number, line in lines]


def _trimmed(cell: str) -> str:
    return cell.strip().strip("\"'").strip()


def _is_blank(line: str) -> bool:
    """Empty cells, a rule under the header, Markdown's fence, or a spreadsheet's hint at its delimiter."""
    return bool(re.fullmatch(r'[\s,;"]*|"?sep=.?"?\s*|```\w*\s*', line, re.IGNORECASE)) or (
        "---" in line and not line.strip(" \t|:+-")
    )


def _is_comment(line: str) -> bool:
    return line.lstrip(" ").startswith("#") and not line.lstrip(" ").startswith("#N/A")
