"""Plugs a model into `app.ForceField`, which then treats the standard arguments of `createSystem` as it always does."""

import logging
import os
import sys
from pathlib import Path
from typing import Any, NoReturn
from xml.etree.ElementTree import ElementTree

import openmm
from openmm import app, unit

from ..core.errors import InputError
from ..core.units import bare
from ..engines.openmm.forces import add_term
from ..molecule.sequence import with_bonds
from ..molecule.topology import PeptideTopology, disulfide_bonds, sulfur_bonds, topology_sequence
from .definition import RESTRAINT, ModelDefinition, SystemRequest
from .matching import describe
from .parameters import ParameterFile

logger = logging.getLogger(__name__)

_FORCE_GROUPS = 32


def create_system(model: ModelDefinition, topology: app.Topology, **arguments: Any) -> openmm.System:
    forcefield = app.ForceField()
    _add_generator(forcefield, model)
    return forcefield.createSystem(topology, **arguments)


def register(forcefield: app.ForceField, model: ModelDefinition) -> None:
    """Make a ForceField build the model's Systems. The script in each model's file calls this.

    The script of a user's edited copy still names the original model. OpenMM runs it among the variables of
    `ForceField.loadFile`, and only those tell which file it stands in.
    """
    loading = sys._getframe(1).f_globals
    if isinstance(tree := loading.get("tree"), ElementTree) and tree.find("MinimalModel") is not None:
        source = loading["files"][loading["trees"].index(tree)]
        path = Path(source) if isinstance(source, str | os.PathLike) else None
        file = ParameterFile.from_root(tree.getroot(), path and path.parent, path.name if path else "the edited file")
        if not file.same_numbers(model.file):
            model = type(model).from_file(file)
    _add_generator(forcefield, model)


def _add_generator(forcefield: app.ForceField, model: ModelDefinition) -> None:
    if any(
        isinstance(other, ModelGenerator | app.forcefield.NonbondedGenerator) for other in forcefield.getGenerators()
    ):
        raise InputError(f"{model.name} is a whole force field, solvent included. Load its file without the others.")
    masses = model.file.dynamics / "Masses"
    for symbol in masses.names():
        forcefield.registerAtomType(
            {"name": _atom_type(symbol), "class": symbol, "element": symbol, "mass": masses.text(symbol)}
        )
    generator = ModelGenerator(model)
    forcefield.registerTemplateMatcher(generator.template)
    forcefield.registerGenerator(generator)
    forcefield._templates = _NamedTemplates(forcefield._templates)


class _NamedTemplates(dict[str, Any]):
    """ForceField looks `residueTemplates` up before it asks a matcher, and would fail with a bare KeyError."""

    def __missing__(self, name: str) -> NoReturn:
        raise InputError(f"The model has no template {name!r} to choose. Leave out residueTemplates.")


class ModelGenerator:
    """The template matcher and force generator of one model."""

    def __init__(self, model: ModelDefinition) -> None:
        self._model = model

    def template(self, _: Any, residue: app.Residue, bonded: list[list[int]], ignore_external: bool, *__: Any) -> Any:
        """A copy of the residue, which only assigns masses. `createForce` checks the atoms, chain by chain."""
        if ignore_external:
            raise InputError("The model needs chains with complete ends. Leave out ignoreExternalBonds.")
        self._model.check_residue(residue)
        template = app.ForceField._TemplateData(residue.name)
        place = {atom.index: number for number, atom in enumerate(residue.atoms())}
        for atom in residue.atoms():
            template.addAtom(app.ForceField._TemplateAtomData(atom.name, _atom_type(atom.element.symbol), atom.element))
        for atom, number in place.items():
            for other in bonded[atom]:
                if other not in place:
                    template.addExternalBond(number)
                elif atom < other:
                    template.addBond(number, place[other])
        return template

    def createForce(self, system: openmm.System, data: Any, method: Any, cutoff: Any, arguments: Any) -> None:
        model = self._model
        if options := {name: arguments[name] for name in model.options if name in arguments}:
            model = model.with_options(**options)
        if "restraints" in arguments:
            model = model.with_restraints([*model.restraints, arguments["restraints"]])
        if arguments["switchDistance"] is not None:
            raise InputError(f"The cut-offs of {model.name} are part of the model. Leave out switchDistance.")
        topology = data.atoms[0].residue.chain.topology if data.atoms else app.Topology()
        fixed = {tuple(sorted((bond.atom1, bond.atom2))) for bond in data.bonds if bond.isConstrained}
        fixed |= {angle for angle, marked in zip(data.angles, data.isAngleConstrained, strict=True) if marked}
        if len(model.system_terms) > _FORCE_GROUPS:
            raise InputError(f"OpenMM has {_FORCE_GROUPS} force groups, and {model.name} has more terms. Merge some.")
        linear, cis = (arguments[name] if name in arguments else None for name in ("linear", "cis"))  # noqa: SIM401 (ForceField notes which are read)
        if cis is not None:
            model.checked(with_bonds(topology_sequence(topology), cis=cis))
        request = SystemRequest(topology, method, fixed, bool(arguments["flexibleConstraints"]), bool(linear), cis)
        with model.faults_of_file_explained():
            model.add_forces(system, request)
        if model.restraints:
            restraints = model.restraint_term(topology, periodic=method is app.CutoffPeriodic)
            add_term(system, RESTRAINT, model.terms.index(RESTRAINT), restraints)
        modelled = disulfide_bonds(topology) if model.nonstandard and not linear else []
        if modelled and not isinstance(topology, PeptideTopology):
            places = ", ".join(f"{describe(one.residue)} - {describe(other.residue)}" for one, other in modelled)
            logger.info("Modelling the disulfides %s. To ignore them, give linear=True.", places)
        for one, other in (bond for bond in sulfur_bonds(topology) if bond not in modelled):
            ends = describe(one.residue), describe(other.residue)
            logger.warning("%s ignores the disulfide bond between %s and %s.", model.name, *ends)
        if method is not app.NoCutoff:
            _check_cutoff(system, bare(cutoff, unit.nanometer))


def _atom_type(symbol: str) -> str:
    return f"minimal-{symbol}"


def _check_cutoff(system: openmm.System, cutoff: float) -> None:
    """A longer cut-off than the model's own changes nothing; a shorter one would make it another model."""
    forces = [force for force in system.getForces() if hasattr(force, "getCutoffDistance")]
    reach = max((bare(force.getCutoffDistance(), unit.nanometer) for force in forces), default=0.0)
    if cutoff < reach:
        raise InputError(f"The model's own cut-offs reach {reach:g} nm. Raise nonbondedCutoff, or leave it out.")
