"""What the header of a measured melting curve says: which columns hold what, and in which units."""

import re
import unicodedata
from typing import NamedTuple

from ..core.errors import InputError

HEADINGS = {
    "cd_helix_fraction": "helix fraction",
    "folded_fraction": "folded fraction",
    "ellipticity_222": "ellipticity (deg cm2/dmol)",
}
EXAMPLE = "temperature (C), helix fraction, error"

_CELSIUS, _KELVIN = {"c", "degc", "oc", "celsius"}, {"k", "kelvin"}
# The first role with one of a heading's words is the column's, so that "helix error" is an error.
_ROLES = {
    "error": {"error", "errors", "err", "sd", "std", "stdev", "stderr", "sem", "se", "sigma", "σ", "uncertainty", "±"},
    "cd_helix_fraction": {"helix", "helical", "helicity", "fhelix", "fh"},
    "folded_fraction": {"folded", "ffolded"},
    "ellipticity_222": {"ellipticity", "mre", "theta", "θ", "mdeg"},
    "temperature": {"t", "temp", "temperature", "celsius", "kelvin"},
}
_THOUSANDS = re.compile(r"10\s*(\^|\*\*)?\s*[-−]?3(?!\d)|1e-?3|1000(?!\d)|\bkdeg")


class Columns(NamedTuple):
    """Places in a row. `scale` takes the values to the unit of `quantity` in summary.json."""

    temperature: int
    celsius: bool
    value: int
    quantity: str
    scale: float
    error: int | None

    @property
    def percent(self) -> bool:
        return self.scale == 0.01


def count_known(cells: list[str]) -> int:
    """The number of different roles in a line, by which the header is found."""
    return len(set(map(_role, cells)) - {None})


def choose_columns(header: list[str]) -> Columns:
    temperature = _only(header, {"temperature"}, "the temperature")
    value, error = _only(header, set(HEADINGS), "a measured quantity"), _only(header, {"error"}, "an error")
    if temperature is None or value is None:
        lacking = "'temperature (K)' or 'temperature (C)'" if temperature is None else _listed(list(HEADINGS.values()))
        raise InputError(f"The header has {_listed(header, 'and')}. It needs a column named {lacking}.")
    words, quantity = _words(header[temperature]), _role(header[value]) or ""
    if bool(words & _CELSIUS) == bool(words & _KELVIN):
        raise InputError(f"{header[temperature]!r} needs its unit. Name it 'temperature (K)' or 'temperature (C)'.")
    scale = _ellipticity_scale(header[value]) if quantity == "ellipticity_222" else _fraction_scale(header[value])
    columns = Columns(temperature, bool(words & _CELSIUS), value, quantity, scale, error)
    if error is not None and _is_percent(header[error]) and not columns.percent:
        raise InputError(f"{header[error]!r} is in percent, and {header[value]!r} is not. Give both in one unit.")
    return columns


def _plain(heading: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading).replace("+/-", "±").replace("º", "°")
    return unicodedata.normalize("NFKC", spaced).lower()


def _words(heading: str) -> set[str]:
    return set(re.findall(r"[a-z]+|[θσ±%]", _plain(heading)))


def _role(heading: str) -> str | None:
    words = _words(heading)
    role = next((role for role, names in _ROLES.items() if words & names), None)
    return None if role == "error" and words & _ROLES["temperature"] else role


def _only(header: list[str], roles: set[str], meaning: str) -> int | None:
    places = [place for place, heading in enumerate(header) if _role(heading) in roles]
    if len(places) > 1:
        raise InputError(f"{_listed([header[place] for place in places], 'and')} each name {meaning}. Keep only one.")
    return places[0] if places else None


def _listed(names: list[str], last: str = "or") -> str:
    quoted = [repr(name[:40]) for name in names[:12]]
    return f"{', '.join(quoted[:-1])} {last} {quoted[-1]}" if quoted[1:] else quoted[0]


def _is_percent(heading: str) -> bool:
    return bool(_words(heading) & {"%", "percent", "percentage", "pct"})


def _fraction_scale(heading: str) -> float:
    if _words(heading) & {"non", "not", "un"} or re.match(r"1\s*[-−]", heading):
        raise InputError(f"{heading!r} seems to be the share that has melted. Give the share that has not.")
    return 0.01 if _is_percent(heading) else 1.0


def _ellipticity_scale(heading: str) -> float:
    """Papers write both 10^3 and 10^-3 for a column in thousands, and some list -[θ]."""
    text, words = _plain(heading), _words(heading)
    if "mdeg" in words or not (words & {"dmol", "mre"} or {"mean", "residue"} <= words):
        raise InputError(
            f"{heading!r} must be a mean residue ellipticity, and say so: 'ellipticity (deg cm2/dmol)'. From mdeg, "
            "divide by 10 x the path in cm x the concentration in mol/l x the number of residues."
        )
    if others := [number for number in re.findall(r"\d\d+", _THOUSANDS.sub("", text)) if number != "222"]:
        raise InputError(f"{heading!r} has the number {others[0]}. Give the ellipticity at 222 nm, in deg cm2/dmol.")
    return (1000.0 if _THOUSANDS.search(text) else 1.0) * (-1 if text.startswith(("-", "−", "–")) else 1)
