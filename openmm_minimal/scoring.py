"""The energy terms of one structure, from either engine."""

from openmm import Context, VerletIntegrator, unit

from .models import Model
from .models.forcefield import GEOMETRY
from .molecule.bonds import BondGraph
from .molecule.peptide import Peptide
from .platforms import create_context, group_energies
from .walkers import choose_engine


def energy_terms(
    model: Model, peptide: Peptide, engine: str | None = None, platform: str | None = None
) -> dict[str, float]:
    """In kJ/mol. The OpenMM engine, on the Reference platform unless another is named, adds the term `geometry`."""
    positions = peptide.positions.value_in_unit(unit.nanometer)
    if choose_engine(engine, platform) == "compiled":
        from .kernels.scoring import score

        return score(model.interactions(BondGraph(peptide.topology)), positions)
    context = create_context(model.create_system(peptide.topology), VerletIntegrator(0.001), platform or "Reference")
    context.setPositions(positions)
    return term_energies(model, context)


def term_energies(model: Model, context: Context) -> dict[str, float]:
    """The terms of a Context with the model's System, `geometry` last."""
    names = (*model.terms, GEOMETRY)
    return dict(zip(names, group_energies(context, len(names)).tolist(), strict=True))
