"""Which topics matter for a run. The page and the terminal show those; summary.json has everything."""

from typing import Any

_LEAST_HELIX = 0.3
_LEAST_STRAND = 0.05
_LEAST_OVERLAP = 0.3
_DOMINANT = 0.5

COLUMNS = {
    "helix": ("helicity", "helical_segments", "segments_if_helical", "zimm_bragg_s", "zimm_bragg_sigma"),
    "strands": ("hairpin_fraction",),
    "overlap": ("overlap", "overlap_fluctuation"),
    "contacts": ("native_contacts", "folded_fraction"),
    "oligomers": ("largest_oligomer", "parallel_bonds", "antiparallel_bonds"),
}


def highest(summary: dict[str, Any], key: str) -> float:
    """An average's greatest value over the temperatures, or over time in kinetics; 0 without any."""
    averages = summary["kinetics"]["averages"] if summary["kinetics"] else summary
    return max((value for value in averages.get(key, []) if value is not None), default=0)


def mostly_helix(summary: dict[str, Any]) -> bool:
    """Whether the Zimm-Bragg model describes the main transition."""
    return highest(summary, "helicity") >= _DOMINANT


def topics(summary: dict[str, Any]) -> list[str]:
    """Keys of `COLUMNS`.

    Without a native, contacts matter if they are all that the model has, or if they mark a dominant fold that is not
    just a helix.
    """
    helix = max(highest(summary, "helicity"), highest(summary, "helix_fraction")) >= _LEAST_HELIX
    strands = max(highest(summary, "strand_fraction"), highest(summary, "hairpin_fraction")) >= _LEAST_STRAND
    reference = summary["contacts"] and summary["contacts"]["reference"]
    dominant = reference == "cluster" and summary["representative"]["population"] >= _DOMINANT
    beads = reference and "dssp_helix" not in summary and not summary["kinetics"]
    wanted = {
        "helix": helix,
        "strands": strands,
        "overlap": summary["overlap_reference"] == "model" or highest(summary, "overlap") >= _LEAST_OVERLAP,
        "contacts": reference == "native" or beads or (dominant and (strands or not helix)),
        "oligomers": summary["chains"] > 1,
    }
    return [topic for topic, shown in wanted.items() if shown]
