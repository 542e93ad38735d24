"""`scan`: a batch of a peptide and its variants, and what each mutation changes."""

import logging
import os
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
from openmm import unit

from ..analysis.diagnostics import FEWEST_RESIDUES_TO_FOLD, can_fold
from ..analysis.observables.residues import amino_acids, atoms_named
from ..core.errors import InputError
from ..core.paths import as_path
from ..core.units import positive
from ..models import DEFAULT_MODEL, as_model
from ..models.registry import GivenModel
from ..models.restraints import GivenRestraints
from ..molecule.peptide import full_sequence
from ..molecule.sequence import Bonds, GivenBonds
from ..results import Scan
from ..sampling.settings import Settings
from ..storage.manifest import ScanRecord
from ..storage.stored_model import warn_if_unregistered
from .batch import fold_batch
from .inputs import Source
from .launch import start_job
from .mutations import variants
from .plan import Plan
from .system import MolecularSystem, Solution, read_system

logger = logging.getLogger(__name__)


def scan(
    sequence: Source,
    out: str | os.PathLike[str],
    *,
    mutations: str | Iterable[str] | None = None,
    alanine: bool = False,
    at_temperature: float | str | unit.Quantity | None = None,
    native: str | os.PathLike[str] | None = None,
    residues: str | None = None,
    chains: str | None = None,
    frame: int | None = None,
    disulfides: GivenBonds = None,
    cis: GivenBonds = None,
    linear: bool = False,
    model: GivenModel = DEFAULT_MODEL,
    restraints: GivenRestraints = None,
    steps: float | str | None = None,
    temperatures: Any = None,
    sampler: str | None = None,
    repeats: int | None = None,
    seed: int | None = None,
    threads: int | None = None,
    engine: str | None = None,
    integrator: str | None = None,
    platform: str | None = None,
    packed: bool | None = None,
    sample_interval: float | str | None = None,
    until_converged: bool = False,
    max_time: float | str | None = None,
    progress: bool = True,
) -> Scan:
    """Fold a peptide and its variants, and give each one's change in stability, melting temperature and helix content.

    Parameters
    ----------
    sequence : str, path or Peptide
        The parent, of one chain. Of a structure, only the sequence counts.
    out : str or path
        The scan's directory, which must be new or empty.
    mutations : str or list of str, optional
        The variants, such as ``"A11P,K5E"``, or ``"K5E+A11P"`` for a double mutant. Residues count from 1.
    alanine : bool
        Whether to replace every residue by alanine in turn, besides any `mutations`.
    at_temperature : float or Quantity, optional
        In kelvin, where free energies and helix contents are compared. By default the lowest of `temperatures`.
    native : str or path, optional
        The parent's structure, which defines the folded state. Without it, the first basin of the parent's run does.
    residues, chains, frame : optional
        The part of a structure to take, as for `fold`.
    disulfides, cis, linear, model, restraints, steps, temperatures, sampler, repeats, seed, sample_interval : optional
        As for `fold`. They hold for the parent and for each variant.
    engine, integrator, platform, packed, until_converged, threads, max_time, progress : optional
        As for `fold`.

    Returns
    -------
    Scan

    Examples
    --------
    >>> scan = omm.scan("GEWTYDDATKTFTVTE", out="gb1-scan", mutations="W3A,F12A")  # doctest: +SKIP
    >>> scan.summary["variants"]["W3A"]["folding_free_energy_change"]  # doctest: +SKIP
    """
    path, alone = as_path(out), Solution.checked()
    with start_job(threads, max_time, progress, until_converged) as job:
        job.require_unused(path)
        settings = {"steps": steps, "temperatures": temperatures, "sampler": sampler, "repeats": repeats, "seed": seed}
        settings["sample_interval"] = sample_interval
        plan = Plan.checked(as_model(model, restraints), engine, integrator, platform, None, alone, packed, **settings)
        if plan.settings.sampler == "annealing":
            raise InputError(
                "Annealing does not sample equilibrium, so it gives no free energy. Choose another sampler."
            )
        warn_if_unregistered(plan.model)
        bonds = Bonds(disulfides, cis, linear)
        system = read_system(plan.model, sequence, native, alone, bonds, residues=residues, chains=chains, frame=frame)
        parent = full_sequence(system.molecule)
        plan = replace(plan, bonds=Bonds(parent.disulfide_text or None, parent.cis_text or None))
        if len(parent.chains) > 1 or not can_fold(system.recorded_topology()):
            raise InputError(f"A scan needs one chain of at least {FEWEST_RESIDUES_TO_FOLD} residues, not {parent}.")
        record: ScanRecord = {
            "temperature": _checked_temperature(at_temperature, plan.settings),
            "native_source": system.native_source,
            "native_alpha_carbons": _native_alpha_carbons(system),
        }
        sequences = {"parent": parent} | variants(parent, mutations, alanine)
        for one in sequences.values():
            plan.model.checked(one)
        fold_batch([(name, str(one)) for name, one in sequences.items()], path, plan, job, record)
        return Scan(path)


def _checked_temperature(given: Any, settings: Settings) -> float:
    low, high = min(settings.temperatures), max(settings.temperatures)
    temperature = low if given is None else positive(given, unit.kelvin, "temperature")
    if not low <= temperature <= high:
        raise InputError(
            f"The variants cannot be compared at {temperature:g} K, since the runs cover {low:g} to {high:g} K. "
            "Give a temperature in kelvin within that range, or widen it with --temperatures."
        )
    return float(temperature)


def _native_alpha_carbons(system: MolecularSystem) -> list[list[float]] | None:
    if system.native is None:
        if system.peptide is not None:
            logger.info("Only the structure's sequence counts. For it to define the folded state, give it as native.")
        return None
    alphas = atoms_named(amino_acids(system.recorded_topology()), "CA")
    if not (known := np.isin(alphas, system.native.atoms)).all():
        raise InputError(
            f"{system.native_source} has no CA in residue {known.argmin() + 1}, and a scan needs them all."
        )
    return system.native.positions[np.searchsorted(system.native.atoms, alphas)].round(5).tolist()
