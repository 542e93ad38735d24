"""Write the <Amber> element of forcefields/minimal/sung1999.xml from Amber's files for the 1984 force field.

    python scripts/convert_amber84.py FOLDER

FOLDER holds parm91.dat, uni.in, unint.in and unict.in, which come with AmberTools and are in the public domain.
"""

import argparse
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from openmm_minimal.molecule.sequence import LETTERS

TARGET = Path(__file__).resolve().parents[1] / "forcefields" / "minimal" / "sung1999.xml"

RESIDUES = {name: "HID" if name == "HIS" else name for name in [*sorted(LETTERS), "ACE", "NME"]}
ATOM_NAMES = {"CM": "C", "-M": "-C", "+M": "+N"}
RADII = ("STDA", "STUB")

# Amber's files lack these angles of a charged N-terminus. Each takes the numbers of its nearest relative.
BORROWED_ANGLES = {"C C2 N3": "C C2 NT", "C2 CH N3": "C2 CH NT", "C3 CH N3": "C3 CH NT", "C2 N3 CH": "CT N3 CT"}


class Atom(NamedTuple):
    """A heavy atom. Its hydrogens are all alike, and `hydrogen` gives their type and charge."""

    type: str
    charge: float
    hydrogen: tuple[str, float] | None = None


class Residue(NamedTuple):
    atoms: dict[str, Atom]
    impropers: list[str]


def read_residues(path: Path) -> dict[str, Residue]:
    blocks = {match[1]: match[2] for match in re.finditer(r"^ *(\w+) +INT\b(.*?)^DONE", path.read_text(), re.M | re.S)}
    return {name: _residue(blocks[own]) for name, own in RESIDUES.items() if own in blocks}


def _residue(block: str) -> Residue:
    rows = [row for row in map(str.split, block.splitlines()) if len(row) == 11 and row[1] != "DUMM"]
    names = {row[0]: ATOM_NAMES.get(row[1], row[1]) for row in rows}
    atoms = {names[row[0]]: Atom(row[2], float(row[10])) for row in rows if not row[2].startswith(("H", "LP"))}
    for _, _, kind, _, parent, *_, charge in rows:
        carrier = names.get(parent, "N")  # a chain's first hydrogen stands before its nitrogen
        if kind == "LP":  # sulphur's lone pairs are no sites here, so it takes their charge back
            atoms[carrier] = atoms[carrier]._replace(charge=round(atoms[carrier].charge + float(charge), 5))
        elif kind.startswith("H"):
            atoms[carrier] = atoms[carrier]._replace(hydrogen=(kind, float(charge)))
    lines = re.split(r"\n\s*\n", block.partition("IMPROPER")[2].strip())[0].splitlines()
    quartets = [["H" if name[0] == "H" else ATOM_NAMES.get(name, name) for name in line.split()] for line in lines]
    return Residue(atoms, [" ".join(quartet) for quartet in quartets])


def residue_lines(name: str, inner: Residue, ends: dict[str, Residue]) -> Iterator[str]:
    """An end of a chain lists only what differs from the inner residue."""
    yield f'<Residue name="{name}" impropers="{", ".join(inner.impropers)}">'
    yield from (f"  {_atom(*item)}" for item in inner.atoms.items())
    for tag, end in ends.items():
        added = ", ".join(improper for improper in end.impropers if improper not in inner.impropers)
        yield f'  <{tag} impropers="{added}">' if added else f"  <{tag}>"
        yield from (f"    {_atom(key, atom)}" for key, atom in end.atoms.items() if inner.atoms.get(key) != atom)
        yield f"  </{tag}>"
    yield "</Residue>"


def _atom(name: str, atom: Atom) -> str:
    hydrogen = ' hydrogen_type="{}" hydrogen_charge="{:g}"'.format(*atom.hydrogen) if atom.hydrogen else ""
    return f'<Atom name="{name}" type="{atom.type}" charge="{atom.charge:g}"{hydrogen}/>'


def _rows(section: str, n_types: int, n_numbers: int) -> list[tuple[str, list[float]]]:
    """Types stand in columns of two characters with a dash between. A comment may follow the numbers."""
    width = 3 * n_types - 1
    return [
        (" ".join(line[:width].replace("-", " ").split()), [float(word) for word in line[width:].split()[:n_numbers]])
        for line in section.splitlines()
    ]


def bonded_lines(sections: list[str], used: set[str]) -> Iterator[str]:
    def wanted(rows: list[tuple[str, list[float]]]) -> list[tuple[str, list[float]]]:
        return [(types, numbers) for types, numbers in rows if set(types.split()) <= used | {"X"}]

    for types, (k, length) in wanted(_rows(sections[2], 2, 2)):
        yield f'<Bond types="{types}" k="{k:g}" length="{length:g}"/>'
    angles = dict(_rows(sections[3], 3, 2))
    for types, (k, angle) in wanted([*angles.items(), *((own, angles[key]) for own, key in BORROWED_ANGLES.items())]):
        origin = f' origin="ours: as {BORROWED_ANGLES[types]}"' if types in BORROWED_ANGLES else ""
        yield f'<Angle types="{types}" k="{k:g}" angle="{angle:g}"{origin}/>'
    complete = set()
    for types, (paths, barrier, phase, n) in wanted(_rows(sections[4], 4, 4)):
        # A negative n announces a further term. Of the two entries for X C2 N3 X, the first is lysine's.
        if types not in complete:
            yield f'<Torsion types="{types}" k="{barrier / paths:.6g}" phase="{phase:g}" n="{abs(n):g}"/>'
        if n > 0:
            complete.add(types)
    for types, (barrier, phase, n) in wanted(_rows(sections[5], 4, 3)):
        yield f'<Improper types="{types}" k="{barrier:g}" phase="{phase:g}" n="{n:g}"/>'


def nonbonded_lines(sections: list[str], used: set[str]) -> Iterator[str]:
    for donor, acceptor, repulsion, attraction, _ in map(str.split, sections[6].splitlines()):
        if {donor, acceptor} <= used:
            # The minimum of A / r^12 - B / r^10.
            distance = (1.2 * float(repulsion) / float(attraction)) ** 0.5
            depth = float(attraction) / distance**10 / 6
            yield f'<HydrogenBond types="{donor} {acceptor}" distance="{distance:.4f}" epsilon="{depth:.4f}"/>'
    alike = {other: first for first, *others in map(str.split, sections[7].splitlines()) for other in others}
    for section in sections[8:]:
        (name, *_), *rows = map(str.split, section.splitlines())
        if name in RADII:
            table = {row[0]: (float(row[1]), float(row[2])) for row in rows}
            yield f'<Radii name="{name}">'
            for kind in sorted(used):
                radius, epsilon = table[kind if kind in table else alike[kind]]
                yield f'  <Type name="{kind}" radius="{radius:g}" epsilon="{epsilon:g}"/>'
            yield "</Radii>"


def amber_lines(folder: Path) -> Iterator[str]:
    inner, first, last = (read_residues(folder / name) for name in ("uni.in", "unint.in", "unict.in"))
    atoms = [atom for table in (inner, first, last) for residue in table.values() for atom in residue.atoms.values()]
    used = {atom.type for atom in atoms} | {atom.hydrogen[0] for atom in atoms if atom.hydrogen}
    sections = re.split(r"\n[ \t]*\n", (folder / "parm91.dat").read_text().strip())
    yield from bonded_lines(sections, used)
    yield from nonbonded_lines(sections, used)
    for name, residue in inner.items():
        yield from residue_lines(name, residue, {"Start": first[name], "End": last[name]} if name in first else {})


def converted(folder: Path, text: str) -> str:
    """The text of the parameter file, with the content of its <Amber> element made anew."""
    content = "".join(f"        {line}\n" for line in amber_lines(folder))
    return re.sub(r"(<Amber .*?>\n).*?( *</Amber>)", lambda match: match[1] + content + match[2], text, flags=re.S)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    try:
        text = converted(parser.parse_args().folder, TARGET.read_text(encoding="utf-8"))
    except FileNotFoundError as error:
        parser.error(f"There is no {error.filename}. Give the folder with Amber's four files.")
    TARGET.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
