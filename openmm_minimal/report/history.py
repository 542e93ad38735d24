"""The plot that shows whether a run has settled."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes

from ..analysis.results import Analysis
from ..analysis.statistics.samples import Samples
from ..analysis.statistics.timeseries import window_means
from .canvas import PAGE_WIDTH, Plot, panel
from .quantities import Quantity
from .style import BLUE, GREY, ORANGE


def history_plots(analysis: Analysis, time: Quantity) -> Iterator[Plot]:
    steps, energy = analysis.history.over_time("energy")
    if len(steps) < 2:
        return
    x = time.scale * steps
    figure, axes = panel(time.label, "Mean energy (kJ/mol)", (PAGE_WIDTH, 2.4))
    axes.plot(window_means(x, 1500), window_means(energy, 1500), color=BLUE, alpha=0.3, linewidth=0.6)
    axes.plot(window_means(x), window_means(energy), color=BLUE)
    axes.set_xlim(0, x[-1])
    if analysis.method == "annealing":
        _draw_schedule(axes, analysis.history, time)
        yield Plot(figure, "The energy averaged over all replicas (blue), as the temperature falls (orange).")
        return
    axes.axvspan(0, time.scale * analysis.samples.step[0], color=GREY, alpha=0.15, linewidth=0)
    # The clashes of a random start would flatten the rest.
    kept = energy[steps >= analysis.samples.step[0]]
    if np.ptp(kept) > 0 and energy.max() > kept.max() + np.ptp(kept):
        axes.set_ylim(energy.min(), kept.max() + np.ptp(kept))
    yield Plot(
        figure,
        "The energy averaged over the replicas at all temperatures. The shaded part is dropped as equilibration.",
    )


def _draw_schedule(axes: Axes, history: Samples, time: Quantity) -> None:
    axes.figure.subplots_adjust(right=1 - 0.72 / PAGE_WIDTH)
    schedule = axes.twinx()
    schedule.plot(time.scale * history.step, history.temperatures[history.state], color=ORANGE, drawstyle="steps-pre")
    schedule.set_ylabel("Temperature (K)")
    schedule.spines["right"].set_visible(True)
