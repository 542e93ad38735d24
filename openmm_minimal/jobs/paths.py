"""Tells a sequence that was typed out from the path of a file, which may not exist."""

import logging
import os
import re
from collections.abc import Callable

from ..core.errors import InputError
from ..molecule.databases import download_advice
from ..molecule.sequence.grammar import try_reading
from ..molecule.sequence.residues import CAPS, amino_acid

logger = logging.getLogger(__name__)

_SUFFIX = re.compile(r"[^>\n]*\.[A-Za-z]\w{0,8}")
_ROOTED = re.compile(r"[/\\~]|\.\.?[/\\]|[A-Za-z]:[/\\]|[\w. -]+\\[\w. \\-]+$")
# Names of folders that consist of amino acids' letters.
_FOLDERS = re.compile(
    r"(?:data|dataset|file|seq|peptide|fasta|design|test|temp|tmp|target|native|sample|msa|ref|lig|ligand|cif|raw|"
    r"src|scratch|case|static|asset|init|start|final|media|dir|path|new|misc|sim|md|analysis)s?",
    re.IGNORECASE,
)


def is_typed(source: str) -> bool:
    """Whether a text is to be read as a sequence. If not, it is a path, and reading it says whether it exists."""
    if _is_a(os.path.isfile, source):
        return False
    if "\n" in source or source.startswith(">") or (download_advice(source) and "/" in source):
        return True
    if _ROOTED.match(source):
        return False
    if _SUFFIX.fullmatch(source):
        return _has_dots_of_a_sequence(source)
    if not _is_plain_words(source):
        return bool(try_reading(source)) or not _is_a(os.path.exists, source)
    folder, *others = source.split("/")
    if source.isupper() or not others or set(others) == {folder}:  # KLVFF/KLVFF may well have a run named KLVFF
        return True
    return not (_FOLDERS.fullmatch(folder) or _is_a(os.path.isdir, folder))


def doubt_typed(source: str) -> None:
    """Warn of a sequence that may have been meant as a path."""
    if not _is_plain_words(source) or source.isupper():
        return
    if "/" in source and len(set(source.split("/"))) > 1:
        logger.warning(
            "There is no such file as %s, so it is read as %d chains. For chains, write %s.",
            source, source.count("/") + 1, source.upper(),
        )  # fmt: skip
    elif _is_a(os.path.isdir, source):
        logger.warning("Reading %s as a sequence, though a directory has that name. For a file, give its path.", source)


def with_missing_file(source: str, error: InputError) -> InputError:
    """For a text that is no sequence: if it could be a path, that may be the real cause."""
    if re.fullmatch(r"[\w/.-]+", source) and re.search(r"^[a-z]{2}|/[a-z]|_", source) and not download_advice(source):
        return InputError(f"There is no such file as {source}, and it is no sequence either. {error}")
    return error


def _is_plain_words(source: str) -> bool:
    """Whether each of its letters would be one residue, as in data/hairpin but not in Ala/Gly or AcKLVFF."""
    reading = try_reading(source) if re.fullmatch(r"[A-Za-z/]+", source) else None
    count = sum(name not in CAPS for chain in reading[0].chains for name in chain) if reading else None
    return count == len(source.replace("/", ""))


def _has_dots_of_a_sequence(source: str) -> bool:
    """As in Tyr.Gly.Gly, H.Gly.Ala.OH, Y.G.G and KLVFF.TFA, but not in ace.fasta or A.c."""
    parts, reading = source.split("."), try_reading(source)
    if not reading:
        return False
    has_salt = bool(reading[1].notices)
    spelled_out = len(parts) > 2 and all(len(part) == 1 for part in parts)
    return has_salt or spelled_out or parts[-1] in ("OH", "COOH", "NH2") or sum(map(bool, map(amino_acid, parts))) > 1


def _is_a(kind: Callable[[str], bool], source: str) -> bool:
    # The functions of os.path, unlike Path's, accept a sequence that is too long for a file name.
    return kind(source) or kind(os.path.expanduser(source))  # noqa: PTH111
