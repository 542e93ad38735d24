"""Files for OpenMM that users made with a release still load. Never regenerate them."""

import gzip
from pathlib import Path

import openmm
import pytest
from openmm import app, unit

import openmm_minimal as omm

STORED = Path(__file__).parent / "stored"


def total_energy(system, positions):
    context = openmm.Context(system, openmm.VerletIntegrator(0.001), openmm.Platform.getPlatformByName("Reference"))
    context.setPositions(positions)
    return context.getState(energy=True).getPotentialEnergy().value_in_unit(unit.kilojoule_per_mole)


def test_a_serialised_lattice_system_keeps_its_energy():
    """It pickles the paths of its functions and classes."""
    system = openmm.XmlSerializer.deserialize(
        gzip.decompress((STORED / "kolinski1999-AVKGLE.xml.gz").read_bytes()).decode()
    )
    positions = app.PDBFile(str(STORED / "kolinski1999-AVKGLE.pdb")).positions
    assert total_energy(system, positions) == pytest.approx(-10.902816, abs=1e-5)


def test_a_users_copy_of_a_force_field_file_loads():
    model = omm.load_model("irback2003")
    peptide = model.build("AKVAEF", "helix")
    copied = app.ForceField(str(STORED / "irback2003.xml")).createSystem(peptide.topology)
    stock = model.create_system(peptide.topology)
    assert total_energy(copied, peptide.positions) == pytest.approx(total_energy(stock, peptide.positions))
