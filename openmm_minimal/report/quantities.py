"""How each quantity is named and scaled for a reader."""

import math
from typing import Any, NamedTuple

from ..core.units import ANGSTROM

MISSING = "-"
_NEGLIGIBLE_SHARE = 1e-4


class Quantity(NamedTuple):
    """`scale` converts the summary's number to `unit`."""

    name: str
    unit: str = ""
    scale: float = 1.0

    @property
    def label(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    @property
    def in_nm(self) -> "Quantity":
        """As a terminal shows it."""
        return self._replace(unit="nm", scale=1.0) if self.unit == "Å" else self

    def phrase(self, value: float | None, error: float | None) -> str:
        return f"{self.format(value, error)} {self.unit}".rstrip().replace(" %", "%")

    def format(self, value: float | None, error: float | None) -> str:
        if self.unit == "%" and value is not None and abs(value) + (error or 0) < _NEGLIGIBLE_SHARE:
            return "0"
        return with_error(*(None if number is None else number * self.scale for number in (value, error)))


LENGTH = Quantity("Length", "Å", 1 / ANGSTROM)
SHARE = Quantity("Share", "%", 100)

OBSERVABLES = {
    "heat_capacity": Quantity("Heat capacity", "kJ/mol/K"),
    "energy": Quantity("Energy", "kJ/mol"),
    "helix_fraction": Quantity("Helical residues", "%", 100),
    "helix_content": Quantity("Helix content", "%", 100),
    "helicity": Quantity("Helicity", "%", 100),
    "cd_helix_fraction": Quantity("Helix by CD", "%", 100),
    "ellipticity_222": Quantity("[θ]222", "10³ deg cm²/dmol", 1e-3),
    "helical_segments": Quantity("Helical segments"),
    "segments_if_helical": Quantity("Segments, if any"),
    "zimm_bragg_s": Quantity("Zimm-Bragg s"),
    "zimm_bragg_sigma": Quantity("Zimm-Bragg σ"),
    "strand_fraction": Quantity("Strand residues", "%", 100),
    "hairpin_fraction": Quantity("Hairpin", "%", 100),
    "radius_of_gyration": Quantity("Radius of gyration", "Å", 1 / ANGSTROM),
    "backbone_radius_of_gyration": Quantity("Backbone Rg", "Å", 1 / ANGSTROM),
    "rmsd": Quantity("RMSD", "Å", 1 / ANGSTROM),
    "backbone_rmsd": Quantity("Backbone RMSD", "Å", 1 / ANGSTROM),
    "q": Quantity("Q"),
    "overlap": Quantity("Overlap χ"),
    "overlap_fluctuation": Quantity("Fluctuation Δχ"),
    "native_contacts": Quantity("Native contacts"),
    "folded_fraction": Quantity("Folded", "%", 100),
    "largest_oligomer": Quantity("Largest oligomer"),
    "parallel_bonds": Quantity("Parallel bonds"),
    "antiparallel_bonds": Quantity("Antiparallel bonds"),
}


def time_quantity(summary: dict[str, Any]) -> Quantity:
    """From steps to ns for dynamics, and otherwise to a unit that suits the run's length."""
    if summary["time_step"]:
        return Quantity("Time", "ns", summary["time_step"] / 1000)
    for size, unit in ((1e6, "million steps"), (1e3, "thousand steps")):
        if summary["steps"] >= 10 * size:
            return Quantity("Time", unit, 1 / size)
    return Quantity("Time", "steps")


def term_name(key: str) -> str:
    return key.replace("_", " ").replace("waals", "Waals").replace("coulomb", "Coulomb")


def quantity(key: str, terms: list[str], rmsd_reference: str) -> Quantity:
    """A key without an entry of its own is shown under its name, so a new observable needs no code here."""
    if key == "rmsd":
        return OBSERVABLES[key]._replace(name=f"RMSD to {rmsd_reference}")
    name = key[:1].upper() + term_name(key)[1:]
    return OBSERVABLES.get(key, Quantity(f"{name} energy", "kJ/mol") if key in terms else Quantity(name))


def with_error(value: float | None, error: float | None) -> str:
    """Rounded so that the error has one significant digit, or two if it begins with 1 or 2."""
    if value is None:
        return MISSING
    if error is None or not 1e-9 * max(1, abs(value)) < error < math.inf:
        return f"{value:z.4g}"
    decimals = max(0, -math.floor(math.log10(error / 3)))
    if decimals > 6 or error > 1e6:
        return f"{value:z.3g} ± {error:.1g}"
    return f"{value:z.{decimals}f} ± {error:.{decimals}f}"


def percent(share: float | None) -> str:
    return MISSING if share is None else f"{100 * share:.1f}%"
