"""Draw the Ramachandran energy map of the alanine dipeptide in vangiessen2006 (Figure 2 of the paper).

python dipeptide_map.py dipeptide.png
"""

import argparse

import numpy as np
import openmm
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from openmm import unit
from scipy import ndimage

import openmm_minimal as omm

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("picture", nargs="?", default="dipeptide.png")
picture = parser.parse_args().picture

model = omm.load_model("vangiessen2006")
tree = model.tree("AAA")
system = model.create_system(tree.topology)
context = openmm.Context(system, openmm.VerletIntegrator(1), openmm.Platform.getPlatformByName("Reference"))
groups = {model.terms.index(term) for term in ("torsion", "local_van_der_waals", "van_der_waals")}

# The dipeptide runs from the first CA to the third. Stretching the bonds beyond those takes the other sites away.
sites = {(atom.residue.index, atom.name): atom.index for atom in tree.topology.atoms()}
outer = [sites[key] for key in ((0, "N"), (0, "CB"), (2, "CB"), (2, "C"))]
anchors = [sites[residue, "CA"] for residue in (0, 0, 2, 2)]


def energy(phi: float, psi: float) -> float:
    """In kcal/mol, with the bond angles at rest."""
    middle = {"phi": phi, "psi": psi}
    positions = tree.positions(np.radians([middle[t.name] if t.residue == 1 else 180 for t in tree.torsions]))
    positions[outer] += 1000 * (positions[outer] - positions[anchors])
    context.setPositions(positions)
    return context.getState(energy=True, groups=groups).getPotentialEnergy().value_in_unit(unit.kilocalorie_per_mole)


angles = np.arange(-180, 181, 3)
energies = np.array([[energy(phi, psi) for phi in angles] for psi in angles])
energies -= energies.min()
alpha = np.unravel_index(energies.argmin(), energies.shape)
print(f"Global minimum: phi {angles[alpha[1]]}, psi {angles[alpha[0]]}")


def barrier(rows: np.ndarray, start: int, end: int) -> float:
    """The level at which a flood from the global minimum reaches the same phi at another psi, within `rows`."""
    for level in np.arange(0, 20, 0.02):
        basins = ndimage.label((energies <= level) & rows[:, None])[0][:, alpha[1]]
        if basins[start] == basins[end]:
            return level
    return np.inf


# Psi is periodic, so there are two ways from alpha to the beta region around 180.
print(f"Barrier to beta through psi = 0: {barrier(angles >= -90, alpha[0], -1):.1f} kcal/mol")
print(f"Barrier to beta through psi = -120: {barrier(angles <= -30, alpha[0], 0):.1f} kcal/mol")

figure = Figure(figsize=(6, 5), layout="constrained")
axes = figure.add_subplot(xlabel="φ (degrees)", ylabel="ψ (degrees)", aspect=1, title="Alanine dipeptide")
filled = axes.contourf(angles, angles, energies, np.arange(0, 8.1, 0.5), extend="max")
figure.colorbar(filled, label="Energy (kcal/mol)")
(left, right), (bottom, top) = model.helix_window
axes.add_patch(Rectangle((left, bottom), right - left, top - bottom, fill=False, edgecolor="white"))
axes.set(xticks=range(-180, 181, 60), yticks=range(-180, 181, 60))
figure.savefig(picture, dpi=150)
print("Wrote", picture)
