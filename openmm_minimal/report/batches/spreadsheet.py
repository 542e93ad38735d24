"""Rows as a CSV file in which a spreadsheet takes text for text."""

import csv
import io
import re
from typing import Any

# A spreadsheet would take these for a formula, a number or a date.
_NOT_TEXT = re.compile(
    r"\s*[=+@-]|[\d\s.,:/%$+-]+(e[+-]?\d+)?$|(true|false)$"
    r"|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/ ]?\d+$",
    re.IGNORECASE,
)


def spreadsheet(rows: list[dict[str, Any]]) -> bytes:
    def cell(value: Any) -> Any:
        text = " ".join(value) if isinstance(value, list) else value
        if not isinstance(text, str):
            return f"{text:.6g}" if isinstance(text, float) else text
        text = "".join(letter if letter.isprintable() else " " for letter in text)
        return f"'{text}" if _NOT_TEXT.match(text) else text

    file, columns = io.StringIO(), list(rows[0])
    writer = csv.writer(file, lineterminator="\n")
    writer.writerows([columns, *([_guard_parts(cell(row[name])) for name in columns] for row in rows)])
    text = file.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")  # Excel needs the mark to read UTF-8


def _guard_parts(value: Any) -> Any:
    """Where the list separator is a semicolon, what follows one begins a cell."""
    return re.sub(r";(?=[ \"]*[=+@-])", ";'", value) if isinstance(value, str) else value
