"""The page's section on basins."""

from typing import Any

from ..analysis.results import Analysis
from ..analysis.structures.basins import LEAST_POPULATION, Basin
from ..analysis.thermodynamics.averages import Thermodynamics
from ..core.units import ANGSTROM
from . import basin_tables
from .canvas import Plot, figures, panel
from .curves import draw_band
from .markup import Markup, element, note, section, table
from .molecule import draw_trace
from .quantities import LENGTH
from .style import CYCLE


def basin_section(analysis: Analysis, summary: dict[str, Any]) -> Markup:
    remarks = map(note, basin_tables.remarks(summary))
    if analysis.equilibrium is None or not (basins := analysis.equilibrium.basins):
        return section("Basins", *remarks)
    results, entries = analysis.equilibrium.thermodynamics, summary["basins"]
    pictures = [
        Plot(draw_trace(basin.structure, analysis.references.side_chains), f"Basin {number}, saved as {entry['file']}.")
        for number, (basin, entry) in enumerate(zip(basins, entries, strict=True), 1)
    ]
    ring = summary["sequence"].startswith("cyclo(")
    frayed = "" if ring else ", leaving out a quarter of the residues at the ends, which may fray"
    method = (
        f"The folds that hold {LEAST_POPULATION:.0%} of the chains at some temperature. A frame belongs to the nearest "
        f"one within a CA RMSD of {summary['basin_radius'] / ANGSTROM:.1f} Å{frayed}. "
        "Pictures and files show a typical member."
    )
    if entries[0]["native_backbone_rmsd"] is not None:
        method += " Its distance to the native structure is the backbone RMSD."
    several = len(results.temperatures) > 1
    populations = element("details", element("summary", "Table"), table(basin_tables.populations_table(summary)))
    return section(
        "Basins",
        note(method),
        table(basin_tables.overview_table(summary, LENGTH), "numbers letters"),
        figures([*([_populations(basins, results)] if several else []), *pictures]),
        populations if several else Markup(),
        *remarks,
    )


def _populations(basins: list[Basin], results: Thermodynamics) -> Plot:
    figure, axes = panel("Temperature (K)", "Population (%)")
    for number, (basin, colour) in enumerate(zip(basins, CYCLE, strict=False), 1):
        draw_band(axes, results.grid, basin.curve, 100, colour, f"Basin {number}")
        axes.plot(results.temperatures, 100 * basin.population.value, "o", color=colour)
    axes.set_ylim(0, min(100, axes.get_ylim()[1]))
    axes.legend()
    return Plot(figure, "The basins' populations. Bands are one standard error.")
