"""A sequence once it has been read, and the one way in which the package writes it."""

from collections import Counter
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...core.errors import InputError
from ...core.limits import LARGEST_RING, MOST_RESIDUES
from .chain_names import chain_name
from .residues import CAPS, END_CAPS, L_FORMS, SPELLINGS, START_CAPS, UNNATURAL, l_form

_CAP_NAMES = {"ACE": "acetyl", "SIN": "succinyl", "NH2": "amide", "NME": "N-methylamide"}
SMALLEST_RING = 4


class CanonicalText(str):
    """A sequence as the package wrote it. It is certain to be in one-letter code, so reading it raises no doubt."""


class Place(NamedTuple):
    """`chain` counts from 0, and `position` counts that chain's amino acids from 1."""

    chain: int
    position: int


@dataclass(frozen=True)
class Sequence:
    """Chains of three-letter residue names, caps included.

    `rings` holds the chains that are closed from head to tail, and `cis` the residues whose bond to the one before is
    cis. `str` gives a text that parses back to the same chains and rings; disulfides and cis bonds stand beside it.
    """

    chains: tuple[tuple[str, ...], ...]
    title: str | None = None
    rings: tuple[int, ...] = ()
    disulfides: tuple[tuple[Place, Place], ...] = ()
    cis: tuple[Place, ...] = ()

    def __post_init__(self) -> None:
        if (count := sum(map(_length, self.chains))) > MOST_RESIDUES:
            raise InputError(f"The input has {count:,} residues, and the limit is {MOST_RESIDUES:,}. Give fewer.")
        object.__setattr__(self, "disulfides", tuple(sorted((min(pair), max(pair)) for pair in self.disulfides)))
        object.__setattr__(self, "cis", tuple(sorted(set(self.cis))))
        self._check_rings()
        self._check_disulfides()
        self._check_cis()

    def __str__(self) -> str:
        texts = ("".join(map(_spell, chain)) for chain in self.chains)
        return CanonicalText("/".join(f"cyclo({text})" if k in self.rings else text for k, text in enumerate(texts)))

    def name_at(self, place: Place) -> str:
        return self.chains[place.chain][self.offset(place)]

    def offset(self, place: Place) -> int:
        """Within its chain, from 0 and with any cap."""
        return place.position - 1 + (self.chains[place.chain][0] in CAPS)

    def index(self, place: Place) -> int:
        """The same among all residues, as in a topology."""
        return sum(map(len, self.chains[: place.chain])) + self.offset(place)

    def places(self) -> dict[int, Place]:
        """Of all amino acids, by their `index`."""
        places: dict[int, Place] = {}
        index = 0
        for number, chain in enumerate(self.chains):
            own = [index + offset for offset, name in enumerate(chain) if name not in CAPS]
            places |= {residue: Place(number, position) for position, residue in enumerate(own, 1)}
            index += len(chain)
        return places

    def label(self, place: Place) -> str:
        return f"{chain_name(place.chain)}:{place.position}" if len(self.chains) > 1 else str(place.position)

    @property
    def disulfide_text(self) -> str:
        """As the option --disulfides takes it."""
        return ",".join("-".join(map(self.label, pair)) for pair in self.disulfides)

    @property
    def cis_text(self) -> str:
        return ",".join(map(self.label, self.cis))

    def with_options(self) -> str:
        """As it is given on the command line."""
        options = {"--disulfides": self.disulfide_text, "--cis": self.cis_text}
        return " ".join([str(self), *(f"{option} {value}" for option, value in options.items() if value)])

    def nonstandard_features(self) -> list[str]:
        """What it has beyond open chains of the standard L-amino acids with trans bonds, in words."""
        names = {name for chain in self.chains for name in chain}
        present = {
            "D-residues": names & L_FORMS.keys(),
            **{code: name in map(l_form, names) for name, code in UNNATURAL.items()},
            "rings": self.rings,
            "disulfides": self.disulfides,
            "cis bonds": self.cis,
        }
        return [feature for feature, found in present.items() if found]

    def copies(self, count: int) -> "Sequence":
        """Each has bonds of its own."""
        shifts = range(0, count * len(self.chains), len(self.chains))
        return replace(
            self,
            chains=self.chains * count,
            rings=tuple(ring + shift for shift in shifts for ring in self.rings),
            disulfides=tuple((_shifted(a, shift), _shifted(b, shift)) for shift in shifts for a, b in self.disulfides),
            cis=tuple(_shifted(place, shift) for shift in shifts for place in self.cis),
        )

    def description(self) -> str:
        """The length, the chains and their ends, in words."""
        lengths = list(map(_length, self.chains))
        ends = ["its ends joined in a ring" if k in self.rings else _ends(chain) for k, chain in enumerate(self.chains)]
        size = f"{sum(lengths):,} residue{'s' * (sum(lengths) != 1)}"
        if len(self.chains) == 1:
            return f"{size} in 1 chain, with {ends[0]}"
        size += f" in {len(lengths)} chains ({' + '.join(map(str, lengths))})"
        if len(set(ends)) == 1:
            return f"{size}, each with {ends[0]}"
        return "; ".join([size, *(f"chain {number} with {own}" for number, own in enumerate(ends, 1))])

    def _check_rings(self) -> None:
        for chain in (self.chains[ring] for ring in self.rings):
            if chain[0] in CAPS or chain[-1] in CAPS:
                raise InputError("A ring has no ends, so it takes no caps. Leave them out, or the cyclo(...).")
            if not SMALLEST_RING <= len(chain) <= LARGEST_RING:
                raise InputError(
                    f"A ring takes {SMALLEST_RING} to {LARGEST_RING} residues, and this one has {len(chain)}. With the "
                    "models' fixed bond angles, a smaller one cannot close."
                )

    def _check_disulfides(self) -> None:
        ends = [place for pair in self.disulfides for place in pair]
        for place in ends:
            self._check_place(place, "a disulfide")
            if l_form(name := self.name_at(place)) != "CYS":
                cysteines = [self.label(p) for p in self.places().values() if l_form(self.name_at(p)) == "CYS"]
                raise InputError(
                    f"A disulfide joins two cysteines, and residue {self.label(place)} is {name}. Counted from 1 and "
                    f"without caps, the cysteines are: {', '.join(cysteines) or 'none'}."
                )
        for place, count in Counter(ends).items():
            if count > 1:
                raise InputError(
                    f"Cysteine {self.label(place)} is named twice among the disulfides, and can form only one, with "
                    "another cysteine. For a dimer, write both chains, as in CGG/CGG, and then A:1-B:1."
                )

    def _check_cis(self) -> None:
        for place in self.cis:
            self._check_place(place, "a cis bond")
            if self.offset(place) == 0 and place.chain not in self.rings:
                raise InputError(
                    f"Residue {self.label(place)} begins its chain, so there is no peptide bond before it to make cis. "
                    "Give the residue that follows the bond, which is usually a proline."
                )

    def _check_place(self, place: Place, what: str) -> None:
        if not 0 <= place.chain < len(self.chains):
            names = ", ".join(map(chain_name, range(len(self.chains))))
            raise InputError(f"There is no chain {chain_name(place.chain)} for {what}. The chains are: {names}.")
        length = _length(self.chains[place.chain])
        if not 1 <= place.position <= length:
            raise InputError(
                f"There is no residue {self.label(place)} for {what}. Residues count from 1 to {length}, without caps "
                "and whatever their numbers in a file."
            )


def _shifted(place: Place, chains: int) -> Place:
    return Place(place.chain + chains, place.position)


def _length(chain: tuple[str, ...]) -> int:
    return sum(name not in CAPS for name in chain)


def _ends(chain: tuple[str, ...]) -> str:
    first, last = (_CAP_NAMES.get(name, "free") for name in (chain[0], chain[-1]))
    return f"{first} N-terminus and {last} C-terminus"


def _spell(residue: str) -> str:
    if residue in START_CAPS:
        return f"{START_CAPS[residue]}-"
    return f"-{END_CAPS[residue]}" if residue in END_CAPS else SPELLINGS[residue]
