"""The entry `quench` of a summary in words, for the terminal and the page alike."""

from typing import Any

from ..analysis.structures.minima import NATIVE_LIKE
from .quantities import Quantity
from .tables import Table

_MOST_CLUSTERS = 10


def distance(value: float, length: Quantity) -> str:
    return f"{value * length.scale:.3g} {length.unit}"


def quench_statements(quench: dict[str, Any], length: Quantity) -> list[str]:
    settings, nearest = quench["settings"], quench["nearest_to_native"]
    reference = "native structure" if nearest else quench["rmsd_reference"]
    statements = [
        f"Frames quenched from {settings['temperature']:.1f} K: {settings['frames']}, with {settings['steps']:,} "
        f"annealing steps each. Clusters within {distance(quench['cluster_radius'], length)}: "
        f"{len(quench['clusters'])}.",
        f"RMSD and Q compare the backbone with the {reference}.",
    ]
    if nearest:
        rank, limit = quench["native_like_rank"], distance(NATIVE_LIKE, length)
        statements += [
            f"The nearest minimum is at {distance(nearest['backbone_rmsd'], length)}, with "
            f"{nearest['energy']:.1f} kJ/mol, in the cluster of rank {nearest['rank']}.",
            f"The lowest cluster within {limit} has rank {rank}."
            if rank
            else f"No cluster's lowest minimum is within {limit}.",
        ]
    return statements


def clusters_table(quench: dict[str, Any], length: Quantity) -> Table:
    """The first clusters, and those that the statements name."""
    named = quench["native_like_rank"], (quench["nearest_to_native"] or {}).get("rank")
    rows = [
        [
            str(cluster["rank"]),
            f"{cluster['energy']:.1f}",
            str(cluster["size"]),
            f"{cluster['backbone_rmsd'] * length.scale:.2f}",
            f"{cluster['q']:.2f}",
            cluster["file"],
        ]
        for cluster in quench["clusters"]
        if cluster["rank"] <= _MOST_CLUSTERS or cluster["rank"] in named
    ]
    return [["Rank", "E (kJ/mol)", "Size", length.label, "Q", "File"], *rows]
