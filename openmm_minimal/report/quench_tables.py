"""The entry `quench` of a summary in words, for the terminal and the page alike."""

from typing import Any

from ..analysis.structures.minima import NATIVE_LIKE
from .quantities import Quantity
from .tables import Table

_MOST_CLUSTERS = 10


def distance(value: float, length: Quantity) -> str:
    return f"{value * length.scale:.3g} {length.unit}"


def quench_statements(found: dict[str, Any], length: Quantity) -> list[str]:
    settings, nearest = found["settings"], found["nearest_to_native"]
    reference = "native structure" if nearest else found["rmsd_reference"]
    statements = [
        f"Frames quenched from {settings['temperature']:.1f} K: {settings['frames']}, with {settings['steps']:,} "
        f"annealing steps each. Clusters within {distance(found['cluster_radius'], length)}: {len(found['clusters'])}.",
        f"RMSD and Q compare the backbone with the {reference}.",
    ]
    if nearest:
        rank, limit = found["native_like_rank"], distance(NATIVE_LIKE, length)
        statements += [
            f"The nearest minimum is at {distance(nearest['backbone_rmsd'], length)}, with "
            f"{nearest['energy']:.1f} kJ/mol, in the cluster of rank {nearest['rank']}.",
            f"The lowest cluster within {limit} has rank {rank}."
            if rank
            else f"No cluster's lowest minimum is within {limit}.",
        ]
    return statements


def clusters_table(found: dict[str, Any], length: Quantity) -> Table:
    """The first clusters, and those that the statements name."""
    named = found["native_like_rank"], (found["nearest_to_native"] or {}).get("rank")
    rows = [
        [
            str(cluster["rank"]),
            f"{cluster['energy']:.1f}",
            str(cluster["size"]),
            f"{cluster['backbone_rmsd'] * length.scale:.2f}",
            f"{cluster['q']:.2f}",
            cluster["file"],
        ]
        for cluster in found["clusters"]
        if cluster["rank"] <= _MOST_CLUSTERS or cluster["rank"] in named
    ]
    return [["Rank", "E (kJ/mol)", "Size", length.label, "Q", "File"], *rows]
