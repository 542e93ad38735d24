"""Ramachandran plots, and the distribution of psi before a proline."""

from collections.abc import Iterator

import numpy as np
from matplotlib.colors import LogNorm

from ..analysis.structures.ramachandran import ANGLES, BIN_WIDTH, Distribution, Ramachandran
from .canvas import Plot, panel
from .curves import draw_band
from .quantities import Quantity
from .style import BLUE, ORANGE

_NAMES = {
    "general": "Other residues",
    "glycine": "Glycine",
    "proline": "Proline",
    "before_proline": "Before proline",
}
_TICKS = range(-180, 181, 90)
_SCALE_IN_PERCENT = (0.003, 30)


def ramachandran_plots(ramachandran: Ramachandran) -> Iterator[Plot]:
    for name, distribution in ramachandran.classes.items():
        label = "All inner residues" if list(ramachandran.classes) == ["general"] else _NAMES[name]
        yield _joint(distribution, f"{label} ({distribution.residues}) at {ramachandran.temperature:.1f} K.")
    if "before_proline" in ramachandran.classes:
        yield _psi(ramachandran)


def _joint(distribution: Distribution, caption: str) -> Plot:
    figure, axes = panel("φ (°)", "ψ (°)")
    percentages = np.ma.masked_equal(100 * distribution.joint.T, 0)
    mesh = axes.pcolormesh(ANGLES, ANGLES, percentages, cmap="YlGnBu", norm=LogNorm(*_SCALE_IN_PERCENT))
    axes.set(xticks=_TICKS, yticks=_TICKS)
    figure.subplots_adjust(right=0.88)
    figure.colorbar(mesh, ax=axes, label="Samples per bin (%)", format="%g", pad=0.03, fraction=0.1).minorticks_off()
    return Plot(figure, caption)


def _psi(ramachandran: Ramachandran) -> Plot:
    figure, axes = panel("ψ (°)", "Probability (% per degree)")
    shares = []
    for name, colour in (("before_proline", ORANGE), ("general", BLUE)):
        if distribution := ramachandran.classes.get(name):
            draw_band(axes, ANGLES, distribution.psi, 100 / BIN_WIDTH, colour, _NAMES[name])
            helical = distribution.helical_psi
            if np.isfinite(helical.value):
                shares.append(f"{_NAMES[name].lower()} {Quantity('', '%', 100).phrase(helical.value, helical.error)}")
    axes.set(xticks=_TICKS, xlim=(-180, 180), ylim=(0, 1.25 * axes.get_ylim()[1]))
    axes.legend()
    caption = f"ψ at {ramachandran.temperature:.1f} K, without Gly and Pro."
    return Plot(figure, f"{caption} In the helical window: {', '.join(shares)}." if shares else caption)
