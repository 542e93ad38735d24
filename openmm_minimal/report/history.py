"""The plot that shows whether a run has settled."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes

from ..analysis.results import Analysis
from ..analysis.samples import Samples
from ..analysis.timeseries import window_means
from .canvas import PAGE_WIDTH, Plot, panel
from .style import BLUE, GREY, ORANGE


def history_plots(analysis: Analysis) -> Iterator[Plot]:
    steps, energy = analysis.history.over_time("energy")
    if len(steps) < 2:
        return
    millions = steps / 1e6
    figure, axes = panel("Steps per replica (millions)", "Mean energy (kJ/mol)", (PAGE_WIDTH, 2.4))
    axes.plot(window_means(millions, 1500), window_means(energy, 1500), color=BLUE, alpha=0.3, linewidth=0.6)
    axes.plot(window_means(millions), window_means(energy), color=BLUE)
    axes.set_xlim(0, millions[-1])
    if analysis.method == "annealing":
        _draw_schedule(axes, analysis.history)
        yield Plot(figure, "The energy averaged over all replicas (blue), as the temperature falls (orange).")
        return
    axes.axvspan(0, analysis.samples.step[0] / 1e6, color=GREY, alpha=0.15, linewidth=0)
    # The clashes of a random start would flatten the rest.
    kept = energy[steps >= analysis.samples.step[0]]
    if np.ptp(kept) > 0 and energy.max() > kept.max() + np.ptp(kept):
        axes.set_ylim(energy.min(), kept.max() + np.ptp(kept))
    yield Plot(figure, "The energy averaged over all replicas. The shaded part is dropped as equilibration.")


def _draw_schedule(axes: Axes, history: Samples) -> None:
    axes.figure.subplots_adjust(right=1 - 0.72 / PAGE_WIDTH)
    schedule = axes.twinx()
    schedule.plot(history.step / 1e6, history.temperatures[history.state], color=ORANGE, drawstyle="steps-pre")
    schedule.set_ylabel("Temperature (K)")
    schedule.spines["right"].set_visible(True)
