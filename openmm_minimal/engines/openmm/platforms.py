"""Chooses the OpenMM platform. OpenMM's own default would take an OpenCL driver that only emulates a GPU."""

import ctypes
import ctypes.util
import os
from collections.abc import Iterable

import numpy as np
import openmm
from openmm import unit

from ...core.errors import InputError
from ...core.ranks import joined

DEVICE_PLATFORMS = ("CUDA", "HIP", "OpenCL")

_GPU_PLATFORMS = ("CUDA", "HIP")
_INSTALL = {
    "cuda": 'It needs an NVIDIA driver and: pip install "openmm[cuda12]".',
    "hip": 'It needs ROCm and: pip install "openmm[hip7]".',
    "opencl": "It needs an OpenCL driver.",
}
_CL_DEVICE_TYPE = 0x1000
_CL_DEVICE_TYPE_GPU = 4
_CL_DEVICE_TYPE_ALL = 0xFFFFFFFF
_MOST_HANDLES = 64


def available_platforms() -> list[str]:
    """The platforms that are installed and have a device."""
    platforms = map(openmm.Platform.getPlatform, range(openmm.Platform.getNumPlatforms()))
    return [platform.getName() for platform in platforms if _devices(platform.getName())]


def choose_platform(name: str | None = None) -> tuple[openmm.Platform, dict[str, str]]:
    """The platform of that name, in any case, and the properties to make a Context with.

    Without a name: CUDA, HIP, OpenCL on a real GPU, CPU or Reference, whichever comes first.
    """
    available = available_platforms()
    if name is None:
        order = [*_GPU_PLATFORMS, *(["OpenCL"] if _opencl_gpus() else []), "CPU", "Reference"]
        name = next(candidate for candidate in order if candidate in available)
    spelled = {known.lower(): known for known in available}.get(name.lower())
    if spelled is None:
        remedy = _INSTALL.get(name.lower(), "")
        raise InputError(f"There is no platform {name!r} here. Choose from: {', '.join(available)}. {remedy}".strip())
    return openmm.Platform.getPlatformByName(spelled), _properties(spelled)


def create_context(system: openmm.System, integrator: openmm.Integrator, platform: str | None = None) -> openmm.Context:
    return openmm.Context(system, integrator, *choose_platform(platform))


def group_energies(context: openmm.Context, groups: Iterable[int]) -> np.ndarray:
    """The energies in kJ/mol of these force groups."""
    states = (context.getState(energy=True, groups={group}) for group in groups)
    return np.array([state.getPotentialEnergy().value_in_unit(unit.kilojoule_per_mole) for state in states])


def _properties(name: str) -> dict[str, str]:
    if name == "CPU":
        # A peptide is too small to share out, and with one thread a seed gives the same run every time.
        return {"Threads": os.environ.get("OPENMM_CPU_THREADS", "1")}
    # OpenMM takes the fastest device. Ranks would all take the same, so those on one machine take its GPUs in turn.
    ranks = joined()
    if ranks.node_size == 1 or name not in DEVICE_PLATFORMS:
        return {}
    gpus = _opencl_gpus() if name == "OpenCL" else _devices(name)
    gpu = gpus[ranks.on_node % len(gpus)] if len(gpus) > 1 else {}
    return {key: gpu[key] for key in ("OpenCLPlatformIndex", "DeviceIndex") if key in gpu}


def _devices(name: str) -> list[dict[str, str]]:
    try:
        return [dict(device) for device in openmm.Platform.getPlatformByName(name).getDevices()]
    except openmm.OpenMMException:  # not installed, or no driver
        return []


def _opencl_gpus() -> list[dict[str, str]]:
    return [
        device
        for device in _devices("OpenCL")
        if _opencl_device_type(int(device["OpenCLPlatformIndex"]), int(device["DeviceIndex"])) & _CL_DEVICE_TYPE_GPU
    ]


def _opencl_device_type(platform: int, device: int) -> int:
    """The driver's own flags for a device, which OpenMM does not pass on; 0 if they cannot be had."""
    try:
        library = ctypes.CDLL(ctypes.util.find_library("OpenCL") or "libOpenCL.so.1")
    except OSError:
        return 0
    platforms, devices = (ctypes.c_void_p * _MOST_HANDLES)(), (ctypes.c_void_p * _MOST_HANDLES)()
    flags, every = ctypes.c_uint64(), ctypes.c_uint64(_CL_DEVICE_TYPE_ALL)
    failed = (
        library.clGetPlatformIDs(_MOST_HANDLES, platforms, None)
        or library.clGetDeviceIDs(ctypes.c_void_p(platforms[platform]), every, _MOST_HANDLES, devices, None)
        or library.clGetDeviceInfo(
            ctypes.c_void_p(devices[device]), _CL_DEVICE_TYPE, ctypes.c_size_t(8), ctypes.byref(flags), None
        )
    )
    return 0 if failed else flags.value
