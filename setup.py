"""Packages the top-level forcefields/ folder inside the wheel; all other metadata is in pyproject.toml."""

from setuptools import find_packages, setup

setup(
    packages=[
        *find_packages(include=["openmm_minimal*"]),
        "openmm_minimal.forcefields",
        "openmm_minimal.forcefields.geometry",
        "openmm_minimal.forcefields.minimal",
    ],
    package_dir={"openmm_minimal.forcefields": "forcefields"},
    package_data={"": ["*.xml", "*.css"]},
)
