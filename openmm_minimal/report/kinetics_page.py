"""The page's sections on an ensemble that relaxes in time."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..analysis.kinetics.order import progress
from ..analysis.kinetics.passage import Passage
from ..analysis.kinetics.relaxation import FEWEST_POINTS, changes_clearly
from ..analysis.kinetics.results import Kinetics
from . import kinetics_tables
from .canvas import HALF_WIDTH, Plot, figures, panel
from .curves import draw_band, finish_observable, in_reading_order
from .markup import Markup, bullets, element, note, section, table
from .quantities import time_quantity
from .style import BLUE, GREEN, GREY, ORANGE, PURPLE
from .tables import describe

_REPETITIVE = {"radius_of_gyration", "rmsd", "q", "helix_content", "helical_segments", "folded_fraction"}
_MOST_PLOTS = 12


def kinetics_sections(kinetics: Kinetics, summary: dict[str, Any]) -> list[Markup]:
    survival = (
        [_survival(kinetics.steps, kinetics.passage, summary)] if kinetics.passage and len(kinetics.steps) > 1 else []
    )
    overview = section(
        "First passage and order of events",
        element("p", " ".join(kinetics_tables.passage_statements(summary))),
        element("p", " ".join(kinetics_tables.nucleation_statements(summary))),
        element("p", " ".join(kinetics_tables.order_statements(summary))),
        figures([*survival, *_order_plots(kinetics, summary)]),
        *map(note, kinetics_tables.omitted_averages(summary)),
    )
    return [overview, _relaxation(kinetics, summary) if kinetics.averages else Markup()]


def _relaxation(kinetics: Kinetics, summary: dict[str, Any]) -> Markup:
    refusals = kinetics_tables.omitted_relaxations(summary)
    return section(
        "Relaxation",
        note(
            f"Averages over {kinetics.runs} runs at {summary['temperatures'][0]:.1f} K, started from conformations at "
            f"{summary['kinetics']['start_temperature']:.1f} K. Bands and ± are one standard error over runs. "
            "Dashed lines are single exponentials, drawn where they were fitted."
        ),
        figures(_time_plots(kinetics, summary)),
        table(kinetics_tables.relaxation_table(summary)),
        element("div", "Not fitted:", bullets(refusals), class_="note") if refusals else Markup(),
    )


def _time_plots(kinetics: Kinetics, summary: dict[str, Any]) -> Iterator[Plot]:
    time = time_quantity(summary)
    for key in _plotted(kinetics) if len(kinetics.steps) >= FEWEST_POINTS else []:
        shown = describe(summary, key)
        figure, axes = panel(time.label, shown.label)
        draw_band(axes, time.scale * kinetics.steps, kinetics.averages[key], shown.scale)
        if fit := kinetics.relaxations.get(key):
            steps = np.linspace(fit.first_step, kinetics.steps[-1], 300)
            axes.plot(time.scale * steps, shown.scale * fit.curve(steps), "--", color=ORANGE)
        yield Plot(figure, finish_observable(axes, summary, key, shown))


def _plotted(kinetics: Kinetics) -> list[str]:
    """The energy, the target, and what changes clearly without repeating another curve."""
    keys = in_reading_order(kinetics.averages)
    changing = [key for key in keys if key not in _REPETITIVE and changes_clearly(kinetics.averages[key])]
    changing.sort(key=lambda key: key not in kinetics.relaxations)
    chosen = list(dict.fromkeys(["energy", kinetics.target["observable"], *changing]))[:_MOST_PLOTS]
    return [key for key in keys if key in chosen]


def _survival(steps: np.ndarray, passage: Passage, summary: dict[str, Any]) -> Plot:
    time = time_quantity(summary)
    figure, axes = panel(time.label, "Runs yet to arrive (%)", HALF_WIDTH)
    x, share, error = time.scale * steps, 100 * passage.survival, 100 * passage.survival_error
    axes.fill_between(x, share - error, share + error, step="post", color=BLUE, alpha=0.18, linewidth=0)
    axes.step(x, share, where="post", color=BLUE)
    if passage.mean.value > 0:
        decay = np.exp(-steps * passage.survival[0] / passage.mean.value)
        axes.plot(x, share[0] * decay, "--", color=ORANGE, label="Exponential with the same mean")
        axes.legend()
    axes.set_ylim(0, 103)
    return Plot(figure, "The share of runs that have not yet met the target at any sample.")


def _order_plots(kinetics: Kinetics, summary: dict[str, Any]) -> Iterator[Plot]:
    if kinetics.bonding is None:
        return
    time = time_quantity(summary)
    figure, axes = panel(time.label, "Share of the change made (%)", HALF_WIDTH)
    axes.axhline(100, color=GREY, linewidth=0.8)
    for key, colour in ((kinetics.collapse, GREEN), (kinetics.bonding, PURPLE)):
        if (share := progress(kinetics.averages[key])) is None:
            return
        draw_band(axes, time.scale * kinetics.steps, share, 100, colour, describe(summary, key).name)
    axes.legend(loc="lower right")
    yield Plot(figure, "Collapse and hydrogen bonds, each from its mean at step 0 to that over the last fifth.")
