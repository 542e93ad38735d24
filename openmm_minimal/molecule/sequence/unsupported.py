"""What peptides are made with beyond the standard residues. It is known by name, so that it is never misread."""

import re

from ...core.errors import InputError
from .residues import AMINO_ACIDS, L_FORMS, LETTERS, SPELLINGS, nonstandard_residue

_AVAILABLE = (
    "The models have the 20 standard amino acids, their D-forms such as [dP], [Aib] and [Nle], and the caps Ac-, Suc-, "
    "-NH2 and -NME."
)

RESIDUES = {
    "ABU": "aminobutyric acid", "AHX": "aminohexanoic acid", "AIB": "aminoisobutyric acid", "ASX": "Asp or Asn",
    "BIP": "biphenylalanine", "CHA": "cyclohexylalanine", "CIT": "citrulline", "DAB": "diaminobutyric acid",
    "DAP": "diaminopropionic acid", "DHA": "dehydroalanine", "DMT": "dimethyltyrosine", "GLA": "carboxyglutamate",
    "GLP": "pyroglutamate", "GLX": "Glu or Gln", "HAR": "homoarginine", "HCY": "homocysteine", "HSE": "homoserine",
    "HYL": "hydroxylysine", "HYP": "hydroxyproline", "IVA": "isovaline", "MSE": "selenomethionine",
    "NAL": "naphthylalanine", "NLE": "norleucine", "NVA": "norvaline", "ORN": "ornithine", "PCA": "pyroglutamate",
    "PEN": "penicillamine", "PHG": "phenylglycine", "PIP": "pipecolic acid", "PRA": "propargylglycine",
    "PTR": "phosphotyrosine", "PYL": "pyrrolysine", "PYR": "pyroglutamate", "SAR": "sarcosine", "SEC": "selenocysteine",
    "SEP": "phosphoserine", "STA": "statine", "TIC": "tetrahydroisoquinoline-carboxylic acid", "TLE": "tert-leucine",
    "TPO": "phosphothreonine", "UNK": "an unknown residue", "XAA": "an unknown residue", "XLE": "Leu or Ile",
}  # fmt: skip
RESIDUES |= {mirrored: f"D-{name.title()}" for mirrored, name in L_FORMS.items()}

LETTER_MEANINGS = {
    "B": RESIDUES["ASX"], "J": RESIDUES["XLE"], "O": "pyrrolysine, ornithine or hydroxyproline",
    "U": "selenocysteine or Aib", "X": "an unknown or modified residue", "Z": RESIDUES["GLX"],
}  # fmt: skip

_GROUPS = {
    "a ring": r"cyclo|cyclic|cycli[sz]\w+|lactam|bridge|stapled?",
    "a label": r"fam|fitc|tamra|tmr|bio|biotin\w*|dansyl|dns|dabcyl|edans|mca|dnp|abz|amc|afc|pna|fluorescein",
    "a lipid": r"myr|pal|palm|(?:myrist|palmit|stear|laur|octan)\w+",
    "a linker": r"peg|aeea|ttds",
    "a protecting group": r"boc|fmoc|cbz|trt|acm|tbu|pbf|bzl|bz|tos",
    "an ester": r"ome|oet|otbu|obzl|ester",
    "another end group": r"for|formyl|cho|ol|nhet|nhoh|fmk|cmk|aldehyde|hydrazide|(?:di)?m?ethylamide",
    "a modification": r"me|methyl\w*|phospho\w*|po3\w*|so3\w*|ox|oxidi[sz]ed|sulfated|pyro\w*",
}
_PREFIXED = re.compile(r"(?P<prefix>[dD]-?|p|[βb]-?|N?-?Me-?|h)(?P<code>[A-Za-z]{3})|(?P<mark>[dp])(?P<letter>[A-Z])")


def meaning(word: str) -> str | None:
    """What a residue or group that cannot be built is, if its name is a known one."""
    if word.upper() in RESIDUES:
        return RESIDUES[word.upper()]
    if found := _PREFIXED.fullmatch(word):
        name = found["code"].upper() if found["code"] else AMINO_ACIDS.get(found["letter"], "")
        if name in LETTERS:
            return _modified((found["prefix"] or found["mark"]).strip("-"), name)
    return group_meaning(word)


def group_meaning(word: str) -> str | None:
    return next((kind for kind, names in _GROUPS.items() if re.fullmatch(names, word, re.IGNORECASE)), None)


def _modified(prefix: str, name: str) -> str | None:
    if prefix == "p":
        return {"GLU": "pyroglutamate", "GLN": "pyroglutamate", "SER": RESIDUES["SEP"], "THR": RESIDUES["TPO"],
                "TYR": RESIDUES["PTR"]}.get(name)  # fmt: skip
    kind = {"d": "D", "β": "beta", "b": "beta", "h": "homo"}.get(prefix.lower(), "N-methyl")
    return f"{kind}-{name.title()}"


def how_to_write(word: str) -> str:
    """A clause that follows the meaning of a word."""
    name = nonstandard_residue(word)
    return f"which is written {SPELLINGS[name]}" if name else "which no model has"


def refusal(written: str, place: str, kind: str | None) -> InputError:
    if name := nonstandard_residue(written):
        return InputError(f"Cannot read {written!r} at {place} among letters. For {kind}, write {SPELLINGS[name]}.")
    return InputError(
        f"Cannot build {written!r} at {place}{f' ({kind})' if kind else ''}. {_AVAILABLE} To simulate the peptide "
        "without it, leave it out or put a standard residue in its place."
    )
