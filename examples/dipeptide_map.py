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

MODEL = omm.load_model("vangiessen2006")
ANGLES = np.arange(-180, 181, 3)


def energy_map() -> np.ndarray:
    """By psi and phi, in kcal/mol above the minimum, with the bond angles at rest."""
    topology = MODEL.build("AAA").topology
    platform = openmm.Platform.getPlatformByName("Reference")
    context = openmm.Context(MODEL.create_system(topology), openmm.VerletIntegrator(1), platform)
    groups = {MODEL.terms.index(term) for term in ("torsion", "local_van_der_waals", "van_der_waals")}

    # The dipeptide runs from the first CA to the third. Stretching the bonds beyond those takes the other sites away.
    sites = {(atom.residue.index, atom.name): atom.index for atom in topology.atoms()}
    outer = [sites[key] for key in ((0, "N"), (0, "CB"), (2, "CB"), (2, "C"))]
    anchors = [sites[residue, "CA"] for residue in (0, 0, 2, 2)]

    def energy(phi: float, psi: float) -> float:
        positions = (
            MODEL.build("AAA", [{"psi": 180}, {"phi": phi, "psi": psi}, {"phi": 180}]).positions / unit.nanometer
        )
        positions[outer] += 1000 * (positions[outer] - positions[anchors])
        context.setPositions(positions)
        return context.getState(energy=True, groups=groups).getPotentialEnergy() / unit.kilocalorie_per_mole

    energies = np.array([[energy(phi, psi) for phi in ANGLES.tolist()] for psi in ANGLES.tolist()])
    return energies - energies.min()


def barriers(energies: np.ndarray) -> tuple[float, float]:
    """Psi is periodic, so there are two ways from alpha to beta: through psi = 0, and through psi = -120."""
    psi, phi = np.unravel_index(energies.argmin(), energies.shape)

    def flooded(rows: np.ndarray, end: int) -> float:
        """The level at which a flood from the minimum reaches the same phi at an end of the map, within `rows`."""
        for level in np.arange(0, 20, 0.02):
            basins = ndimage.label((energies <= level) & rows[:, None])[0][:, phi]
            if basins[psi] == basins[end]:
                return level
        return np.inf

    return flooded(ANGLES >= -90, -1), flooded(ANGLES <= -30, 0)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("picture", nargs="?", default="dipeptide.png")
    picture = parser.parse_args().picture

    energies = energy_map()
    psi, phi = np.unravel_index(energies.argmin(), energies.shape)
    print(f"Global minimum: phi {ANGLES[phi]}, psi {ANGLES[psi]}")
    for way, barrier in zip((0, -120), barriers(energies), strict=True):
        print(f"Barrier to beta through psi = {way}: {barrier:.1f} kcal/mol")

    figure = Figure(figsize=(6, 5), layout="constrained")
    axes = figure.add_subplot(xlabel="φ (degrees)", ylabel="ψ (degrees)", aspect=1, title="Alanine dipeptide")
    filled = axes.contourf(ANGLES, ANGLES, energies, np.arange(0, 8.1, 0.5), extend="max")
    figure.colorbar(filled, label="Energy (kcal/mol)")
    (left, right), (bottom, top) = MODEL.helix_window
    axes.add_patch(Rectangle((left, bottom), right - left, top - bottom, fill=False, edgecolor="white"))
    axes.set(xticks=range(-180, 181, 60), yticks=range(-180, 181, 60))
    figure.savefig(picture, dpi=150)
    print("Wrote", picture)
