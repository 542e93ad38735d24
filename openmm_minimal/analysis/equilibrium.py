"""What follows from samples in equilibrium: reweighted averages, free energies and fits."""

from dataclasses import dataclass

import numpy as np

from ..storage import Native, Run
from .blocks import Blocks
from .fits.selection import Attempt, attempt_fits
from .forms import model_forms
from .free_energy import Landscape, landscape
from .hydrogen_bonds import HelicalBonds
from .ramachandran import Ramachandran, ramachandran
from .residues import chains
from .samples import Samples
from .sensitivity import AttractingPairs, Sensitivity, compact_radius, sensitivity
from .structure import Observer, native_radius, structural_observables
from .thermodynamics import Thermodynamics, thermodynamics


@dataclass(frozen=True)
class Equilibrium:
    thermodynamics: Thermodynamics
    landscapes: dict[str, Landscape]
    fits: list[Attempt]
    ramachandran: Ramachandran | None
    sensitivity: Sensitivity | None


def analyze_equilibrium(run: Run, samples: Samples, blocks: Blocks, reference: Native) -> Equilibrium:
    forms, radius = model_forms(run), native_radius(run)
    bonds = HelicalBonds(run.topology, forms.hydrogen_bonds) if forms.hydrogen_bonds else None
    pairs = AttractingPairs(run.topology, forms.lennard_jones) if forms.lennard_jones and radius else None
    observables = samples.columns | structural_observables(run, samples, reference, [_energy_parts(bonds, pairs)])
    results = thermodynamics(samples, blocks, {k: v for k, v in observables.items() if k != "pair_energies"})
    midpoint = results.melting.temperature if results.melting else None
    lengths = [len(chain) for chain in chains(run.topology)]
    response = None
    if pairs and pairs.names and radius:
        coldest = float(results.temperatures[0])
        response = sensitivity(results.ensemble, coldest, observables, pairs.names, compact_radius(radius))
    return Equilibrium(
        results,
        _landscapes(results, observables) if blocks.count else {},
        attempt_fits(results.temperatures, results.averages, midpoint, run.manifest["terms"], lengths),
        ramachandran(run, samples, blocks),
        response,
    )


def _energy_parts(bonds: HelicalBonds | None, pairs: AttractingPairs | None) -> Observer:
    return lambda frames: {
        "hydrogen_bond_profile": bonds.profile(frames) if bonds else None,
        "pair_energies": pairs.energies(frames) if pairs else None,
    }


def _landscapes(results: Thermodynamics, observables: dict[str, np.ndarray]) -> dict[str, Landscape]:
    coldest = float(results.temperatures[0])
    wanted = {
        "free_energy_profile": (["energy"], results.melting.temperature.value if results.melting else coldest),
        "free_energy_surface": (["rmsd", "energy"], coldest),
        "free_energy_q": (["q"], coldest),
    }
    found = {
        key: landscape(results.ensemble, {name: observables[name] for name in names}, temperature)
        for key, (names, temperature) in wanted.items()
        if observables.keys() >= set(names)
    }
    return {key: value for key, value in found.items() if value is not None}
