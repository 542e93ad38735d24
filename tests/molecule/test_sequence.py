"""The grammar of one sequence: what is read, what is doubted, and what is refused."""

import json
import logging

import numpy as np
import pytest

import openmm_minimal as omm
from openmm_minimal.molecule.sequence import CanonicalText, as_sequence, parse_sequence


def warnings(caplog):
    return " ".join(record.getMessage() for record in caplog.records if record.levelno >= logging.WARNING)


def each(meanings):
    """From {what is meant: [how it is written, ...]}."""
    return [(text, expected) for expected, texts in meanings.items() for text in texts]


# fmt: off
CERTAIN = {
    "GEW": [
        "gew", " G EW\t", "G-E-W", "G - E - W", "G,E,W", "G.E.W", "g-e-w", "Gly-Glu-Trp", "gly glu\ntrp",
        "GLY, GLU, TRP", "GlyGluTrp", "GLYGLUTRP", "GlyGl uTrp", "Gly GluTrp", "Gly–Glu–Trp", "Gly--Glu--Trp",
        "Gly.Glu.Trp", "Gly·Glu·Trp", "GLY_GLU_TRP", "-Gly-Glu-Trp-", "L-Gly-L-Glu-L-Trp", "Gly-ʟ-Glu-ʟ-Trp",
        "{GLY}{GLU}{TRP}", "G[Glu]W", "['GLY', 'GLU', 'TRP']", "NGLY GLU CTRP", "sequence { NGLY GLU CTRP }",
        "Gly1-Glu2-Trp3", "Gly41-Glu42-Trp43", "Gly¹-Glu²-Trp³", "Gly(41)-Glu(42)-Trp(43)", "Gly 41 Glu 42 Trp 43",
        "G41 E42 W43", "G-Ｅ-𝐖", "; note\n>sp|P06654 a/b\nGE\n\nW\n",
    ],
    "YGGFL": [
        "H-YGGFL-OH", "NH2-YGGFL-COOH", "H2N-YGGFL-CO2H", "H₂N–YGGFL–COOH", "+H3N-YGGFL-COO-", "NH₃⁺-YGGFL-COO⁻",
        "H-Y-G-G-F-L-OH", "H Y G G F L OH", "H YGGFL OH", "H-YGGFL", "YGGFL-OH", "YGGFL acid", "YGGFL (free acid)",
        "H - Tyr - Gly - Gly - Phe - Leu - OH", "H-TYR-GLY-GLY-PHE-LEU-OH", "HTyrGlyGlyPheLeuOH", "NH2YGGFLCOOH",
        "N-YGGFL-C", "N'-YGGFL-C'", "N-term-YGGFL-C-term", "H 2 N-YGGFL-COOH", "yggﬂ", "YGGFL·TFA", "YGGFL · 2 HCl",
        "YGGFL.TFA", "YGGFL (TFA)", "YGGFL x TFA", "YGGFL, TFA salt", "H-YGGFL-OH TFA", "YGGFL·xH₂O",
        "Tyr-Gly-Gly-Phe-Leu acetate salt hydrate", "H-Tyr-Gly-Gly-Phe-Leu-OH trifluoroacetate salt", "YGGFL acetate",
        "Sequence: YGGFL", "Sequence (One-Letter Code): YGGFL", "Peptide: YGGFL", "“YGGFL”,", "(YGGFL).", "YGGFL;",
        "YGGFL*", "YGGFL¹²", "YGGFL [12]", "YGG\u00adF\u200bL", "YGG\u00a0FL", "1. YGGFL",
    ],
    "KLVFFAE": [
        "K16LVFFAE22", "16KLVFFAE22", "¹⁶KLVFFAE²²", "K₁₆LVFFAE₂₂", "16-KLVFFAE-22", "16 KLVFFAE 22", "K¹⁶LVFFAE",
        "KLVFFAE (16–22)", "KLVFFAE₁₆₋₂₂", "K<sup>16</sup>LVFFAE", "K$_{16}$LVFFAE$_{22}$",
    ],
    "KLVFFAE-NH2": [
        "KLVFFAE amide", "KLVFFAE-amide", "KLVFFAEamide", "KLVFFAE, amide", "KLVFFAE (amide)", "KLVFFAE NH2",
        "KLVFFAENH2", "KLVFFAE-CONH2", "KLVFFAECONH2", "KLVFFAE-C(O)NH2", "H-KLVFFAE-NH₂", "KLVFFAE-NH 2",
        "KLVFFAE-NH<sub>2</sub>", "KLVFFAE-NH$_2$", "KLVFFAE-NH2·TFA", "KLVFFAE-NH2 TFA", "KLVFFAE-NHE",
        "KLVFFAE (C-Terminal: Amidation)", "Lys-Leu-Val-Phe-Phe-Ala-Glu amide", "LYS LEU VAL PHE PHE ALA GLU AMIDE",
        "LysLeuValPhePheAlaGluNH2", "NLYS LEU VAL PHE PHE ALA GLU NHE",
    ],
    "Ac-KLVFFAE-NH2": [
        "ac-klvffae-nh2", "AC-KLVFFAE-NH2", "AcKLVFFAE-NH2", "AcKLVFFAENH2", "Ac KLVFFAE NH2", "acetyl KLVFFAE amide",
        "Ac-KLVFFAE-CONH2", "Ac − KLVFFAE − NH₂.", "N-acetyl-KLVFFAE-amide", "Nα-Acetyl-KLVFFAE-NH2",
        "CH3CO-KLVFFAE-NH2", "CH₃CONH-KLVFFAE-CONH₂", "AcNH-KLVFFAE-CONH2", "Ace-KLVFFAE-NH2", "Ac-KLVFFAE-am",
        "[Acetyl]-KLVFFAE-[Amidated]", "{Ac}KLVFFAE-{NH2}", "Ac-K¹⁶LVFFAE²²-NH₂", "(Ac-KLVFFAE-NH2)",
        "KLVFFAE (N-terminal: Acetylation, C-terminal: Amidation)", "Ac-KLVFFAE-NH2 (TFA salt)",
        "Ac-KLVFFAE-NH₂.¹²", "Ac-KLVFFAE-NH2 [3]", "Ac-KLVFFAE(16-22)-NH2",
    ],
    "Ac-KLVFFAE": ["acetyl KLVFFAE", "Ac KLVFFAE", "AcKLVFFAE", "Ac-KLVFFAE-OH"],
    "Ac-A-NME": [
        "Ac-Ala-NHMe", "ACE ALA NME", "ACE-ALA-NME", "ace ala nme", "Ace-Ala-Nme", "AcAlaNHMe", "Ac-L-Ala-NHCH₃",
        "Ac-Ala-NH-Me", "ACE ALA NMA", "m = sequence { ACE ALA NME }", "{ ACE ALA NME }", "Ac-Ala-N-methylamide",
    ],
    "Ac-AG-NH2": ["ACE ALA GLY NH2", "ACE ALA GLY NHE"],
    "A": ["Ala", "H-Ala-OH", "L-Ala", "sequence { ALA }"],
    "AAA": ["NALA ALA CALA", "(Ala)3", "(A)₃", "(A)x3"],
    "Suc-AA": ["Suc-Ala-Ala", "N-Succinyl-Ala-Ala", "SucAA", "SIN ALA ALA"],
    "Ac-AAQAAAAQAAY-NH2": ["Ac-(AAQAA)2Y-NH2", "Ac-(AAQAA)₂-Y-NH₂", "Ac-(AAQAA) 2 Y-NH 2", "Ac-((A)2Q(A)2)2Y-NH2"],
    "PPGPPG": ["(Pro-Pro-Gly)2", "H-(Pro-Pro-Gly)₂-OH"],
    "HAEG": ["H-HAEG-OH", "H-H-A-E-G-OH", "H-His-Ala-Glu-Gly-OH", "H A E G", "H,A,E,G-OH", "NH2-H-A-E-G"],
    "KLVFF/KLVFF": ["KLVFF:KLVFF", "KLVFF / KLVFF", "KLVFF : KLVFF", "klvff/klvff", ">x\nKLVFF:\nKLVFF"],
    "AA/Ac-GG": ["AA/Ac-GG", "Ala-Ala:Ac-Gly-Gly"],
    "GEWTYDDATKTFTVTE": [
        "1 gewtyddatk\n11 tftvte*", "GEWTYDDATK 10\nTFTVTE 16", "        10\nGEWTYDDATK TFTVTE",
        "ORIGIN\n        1 gewtyddatk tftvte\n//", "1 gewtyddatk tftvte\n//",
    ],
    "ALA": ["A-L-A"],
}

# Sequences that happen to spell an end group, a salt or a label.
PLAIN = [
    "ACEK", "ACKLVFFAE", "ACE", "NME", "ACENME", "KLVFFAEAMIDE", "ACETYLKLV", "KLVFFNME", "KLVFFTFA", "HYGGFL", "NALA",
    "ACE-NH2", "AC-NH2", "AC-NME", "H-NH2", "Ac-NME", "Ac-ACID", "FAM-NH2", "PEPTIDE", "SEQ/PEPTIDE", "NLE",
    "Ac-NH-NH2",
]

DOUBTFUL = [
    ("YaGFL", "YAGFL", "'a' at position 2 as L-Ala, but lower case often marks D-residues"),
    ("VKVpPTKV", "VKVPPTKV", "'p' at position 4 as L-Pro"),
    ("RGDfK", "RGDFK", "'f' at position 4 as L-Phe"),
    ("Tyr-ala-Gly", "YAG", "'ala' at position 2 as L-Ala"),
    ("Ac-klvff-NH2", "Ac-KLVFF-NH2", "often marks D-residues"),
    ("KLVFF/klvff", "KLVFF/KLVFF", "position 1 of chain 2"),
    ("KLVFFdAE", "KLVFFDAE", "'dA' may be one residue, D-Ala, which is written [dA]"),
    ("pEHWSYGLRPG-NH2", "PEHWSYGLRPG-NH2", "'pE' may be one residue, pyroglutamate"),
    ("RRApSVA", "RRAPSVA", "'pS' may be one residue, phosphoserine"),
    ("GGacKGG", "GGACKGG", "acetyl-lysine"),
    ("YGGFNle", "YGGFNLE", "'Nle' at position 5 as three residues. It may mean norleucine"),
    ("YGGFMet", "YGGFMET", "For one Met, write M"),
    ("FMRFa", "FMRFA", "If it marks an amide, write -NH2 in its place"),
    ("KLVFF peptide", "KLVFFPEPTIDE", "the word 'peptide' at position 6 as 7 residues"),
    ("alanine dipeptide", "ALANINEDIPEPTIDE", "For the amino acid, write Ala"),
    ("ALAGLY", "ALAGLY", "write Ala-Gly"),
    ("Ac-ALA-NME", "Ac-ALA-NME", "write Ala."),
    ("KLVFF,KLVFF", "KLVFFKLVFF", "comma after position 5. For several chains in one box, put /"),
    ("KLVFF YGGFL", "KLVFFYGGFL", "space after position 5. For several chains in one box, put /"),
    ("FITC KLVFF", "FITCKLVFF", "'FITC' at position 1 as 4 residues. It may mean a label"),
    ("Suc-A₅(AAARA)₂A-NH₂", "Suc-AAAAAAAARAAAARAA-NH2", "'A5' as a repeat"),
    ("H-A-E-G", "HAEG", "If it is the hydrogen of the free amine, write H-AEG"),
    ("H-Y-G-NH2", "HYG-NH2", "as histidine"),
    ("H YGGFL", "HYGGFL", "as histidine"),
    ("ACE KLVFF", "ACEKLVFF", "'ACE' at position 1 as 3 residues. For the end group, write Ac-"),
    ("ACE DEF GHI", "ACEDEFGHI", "For the end group, write Ac-"),
    ("KLVFF NME", "KLVFFNME", "'NME' at position 6 as 3 residues. For the end group, write -NME"),
    ("GEWTYDDATK AMIDE", "GEWTYDDATKAMIDE", "For the end group, write -NH2"),
    ("KLVFFAE TFA", "KLVFFAETFA", "If it names the salt"),
    ("KLVFFAE AMIDE", "KLVFFAE-NH2", "'AMIDE' at position 8 as the end group -NH2"),
    ("klvffae amide", "KLVFFAE-NH2", "as the end group -NH2"),
    ("ACE KLVFF NME", "Ac-KLVFF-NME", "as the end group Ac-"),
    ("acKLVFF", "Ac-KLVFF", "as the cap Ac-"),
    ("KLVFFAE ACETATE", "KLVFFAE", "as a salt"),
    ("GEWTYDDA- TKTFTVTE", "GEWTYDDATKTFTVTE", "dash after position 8"),
    ("A 6 K", "AK", "the number 6 after position 1. For a repeat"),
    ("A:KLVFF", "A/KLVFF", "If it is a name, leave it out"),
    ("ACE HIE CYX NME", "Ac-HC-NME", "HIE at position 1 as His, CYX at position 2 as Cys"),
]

NONSTANDARD = [
    ("VKV[dP]PTKV", "VKV[dP]PTKV"),
    ("[dP]", "[dP]"),
    ("AA[Aib]A", "AA[Aib]A"),
    ("Y{d-Ala}GFL", "Y[dA]GFL"),
    ("Tyr-D-Ala-Gly", "Y[dA]G"),
    ("Tyr-DAla-Gly", "Y[dA]G"),
    ("TyrDAlaGly", "Y[dA]G"),
    ("TYR DAL GLY", "Y[dA]G"),
    ("D-Ala", "[dA]"),
    ("dAla", "[dA]"),
    ("Nle Nle", "[Nle][Nle]"),
    ("Tyr-(D-Ala)-Gly", "Y[dA]G"),
    ("H(Aib)EG", "H[Aib]EG"),
    ("W[NLE]Q[dNle]", "W[Nle]Q[dNle]"),
    ("A[dG]A", "AGA"),
    ("ALA[dP]GLY", "ALA[dP]GLY"),
    ("Ac-([Aib]A)2[dK]2-NH2", "Ac-[Aib]A[Aib]A[dK][dK]-NH2"),
    ("cyclo(RGD[dF]V)", "cyclo(RGD[dF]V)"),
    ("c[Arg-Gly-Asp-D-Phe-Val]", "cyclo(RGD[dF]V)"),
    ("Cyclo(-Arg-Gly-Asp-Ala-)", "cyclo(RGDA)"),
    ("cyclo(ALAGLYK)/KLVFF", "cyclo(ALAGLYK)/KLVFF"),
    ("cyclo((VKL[dF]P)2)", "cyclo(VKL[dF]PVKL[dF]P)"),
]

REFUSED = [
    ("RYVEV[dP]GOKILQ", "'O' at position 8 (pyrrolysine, ornithine"),
    ("RYVEV[dP]G[Orn]KILQ", "position 8 (ornithine)"),
    ("AA[dX]A", "'[dX]' at position 3"),
    ("Gly-DL-Ala", "mixture"),
    ("cyclo(Ac-RGDFV)", "takes no caps"),
    ("Ac-cyclo(RGDFV)", "nothing before or after"),

    ("GEW TXD", "'X' at position 5"),
    ("Ac-AAB-NH2", "'B' at position 3"),
    ("AA/GZ", "'Z' at position 2 of chain 2"),
    ("Gly-Xyz-Ala", "'Xyz' at position 2"),
    ("GlyXyzAla", "'Xyz' at position 2"),
    ("GEW-TYD", "'-' at position 4"),
    ("AAß", "'ß' at position 3"),
    ("KLVFFАE", "position 6 (cyrillic capital letter a)"),
    ("", "no residues"),
    ("Ac-NH2", "no residues"),
    ("KLVFF/", "of chain 2 has no residues"),
    (">only a header", "no residues"),
    (">a\nAA\n>b\nGG", "2 records"),
    ("HAibEG", "write [Aib]"),
    ("Tyr-(D)Ala-Gly", "position 2. Write a D-residue as in [dP]"),
    ("Y-dA-G-F-L", "For D-Ala, write [dA]"),
    ("VKVᴰPPTKV", "position 4. Write a D-residue as in [dP]"),
    ("Tyr-ᴅ-Ala-Gly", "position 2. Write a D-residue as in [dP]"),
    ("pGlu-His-Pro-NH2", "position 1 (pyroglutamate)"),
    ("Gly-Hse-Gly", "homoserine"),
    ("Gly-β-Ala", "position 2"),
    ("Gly-Lys(Ac)-Gly", "'(Ac)' at position 2"),
    ("GGK(Me)3", "'(Me)' at position 3"),
    ("GGS[+80]A", "'[+80]'"),
    ("GGE(NH2)", "'(NH2)' at position 3"),
    ("(PEG)2-KLVFF", "a linker"),
    ("cyclo(RGDfK)", "write cyclo(RGD[dF]K)"),
    ("c(RGDfK)", "write cyclo(RGD[dF]K)"),
    ("c[Arg-Gly-Asp]", "this one has 3"),
    ("cyclic RGDFK", "a ring"),
    ("CYIQNCPLG-NH2 (Disulfide bridge: 1-6)", "disulfide"),
    ("CYIQNCPLG (1-6)", "do not span the 9 residues"),
    ("FITC-KLVFF", "'FITC' at position 1 (a label)"),
    ("FAM-(AAQAA)3", "a label"),
    ("(AAQAA)n", "put its count after them"),
    ("myr KLVFF", "a lipid"),
    ("Boc-Ala-Ala-OMe", "a protecting group"),
    ("Suc-AAPF-pNA", "'pNA' at position 5"),
    ("Ac-Ala-OMe", "an ester"),
    ("KLVFF ethylamide", "another end group"),
    ("A6K", "the number 6 after position 1 means. For a repeat, put what is repeated in brackets, as in (A)6"),
    ("K2Q10K2", "the number 2 after position 1"),
    ("K2A3", "the number 2"),
    ("Ala₅", "the number 5"),
    ("(A)999999", "limit"),
    ("KLV…AE", "missing"),
    ("KLVFF...", "missing"),
    ("KLVFF;YGGFL", "Put / between chains"),
    ("KLVFF+YGGFL", "Put / between chains"),
    ("KLV*FF", "stop"),
    ("WT: KLVFF", "If it is a name"),
    ("Ac-KLVFF-NH2, Ac-YGGFL-NH2", "within a chain, at position 6"),
    ("ACE ALA NME ACE GLY NME", "within a chain, at position 2"),
    ("NALA CALA NGLY CGLY", "CALA at position 2"),
    ("KLVFF-OH (C-terminal amide)", "two different groups"),
    ("5'-ACGTACGT-3'", "nucleic acid"),
    ("1L2Y", "Download the entry first"),
    ("1gb1", "1GB1.cif"),
    ("PDB: 1L2Y_A", "PDB code"),
    ("P06654", "accession number"),
    ("https://example.org/1L2Y", "web address"),
]
# fmt: on


@pytest.mark.parametrize(("text", "expected"), each(CERTAIN) + NONSTANDARD + [(text, text) for text in PLAIN])
def test_what_is_certain_is_read_without_a_warning(text, expected, caplog):
    assert str(parse_sequence(text)) == expected
    assert not warnings(caplog)


@pytest.mark.parametrize(("text", "expected", "warning"), DOUBTFUL)
def test_what_is_doubtful_is_read_with_a_warning(text, expected, warning, caplog):
    assert str(parse_sequence(text)) == expected
    assert warning in warnings(caplog)


@pytest.mark.parametrize(("text", "message"), REFUSED)
def test_what_cannot_be_built_is_refused_by_name(text, message, caplog):
    with pytest.raises(omm.InputError) as refusal:
        parse_sequence(text)
    assert message in str(refusal.value) and not warnings(caplog)


def test_a_salt_is_not_dropped_in_silence(caplog):
    caplog.set_level(logging.INFO)
    parse_sequence("KLVFF·TFA")
    assert "Leaving out 'TFA'" in caplog.text


@pytest.mark.parametrize("text", ["ALAGLY", "Ac-ALA-NME", "SER/MET-NH2"])
def test_a_stored_sequence_raises_no_doubt(text, caplog):
    stored = json.loads(json.dumps(text))
    assert str(parse_sequence(CanonicalText(stored))) == text and not caplog.text


@pytest.mark.parametrize(
    ("residues", "expected"),
    [
        (["ALA", "GLY"], "AG"),
        (("ala",), "A"),
        (["A", "L", "A"], "ALA"),
        (["H", "A"], "HA"),
        (["ACE", "ALA", "NME"], "Ac-A-NME"),
        (["ALA", "NME"], "A-NME"),
        (["Ac", "H", "G", "NH2"], "Ac-HG-NH2"),
        (["KLVFF"], "KLVFF"),
        (np.array(["Gly", "Trp"]), "GW"),
    ],
)
def test_a_list_holds_residues(residues, expected, caplog):
    assert omm.load_model().build(residues).sequence == expected and not caplog.text


def test_the_residues_of_a_topology_are_a_sequence():
    assert str(as_sequence(omm.load_model().build("Suc-AG-NH2").topology.residues())) == "Suc-AG-NH2"


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (["KLVFF", "KLVFF"], "with / between them"),
        (["ALA", 3], "Item 2"),
        (["ALA", "ORN"], "ornithine"),
        ([], "no residues"),
        ({"ALA", "GLY"}, "not as a set"),
        (None, "not as a NoneType"),
    ],
)
def test_what_is_no_list_of_residues_is_refused(given, message):
    with pytest.raises(omm.InputError, match=message):
        as_sequence(given)
