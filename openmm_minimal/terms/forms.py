"""The one list of functional forms.

A form in terms/NAME.py has its OpenMM forces in engines/openmm/forces/NAME.py, as the function STEM_forces, and its
kernels in engines/torsion/kernels/NAME.py, as `KERNELS`. Add a new form at the end.
"""

from typing import NamedTuple

from ..core.errors import InputError
from .contacts import Contacts
from .disulfides import Disulfides
from .hydrogen_bonds import HydrogenBonds
from .interactions import Interaction
from .lennard_jones import LennardJones
from .ramachandran import Ramachandran
from .repulsion import Repulsion
from .restraints import Restraints
from .screened_charges import ScreenedCharges
from .torsions import Torsions
from .unit_pairs import UnitPairs


class Form(NamedTuple):
    kind: type[Interaction]
    stem: str

    @property
    def module(self) -> str:
        return self.kind.__module__.rpartition(".")[2]


FORMS = (
    Form(Repulsion, "repulsion"),
    Form(HydrogenBonds, "hydrogen_bond"),
    Form(Contacts, "contact"),
    Form(LennardJones, "lennard_jones"),
    Form(Torsions, "torsion"),
    Form(UnitPairs, "unit_pair"),
    Form(Restraints, "restraint"),
    Form(Disulfides, "disulfide"),
    Form(Ramachandran, "ramachandran"),
    Form(ScreenedCharges, "screened_charge"),
)


def form_of(interaction: object) -> Form:
    for form in FORMS:
        if isinstance(interaction, form.kind):
            return form
    known = ", ".join(form.kind.__name__ for form in FORMS)
    raise InputError(
        f"A term must have one of the functional forms {known}, and not be a {type(interaction).__name__}."
    )
