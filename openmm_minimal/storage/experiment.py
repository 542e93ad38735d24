"""A user's measured melting curve: reading its table, and the copy that a run keeps."""

import logging
import os
import re
import unicodedata
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..core.errors import InputError
from ..core.units import ZERO_CELSIUS
from ..molecule.delimited import Row, Table, find_table
from ..molecule.text import read_text
from . import layout
from .experiment_columns import EXAMPLE, HEADINGS, Columns, choose_columns, count_known

logger = logging.getLogger(__name__)

_SIGNS = str.maketrans(dict.fromkeys("−–‐‑", "-"))
_MISSING = {"", "-", "—", "na", "n/a", "#n/a", "nan", "nd", "n.d.", "null", "none"}
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,3})?")
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
# A mark between thousands, where it cannot be a decimal one: -24,310.5, -24.310,5 and -24 310.
_THOUSANDS_MARK = re.compile(r"(?<=\d)(,(?=\d{3}\.\d)|\.(?=\d{3},\d)|[ '’](?=\d{3}(?!\d)))")
_KELVIN = (200, 470)  # no melting curve in water lies outside
_FRACTION = (-0.5, 1.5)  # baselines take a measured fraction somewhat beyond 0 and 1
_ELLIPTICITY = (100, 80_000)  # bounds on the largest size of a mean residue ellipticity


class Experiment(NamedTuple):
    """`quantity` is a key of summary.json, in whose unit `values` and `errors` are. An unknown error is NaN."""

    quantity: str
    temperatures: np.ndarray
    values: np.ndarray
    errors: np.ndarray


def read_experiment(path: str | os.PathLike[str]) -> Experiment:
    """From a table whose header names the quantity and the units."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"Give the experiment as the path of a table, not as a {type(path).__name__}.")
    table = find_table(read_text(path), count_known)
    try:
        if table is None:
            raise InputError(f"No header names the columns. Begin with a line such as: {EXAMPLE}")
        columns = choose_columns(table.header)
        experiment = _read_rows(table, columns, path)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    used = (columns.temperature, columns.value, columns.error)
    if unused := [name for place, name in enumerate(table.header) if name and place not in used]:
        logger.info("%s: these columns are not used: %s.", path, ", ".join(unused))
    return experiment


def stored_experiment(run_path: Path) -> Experiment | None:
    file = run_path / layout.EXPERIMENT
    return read_experiment(file) if file.is_file() else None


def experiment_files(experiment: Experiment | None) -> dict[str, str]:
    """The run's copy, by its name: a table that `read_experiment` reads."""
    if experiment is None:
        return {}
    rows = np.column_stack([experiment.temperatures, experiment.values, experiment.errors])
    lines = [",".join("" if np.isnan(number) else f"{number:.9e}" for number in row) for row in rows]
    return {layout.EXPERIMENT: "\n".join([f"temperature (K),{HEADINGS[experiment.quantity]},error", *lines, ""])}


def _read_rows(table: Table, columns: Columns, path: str | os.PathLike[str]) -> Experiment:
    for row in table.rows:
        if any(row.cells[len(table.header) :]) or (table.delimiter == " " and len(row.cells) < len(table.header)):
            raise InputError(
                f"Line {row.line} has {len(row.cells)} cells, and the header has {len(table.header)}. Put a comma "
                "between cells, and a point before decimals."
            )
    degrees = "°?c" if columns.celsius else "k"
    temperatures = _column(table.rows, columns.temperature, degrees) + ZERO_CELSIUS * columns.celsius
    suffix, large = "%" if columns.percent else "", columns.quantity == "ellipticity_222" and abs(columns.scale) == 1
    if large:
        _refuse_thousands(table.rows, [place for place in (columns.value, columns.error) if place is not None])
    values, errors = columns.scale * _column(table.rows, columns.value, suffix), np.full(len(table.rows), np.nan)
    if columns.error is not None:
        errors = abs(columns.scale) * _column(table.rows, columns.error, suffix)
    lines, known = np.array([row.line for row in table.rows]), ~np.isnan(temperatures + values)
    if not known.any():
        raise InputError("No line under the header has both a temperature and a value.")
    if not known.all():
        logger.warning("%s: lines without a temperature or a value are left out: %s.", path, lines[~known].tolist())
    experiment = Experiment(columns.quantity, temperatures[known], values[known], errors[known])
    _check_sizes(experiment, lines[known], table.header, columns)
    if columns.percent and np.abs(experiment.values).max() <= 0.01:
        logger.warning("%s: no value exceeds 1%%. If they are fractions, take the %% out of the header.", path)
    return experiment


def _cell(row: Row, place: int) -> str:
    text = row.cells[place] if place < len(row.cells) else ""
    text = unicodedata.normalize("NFKC", text.replace("º", "°")).translate(_SIGNS).strip().lower()
    return _THOUSANDS_MARK.sub("", text)


def _column(rows: list[Row], place: int, unit: str) -> np.ndarray:
    """NaN for an empty cell. A cell may repeat the `unit` of its column, which is a pattern."""
    numbers = np.full(len(rows), np.nan)
    for index, row in enumerate(rows):
        if (cell := _cell(row, place)) in _MISSING:
            continue
        if not _NUMBER.fullmatch(text := re.sub(rf"\s*{unit}$", "", cell)):
            raise InputError(
                f"Line {row.line} has {row.cells[place][:40]!r} where a number belongs. Write it as -1234.5, with its "
                "unit in the header and its error in another column. Begin a line of remarks with #."
            )
        numbers[index] = float(text.replace(",", "."))
    return numbers


def _refuse_thousands(rows: list[Row], places: list[int]) -> None:
    """-12,345 and -12.345 may each be twelve or twelve thousand, unless other cells show that thousands go unmarked."""
    cells = [(row, place) for row in rows for place in places]
    if any(re.match(r"[+-]?\d{4}", row.cells[place].translate(_SIGNS)) for row, place in cells if row.cells[place:]):
        return
    for row, place in cells:
        if _MAYBE_THOUSANDS.fullmatch(_cell(row, place)):
            raise InputError(
                f"Line {row.line} has {row.cells[place]!r}, which may have decimals or a mark between its thousands. "
                "Write numbers without such marks, or if they are in thousands, put (10^3 deg cm2/dmol) in the header."
            )


def _check_sizes(experiment: Experiment, lines: np.ndarray, header: list[str], columns: Columns) -> None:
    """Numbers that cannot be in the unit that the header names."""

    def require(within: np.ndarray, complaint: str) -> None:
        if not within.all():
            raise InputError(f"Line {lines[within.argmin()]} has {complaint}")

    quantity, temperatures, values, errors = experiment
    require(
        (_KELVIN[0] <= temperatures) & (temperatures <= _KELVIN[1]),
        f"a temperature outside {_KELVIN[0]} to {_KELVIN[1]} K. Check the unit of {header[columns.temperature]!r}.",
    )
    require(~(errors < 0) & ~np.isinf(errors), "an error that is negative or infinite.")
    if quantity != "ellipticity_222":
        require(
            (_FRACTION[0] <= values) & (values <= _FRACTION[1]),
            f"a value that is no fraction. If {header[columns.value]!r} is in percent, put (%) in its header.",
        )
    elif not _ELLIPTICITY[0] <= (largest := np.abs(values).max()) <= _ELLIPTICITY[1]:
        raise InputError(
            f"The largest ellipticity has the size {largest:g} deg cm2/dmol, and a mean residue ellipticity has some "
            "thousands. For values in thousands, put (10^3 deg cm2/dmol) in the header. Divide a molar ellipticity by "
            "the number of residues."
        )
