"""Names of database entries, which people give where the entry's file is needed."""

import re

_PDB_ENTRY = re.compile(
    r"(?:pdb[ :_]*(?:id|code|entry)?[ :]*(?:0000)?)?"
    r"(?P<code>[1-9](?!\d{3})[a-z0-9]{3})(?P<chain>[ _:.][a-z0-9]|[a-z])?",
    re.IGNORECASE,
)
_UNIPROT = r"[OPQ]\d[A-Z0-9]{3}\d|[A-NR-Z]\d(?:[A-Z][A-Z0-9]{2}\d){1,2}"
_ACCESSION = re.compile(
    rf"(?:{_UNIPROT})(?:-\d+)?|AF-(?:{_UNIPROT})-F\d+|[A-Z0-9]{{2,10}}_(?:HUMAN|MOUSE|BOVIN|ECOLI|YEAST|CHICK|RAT)"
    r"|(?:[ANWXY]P_|[A-Z]{3})\d{5,9}(?:\.\d+)?"
)


def download_advice(name: str) -> str | None:
    """What to do, if `name` is a PDB code, an accession number or a web address."""
    if re.match(r"(?:https?|ftp):/", name, re.IGNORECASE):
        return f"{name} is a web address, and nothing is fetched. Download the file first, and give its path."
    entry = _PDB_ENTRY.fullmatch(name)
    # 1gewt is a numbered line of a sequence, whereas 1L2YA names a chain.
    if entry and not re.fullmatch(r"\d[A-Za-z]{4}", name):
        code = entry["code"].upper()
        return (
            f"{name} looks like a PDB code, and nothing is fetched. Download the entry first, from "
            f"https://files.rcsb.org/download/{code}.cif, and give that file."
        )
    if _ACCESSION.fullmatch(name):
        return (
            f"{name} looks like an accession number, and nothing is fetched. Download the entry first, as FASTA or as "
            "a structure, and give that file."
        )
    return None
