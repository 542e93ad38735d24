"""A known peptide, written in a randomly drawn style, reads back as itself."""

import random
import textwrap
from contextlib import suppress

import pytest

import openmm_minimal as omm
from openmm_minimal.molecule.sequence import AMINO_ACIDS, CanonicalText, parse_sequence

EXAMPLES = 400
STARTS = {
    "": ["", "H-", "H2N-", "NH2-", "NH3+-"],
    "Ac-": ["Ac-", "Ac ", "Ac", "acetyl-", "Acetyl ", "N-Acetyl-", "CH3CO-", "Ace-", "[Ac]-"],
    "Suc-": ["Suc-", "Suc ", "succinyl-", "N-Succinyl-"],
}
ENDS = {
    "": ["", "-OH", "-COOH", "-CO2H", " (free acid)"],
    "-NH2": ["-NH2", " NH2", "-CONH2", "-amide", " amide", " (amide)"],
    "-NME": ["-NME", "-NHMe", " NHMe", "-NHCH3", "-NH-CH3", "-methylamide"],
}
SALTS = ["", "", "", "·TFA", " · 2 HCl", " (TFA salt)", " trifluoroacetate salt", ", acetate"]
# Residues that spell end groups, salts and three-letter codes, where they can do most harm.
TRAPS = ["", "", "", "AC", "ACE", "ACETYL", "H", "N", "NH", "NME", "AMIDE", "ACID", "TFA", "ALA", "GLY", "C", "D", "L"]
LOWERED, RAISED = (str.maketrans("0123456789", digits) for digits in ("₀₁₂₃₄₅₆₇₈₉", "⁰¹²³⁴⁵⁶⁷⁸⁹"))


def residues(draw, fewest=2):
    middle = "".join(draw.choices(list(AMINO_ACIDS), k=draw.randint(fewest, 12)))
    return draw.choice(TRAPS) + middle + draw.choice(TRAPS)


def body(draw, letters):
    codes = [AMINO_ACIDS[letter].title() for letter in letters]
    first = draw.randint(10, 200)
    return draw.choice(
        [
            letters,
            letters,
            f"{letters[0]}{first}{letters[1:]}{first + len(letters) - 1}",
            f"{letters[0]}{str(first).translate(RAISED)}{letters[1:]}",
            draw.choice(["-", " ", " - ", "", "·"]).join(codes),
            draw.choice(["-", " "]).join(codes).upper(),
            "-".join(f"L-{code}" for code in codes),
            "-".join(f"{code}{number}" for number, code in enumerate(codes, first)),
        ]
    )


def typeset(draw, text):
    text = text.replace("-", draw.choice("-‐‑–−")).replace(" ", draw.choice(" \u00a0\u2009"))
    for group in ("NH2", "H2N", "CH3", "CO2H") if draw.random() < 0.5 else ():
        text = text.replace(group, group.translate(LOWERED))
    return draw.choice(["{}", "{}", "{}.", "“{}”,", "({})", "Sequence: {}", " {}\r\n", ">x\n{}\n"]).format(text)


def test_as_vendors_and_papers_write_it():
    draw = random.Random(1)
    for _ in range(EXAMPLES):
        chains = [
            (draw.choice(list(STARTS)), residues(draw), draw.choice(list(ENDS))) for _ in range(draw.randint(1, 2))
        ]
        written = []
        for start, letters, end in chains:
            written.append(draw.choice(STARTS[start]) + body(draw, letters) + draw.choice(ENDS[end]))
        text = typeset(draw, draw.choice(["/", ":", " / "]).join(written) + draw.choice(SALTS))
        assert str(parse_sequence(text)) == "/".join(map("".join, chains)), text


def test_as_tleap_names_it(caplog):
    draw = random.Random(2)
    for _ in range(EXAMPLES):
        letters, start, end = residues(draw), draw.choice(["", "Ac-"]), draw.choice(list(ENDS))
        names = [AMINO_ACIDS[letter] for letter in letters]
        names = ["ACE", *names] if start else [f"N{names[0]}", *names[1:]]
        names = [*names, {"-NH2": "NHE", "-NME": "NME"}[end]] if end else [*names[:-1], f"C{names[-1]}"]
        text = draw.choice(["{}", "{{ {} }}", "m = sequence {{{}}}"]).format(" ".join(names))
        assert str(parse_sequence(text)) == start + letters + end, text
    assert not caplog.text


def test_as_databases_print_it():
    draw = random.Random(3)
    for _ in range(EXAMPLES):
        letters = "".join(residues(draw) for _ in range(draw.randint(1, 12)))
        rows = textwrap.wrap(letters, 60)
        blocks = [" ".join(textwrap.wrap(row, 10)) for row in rows]
        lines = draw.choice(
            [
                [">x", *textwrap.wrap(letters, draw.randint(5, 80))],
                [f"{60 * k + 1:9} {row.lower()}" for k, row in enumerate(blocks)],
                [f"{row} {min(60 * k + 60, len(letters))}" for k, row in enumerate(blocks)],
                blocks,
            ]
        )
        text = draw.choice(["\n", "\r\n", "\r"]).join(lines)
        assert str(parse_sequence(text)) == letters, text


def test_as_the_query_of_an_alignment():
    draw = random.Random(4)
    for _ in range(EXAMPLES // 4):
        letters = residues(draw, 6)
        hit = "".join(draw.choice([letter, "-", f"{letter}a"]) for letter in letters)
        row = "".join(draw.choice([letter, letter, f"{letter}-"]) for letter in letters)
        halves = [f"q/1-9 {part}\nhit   {'A' * len(part)}\n" for part in (row[:4], row[4:])]
        for text, name in [
            (f">q\n{letters}\n>hit\n{hit}\n", "msa.a3m"),
            ("CLUSTAL O(1.2.4)\n\n" + "      *.:\n\n".join(halves), "msa.aln"),
            ("# STOCKHOLM 1.0\n" + "\n".join(halves).replace("-\n", ".\n") + "//\n", "msa.sto"),
        ]:
            assert str(parse_sequence(text, name)) == letters, text


def test_a_d_residue_or_a_stranger_never_passes_in_silence(caplog):
    draw = random.Random(5)
    for _ in range(EXAMPLES):
        letters = residues(draw)
        place, code = draw.randrange(1, len(letters)), draw.choice(["Ala", "Pro", "Phe", "Lys"])
        if draw.random() < 0.5:
            parts, joint = list(letters), ""
            odd = [
                "a",
                "dP",
                "pS",
                "[dP]",
                "[Aib]",
                "Nle",
                "Orn",
                "(D)F",
                "ᴰP",
                "K(Ac)",
                f"-D-{code}-",
                f"{{d-{code}}}",
            ]
        else:
            parts, joint = [AMINO_ACIDS[letter].title() for letter in letters], draw.choice(["-", " ", ""])
            odd = [f"D-{code}", f"d{code}", f"D{code}", f"(D){code}", code.lower(), "Nle", "Cha", "pSer", "Lys(Ac)"]
        parts.insert(place, draw.choice(odd))
        text = draw.choice(["", "Ac-", "H-"]) + joint.join(parts) + draw.choice(["", "-NH2", "-OH"])
        caplog.clear()
        with suppress(omm.InputError):
            assert parse_sequence(text).nonstandard_features() or "position" in caplog.text, text


def test_what_the_package_writes_reads_back(caplog):
    draw = random.Random(6)
    for _ in range(EXAMPLES):
        bodies = [
            residues(draw, 0) if draw.random() < 0.3 else draw.choice(TRAPS[3:]) for _ in range(draw.randint(1, 3))
        ]
        text = "/".join(draw.choice(list(STARTS)) + (body or "G") + draw.choice(list(ENDS)) for body in bodies)
        caplog.clear()
        assert str(parse_sequence(CanonicalText(text))) == text and not caplog.text
        assert str(parse_sequence(text)) == text
        assert all("in one-letter code" in message for message in caplog.messages)


@pytest.mark.parametrize("name", ["", "a.a3m"])
def test_any_text_is_a_sequence_that_reads_back_or_an_error(name):
    words = "Ac- Ac ACE -NH2 NME amide Ala GLY NALA A H k D- L- H- -OH TFA 1 22 ² ₃ ^ sequence name ORIGIN // #1 · ß"
    pieces = words.split()
    pieces += [*"/:>\n\n  \t-*;,.()[]{}\"'", "CLUSTAL\n", "2 3\n", "SEQRES 1 A 1 "]
    draw = random.Random(7)
    for _ in range(5 * EXAMPLES):
        text = "".join(draw.choices(pieces, k=draw.randint(0, 8)))
        with suppress(omm.InputError):
            sequence = parse_sequence(text, name)
            assert all(sequence.chains) and parse_sequence(str(sequence)).chains == sequence.chains, text
