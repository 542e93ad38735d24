"""The entries of summary.json on basins."""

from typing import Any

from ..observables.rmsd import rmsd
from ..results import Analysis
from ..structures.basins import Basin, basin_name
from ..structures.clustering import CoreRmsd
from .entries import with_errors
from .structures import over_all_temperatures

BASIN_FOLDER = "basins"


def basin_file(number: int) -> str:
    return f"{BASIN_FOLDER}/{basin_name(number)}.pdb"


def basin_entries(analysis: Analysis) -> dict[str, Any]:
    basins = analysis.equilibrium.basins if analysis.equilibrium else []
    return {
        "basins": [_basin(analysis, number, basin) for number, basin in enumerate(basins, 1)],
        "basin_radius": CoreRmsd.of(analysis.run.topology).radius if basins else None,
    }


def _basin(analysis: Analysis, number: int, basin: Basin) -> dict[str, Any]:
    native, backbone = analysis.references.native, analysis.references.native_backbone
    return {
        "name": basin_name(number),
        "file": basin_file(number),
        **with_errors({"population": over_all_temperatures(analysis.samples, basin.population)}),
        "population_reliable": analysis.is_reliable(basin_name(number)),
        "secondary_structure": basin.secondary_structure,
        "native_rmsd": rmsd(basin.structure, native)[0] if native else None,
        "native_backbone_rmsd": rmsd(basin.structure, backbone)[0] if backbone else None,
    }
