"""Maps of per-residue averages against temperature."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from .canvas import HALF_WIDTH, Plot, panel

_MAPS = {"dssp_helix": ("helix", "Purples"), "dssp_strand": ("strand", "Oranges")}
_MOST_RESIDUE_TICKS = 32
_MOST_TEMPERATURE_TICKS = 12


def residue_plots(summary: dict[str, Any]) -> Iterator[Plot]:
    temperatures = [f"{temperature:.0f}" for temperature in summary["temperatures"]]
    for key, (name, colours) in _MAPS.items():
        if key not in summary:
            continue
        figure, axes = panel("", "Temperature (K)", HALF_WIDTH)
        percentages = 100 * np.array(summary[key], float)
        image = axes.imshow(percentages, cmap=colours, vmin=0, vmax=100, origin="lower", aspect="auto")
        axes.set_xticks(*_ticks(summary["residues"], _MOST_RESIDUE_TICKS), rotation=90, fontsize=7.5)
        axes.set_yticks(*_ticks(temperatures, _MOST_TEMPERATURE_TICKS))
        figure.colorbar(image, ax=axes, label=f"{name.capitalize()} (%)", pad=0.03, fraction=0.12)
        yield Plot(figure, f"How often DSSP calls each residue {name}.")


def _ticks(labels: list[str], most: int) -> tuple[range, list[str]]:
    stride = math.ceil(len(labels) / most)
    return range(0, len(labels), stride), labels[::stride]
