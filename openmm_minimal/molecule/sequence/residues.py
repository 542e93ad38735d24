"""The names of the residues that the models can build."""

import re

AMINO_ACIDS = {
    "A": "ALA", "C": "CYS", "D": "ASP", "E": "GLU", "F": "PHE", "G": "GLY", "H": "HIS", "I": "ILE", "K": "LYS",
    "L": "LEU", "M": "MET", "N": "ASN", "P": "PRO", "Q": "GLN", "R": "ARG", "S": "SER", "T": "THR", "V": "VAL",
    "W": "TRP", "Y": "TYR",
}  # fmt: skip
LETTERS = {name: letter for letter, name in AMINO_ACIDS.items()}

# The names are those of the PDB. Only the all-atom models have the residues beyond the standard twenty.
UNNATURAL = {"AIB": "Aib", "NLE": "Nle"}
D_FORMS = {
    "ALA": "DAL", "ARG": "DAR", "ASN": "DSG", "ASP": "DAS", "CYS": "DCY", "GLN": "DGN", "GLU": "DGL", "HIS": "DHI",
    "ILE": "DIL", "LEU": "DLE", "LYS": "DLY", "MET": "MED", "NLE": "DNE", "PHE": "DPN", "PRO": "DPR", "SER": "DSN",
    "THR": "DTH", "TRP": "DTR", "TYR": "DTY", "VAL": "DVA",
}  # fmt: skip
L_FORMS = {mirrored: name for name, mirrored in D_FORMS.items()}
# OpenMM and MDTraj take DCY in a PDB file for a nucleotide, and rename it.
RENAMED_ON_READING = {"DC": "DCY"}

# Every amino acid's name -> how a sequence spells it.
SPELLINGS = (
    LETTERS
    | {name: f"[{code}]" for name, code in UNNATURAL.items()}
    | {mirrored: f"[d{(LETTERS | UNNATURAL)[name]}]" for name, mirrored in D_FORMS.items()}
)

# The same for the caps.
START_CAPS = {"ACE": "Ac", "SIN": "Suc"}
END_CAPS = {"NH2": "NH2", "NME": "NME"}
CAPS = START_CAPS | END_CAPS

# What Amber and CHARMM call the protonation states. A model has one state for each amino acid.
PROTONATION_STATES = {
    "HID": "HIS", "HIE": "HIS", "HIP": "HIS", "HSD": "HIS", "HSE": "HIS", "HSP": "HIS", "ASH": "ASP", "GLH": "GLU",
    "LYN": "LYS", "CYM": "CYS", "CYX": "CYS",
}  # fmt: skip

FULL_NAMES = {
    "alanine": "ALA", "arginine": "ARG", "asparagine": "ASN", "aspartate": "ASP", "cysteine": "CYS",
    "glutamate": "GLU", "glutamine": "GLN", "glycine": "GLY", "histidine": "HIS", "isoleucine": "ILE",
    "leucine": "LEU", "lysine": "LYS", "methionine": "MET", "phenylalanine": "PHE", "proline": "PRO", "serine": "SER",
    "threonine": "THR", "tryptophan": "TRP", "tyrosine": "TYR", "valine": "VAL",
}  # fmt: skip


def amino_acid(code: str) -> str | None:
    """The standard name for a three-letter code in any case, a protonation state, or tleap's NALA and CALA."""
    name = code.upper()
    if len(name) == 4 and name[0] in "NC":
        name = name[1:]
    # In a chemist's spelling, Hse is homoserine.
    return name if name in LETTERS else None if code == "Hse" else PROTONATION_STATES.get(name)


def l_form(name: str) -> str:
    """The name of a D-residue's mirror image, and any other name as it is."""
    return L_FORMS.get(RENAMED_ON_READING.get(name, name), name)


def nonstandard_residue(code: str) -> str | None:
    """The name for Aib, Nle, or a D-residue written as dP, dPro, D-Pro or DPR. Glycine is its own mirror image."""
    if code.upper() in UNNATURAL or code.upper() in L_FORMS:
        return code.upper()
    if found := re.fullmatch(r"(?:d-?|D-|\(D\)-?|D(?=[A-Z][a-z]{2}))([A-Z]|[A-Za-z]{3})", code):
        name = AMINO_ACIDS.get(found[1], found[1].upper())
        return name if name in ("GLY", "AIB") else D_FORMS.get(name)
    return None


def is_lettered(word: str) -> bool:
    """Whether a word could be one-letter code."""
    return word.isascii() and bool(word) and set(word.upper()) <= AMINO_ACIDS.keys()


def glued_codes(word: str) -> list[str]:
    """The three-letter codes of which a word consists, or nothing if it does not."""
    codes = [word[first : first + 3] for first in range(0, len(word), 3)]
    return codes if all(code.upper() in LETTERS for code in codes) else []
