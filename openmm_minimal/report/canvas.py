"""From a Matplotlib figure to a picture inside the page."""

import base64
import io
import math
from collections.abc import Iterable
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .markup import Markup, element, void_element

_DOTS_PER_INCH = 150
_FAST_PNG = {"compress_level": 4}

# Figure sizes in inches. The page scales them all alike, so that their lettering has one size.
PAGE_WIDTH = 11.6
HALF_WIDTH = (5.65, 3.5)
THIRD_WIDTH = (3.7, 3.0)


class Plot(NamedTuple):
    figure: Figure
    caption: str


def panel(x_label: str, y_label: str, size: tuple[float, float] = THIRD_WIDTH) -> tuple[Figure, Axes]:
    """Margins are fixed in inches, which lines panels up and takes half the time of an automatic layout."""
    width, height = size
    figure = Figure(figsize=size)
    figure.subplots_adjust(left=0.72 / width, right=1 - 0.2 / width, bottom=0.5 / height, top=1 - 0.12 / height)
    return figure, figure.add_subplot(xlabel=x_label, ylabel=y_label)


def legend_beside(axes: Axes, inches: float) -> None:
    axes.figure.subplots_adjust(right=1 - inches / axes.figure.bbox.width * axes.figure.dpi)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1))


def ticks(labels: list[str], most: int) -> tuple[range, list[str]]:
    """Evenly spaced places and their labels."""
    stride = math.ceil(len(labels) / most)
    return range(0, len(labels), stride), labels[::stride]


def embed(plot: Plot, **image_attributes: str) -> Markup:
    png = io.BytesIO()
    plot.figure.savefig(png, format="png", dpi=_DOTS_PER_INCH, metadata={"Software": None}, pil_kwargs=_FAST_PNG)
    source = "data:image/png;base64," + base64.b64encode(png.getvalue()).decode()
    width = f"width: {plot.figure.get_figwidth() / PAGE_WIDTH:.1%}"
    image = void_element("img", src=source, alt=plot.caption, **image_attributes)
    return element("figure", image, element("figcaption", plot.caption), style=width)


def figures(plots: Iterable[Plot], *beside: Markup) -> Markup:
    embedded = [embed(plot) for plot in plots]
    return element("div", *embedded, *beside, class_="figures") if embedded or any(beside) else Markup()
