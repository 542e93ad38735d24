"""The names of the residues that the models can build."""

AMINO_ACIDS = {
    "A": "ALA", "C": "CYS", "D": "ASP", "E": "GLU", "F": "PHE", "G": "GLY", "H": "HIS", "I": "ILE", "K": "LYS",
    "L": "LEU", "M": "MET", "N": "ASN", "P": "PRO", "Q": "GLN", "R": "ARG", "S": "SER", "T": "THR", "V": "VAL",
    "W": "TRP", "Y": "TYR",
}  # fmt: skip
LETTERS = {name: letter for letter, name in AMINO_ACIDS.items()}

# Residue name -> how a sequence spells it.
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


def is_lettered(word: str) -> bool:
    """Whether a word could be one-letter code."""
    return word.isascii() and bool(word) and set(word.upper()) <= AMINO_ACIDS.keys()


def glued_codes(word: str) -> list[str]:
    """The three-letter codes of which a word consists, or nothing if it does not."""
    codes = [word[first : first + 3] for first in range(0, len(word), 3)]
    return codes if all(code.upper() in LETTERS for code in codes) else []
