"""The energy terms of one structure, from either engine."""

from openmm import Context, VerletIntegrator

from ..models import Model
from ..molecule.peptide import Peptide
from .memory import require_memory
from .openmm.platforms import create_context, group_energies
from .selection import choose_engine, compiled_family


def energy_terms(
    model: Model, peptide: Peptide, engine: str | None = None, platform: str | None = None
) -> dict[str, float]:
    """In kJ/mol. The OpenMM engine, on the Reference platform unless another is named, has all of a System's terms."""
    if choose_engine(engine, platform) == "compiled":
        require_memory(model, peptide)
        return compiled_family(model).score(model, peptide)
    context = create_context(model.create_system(peptide.topology), VerletIntegrator(0.001), platform or "Reference")
    context.setPositions(peptide.positions)
    return term_energies(model, context)


def term_energies(model: Model, context: Context) -> dict[str, float]:
    """The terms of a Context with the model's System."""
    groups = model.force_groups(context.getSystem())
    return dict(zip(groups, group_energies(context, groups.values()).tolist(), strict=True))
