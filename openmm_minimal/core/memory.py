"""How much memory this process may use."""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

# What Python and our dependencies take before any molecule is built.
_OWN_ADDRESS_SPACE, _OWN_RESIDENT = 700_000_000, 300_000_000
_ROOT = Path("/")


class Allowance(NamedTuple):
    """In bytes: a limit on memory, and how much of what it counts the program itself takes."""

    total: int
    taken: int


def memory_allowance() -> Allowance | None:
    """The tightest of the machine's memory, a container's or a batch job's limit, and `ulimit -v`.

    None on Windows, whose page file grows on demand.
    """
    if sys.platform == "win32":
        return None
    import resource

    machine = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") + _swap()
    allowances = [Allowance(total, _OWN_RESIDENT) for total in (machine, *_control_group_limits())]
    if (address_space := resource.getrlimit(resource.RLIMIT_AS)[0]) != resource.RLIM_INFINITY:
        allowances.append(Allowance(address_space, _OWN_ADDRESS_SPACE))
    return min(allowances, key=lambda allowance: allowance.total - allowance.taken)


def _swap() -> int:
    return sum(1024 * int(line.split()[1]) for line in _lines(_ROOT / "proc/meminfo") if line.startswith("SwapTotal:"))


def _control_group_limits() -> Iterator[int]:
    """Linux kills a process that exceeds the limit of its group, or of one above it. There are two layouts."""
    for line in _lines(_ROOT / "proc/self/cgroup"):
        _, controllers, group = line.split(":", 2)
        if controllers in ("", "memory"):
            name = "memory.limit_in_bytes" if controllers else "memory.max"
            own = Path(group.lstrip("/"))
            for folder in (own, *own.parents):
                yield from map(int, filter(str.isdigit, _lines(_ROOT / "sys/fs/cgroup" / controllers / folder / name)))


def _lines(file: Path) -> list[str]:
    with suppress(OSError):
        return file.read_text(encoding="utf-8", errors="replace").splitlines()
    return []
