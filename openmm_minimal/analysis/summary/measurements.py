"""The entries of summary.json that go with predicted measurements, and those of a user's experiment."""

from typing import Any

import numpy as np

from ..experiment import Comparison
from ..observables.couplings import coupling_labels
from ..observables.scattering import WAVENUMBERS
from ..results import Analysis
from .entries import with_errors


def measurement_entries(analysis: Analysis) -> dict[str, Any]:
    frame = analysis.representative.structure if analysis.representative else None
    return {
        "j_hn_ha_residues": [] if frame is None else coupling_labels(frame),
        "saxs_q": WAVENUMBERS,
        "experiment": _experiment(analysis.comparison) if analysis.comparison else None,
    }


def _experiment(comparison: Comparison) -> dict[str, Any]:
    experiment, predicted = comparison.experiment, comparison.predicted
    inside = np.isfinite(predicted.value)
    differences = predicted.replicates[:, inside] - experiment.values[inside]
    rms = predicted.derive(np.sqrt(np.square(differences).mean(axis=1))) if inside.any() else None
    return {
        "quantity": experiment.quantity,
        "compared_with": comparison.source,
        "temperatures": experiment.temperatures,
        "measured": experiment.values,
        "measured_error": experiment.errors,
        **with_errors({"predicted": predicted, "rms_difference": rms}),
    }
