"""Plots of free energies."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..analysis.free_energy import Landscape
from ..analysis.results import Findings
from ..units import BOLTZMANN
from .canvas import HALF_WIDTH, Plot, panel
from .curves import draw_band
from .style import RED
from .tables import describe

_DEPTH_IN_KT = 8


def landscape_plots(findings: Findings, summary: dict[str, Any]) -> Iterator[Plot]:
    for found in findings.landscapes.values():
        yield _profile(found, summary) if len(found.axes) == 1 else _surface(found, summary)


def _profile(found: Landscape, summary: dict[str, Any]) -> Plot:
    ((key, centres),) = found.axes.items()
    shown = describe(summary, key)
    figure, axes = panel(shown.label, "Free energy (kT)", HALF_WIDTH)
    draw_band(axes, shown.scale * centres, found.free_energy, 1 / (BOLTZMANN * found.temperature))
    place = (
        "the heat-capacity peak" if found.temperature == summary["melting_temperature"] else "the lowest temperature"
    )
    return Plot(figure, f"The free-energy profile at {found.temperature:.1f} K, {place}.")


def _surface(found: Landscape, summary: dict[str, Any]) -> Plot:
    x, y = (describe(summary, key) for key in found.axes)
    x_centres, y_centres = found.axes.values()
    figure, axes = panel(x.label, y.label, HALF_WIDTH)
    height = found.free_energy.value.T / (BOLTZMANN * found.temperature)
    visible = np.ma.masked_where(~(height < _DEPTH_IN_KT), height)
    mesh = axes.pcolormesh(x.scale * x_centres, y.scale * y_centres, visible, cmap="YlGnBu_r", vmax=_DEPTH_IN_KT)
    figure.colorbar(mesh, ax=axes, label="Free energy (kT)", pad=0.03, fraction=0.1)
    x_best, y_best = found.minimum.values()
    axes.plot(x.scale * x_best.value, y.scale * y_best.value, "o", color=RED, markeredgecolor="white", markersize=7)
    return Plot(
        figure,
        f"Free energy at {found.temperature:.1f} K. The dot marks its minimum, where the {x.name} is "
        f"{x.format(x_best.value, x_best.error)} {x.unit}.",
    )
