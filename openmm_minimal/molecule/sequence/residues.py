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
