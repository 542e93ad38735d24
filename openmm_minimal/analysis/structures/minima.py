"""Clusters and ranks quenched structures."""

from typing import Any

import mdtraj
import numpy as np

from ...storage import Native, layout
from ...storage.minima import Minima
from ..observables.rmsd import rmsd
from ..observables.similarity import backbone_reference, similarity

CLUSTER_RADIUS = 0.2
NATIVE_LIKE = 0.3


def describe_minima(
    minima: mdtraj.Trajectory, terms: dict[str, np.ndarray], native: Native | None
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """The minima's order by energy, and a table in that order. A minimum's `time` is the frame that it came from.

    `backbone_rmsd` and `q` compare with the native structure, or with the lowest minimum if there is none.
    """
    energy = np.sum(list(terms.values()), axis=0)
    order = np.argsort(energy, kind="stable")
    minima = minima[order]
    distance = rmsd(minima, backbone_reference(minima.topology, native) if native else _backbone(minima, 0))
    return order, {
        "rank": _ranks(minima),
        "frame": minima.time.astype(int),
        **{name: values[order] for name, values in (terms | {"energy": energy}).items()},
        "backbone_rmsd": distance,
        "q": similarity(distance),
    }


def quench_entry(minima: Minima, has_native: bool) -> dict[str, Any]:
    """The entry `quench` of summary.json. A cluster has the numbers of its lowest minimum."""
    table = minima.table

    def row(index: int) -> dict[str, Any]:
        return {name: table[name][index] for name in ("rank", "frame", "energy", "backbone_rmsd", "q")}

    clusters: list[dict[str, Any]] = [
        row(leader) | {"size": size, "file": f"{layout.QUENCH}/{layout.rank_name(rank)}"}
        for rank, leader, size in zip(*np.unique(table["rank"], return_index=True, return_counts=True), strict=True)
    ]
    native_like = [cluster["rank"] for cluster in clusters if has_native and cluster["backbone_rmsd"] < NATIVE_LIKE]
    return {
        "settings": minima.settings,
        "rmsd_reference": "native" if has_native else "lowest minimum",
        "cluster_radius": CLUSTER_RADIUS,
        "nearest_to_native": row(int(table["backbone_rmsd"].argmin())) if has_native else None,
        "native_like_rank": min(native_like, default=None),
        "clusters": clusters,
    }


def _ranks(minima: mdtraj.Trajectory) -> np.ndarray:
    """The lowest minimum that is in no cluster starts the next, and takes all free ones within the radius."""
    ranks = np.zeros(len(minima), int)
    for leader in range(len(minima)):
        if ranks[leader] == 0:
            ranks[(ranks == 0) & (rmsd(minima, _backbone(minima, leader)) < CLUSTER_RADIUS)] = ranks.max() + 1
    return ranks


def _backbone(minima: mdtraj.Trajectory, index: int) -> Native:
    return backbone_reference(minima.topology, Native(np.arange(minima.n_atoms), minima.xyz[index]))
