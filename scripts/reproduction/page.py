"""The tables of docs/validation.md. Each stands between two comments, and the opening one counts the others' rows."""

import re
import shutil
from collections import Counter
from pathlib import Path

import openmm_minimal as omm

AGREES, MISSES, UNDECIDED, INCOMPARABLE = "Yes", "**No**", "Undecided", "Not comparable"
CURRENT = "*Runs of the current code.*"

_HEADINGS = {AGREES: "Agree", MISSES: "Miss", UNDECIDED: "Undecided", INCOMPARABLE: "Cannot be compared"}
_OVERVIEW = "overview"
_BLOCK = re.compile(r"<!-- begin (?P<name>\S+) -->\n(?P<body>.*?)<!-- end -->", re.DOTALL)


def require_block(page: Path, name: str) -> None:
    if not page.is_file() or name not in (block["name"] for block in _BLOCK.finditer(page.read_text(encoding="utf-8"))):
        raise omm.InputError(f"{page} is not a page with the line <!-- begin {name} -->. Give docs/validation.md.")


def publish(page: Path, name: str, table: str, figure: Path) -> None:
    """Put a study's table and any figure in the block of that name."""
    body = f"{CURRENT}\n\n{table}"
    if figure.exists():
        shutil.copyfile(figure, page.parent / "figures" / f"{name}.png")
        body += f"\n![Our figures for {name}](figures/{name}.png)\n"
    page.write_text(with_overview(_replaced(page.read_text(encoding="utf-8"), name, body)), encoding="utf-8")


def with_overview(text: str) -> str:
    """The page with its opening table counted anew. A block is named for its paper, or PAPER-PART."""
    verdicts: dict[str, Counter[str]] = {}
    older: Counter[str] = Counter()
    for block in _BLOCK.finditer(text):
        if (paper := block["name"].partition("-")[0]) != _OVERVIEW:
            cells = (line.split("|")[-2].strip() for line in block["body"].splitlines() if line[:1] == "|")
            judged = [cell for cell in cells if cell in _HEADINGS]
            verdicts.setdefault(paper, Counter()).update(judged)
            older[paper] += 0 if CURRENT in block["body"] else len(judged)
    rows = [["Paper", *_HEADINGS.values(), "Still from the release's runs"], ["---"] * (len(_HEADINGS) + 2)]
    for paper, counts in verdicts.items():
        numbers = (str(counts[verdict]) for verdict in _HEADINGS)
        rows.append([f"[{paper}](#{paper})", *numbers, f"{older[paper]} of {counts.total()}"])
    return _replaced(text, _OVERVIEW, markdown(rows))


def markdown(rows: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def _replaced(text: str, name: str, body: str) -> str:
    new = f"<!-- begin {name} -->\n\n{body}\n<!-- end -->"
    return _BLOCK.sub(lambda block: new if block["name"] == name else block[0], text)
