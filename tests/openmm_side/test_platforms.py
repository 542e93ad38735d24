from types import SimpleNamespace

import openmm
import pytest
from openmm_side.contexts import EVERY_RESIDUE

from openmm_minimal import InputError, load_model
from openmm_minimal.engines.openmm import check as platform_check
from openmm_minimal.engines.openmm import platforms
from openmm_minimal.engines.openmm.check import check_box, check_packed, check_platform
from openmm_minimal.engines.openmm.packing import forces as packed_forces

SEQUENCE = "AELVKFA"  # long enough for every term to act in a helix


@pytest.mark.parametrize("name", ["irback2009", "favrin2002", pytest.param("irback2003", marks=pytest.mark.slow)])
def test_platform_agrees_with_reference_and_runs_both_integrators(name, platform):
    """The first two have every functional form between them."""
    model = load_model(name)
    check = check_platform(model, platform, seconds=0, sequence=SEQUENCE)
    assert check.problems == []
    assert check.platform == platform
    assert check.force_error < 1e-5
    assert list(check.energy_errors) == [*model.terms, "geometry"]
    assert min(check.moves_per_second, check.steps_per_second) > 0


def test_check_reports_a_platform_that_is_wrong(model, monkeypatch):
    def with_extra_force(system, integrator, platform):
        if platform == "CPU":
            system, pull = openmm.XmlSerializer.clone(system), openmm.CustomExternalForce("x + 1")
            for atom in range(system.getNumParticles()):
                pull.addParticle(atom)
            system.addForce(pull)
        return platforms.create_context(system, integrator, platform)

    monkeypatch.setattr(platform_check, "create_context", with_extra_force)
    energy, force = check_platform(model, "CPU", seconds=0, sequence="AVA").problems
    assert model.terms[0] in energy
    assert "forces" in force


def test_check_reports_a_box_whose_chains_do_not_meet_through_the_wall(monkeypatch):
    def without_images(system, integrator, platform):
        if platform == "CPU":
            system = openmm.XmlSerializer.clone(system)
            (pairs,) = [force for force in system.getForces() if isinstance(force, openmm.CustomNonbondedForce)]
            pairs.setNonbondedMethod(pairs.CutoffNonPeriodic)
        return platforms.create_context(system, integrator, platform)

    model = load_model("favrin2002")
    monkeypatch.setattr(platform_check, "create_context", without_images)
    assert "excluded_volume" in check_box(model, "CPU").problems[0]


def test_check_reports_packed_replicas_that_interact(monkeypatch):
    def with_a_stray_pair(force, starts):
        packed = packed_forces._nonbonded(force, starts)
        packed.addInteractionGroup([0], [starts[1] + 5])
        return packed

    model = load_model("favrin2002")
    assert check_packed(model, "Reference", 0, 2, "AVA").problems == []
    monkeypatch.setitem(packed_forces._PACKERS, openmm.CustomNonbondedForce, with_a_stray_pair)
    assert "excluded_volume" in check_packed(model, "Reference", 0, 2, "AVA").problems[0]


def test_systems_respect_the_limits_of_gpus(any_model):
    system = any_model.create_system(any_model.tree(f"{EVERY_RESIDUE}/RKDE").topology)
    exclusions = set()
    for force in system.getForces():
        if isinstance(force, openmm.CustomHbondForce):
            pairs = [force.getExclusionParticles(i) for i in range(force.getNumExclusions())]
            assert all(side.count(dipole) <= 4 for side in zip(*pairs, strict=True) for dipole in side)
        elif isinstance(force, openmm.CustomNonbondedForce | openmm.CustomGBForce):
            pairs = frozenset(frozenset(force.getExclusionParticles(i)) for i in range(force.getNumExclusions()))
            exclusions.add((pairs, force.getNonbondedMethod()))
    assert len(exclusions) == 1


@pytest.mark.parametrize(("device_type", "expected"), [(2, "CPU"), (4, "OpenCL")])
def test_opencl_is_the_default_only_on_a_gpu(single_precision_platform, monkeypatch, device_type, expected):
    monkeypatch.setattr(platforms, "_GPU_PLATFORMS", ())
    monkeypatch.setattr(platforms, "_opencl_device_type", lambda *_: device_type)
    platform, properties = platforms.choose_platform()
    assert platform.getName() == expected
    assert "DeviceIndex" not in properties


@pytest.mark.parametrize(("ranks", "gpus", "expected"), [(1, 2, {}), (4, 1, {}), (4, 2, {"DeviceIndex": "1"})])
def test_openmm_chooses_the_device_unless_ranks_share_several(monkeypatch, ranks, gpus, expected):
    monkeypatch.setattr(platforms, "joined", lambda: SimpleNamespace(node_size=ranks, on_node=ranks - 1))
    monkeypatch.setattr(platforms, "_devices", lambda name: [{"DeviceIndex": str(k)} for k in range(gpus)])
    assert platforms._properties("CUDA") == expected


def test_the_driver_tells_the_device_type(single_precision_platform):
    for device in platforms._devices("OpenCL"):
        flags = platforms._opencl_device_type(int(device["OpenCLPlatformIndex"]), int(device["DeviceIndex"]))
        assert flags & (2 if device["DeviceName"].startswith(("pthread", "cpu")) else 2 | 4 | 8)


def test_platforms_by_name(monkeypatch):
    monkeypatch.delenv("OPENMM_CPU_THREADS", raising=False)
    platform, properties = platforms.choose_platform("cpu")
    assert (platform.getName(), properties) == ("CPU", {"Threads": "1"})
    monkeypatch.setattr(platforms, "available_platforms", lambda: ["Reference", "CPU"])
    with pytest.raises(InputError, match=r"Choose from: Reference, CPU.*openmm\[cuda12\]"):
        platforms.choose_platform("CUDA")
