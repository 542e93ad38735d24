"""Reads a table of torsions, from a file or from columns in memory, into one row for each residue."""

import logging
import os
import re
import unicodedata
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

from openmm import unit

from ..core.errors import InputError
from .delimited import DELIMITERS, Table, find_table
from .text import read_text

logger = logging.getLogger(__name__)

Angles = Mapping[str, Any]

# The columns that say which residue a row is for. Of several for one purpose, the first named here counts.
_LABELS = {
    "residue": "residue resid resnum resseq resno resnr resi residuenumber residuenum residueno residueid "
    "residueindex res position pos number num no nr",
    "name": "name resname residuename resn restype residuetype aminoacid aa",
    "chain": "chain chainid segid segment",
}
LABELS = (*_LABELS, "number")
_TORSION = re.compile(
    r"(?:angle|dihedral|torsion)?(phi|psi|omega|chi[1-9])(?:angles?|dihedral|torsion)?(?:in)?(deg(?:rees?)?|rad(?:ians?)?)?"
)
_ANGLE = re.compile(r"(?P<sign>[-+])? ?(?P<size>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?) ?(?P<degrees>deg)?")
_UNIT = re.compile(r"deg(?:rees?)?|rad(?:ians?)?")
_INDEX = re.compile(r"|unnamed\d+|index|x|1")  # what pandas and R call the row labels that they write and read back
_SIGNS = str.maketrans(
    {"φ": "phi", "ψ": "psi", "ω": "omega", "χ": "chi", "°": "deg", "º": "deg", "˚": "deg"}
    | dict.fromkeys("‐‑‒–—−", "-")
)
_MISSING = {"", "-", "--", "---", ".", "?", "nan", "-nan", "na", "n/a", "n.a.", "#n/a", "<na>", "none", "null", "nd"}


class _Column(NamedTuple):
    number: int  # from 0
    radians: bool | None  # None if the table does not say


def is_missing(value: Any) -> bool:
    """Whether a cell is empty, in any program's way of saying so."""
    return str(value._value if unit.is_quantity(value) else value).strip().translate(_SIGNS).lower() in _MISSING


def read_table(path: str | os.PathLike[str]) -> list[Angles]:
    text = read_text(path)
    table = find_table(text, _known_columns) or _bare_table(text, path)
    header, rows = table.header, table.rows
    if table.titles:
        logger.info("%s: passing over %r, above the names of the columns.", path, table.titles[0][:60])
    rows = [row for row in rows if row.cells != header]  # files joined end to end
    if _has_row_names(header, [row.cells for row in rows]):
        header = ["", *header]
    units = [_key(cell) for cell in rows[0].cells if _key(cell)] if rows else []
    if units and all(map(_UNIT.fullmatch, units)):
        named = zip_longest(header, rows[0].cells, fillvalue="")
        header = [f"{name} {own}" if _TORSION.fullmatch(_key(name)) else name for name, own in named]
        rows = rows[1:]
    # Where spaces separate the columns, a remark in the last one may have several words.
    open_ended = table.delimiter == " " and not _TORSION.fullmatch(_key(header[-1])) and not _label(_key(header[-1]))
    for line, cells in rows:
        if any(cells[len(header) :]) and not open_ended:
            advice = " With decimal commas, separate the columns by semicolons or tabs." * (table.delimiter == ",")
            raise InputError(f"Line {line} of {path} has more values than there are names of columns.{advice}")
    return rows_of_columns(header, [row.cells for row in rows], str(path))


def rows_of_columns(header: Sequence[Any], cells: Sequence[Sequence[Any]], source: str) -> list[Angles]:
    """Each row as a mapping from torsions and `LABELS` to what the table gives for them."""
    columns = _columns(header, source)
    if columns.keys() <= set(LABELS):
        raise InputError(f"No column of {source} is named for a torsion. Name them, as in: name phi psi chi1 chi2.")
    filled = {number for row in cells for number, cell in enumerate(row[: len(header)]) if not is_missing(cell)}
    _report_unused(header, sorted(filled - {column.number for column in columns.values()}), source)
    if _INDEX.fullmatch(_key(header[0])) and "residue" not in columns:
        _doubt_index([str(row[0]) for row in cells], source)
    rows: list[Angles] = []
    for row in cells:
        given = {name: column for name, column in columns.items() if column.number < len(row)}
        values = {name: row[column.number] for name, column in given.items() if not is_missing(row[column.number])}
        rows.append({n: value if n in LABELS else _angle(value, columns[n].radians) for n, value in values.items()})
    return rows


def _key(name: Any) -> str:
    """Phi (deg), φ/° and R's phi..deg. are all phideg."""
    text = unicodedata.normalize("NFKC", str(name).translate(_SIGNS)).lower().translate(_SIGNS)
    return re.sub(r"[\W_]", "", text)


def _label(key: str) -> str | None:
    return next((label for label, names in _LABELS.items() if key in names.split()), None)


def _known_columns(cells: list[str]) -> int:
    keys = set(map(_key, cells))
    torsions = sum(bool(_TORSION.fullmatch(key)) for key in keys)
    return torsions and torsions + sum(bool(_label(key)) for key in keys)


def _columns(header: Sequence[Any], source: str) -> dict[str, _Column]:
    keys, columns = list(map(_key, header)), {}
    for label, names in _LABELS.items():
        if found := [key for key in names.split() if key in keys]:
            columns[label] = _Column(keys.index(found[0]), None)
            # "residue" may hold the names while "resid" holds the numbers.
            if label == "residue" and len(found) > 1:
                columns["number"] = _Column(keys.index(found[1]), None)
    for index, key in enumerate(keys):
        torsion = _TORSION.fullmatch(key)
        if (torsion and torsion[1] in columns) or (key in LABELS and keys.count(key) > 1):
            raise InputError(f"{source} has two columns named {torsion[1] if torsion else key!r}. Remove one.")
        if torsion:
            columns[torsion[1]] = _Column(index, torsion[2].startswith("rad") if torsion[2] else None)
    return columns


def _report_unused(header: Sequence[Any], unused: list[int], source: str) -> None:
    indices = [k for k in unused if _INDEX.fullmatch(_key(header[k])) and (k == 0 or _key(header[k])[:1] == "u")]
    if indices:
        logger.info("%s: passing over the first column, as the index of pandas or R.", source)
    if names := [repr(header[k]) if header[k] != "" else f"number {k + 1}" for k in unused if k not in indices]:
        logger.warning(
            "%s: passing over the column%s %s. The torsions are phi, psi, omega, chi1, chi2 and so on.",
            source, "s" * (len(names) > 1), ", ".join(names),
        )  # fmt: skip


def _angle(value: Any, radians: bool | None) -> Any:
    """A number of degrees, or a Quantity if the table names the unit. What is no number stays, to be refused."""
    if unit.is_quantity(value):
        return value
    text = unicodedata.normalize("NFKC", str(value).translate(_SIGNS))
    # No angle reaches a thousand, so a comma within a cell can only be a decimal one.
    found = _ANGLE.fullmatch(text.replace(",", "."))
    if not found:
        return value
    number, radians = float((found["sign"] or "") + found["size"]), False if found["degrees"] else radians
    return number if radians is None else unit.Quantity(number, unit.radian if radians else unit.degree)


def _has_row_names(header: list[str], rows: list[list[str]]) -> bool:
    """R's write.table, and pandas when it prints, name no column for the labels of the rows."""
    if not rows or any(len(row) != len(header) + 1 for row in rows) or not any(row[-1] for row in rows):
        return False
    labels = [row[0] for row in rows]
    if all(label.isdecimal() and len(label) < 9 for label in labels):
        return len(rows) > 1 and max(map(int, labels)) - min(map(int, labels)) + 1 == len(set(labels)) == len(rows)
    return all(label[:1].isalpha() and not is_missing(label) for label in labels) and not _label(_key(header[0]))


def _doubt_index(labels: list[str], source: str) -> None:
    numbers = [int(label) for label in labels if label.isdecimal() and len(label) < 9]
    if len(set(numbers)) == len(labels) and numbers != sorted(numbers):
        logger.warning(
            "%s: the index is out of order, and the rows are taken as they stand. To go by the index, name its column "
            "'residue'.", source,
        )  # fmt: skip


def _bare_table(text: str, path: str | os.PathLike[str]) -> Table:
    """Two columns of numbers and nothing else, as numpy.savetxt writes an array of phi and psi."""
    first = next((line for line in text.split("\n") if line.strip() and not line.startswith("#")), "")
    delimiter = next((mark for mark in DELIMITERS if mark in first.strip()), " ")
    table = find_table(f"phi{delimiter}psi\n{text}", _known_columns)
    rows = [row._replace(line=row.line - 1) for row in table.rows] if table else []
    pairs = all(len(row.cells) == 2 for row in rows)
    numbers = all(is_missing(cell) or isinstance(_angle(cell, None), float) for row in rows for cell in row.cells)
    if not (table and rows and pairs and numbers) or rows[0].cells == ["0", "1"]:  # pandas' names for unnamed columns
        raise InputError(f"The first line of {path} must name the columns, such as: name phi psi chi1 chi2.")
    logger.warning("%s names no columns, and its two are read as phi and psi. Put those names in a first line.", path)
    return table._replace(rows=rows)
