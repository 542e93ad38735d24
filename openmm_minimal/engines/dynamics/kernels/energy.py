"""All terms and their forces."""

from ...kernels.compilation import entry_point, kernel
from ...kernels.simd import store
from .bonded import angle_forces, chirality_forces, torsion_forces
from .density import burial_energy, count_neighbours, density_forces, hydrogen_bond_forces, hydrophobic_energy
from .lanes import set_site
from .pairs import distant_pair_forces, local_pair_forces
from .restraints import restraint_forces
from .tables import Chain, Conformations


@kernel
def compute_forces(chain: Chain, state: Conformations) -> None:
    """Fill in the forces, and the energies in the order of `TERMS`, with that of any restraints last."""
    terms, (xyz, forces, energies, around) = chain.terms, state
    for index in range(len(xyz)):
        set_site(forces, index, (0, 0, 0))
    store(energies, (0, 0), angle_forces(terms.angle, xyz, forces))
    store(energies, (1, 0), torsion_forces(terms.torsion, xyz, forces))
    store(energies, (2, 0), chirality_forces(terms.chirality, xyz, forces))
    store(energies, (3, 0), local_pair_forces(terms.local_van_der_waals, xyz, forces))
    store(energies, (4, 0), distant_pair_forces(chain, xyz, forces))
    count_neighbours(terms.density, xyz, around)
    bonding = hydrogen_bond_forces(terms.hydrogen_bond, xyz, around, forces)
    store(energies, (5, 0), bonding + burial_energy(terms.hydrogen_bond, around))
    store(energies, (6, 0), hydrophobic_energy(terms.hydrophobic, terms.density, xyz, around, forces))
    density_forces(terms.density, xyz, around, forces)
    if len(chain.restraints.pairs) + len(chain.restraints.quartets):
        restraint_forces(chain.restraints, xyz, forces, energies, len(energies) - 1)


@entry_point
def evaluate(chain: Chain, state: Conformations) -> None:
    compute_forces(chain, state)
