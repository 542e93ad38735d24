"""The functional forms of a run's model, for the observables that are parts of its energy."""

from typing import NamedTuple

from ...core.errors import InputError
from ...models import Model, load_model, model_names
from ...storage import RunDirectory
from ...storage.run import run_sequence
from ...storage.stored_model import stored_model
from ...terms.hydrogen_bonds import HydrogenBonds
from ...terms.lennard_jones import LennardJones


class Forms(NamedTuple):
    """None stands for a form that the model lacks. `hydrogen_bond_term` is the name of that form's energy term."""

    hydrogen_bonds: HydrogenBonds | None = None
    hydrogen_bond_term: str | None = None
    lennard_jones: LennardJones | None = None


def run_model(run: RunDirectory) -> Model | None:
    """The model that the run was made with, or None if it cannot be rebuilt."""
    try:
        return stored_model(run.manifest, run.path)
    except InputError:
        return None


def installed_model(run: RunDirectory) -> Model | None:
    """The run's model, or else the installed one of its name if only its parameters differ."""
    if (model := run_model(run)) or run.manifest.get("edited_from") or run.manifest.get("unregistered_class"):
        return model
    try:
        return load_model(run.model, **run.manifest["model_options"]) if run.model in model_names() else None
    except InputError:
        return None


def model_forms(run: RunDirectory) -> Forms:
    """The first term of each form. There are none unless the run's model can be rebuilt."""
    model = run_model(run)
    terms = model.functional_forms(run_sequence(run)) if model else {}
    bonds = [(form, term) for term, form in terms.items() if isinstance(form, HydrogenBonds)]
    attractions = [form for form in terms.values() if isinstance(form, LennardJones)]
    form, term = bonds[0] if bonds else (None, None)
    return Forms(form, term, attractions[0] if attractions else None)
