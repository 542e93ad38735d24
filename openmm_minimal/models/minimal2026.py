"""Our own model: irback2009 with backbone preferences, helix capping and screened charges, fitted to experiment."""

import math
from dataclasses import replace

import numpy as np

from ..core.units import ANGSTROM
from ..molecule.backbone import flanking_units, peptide_units
from ..molecule.bonds import BondGraph
from ..molecule.sequence import l_form
from ..terms.hydrogen_bonds import HydrogenBonds
from ..terms.interactions import Interaction
from ..terms.ramachandran import Ramachandran
from ..terms.screened_charges import ScreenedCharges
from .all_atom import labelled_residues
from .irback2009 import Irback2009
from .nonstandard import load_nonstandard
from .parameters import Section


class Minimal2026(Irback2009):
    name = "minimal2026"
    terms = (*Irback2009.terms, "backbone", "electrostatic")

    def interactions(self, graph: BondGraph) -> dict[str, Interaction]:
        inherited = super().interactions(graph)
        assert isinstance(bonds := inherited["hydrogen_bond"], HydrogenBonds)
        return inherited | {
            "hydrogen_bond": self._with_capping(bonds, graph),
            "backbone": self.backbone(graph),
            "electrostatic": self._electrostatic(graph),
        }

    def backbone(self, graph: BondGraph) -> Ramachandran:
        return _backbone(self.file.parameters / "Backbone", graph)

    def ionised(self, group: str) -> float:
        """By the equation of Henderson and Hasselbalch. A group without a pKa is never charged."""
        if (row := self._titratable().get(group)) is None:
            return 0.0
        return 1 / (1 + 10 ** (row.number("sign") * (float(self.options["ph"]) - row.number("pKa"))))

    def dipole_weights(self, graph: BondGraph) -> np.ndarray:
        section = self.file.parameters / "HydrogenBond"
        weights = self._with_strengths(np.ones(len(graph.atoms)), section.all("Strength"), graph)
        caps = {name: row for row in section.all("Cap") for name in row.words("residues")}
        for unit in peptide_units(graph):
            for atom in (unit.oxygen, *unit.hydrogens):
                if row := caps.get(graph.atoms[atom].residue.name):
                    weights[atom] = row.number("energy") / section.number("backbone")
        return weights

    def _with_capping(self, bonds: HydrogenBonds, graph: BondGraph) -> HydrogenBonds:
        section = self.file.parameters / "HydrogenBond" / "Capping"
        weights = self._with_strengths(self.dipole_weights(graph), section.all("Strength"), graph)
        donors, acceptors = (replace(own, capping_weight=weights[own.outer]) for own in (bonds.donors, bonds.acceptors))
        capping = section.integer("least"), section.integer("most")
        return replace(bonds, donors=donors, acceptors=acceptors, capping=capping)

    def _with_strengths(self, weights: np.ndarray, rows: list[Section], graph: BondGraph) -> np.ndarray:
        """The atoms' `weights`, with new ones for the side chains and ends that have a <Strength> among `rows`."""
        section, weights = self.file.parameters / "HydrogenBond", weights.copy()
        strengths = {row.text("residue"): row for row in rows}
        for label, index in labelled_residues(graph):
            if row := strengths.get(label):
                share = self.ionised(label)
                energy = (1 - share) * row.number("neutral") + (share and share * row.number("charged"))
                for side in (section / "Donors", section / "Acceptors"):
                    for name in side.words(label) if label in side.names() else []:
                        outer = graph.bonded(index[name], "H") if name.startswith("N") else index[name]
                        weights[outer] = energy / section.number("side_chain")
        return weights

    def _titratable(self) -> dict[str, Section]:
        return {row.text("residue"): row for row in (self.file.parameters / "Electrostatic").all("Ion")}

    def _electrostatic(self, graph: BondGraph) -> ScreenedCharges:
        section, groups = self.file.parameters / "Electrostatic", self._titratable()
        ions: dict[int, float] = {}
        poles: dict[int, float] = {}
        for label, index in labelled_residues(graph):
            in_disulfide = label == "CYS" and "S" in map(graph.symbol, graph.neighbours[index["SG"]])
            if label in groups and not in_disulfide and self.ionised(label) >= section.number("least_charge"):
                ions[index[groups[label].text("atom")]] = groups[label].number("sign") * self.ionised(label)
        for unit in peptide_units(graph):
            positive = unit.hydrogens or [a for a in graph.neighbours[unit.nitrogen] if graph.atoms[a].name == "CD"]
            poles |= {unit.oxygen: -1.0} | dict.fromkeys(positive, 1 / len(positive))
        return ScreenedCharges(
            *_in_order(ions),
            *_in_order(poles),
            ion_strength=section.energy("ions") * ANGSTROM,
            pole_strength=section.energy("dipoles") * ANGSTROM,
            kappa=math.sqrt(float(self.options["ionic_strength"])) / section.length("debye_length"),
            cutoff=section.length("cutoff"),
        )


def _in_order(charges: dict[int, float]) -> tuple[np.ndarray, np.ndarray]:
    return np.array(sorted(charges), int), np.array([charges[atom] for atom in sorted(charges)], float)


def _backbone(section: Section, graph: BondGraph) -> Ramachandran:
    """The wells of L-residues come first, and then their mirror images."""
    wells, rows = section.all("Well"), {row.text("name"): row for row in section.all("Residue")}
    centres = np.radians([[well.number("phi"), well.number("psi")] for well in wells]).reshape(-1, 2)
    atoms, energies = [], []
    for one, other in flanking_units(graph):
        name = graph.atoms[one.nitrogen].residue.name
        if l_form(name) == "AIB":
            continue
        analogue = load_nonstandard().analogue(l_form(name))
        row = rows[analogue.text("of") if analogue else l_form(name)]
        own = np.array([well.energy("energy") for well in wells])
        own += [row.energy(label) if label in row.names() else 0.0 for label in (well.text("name") for well in wells)]
        if name == "GLY":
            energies.append(np.tile(own * (centres[:, 0] < 0), 2))
        else:
            energies.append(np.concatenate([own * (name == l_form(name)), own * (name != l_form(name))]))
        (alpha,) = set(graph.neighbours[one.nitrogen]) & set(graph.neighbours[other.carbon])
        atoms.append([one.carbon, one.nitrogen, alpha, other.carbon, other.nitrogen])
    return Ramachandran(
        atoms=np.array(atoms, int).reshape(-1, 5),
        centres=np.vstack([centres, -centres]),
        energies=np.array(energies).reshape(len(atoms), 2 * len(wells)),
        power=section.integer("power"),
    )
