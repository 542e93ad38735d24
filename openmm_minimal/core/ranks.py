"""The processes that share a job: one, or those that mpiexec or srun started."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from .errors import InputError

# Open MPI; MPICH and Intel MPI; Slurm's srun. The first that is set counts, since mpiexec may run within a step of
# Slurm. A plain batch script has only SLURM_NTASKS, and is one process.
_SIZE_VARIABLES = ("OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS")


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
    variables = [name for name in _SIZE_VARIABLES if os.environ.get(name, "").isdecimal()]
    launched = int(os.environ[variables[0]]) if variables else 1
    if launched < 2 or _alone_in_slurm_shell():
        return Ranks()
    claim = f"{variables[0]} says that this job has {launched} ranks"
    otherwise = f"If it is one process, as in an interactive shell, unset {' and '.join(variables)}."
    try:
        from mpi4py import MPI
    except (ImportError, RuntimeError) as error:
        raise InputError(
            f"{claim}, but mpi4py does not load ({str(error).splitlines()[0]}). "
            f'Install it with pip install ".[mpi]" in the clone. {otherwise}'
        ) from error
    if MPI.COMM_WORLD.size < 2:
        raise InputError(
            f"{claim}, but MPI sees only one. Use the mpiexec, or the srun --mpi option, "
            f"that suits the MPI library of mpi4py. {otherwise}"
        )
    return _MpiRanks(MPI)


def _alone_in_slurm_shell() -> bool:
    """Whether this command comes from the shell of `srun --pty bash`, whose variables count all the step's tasks.

    Asking MPI could wait for ever for the others. The tasks of a further srun inherit SLURM_PTY_PORT, but no terminal.
    """
    by_mpiexec = "OMPI_COMM_WORLD_SIZE" in os.environ or "MPI_LOCALNRANKS" in os.environ
    by_srun = os.environ.get("SLURM_TASK_PID") == str(os.getpid())
    return "SLURM_PTY_PORT" in os.environ and not by_mpiexec and not by_srun and _has_terminal()


def _has_terminal() -> bool:
    """Also if input and output are redirected."""
    try:
        os.close(os.open("/dev/tty", os.O_RDONLY))
    except OSError:
        return False
    return True


def joined() -> Ranks:
    """The same, without starting MPI for a program that has no use for it."""
    return world() if world.cache_info().currsize else Ranks()
