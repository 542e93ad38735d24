"""The groups at the two ends of a chain, and the salt that a catalogue names after it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...core.errors import InputError
from .remarks import Remarks, shortened
from .residues import END_CAPS, LETTERS, START_CAPS, amino_acid, is_lettered
from .three_letter import is_three_letter
from .tokens import in_blocks, tokenize

# The names of the groups are those of the caps' residues. FREE is an end that is written, but has no cap.
_ON_NITROGEN = r"(?:N(?:α|alpha)?-(?:(?:α|alpha)-)?|(?-i:N(?=Ac|acetyl)))?"
_WITH_NH = r"(?:-?(?:NH|HN)(?= ?-))?"
_START_WORDS = (
    rf"(?P<ACE>(?:{_ON_NITROGEN}(?:acetyl(?:ated)?|ace?)|(?:CH3|H3C|Me)-?(?:CO|C\(O\))){_WITH_NH})"
    rf"|(?P<SIN>{_ON_NITROGEN}(?:succinyl(?:ated)?|succ?){_WITH_NH}|sin)"
    r"|(?P<FREE>\+?(?:H[23]N|NH[23])(?:\+|\(\+\))?|H)"
)
_CARBONYL = r"(?:(?:CO|C\(O\))-?)?"
_END_WORDS = (
    rf"(?P<NH2>{_CARBONYL}NH\^?2|(?:carbox)?amide|amidated|NHE|(?-i:(?<=-)[Aa]m))"
    rf"|(?P<NME>{_CARBONYL}NH-?(?:Me|CH3)|NME|NMA|(?:N-)?methyl ?amide)"
    r"|(?P<FREE>COOH|CO2H|CO[O2](?:-|\(-\))?|OH|(?:free )?acid)"
)
_CODE = "|".join(name.title() for name in LETTERS)

_STARTS = (
    re.compile(rf"[(\[{{](?:{_START_WORDS})[)\]}}](?P<joint> ?-? ?)(?=\S)", re.IGNORECASE),
    re.compile(rf"(?:{_START_WORDS})(?P<joint> ?-+ ?|[,.·_] ?| )(?=\S)", re.IGNORECASE),
    # With nothing between them, only its case or a sign that is no residue sets a group apart.
    re.compile(
        r"(?:(?P<ACE>(?:N-?)?(?:[Aa]cetyl|Ace|[Aa]c)|CH3CO(?:NH(?=[A-Z][a-z]))?)|(?P<SIN>[Ss]uccinyl|[Ss]uc)"
        rf"|(?P<FREE>H2N|NH2|H(?={_CODE})))(?P<joint>)(?=[A-Z(\[{{^]|\d+[A-Z])"
    ),
)
_ENDS = (
    re.compile(rf"(?P<joint> ?[-,] ?| |(?<![DE])(?<!Asp|Glu))[(\[{{](?:{_END_WORDS})[)\]}}]$", re.IGNORECASE),
    re.compile(rf"(?P<joint> ?-+ ?|[,.·_] ?| )(?:{_END_WORDS})$", re.IGNORECASE),
    re.compile(
        r"(?P<joint>)(?:(?<=[A-Z0-9)\]}])|(?<=[A-Z][a-z]{2})|(?=[A-Za-z]{2,4}2$))"
        r"(?:(?P<NH2>(?i:(?:CO)?NH2)|[Aa]mide)|(?P<NME>(?:CO)?NH(?:Me|CH3)|N[Mm]e|(?<=[a-z])NME)"
        r"|(?P<FREE>COOH|CO2H|(?<=[a-z0-9])OH))$"
    ),
)
_SALT = re.compile(
    r"(?P<joint> ?[-,;.·×*+] ?| x | |(?=[(\[]))[(\[]?(?:as (?:the )?)?(?:(?:\d+(?:\.\d+)?|(?-i:[xn])) ?)?"
    r"(?P<word>(?:TFA|HCl|HBr|AcOH|HOAc|HAc|C[FH]3CO[O2]H|H ?2 ?O|(?:mono|di|tri|tetra|hemi)?"
    r"(?:(?:trifluoro)?acet(?:ate|ic acid)|(?:hydro)?(?:chloride|bromide)|hydrate|formate|sodium|ammonium))"
    r"(?:[ -]salt(?: form)?)?)[)\]]?$",
    re.IGNORECASE,
)
# An order form names the ends in words, after the sequence.
_ORDERED = re.compile(
    r"[ ,;(]+(?:(?:modifications?|with|and) )?(?:N[- ]?term\w* (?:(?P<ACE>acetyl\w*|ac)|(?P<SIN>succinyl\w*))"
    r"|C[- ]?term\w* (?P<NH2>amid\w+|NH2))\)?$",
    re.IGNORECASE,
)
_LONGEST = 80  # characters of a group, so that a search need not walk the whole sequence
_MOST_POSTSCRIPTS = 8
_UNLIKELY = 4  # a word of so many letters is not spelled by chance


class Ends(NamedTuple):
    first: str | None  # a cap's residue name
    body: str
    last: str | None
    residue_names: bool  # the caps are written as tleap writes them, so ALA between them is one residue


class _Group(NamedTuple):
    name: str
    word: str
    joint: str
    rest: str  # the text without it
    leading: bool

    @property
    def neighbour(self) -> str:
        words = re.findall("[A-Za-z]+", self.rest[:_LONGEST] if self.leading else self.rest[-_LONGEST:])
        return words[0 if self.leading else -1] if words else ""


def split_ends(text: str, remarks: Remarks, three_letter: bool = False) -> Ends:
    text, ordered = _without_postscripts(text, remarks)
    end = next(_groups(_ENDS, text, leading=False), None)
    if end and end.rest.strip("- ") in ("Ac", "Suc"):
        return Ends(None, "", None, False)
    start = next(_groups(_STARTS, end.rest if end else text, leading=True), None)
    body = start.rest if start else end.rest if end else text

    named = [group for group in (start, end) if group and _is_residue_name(group)]
    three_letter |= bool(named and amino_acid(body))
    coded = three_letter or is_three_letter(tokenize(body))
    if start and start.word in ("H", "h"):
        start = start if _is_hydrogen(start, end, coded, remarks) else None
    if not coded and not (start and start.word in ("H", "h")):
        start, end = _settled(start, end, text, remarks)

    body = end.rest if end else text
    if start:
        body = next(_groups(_STARTS, body, leading=True)).rest
    first, last = (_cap(group, ordered & caps.keys()) for group, caps in ((start, START_CAPS), (end, END_CAPS)))
    return Ends(first, body, last, three_letter)


def _groups(patterns: tuple[re.Pattern[str], ...], text: str, leading: bool) -> Iterator[_Group]:
    for pattern in patterns:
        found = pattern.match(text) if leading else pattern.search(text, max(1, len(text) - _LONGEST))
        if found:
            name = next(name for name, word in found.groupdict().items() if word and name != "joint")
            joint = "()" if pattern is patterns[0] else found["joint"]
            yield _Group(name, found[name], joint, text[found.end() :] if leading else text[: found.start()], leading)


def _without_postscripts(text: str, remarks: Remarks) -> tuple[str, set[str]]:
    """Takes off salts, and ends that are named in words. Returns the caps that those ask for."""
    ordered: set[str] = set()
    for _ in range(_MOST_POSTSCRIPTS):
        tail = max(1, len(text) - _LONGEST)
        if found := _ORDERED.search(text, tail):
            ordered.add(str(found.lastgroup))
        elif found := _SALT.search(text, tail):
            salt = _Group("", found[0][len(found["joint"]) :], found["joint"], text[: found.start()], False)
            ended = any(not _spells_residues(group) for group in _groups(_ENDS, salt.rest, leading=False))
            if _spells_residues(salt) and not ended and not is_three_letter(tokenize(salt.rest)):
                if len(salt.word) < _UNLIKELY or _continues_blocks(text):
                    remarks.doubts.append(_kept(salt, "If it names the salt, leave it out", remarks))
                    return text, ordered
                remarks.doubts.append(_taken(salt, "a salt, which is left out", remarks))
            else:
                remarks.notices.append(f"Leaving out {found['word']!r}: no model has counter-ions or water.")
        else:
            break
        text = text[: found.start()]
    return text, ordered


def _is_residue_name(group: _Group) -> bool:
    """ACE-ALA and ALA NME hold one residue. Ac-ALA-NME is how the package itself writes three."""
    if group.leading:
        return group.word.upper() in ("ACE", "SIN")
    return group.word.upper() == "NHE" or (group.word.upper() in ("NME", "NMA") and "-" not in group.joint)


def _is_hydrogen(start: _Group, end: _Group | None, coded: bool, remarks: Remarks) -> bool:
    """The H of H-YGGFL-OH, as against the histidine of H-A-E-G-T."""
    spelled_out = not coded and not re.search("[A-Za-z]{2}", start.rest)
    dashed, acid = "-" in start.joint, bool(end and end.name == "FREE" and not is_lettered(end.word))
    if "," in start.joint and not coded:
        return False
    if coded or start.joint == "()" or (dashed and not spelled_out):
        return True
    if acid:
        remarks.notices.append(f"The H before {remarks.at(1)} is read as the free amine. For histidine, write H-H-.")
        return True
    if dashed or end or not spelled_out:
        rest = shortened(re.sub(r"[-,. ]", "", start.rest).upper())
        remarks.doubts.append(
            f"Reading the H at {remarks.at(1)} as histidine. If it is the hydrogen of the free amine, write H-{rest} "
            f"or {rest}. For histidine, write H{rest}."
        )
    return False


def _settled(start: _Group | None, end: _Group | None, text: str, remarks: Remarks) -> list[_Group | None]:
    """A word such as ACE or NME, in the case of the residues and with only a space between, may be residues too.

    It is a cap if the other end has a group as well, or if it is long. It never is in a sequence printed in blocks.
    """
    groups = [group for group in (start, end) if group]
    doubtful = [group for group in groups if _spells_residues(group)]
    if start and start not in doubtful:
        text = next(_groups(_STARTS, text, leading=True), start).rest
        if start.word == "ac" and not start.joint:
            remarks.doubts.append(_taken(start, "the cap Ac-", remarks))
    elif end and end not in doubtful:
        text = end.rest
    kept = []
    for group in doubtful:
        cap = f"{START_CAPS[group.name]}-" if group.name in START_CAPS else f"-{END_CAPS.get(group.name, 'OH')}"
        likely = len(groups) == 2 or len(group.word) >= _UNLIKELY
        if len(doubtful) == 2 or (likely and not _continues_blocks(text)):
            remarks.doubts.append(_taken(group, f"the end group {cap}", remarks))
        else:
            remarks.doubts.append(_kept(group, f"For the end group, write {cap}", remarks))
            kept.append(group)
    return [None if group in kept else group for group in (start, end)]


def _spells_residues(group: _Group) -> bool:
    both = group.word + group.neighbour
    spaced = bool(group.joint) and not group.joint.strip(" ,")
    return spaced and is_lettered(both.replace(" ", "")) and (both.isupper() or both.islower())


def _continues_blocks(text: str) -> bool:
    return in_blocks(re.findall("[A-Za-z]+", text))


def _place(group: _Group, remarks: Remarks) -> str:
    if group.leading:
        return remarks.at(1)
    start = next(_groups(_STARTS, group.rest, leading=True), None)
    rest = start.rest if start and not _spells_residues(start) else group.rest
    return remarks.at(len(re.findall("[A-Za-z]", rest)) + 1)


def _kept(group: _Group, otherwise: str, remarks: Remarks) -> str:
    return (
        f"Reading {group.word!r} at {_place(group, remarks)} as {len(group.word.replace(' ', ''))} residues. "
        f"{otherwise}. For residues, leave out the space."
    )


def _taken(group: _Group, meaning: str, remarks: Remarks) -> str:
    return (
        f"Reading {group.word!r} at {_place(group, remarks)} as {meaning}. For residues, write "
        f"{group.word.upper()} and join it to the others."
    )


def _cap(group: _Group | None, ordered: set[str]) -> str | None:
    names = ordered | ({group.name} if group else set())
    if len(names) > 1:
        raise InputError("One end of the chain is given two different groups. Write just one, as in Ac-...-NH2.")
    return next(iter(names - {"FREE"}), None)
