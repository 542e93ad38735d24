"""Plots of free energies."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..analysis.thermodynamics.entropy import Entropy
from ..analysis.thermodynamics.free_energy import Landscape
from ..core.units import BOLTZMANN
from .canvas import HALF_WIDTH, Plot, panel
from .curves import draw_band
from .findings import barrier_statement
from .quantities import Quantity
from .style import RED
from .tables import describe

_DEPTH_IN_KT = 8


def landscape_plots(landscapes: dict[str, Landscape], summary: dict[str, Any]) -> Iterator[Plot]:
    for landscape in landscapes.values():
        yield _profile(landscape, summary) if len(landscape.axes) == 1 else _surface(landscape, summary)


def entropy_plot(entropy: Entropy) -> Plot:
    figure, axes = panel("Energy (kJ/mol)", "Entropy S / k", HALF_WIDTH)
    draw_band(axes, entropy.energy, entropy.entropy)
    return Plot(figure, "The logarithm of the density of states, up to a constant. Its slope is 1 / kT.")


def _profile(landscape: Landscape, summary: dict[str, Any]) -> Plot:
    ((key, centres),) = landscape.axes.items()
    shown = describe(summary, key)
    figure, axes = panel(shown.label, "Free energy (kT)", HALF_WIDTH)
    draw_band(axes, shown.scale * centres, landscape.free_energy, 1 / (BOLTZMANN * landscape.temperature))
    top = min(axes.get_ylim()[1], _DEPTH_IN_KT)
    axes.set_ylim(-0.1 * top, top)
    place = (
        "the heat-capacity peak"
        if landscape.temperature == summary["melting_temperature"]
        else "the lowest temperature"
    )
    caption = f"The free-energy profile at {landscape.temperature:.1f} K, {place}."
    barrier = (barrier_statement(summary) or "No barrier stands clear of the errors.") if key == "energy" else None
    return Plot(figure, " ".join(filter(None, [caption, _minima(landscape, summary), barrier])))


def _surface(landscape: Landscape, summary: dict[str, Any]) -> Plot:
    x, y = (describe(summary, key) for key in landscape.axes)
    x_centres, y_centres = landscape.axes.values()
    figure, axes = panel(x.label, y.label, HALF_WIDTH)
    height = landscape.free_energy.value.T / (BOLTZMANN * landscape.temperature)
    visible = np.ma.masked_where(~(height < _DEPTH_IN_KT), height)
    mesh = axes.pcolormesh(x.scale * x_centres, y.scale * y_centres, visible, cmap="YlGnBu_r", vmax=_DEPTH_IN_KT)
    figure.colorbar(mesh, ax=axes, label="Free energy (kT)", pad=0.03, fraction=0.1)
    for number, minimum in enumerate(landscape.minima, 1):
        x_best, y_best = minimum.position.values()
        point = x.scale * x_best.value, y.scale * y_best.value
        axes.plot(*point, "o", color=RED, markeredgecolor="white", markersize=11)
        axes.text(*point, str(number), color="white", fontsize=7.5, ha="center", va="center_baseline")
    return Plot(figure, f"Free energy at {landscape.temperature:.1f} K. {_minima(landscape, summary)}")


def _minima(landscape: Landscape, summary: dict[str, Any]) -> str:
    in_kt = Quantity("height", "kT", 1 / (BOLTZMANN * landscape.temperature))
    places: list[str] = []
    for position, height in landscape.minima:
        shown = {key: describe(summary, key) for key in position}
        place = ", ".join(f"{shown[key].name} {shown[key].phrase(x.value, x.error)}" for key, x in position.items())
        places.append(f"{place}, higher by {in_kt.phrase(height.value, height.error)}" if places else place)
    if len(places) == 1:
        return f"Minimum: {places[0]}."
    return f"Minima: {'; '.join(f'({number}) {place}' for number, place in enumerate(places, 1))}."
