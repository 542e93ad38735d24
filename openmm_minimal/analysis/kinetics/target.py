"""The condition under which a run counts as folded."""

import math
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...errors import InputError

Target = dict[str, Any]
"""`observable`, `comparison` ("<" or ">") and `value`, in nm or kJ/mol."""

_STRUCTURAL = (
    "radius_of_gyration",
    "backbone_radius_of_gyration",
    "helix_fraction",
    "helix_content",
    "strand_fraction",
)
_AGAINST_NATIVE = ("rmsd", "backbone_rmsd", "q")
_SHARE_OF_NATIVE_RADIUS = 0.4


def parse_target(text: str, terms: Sequence[str], has_native: bool) -> Target:
    """Read "NAME<VALUE" or "NAME>VALUE"."""
    choices = ["energy", *terms, *_STRUCTURAL, *(_AGAINST_NATIVE if has_native else ())]
    advice = f"Write NAME<VALUE or NAME>VALUE, in nm or kJ/mol, with one of these names: {', '.join(choices)}."
    match = re.fullmatch(r"\s*(\w+)\s*([<>])(.*)", str(text))
    if match is None or not math.isfinite(value := _number(match[3])):
        raise InputError(f"Cannot read the target {text!r}. {advice}")
    name = match[1].lower()
    if name in _AGAINST_NATIVE and not has_native:
        raise InputError(f"The target {text!r} needs a native structure. Give one, or choose another target. {advice}")
    if name not in choices:
        raise InputError(f"The target {text!r} names no observable. {advice}")
    return _target(name, match[2], value)


def default_target(native_radius: float | None, final_energy: float) -> Target:
    """Near the native backbone, on the scale of its radius of gyration, or else below the ensemble's final energy."""
    if native_radius is None:
        return _target("energy", "<", round(final_energy, 1))
    return _target("backbone_rmsd", "<", round(_SHARE_OF_NATIVE_RADIUS * native_radius, 2))


def meets(target: Target, values: np.ndarray) -> np.ndarray:
    return values < target["value"] if target["comparison"] == "<" else values > target["value"]


def target_text(target: Target) -> str:
    return f"{target['observable']}{target['comparison']}{target['value']:g}"


def _target(observable: str, comparison: str, value: float) -> Target:
    return {"observable": observable, "comparison": comparison, "value": float(value)}


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan
