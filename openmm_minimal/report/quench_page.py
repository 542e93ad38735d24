"""The page's section on quenched structures."""

from typing import Any

import numpy as np

from ..analysis.structures.minima import NATIVE_LIKE
from ..storage.minima import Minima
from .canvas import HALF_WIDTH, Plot, figures, panel
from .markup import Markup, element, section, table
from .molecule import draw_molecule
from .quantities import OBSERVABLES
from .quench_tables import clusters_table, distance, quench_statements
from .style import BLUE, GREY, RED

_LENGTH = OBSERVABLES["rmsd"]


def quench_section(minima: Minima, quench: dict[str, Any]) -> Markup:
    pictured = {1: "the lowest minimum"}
    if quench["native_like_rank"] not in (None, 1):
        pictured[quench["native_like_rank"]] = (
            f"the lowest within {distance(NATIVE_LIKE, _LENGTH)} of the native structure"
        )
    overview = figures([_scatter(minima, quench, list(pictured))], table(clusters_table(quench, _LENGTH)))
    pictures = (_picture(minima, quench, rank, role) for rank, role in pictured.items())
    return section(
        "Quenched structures", element("p", " ".join(quench_statements(quench, _LENGTH))), overview, figures(pictures)
    )


def _scatter(minima: Minima, quench: dict[str, Any], marked: list[int]) -> Plot:
    figure, axes = panel(f"Q against the {quench['rmsd_reference']}", "Energy (kJ/mol)", HALF_WIDTH)
    axes.plot(minima.table["q"], minima.table["energy"], "o", color=GREY, alpha=0.5, markeredgewidth=0)
    axes.plot(*([cluster[key] for cluster in quench["clusters"]] for key in ("q", "energy")), "o", color=BLUE)
    for rank in marked:
        point = tuple(quench["clusters"][rank - 1][key] for key in ("q", "energy"))
        axes.plot(*point, "o", color=RED, markersize=6)
        axes.annotate(f"rank {rank}", point, (-6, 0), textcoords="offset points", ha="right", va="center", color=RED)
    axes.set_xlim(min(axes.get_xlim()[0] - 0.1, 0.5), 1.02)
    return Plot(figure, "Each cluster's lowest minimum (blue, or red if pictured below) and its other minima (grey).")


def _picture(minima: Minima, quench: dict[str, Any], rank: int, role: str) -> Plot:
    cluster = quench["clusters"][rank - 1]
    caption = f"Rank {rank}, {role}: {cluster['energy']:.1f} kJ/mol"
    if quench["nearest_to_native"]:
        caption += f", backbone RMSD {distance(cluster['backbone_rmsd'], _LENGTH)}"
    structure = minima.structures[int(np.argmax(minima.table["rank"] == rank))]
    return Plot(draw_molecule(structure), f"{caption}. Saved as {cluster['file']}.")
