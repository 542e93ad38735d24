"""Today's PDB names for the residues and heavy atoms that other programs name differently."""

import re

from ..sequence import CAPS, L_FORMS, LETTERS, UNNATURAL

WATERS = frozenset({"HOH", "DOD", "H2O", "WAT", "SOL", "TIP", "TIP3", "TIP4", "TIP5", "TP3", "T3P", "T4P", "SPC"})
# A D-residue is read under the name of its mirror image, whose atoms and bonds it has.
AMINO_ACID_NAMES = (*LETTERS, *UNNATURAL)

# Protonation states in Amber, CHARMM and GROMACS, selenomethionine, and other spellings of the caps.
_VARIANTS = {
    "ARG": "ARN ARGN",
    "ASP": "ASH ASPH ASPP",
    "CYS": "CYX CYM CYS2 CYSH",
    "GLU": "GLH GLUH GLUP",
    "HIS": "HID HIE HIP HIH HSD HSE HSP HSH HISA HISB HISD HISE HISH HIS1",
    "LYS": "LYN LYP LSN LYSH LYSN",
    "MET": "MSE",
    "TYR": "TYM",
    "NH2": "NHE NHH CT2",
    "NME": "NMA NAC CT3",
}
_RESIDUES = (
    {name: name for name in (*AMINO_ACID_NAMES, *CAPS)}
    | L_FORMS
    | {variant: name for name, variants in _VARIANTS.items() for variant in variants.split()}
)

_CARBOXYLATE = dict.fromkeys(("O1", "OT1", "OC1", "OCT1"), "O") | dict.fromkeys(
    ("O2", "OT2", "OC2", "OCT2", "OT"), "OXT"
)
_ATOMS = {
    "ACE": {"CAY": "CH3", "CA": "CH3", "CY": "C", "OY": "O"},
    "ILE": {"CD": "CD1"},
    "MET": {"SE": "SD"},
    "NH2": {"NT": "N"},
    "NME": {"NT": "N", "CAT": "C", "CH3": "C", "CA": "C"},
}
# NMR's pseudoatoms, the virtual sites of GROMACS and Rosetta, and lone pairs.
_VIRTUAL = re.compile(r"\d*(?:[QMV]|LP|EP|OV[LU]|NV$|CAV$)")


def residue_name(name: str) -> str | None:
    """The standard name of an amino acid or cap, or None for anything else."""
    name = name.upper()
    if name not in _RESIDUES and len(name) == 4 and name[0] in "NC":  # Amber's terminal residues, such as NALA
        name = name[1:]
    return _RESIDUES.get(name)


def atom_name(residue: str, name: str) -> str:
    """The standard name of a heavy atom, given its residue's standard name."""
    name = name.upper()
    if residue in AMINO_ACID_NAMES:
        name = _CARBOXYLATE.get(name, name)
    return _ATOMS.get(residue, {}).get(name, name)


def is_hydrogen(name: str) -> bool:
    """Whether an atom of an amino acid or cap is hydrogen or deuterium. Many files have no element column."""
    return name.lstrip("0123456789").upper().startswith(("H", "D"))


def is_virtual(name: str) -> bool:
    """Whether a site of an amino acid or cap is no atom at all."""
    return bool(_VIRTUAL.match(name.upper()))


def element(name: str) -> str:
    """The element of an atom in an organic molecule, in capitals."""
    letters = name.lstrip("0123456789").upper()
    return "H" if is_hydrogen(name) else letters[:2] if letters.startswith(("SE", "CL", "BR")) else letters[:1]
