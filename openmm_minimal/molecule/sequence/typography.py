"""Undoes what typesetting, and copying from a paper or a web page, do to a sequence."""

import re
import unicodedata

_PLAIN = str.maketrans(
    dict.fromkeys("‐‑‒–—―−⁃﹘﹣－─⎯", "-")
    | dict.fromkeys("•∙⋅・‧", "·")
    | dict.fromkeys("‘’‚′´`", "'")
    | dict.fromkeys("“”„«»″", '"')
    # Small and raised capitals mark chirality. As plain letters they would be read as Asp and Leu.
    | dict.fromkeys("ᴅᴰᵈ", "(D)")
    | dict.fromkeys("ʟᴸ", "(L)")
)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_SUPERSCRIPT = re.compile(rf"[{_RAISED}]+(?:⁻[{_RAISED}]+)?")
_MARKUP = re.compile(r"</?(?:sub|i|b|em|strong)>|</sup>|\$|_(?=[{\d])(?<=[A-Za-z)$]_)", re.IGNORECASE)


def plain_text(text: str) -> str:
    """With ASCII dashes, quotes, letters and digits, and single spaces. A raised number becomes ^16."""
    text = _SUPERSCRIPT.sub(r"^\g<0>", text.translate(_PLAIN).replace("<sup>", "^").replace("&nbsp;", " "))
    if not text.isascii():
        text = "".join(map(_plain_character, text)).translate(_PLAIN)
    text = re.sub(r"\{(\d+)\}", r"\1", _MARKUP.sub("", text))  # HTML and LaTeX
    text = " ".join(text.split())
    # A PDF viewer sets a subscript apart.
    text = re.sub(r"(?:(?<=-)|(?<=- )|(?<=CO)|^)(NH|CH|NHCH) ([23])\b(?: (?=CO))?", r"\1\2", text)
    return re.sub(r"^H ([23]) ?N(?= ?-)", r"H\1N", text)


def _plain_character(character: str) -> str:
    """Ligatures, subscripts, and wide or bold letters are resolved. Raised letters are not: they mark modifications."""
    if unicodedata.category(character) == "Cf":  # invisible: soft hyphens, zero-width spaces, marks of direction
        return ""
    return character if unicodedata.category(character) == "Lm" else unicodedata.normalize("NFKC", character)
