"""The condition under which a run counts as folded."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import mdtraj
import numpy as np

from ...core.errors import InputError
from ...molecule.peptide import Peptide
from ...storage import Native
from ..observables.distances import image_chains
from ..observables.helix import Window
from ..observables.recorded import frame_observables
from ..structures.frames import Observer, observers
from ..structures.references import References, make_references

Target = dict[str, Any]
"""`observable`, `comparison` ("<" or ">") and `value`, in nm or kJ/mol."""
TargetTest = Callable[[mdtraj.Trajectory, Mapping[str, np.ndarray]], np.ndarray]
"""From frames and their energy columns (each term, and `energy`) to whether each frame meets a target."""

_STRUCTURAL = (
    "radius_of_gyration",
    "backbone_radius_of_gyration",
    "helix_fraction",
    "helix_content",
    "helicity",
    "hairpin_fraction",
    "largest_oligomer",
    "strand_fraction",
)
_AGAINST_NATIVE = ("rmsd", "backbone_rmsd", "q")
_AGAINST_FOLD = ("overlap", "native_contacts")
_SHARE_OF_NATIVE_RADIUS = 0.4
_FOLDED_OVERLAP = 0.97  # for ten residues this is an overlap of 1, as van Giessen and Straub ask


def parse_target(text: str, terms: Sequence[str], has_native: bool, has_reference: bool = False) -> Target:
    """Read "NAME<VALUE" or "NAME>VALUE". `has_reference` says that the model has a reference fold."""
    choices = ["energy", *terms, *_STRUCTURAL]
    choices += [*(_AGAINST_NATIVE if has_native else ()), *(_AGAINST_FOLD if has_native or has_reference else ())]
    advice = f"Write NAME<VALUE or NAME>VALUE, in nm or kJ/mol, with one of these names: {', '.join(choices)}."
    match = re.fullmatch(r"\s*(\w+)\s*([<>])(.*)", str(text))
    if match is None or not math.isfinite(value := _number(match[3])):
        raise InputError(f"Cannot read the target {text!r}. {advice}")
    name = match[1].lower()
    if name not in choices and name in _AGAINST_NATIVE + _AGAINST_FOLD:
        raise InputError(f"The target {text!r} needs a native structure. Give one, or choose another target. {advice}")
    if name not in choices:
        raise InputError(f"The target {text!r} names no observable. {advice}")
    return _target(name, match[2], value)


def fold_target(references: References) -> Target | None:
    """The default where there is a fold: near the native backbone, on the scale of its size, or else the model's."""
    if references.native_radius is not None:
        return _target("backbone_rmsd", "<", round(_SHARE_OF_NATIVE_RADIUS * references.native_radius, 2))
    return _target("overlap", ">", _FOLDED_OVERLAP) if references.fold else None


def energy_target(final_energy: float) -> Target:
    """The default otherwise: below the ensemble's final energy."""
    return _target("energy", "<", round(final_energy, 1))


def target_test(
    target: Target | None,
    topology: mdtraj.Topology,
    native: Native | None,
    reference: Peptide | None,
    helix_window: Window | None,
    contact_cutoffs: np.ndarray | None = None,
) -> TargetTest:
    """Judges frames of the recorded topology as the analysis will. Without a target, it takes the default."""
    references = make_references(topology, native, reference, helix_window, contact_cutoffs)
    goal = target or fold_target(references)
    if goal is None:
        raise InputError("Runs cannot stop at a target that is not known beforehand. Give a target or a native.")
    name = goal["observable"]
    if name not in _STRUCTURAL + _AGAINST_NATIVE + _AGAINST_FOLD:
        return lambda frames, energies: meets(goal, energies)
    # Which observables are defined depends on the atoms, and not on where they are.
    probe = mdtraj.Trajectory(np.random.default_rng(0).normal(size=(1, topology.n_atoms, 3)), topology)
    candidates: list[Observer] = [lambda frames: {**frame_observables(frames, helix_window)}, *observers(references)]
    observe = next((observe for observe in candidates if observe(probe).get(name) is not None), None)
    if observe is None:
        raise InputError(f"The target {target_text(goal)} is undefined for this chain and model. Choose another.")
    return lambda frames, energies: meets(goal, observe(image_chains(frames)))


def meets(target: Target, observables: Mapping[str, Any]) -> np.ndarray:
    """The mirror image of a fold has its overlap, but has not folded."""
    values = np.asarray(observables[target["observable"]])
    if target["comparison"] == "<":
        return values < target["value"]
    return (values > target["value"]) & (~observables["mirrored"] if target["observable"] == "overlap" else True)


def target_text(target: Target) -> str:
    return f"{target['observable']}{target['comparison']}{target['value']:g}"


def _target(observable: str, comparison: str, value: float) -> Target:
    return {"observable": observable, "comparison": comparison, "value": float(value)}


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan
