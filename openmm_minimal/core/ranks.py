"""The processes that share a job: one, or those that mpiexec or srun started."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from .errors import InputError

# MPICH and Intel MPI; Open MPI; Slurm's srun. A plain batch script has only SLURM_NTASKS, and is one process.
_SIZE_VARIABLES = ("PMI_SIZE", "OMPI_COMM_WORLD_SIZE", "SLURM_STEP_NUM_TASKS")


class Ranks:
    """One process alone. Rank 0 writes all files. `on_node` and `node_size` count the ranks on this machine."""

    rank, size, on_node, node_size = 0, 1, 0, 1

    def share(self, value: Any) -> list[Any]:
        """Every rank's value, on every rank."""
        return [value]

    def collect(self, value: Any) -> list[Any]:
        """Every rank's value on rank 0, and nothing on the others."""
        return [value]

    def from_first(self, value: Any) -> Any:
        return value

    @contextmanager
    def together(self) -> Iterator[None]:
        """Within this, an error on one rank ends the others too, which would otherwise wait for it for ever."""
        yield


class _MpiRanks(Ranks):
    def __init__(self, mpi: Any) -> None:
        self._world = mpi.COMM_WORLD
        self.rank, self.size = self._world.rank, self._world.size
        node = self._world.Split_type(mpi.COMM_TYPE_SHARED)
        self.on_node, self.node_size = node.rank, node.size

    def share(self, value: Any) -> list[Any]:
        return self._world.allgather(value)

    def collect(self, value: Any) -> list[Any]:
        return self._world.gather(value) or []

    def from_first(self, value: Any) -> Any:
        return self._world.bcast(value)

    @contextmanager
    def together(self) -> Iterator[None]:
        from mpi4py.run import set_abort_status

        try:
            yield
        except Exception as error:  # the abort comes when the interpreter exits, after the error is printed
            set_abort_status(2 if isinstance(error, InputError) else 1)
            raise


@cache
def world() -> Ranks:
    launched = max((int(text) for name in _SIZE_VARIABLES if (text := os.environ.get(name, "")).isdigit()), default=1)
    if launched < 2:
        return Ranks()
    try:
        from mpi4py import MPI
    except (ImportError, RuntimeError) as error:
        raise InputError(
            f"This job has {launched} ranks, but mpi4py does not load ({str(error).splitlines()[0]}). "
            'Install it with pip install ".[mpi]" in the clone, or start one process.'
        ) from error
    if MPI.COMM_WORLD.size < 2:
        raise InputError(
            f"This job has {launched} ranks, but MPI sees only one. Use the mpiexec, or the srun --mpi option, "
            "that suits the MPI library of mpi4py."
        )
    return _MpiRanks(MPI)


def joined() -> Ranks:
    """The same, without starting MPI for a program that has no use for it."""
    return world() if world.cache_info().currsize else Ranks()
