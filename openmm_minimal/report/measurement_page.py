"""The page's sections on what experiments would measure, and on a user's own melting curve."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib import colormaps

from ..analysis.experiment import Comparison
from ..analysis.results import Analysis
from .canvas import HALF_WIDTH, Plot, figures, legend_beside, panel, ticks
from .curves import curve_plots, draw_band
from .markup import Markup, element, note, section, table
from .measurement_tables import DICHROISM, couplings_table, experiment_statements
from .quantities import OBSERVABLES
from .style import ORANGE
from .tables import averages_table
from .topics import topics

_MOST_RESIDUE_TICKS = 28


def experiment_section(comparison: Comparison | None, summary: dict[str, Any]) -> Markup:
    if comparison is None:
        return Markup()
    statements = (element("p", text) for text in experiment_statements(summary))
    return section("Against experiment", *statements, figures([_experiment_plot(comparison)]))


def measurement_section(analysis: Analysis, summary: dict[str, Any]) -> Markup:
    plotted = DICHROISM if "helix" in topics(summary) else ()
    curves = curve_plots(analysis, summary, *([key] for key in plotted), size=HALF_WIDTH)
    couplings = table(couplings_table(summary))
    return section(
        "Predicted measurements",
        note("Bands, bars and ± are one standard error of the sampling. The model's own error is usually far larger."),
        figures([*curves, *_coupling_plots(summary), _kratky_plot(summary)]),
        table(averages_table(summary, {key: OBSERVABLES[key] for key in DICHROISM})),
        element("details", element("summary", "³J(HN, HA) in Hz"), couplings) if couplings else Markup(),
    )


def _experiment_plot(comparison: Comparison) -> Plot:
    (quantity, temperatures, values, errors), grid, _, curve = comparison
    shown = OBSERVABLES[quantity]
    figure, axes = panel("Temperature (K)", shown.label, HALF_WIDTH)
    if curve and len(grid) > 1:
        draw_band(axes, grid, curve, shown.scale, label="simulated")
    elif curve:
        axes.errorbar(grid, shown.scale * curve.value, shown.scale * curve.error, fmt="o", label="simulated")
    axes.errorbar(temperatures, shown.scale * values, shown.scale * errors, fmt="s", color=ORANGE, label="measured")
    axes.legend()
    return Plot(figure, "The measured curve, with any errors that its file gives, over the simulated one.")


def _profiles(summary: dict[str, Any], key: str) -> Iterator[tuple[np.ndarray, np.ndarray, dict[str, Any]]]:
    """The values, errors and look of an average at the lowest, a middle and the highest temperature."""
    known = np.flatnonzero(summary["samples"])
    shown = np.unique(known[[0, len(known) // 2, -1]])
    for index, colour in zip(shown, colormaps["plasma"](np.linspace(0, 0.8, len(shown))), strict=True):
        values, errors = (np.array(summary[key + end][index], float) for end in ("", "_error"))
        yield values, errors, {"color": colour, "label": f"{summary['temperatures'][index]:.0f} K"}


def _coupling_plots(summary: dict[str, Any]) -> Iterator[Plot]:
    if "j_hn_ha" not in summary:
        return
    figure, axes = panel("", "³J(HN, HA) (Hz)", HALF_WIDTH)
    for values, errors, look in _profiles(summary, "j_hn_ha"):
        axes.errorbar(range(len(values)), values, errors, fmt="o-", **look)
    axes.set_xticks(*ticks(summary["j_hn_ha_residues"], _MOST_RESIDUE_TICKS), rotation=90, fontsize=7.5)
    legend_beside(axes, 1.0)
    yield Plot(figure, "NMR couplings by Karplus's relation: about 4 Hz in a helix, and 8 to 10 Hz in a strand.")


def _kratky_plot(summary: dict[str, Any]) -> Plot:
    figure, axes = panel("q (1/nm)", "q² I(q) / I(0) (1/nm²)", HALF_WIDTH)
    q = np.array(summary["saxs_q"])
    for values, errors, look in _profiles(summary, "saxs_intensity"):
        axes.errorbar(q, q**2 * values, q**2 * errors, **look)
    legend_beside(axes, 1.0)
    return Plot(
        figure,
        "Small-angle X-ray scattering of single chains, as a Kratky plot. It is Debye's sum over residues, without "
        "the displaced water or a hydration shell.",
    )
