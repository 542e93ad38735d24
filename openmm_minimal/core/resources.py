"""Where the parameter files are. OpenMM imports this module through an entry point, so it stays light."""

from pathlib import Path


def forcefield_directory() -> str:
    """The folder that holds `minimal/`: inside the package when installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "forcefields"
    return str(installed if installed.is_dir() else package.parent / "forcefields")
