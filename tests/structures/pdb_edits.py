"""Lists of PDB lines for built peptides, and ways to make them look like other people's files."""

import io

import numpy as np
from openmm import app, unit
from scipy.spatial.transform import Rotation

from openmm_minimal import load_model

ALL_RESIDUES = "ACDEFGHIKLMNPQRSTVWY"


def nanometres(peptide):
    return np.array(peptide.positions.value_in_unit(unit.nanometer))


def lines_of(sequence, torsions="extended", hydrogens=True):
    """The ATOM, HETATM and TER lines of a built peptide."""
    peptide = load_model().build(sequence, torsions)
    text = io.StringIO()
    app.PDBFile.writeFile(peptide.topology, peptide.positions, text)
    lines = [line for line in text.getvalue().splitlines() if line.startswith(("ATOM", "HETATM", "TER"))]
    return [line for line in lines if hydrogens or line[76:78] != " H"]


def atom_line(name, residue, number, xyz, chain="A", record="HETATM"):
    x, y, z = xyz
    return f"{record:<6}    1 {name:^4} {residue:<4}{chain}{number:4}    {x:8.3f}{y:8.3f}{z:8.3f}  1.00  0.00"


def name_of(line):
    return line[12:16].strip()


def number_of(line):
    return int(line[22:26])


def position_of(line):
    """In ångströms."""
    return np.array([float(line[first : first + 8]) for first in (30, 38, 46)])


def find(lines, number, name):
    return next(line for line in lines if number_of(line) == number and name_of(line) == name)


def put(line, column, text):
    """The line with `text` written over it, from a column counted from 0."""
    return line[:column].ljust(column) + text + line[column + len(text) :]


def moved(line, shift):
    return put(line, 30, "".join(f"{value:8.3f}" for value in position_of(line) + shift))


def located(line, location, occupancy, shift=0.0):
    return put(put(moved(line, shift), 16, location), 54, f"{occupancy:6.2f}")


def renamed(lines, number, residue=None, **atoms):
    """The lines with one residue, and some of its atoms, renamed."""

    def edit(line):
        line = put(line, 12, f"{atoms[name_of(line)]:^4}") if name_of(line) in atoms else line
        return put(line, 17, f"{residue:<4}") if residue else line

    return [edit(line) if number_of(line) == number else line for line in lines]


def with_atoms(lines, number, **positions):
    """The lines with more atoms at the end of a residue. Positions are in ångströms."""
    last = max(index for index, line in enumerate(lines) if number_of(line) == number and line[:3] != "TER")
    added = [
        put(moved(lines[last], xyz - position_of(lines[last])), 12, f"{name:^4}") for name, xyz in positions.items()
    ]
    return [*lines[: last + 1], *(line[:66] for line in added), *lines[last + 1 :]]


def beyond(lines, number, first, second, distance):
    """The point at a distance from the second atom, in line with the bond from the first."""
    start, end = (position_of(find(lines, number, name)) for name in (first, second))
    return end + distance * (end - start) / np.linalg.norm(end - start)


def mirrored(lines, number, plane, *names):
    """The lines with these atoms of a residue reflected in the plane of three others."""
    origin, one, other = (position_of(find(lines, number, name)) for name in plane)
    normal = np.cross(one - origin, other - origin)
    normal /= np.linalg.norm(normal)
    return [
        moved(line, -2 * normal * (normal @ (position_of(line) - origin)))
        if number_of(line) == number and name_of(line) in names
        else line
        for line in lines
    ]


def with_cis_bond(lines, number):
    """The lines with all after a residue turned by 180 degrees about the peptide bond."""
    carbon, nitrogen = position_of(find(lines, number, "C")), position_of(find(lines, number + 1, "N"))
    flip = Rotation.from_rotvec(np.pi * (nitrogen - carbon) / np.linalg.norm(nitrogen - carbon))
    return [
        moved(a, (flip.apply(position_of(a) - carbon) + carbon - position_of(a)) * (number_of(a) > number))
        for a in lines
    ]


def points_of(structure):
    """All atoms of a loaded structure, in nm."""
    residues = [residue for chain in structure.chains for residue in chain]
    return np.array([point for r in residues for _, point in (*sorted(r.heavy.items()), *r.hydrogens)])


def without(lines, number, *names):
    """The lines without those atoms of a residue, or without the whole residue."""
    return [line for line in lines if number_of(line) != number or (names and name_of(line) not in names)]
