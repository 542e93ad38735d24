"""A mutation scan as the content of its summary.json: kJ/mol and K, with None for what is unknown."""

import math
from typing import Any

import mdtraj
import numpy as np

from ...core.errors import InputError
from ...molecule.sequence import CanonicalText, parse_sequence
from ...storage import BatchDirectory, RunDirectory
from ...storage.batch import Progress, Record
from ...storage.manifest import ScanRecord
from ..diagnostics import RunLength
from ..observables.residues import amino_acids, atoms_named
from ..structures.clustering import CoreRmsd
from ..thermodynamics.stability import Stability, stability
from .basins import basin_file
from .entries import plain, with_errors

COMPARED = ("folding_free_energy", "melting_temperature", "cd_helix_fraction")
SIGNIFICANT_ERRORS = 2


def summarize_scan(batch: BatchDirectory) -> dict[str, Any]:
    """The first record is the parent."""
    scan, progress = batch.manifest["scan"], list(map(batch.progress, batch.records))
    fold, state = _folded_state(batch, scan, progress[0])
    parent, *variants = (
        _entry(batch, record, own, fold, scan["temperature"])
        for record, own in zip(batch.records, progress, strict=True)
    )
    ring = bool(parse_sequence(CanonicalText(batch.records[0].text)).rings)
    return plain(
        {
            **{key: batch.manifest.get(key) for key in ("model", "model_options", "edited_from")},
            "temperature": scan["temperature"],
            "folded_state": None if fold is None else state | {"radius": CoreRmsd(len(fold), ring).radius},
            "parent": parent,
            "variants": {variant["name"]: variant | _changes(variant, parent) for variant in variants},
        }
    )


def _folded_state(
    batch: BatchDirectory, scan: ScanRecord, parent: Progress
) -> tuple[np.ndarray | None, dict[str, Any]]:
    """The CA atoms of the native structure, or else of the parent's first basin, and where they are from."""
    if scan["native_alpha_carbons"] is not None:
        state = {"native": True, "source": scan["native_source"], "secondary_structure": None}
        return np.array(scan["native_alpha_carbons"]), state
    if not parent.summary.get("basins"):
        return None, {}
    name = f"{batch.records[0].folder}/{basin_file(1)}"
    try:
        structure = mdtraj.load_pdb(str(batch.path / name), standard_names=False)
    except (OSError, ValueError, IndexError, AttributeError) as error:
        raise InputError(f"{batch.path / name} is missing or damaged. `analyze` writes it anew.") from error
    state = {"native": False, "source": name, "secondary_structure": parent.summary["basins"][0]["secondary_structure"]}
    return structure.xyz[0, atoms_named(amino_acids(structure.topology), "CA")], state


def _entry(
    batch: BatchDirectory, record: Record, progress: Progress, fold: np.ndarray | None, temperature: float
) -> dict[str, Any]:
    (status, summary, error), result, warnings, needed = progress, Stability({}, []), [], None
    if summary:
        try:
            run = RunDirectory(batch.path / record.folder)
            result, length = stability(run, fold, temperature), RunLength.of(run)
            warnings = list(map(length.warning, result.problems))
            needed = length.needed_for(result.problems)
            if summary["melting_temperature"] and not summary["melting_temperature_reliable"]:
                warnings.append("The melting temperature is unreliable. The run's own report says why.")
        except InputError as failure:
            status, error = "failed", str(failure)
    entry: dict[str, Any] = {"name": record.name, "folder": record.folder, "sequence": record.text, "status": status}
    entry |= {
        "steps": summary.get("steps"),
        **with_errors({"folded_fraction": result.estimates.get("folded_fraction")}),
    }
    for key in COMPARED:
        if key == "melting_temperature":
            entry |= {key + end: summary.get(key + end) for end in ("", "_error", "_reliable")}
        else:
            sound = not any(problem.concerns(key) for problem in result.problems)
            entry |= with_errors({key: result.estimates.get(key)}) | {
                f"{key}_reliable": key in result.estimates and sound
            }
    return plain(entry | {"warnings": warnings, "steps_needed": needed, "error": error})


def _changes(variant: dict[str, Any], parent: dict[str, Any]) -> dict[str, Any]:
    """Variant less parent. The runs are independent, so their errors add in quadrature."""
    changes: dict[str, Any] = {}
    for key in COMPARED:
        values, errors = ([entry[key + end] for entry in (variant, parent)] for end in ("", "_error"))
        change = None if None in values else values[0] - values[1]
        error = None if change is None or None in errors else math.hypot(*errors)
        changes |= {
            f"{key}_change": change,
            f"{key}_change_error": error,
            f"{key}_change_significant": None
            if change is None or error is None
            else abs(change) > SIGNIFICANT_ERRORS * error,
            f"{key}_change_reliable": bool(variant[f"{key}_reliable"] and parent[f"{key}_reliable"]),
        }
    return changes
