"""What each model can hold. Nothing large is built: the estimates are checked on small molecules."""

import os
import re
import tracemalloc
from pathlib import Path

import pytest

import openmm_minimal as omm
from openmm_minimal.core import memory as machine
from openmm_minimal.core.limits import MOST_RESIDUES
from openmm_minimal.engines import memory
from openmm_minimal.engines.selection import compiled_family
from openmm_minimal.engines.torsion.kernels.tiles import new_tiles
from openmm_minimal.models import MODELS

resource = pytest.importorskip("resource")
CAP = 4 * 2**30


@pytest.fixture
def capped(monkeypatch):
    """As after `ulimit -v` for 4 GB, on a machine that has more."""
    monkeypatch.setattr(machine, "_swap", lambda: 10 * CAP)
    monkeypatch.setattr(machine, "_control_group_limits", tuple)
    monkeypatch.setattr(resource, "getrlimit", lambda kind: (CAP, CAP))


def peak_bytes(work):
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(("name", "residues"), [("sung1999", 60), ("vangiessen2006", 150), ("kolinski1999", 400)])
def test_the_estimate_lies_just_below_what_an_energy_takes(name, residues):
    model = omm.load_model(name)
    score, peptide = compiled_family(model).score, model.build("A" * residues)
    score(model, model.build("AAAAAA"))  # loads the kernels
    estimate = memory.table_bytes(memory.FOOTPRINTS[model.family], peptide.topology.getNumAtoms(), residues, 0)
    assert 1 <= peak_bytes(lambda: score(model, peptide)) / estimate < 1.2


def test_the_estimate_lies_just_below_what_a_torsion_replica_keeps_for_pairs():
    kept = sum(array.nbytes for array in new_tiles(10_000))
    assert 1 <= kept / (memory.FOOTPRINTS["torsion"].replica * 10_000**2) < 1.2


def test_the_manual_gives_the_limit_of_every_model(capped):
    manual = (Path(__file__).parents[2] / "docs" / "long-runs.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (`.*`) \|.*\| (\d+).*\| (\d+) \| ([\d,]+) \|$", manual, re.MULTILINE)
    limits = [(name, *numbers) for names, *numbers in rows for name in re.findall(r"\w+", names)]
    assert {name for name, *_ in limits} == set(MODELS)
    for name, atoms_per_residue, replicas, limit in limits:
        footprint = memory.FOOTPRINTS[omm.load_model(name).family]
        most = memory.most_residues(footprint, int(atoms_per_residue), int(replicas), machine.memory_allowance())
        assert f"{min(most, MOST_RESIDUES):,}" == limit, name


def test_only_what_cannot_fit_is_refused(capped, monkeypatch):
    model = omm.load_model("sung1999")
    memory.require_memory(model, model.build("A" * 1100), replicas=1)
    long = model.build("A" * 2000)
    with pytest.raises(omm.InputError, match=r"12.2 GB of memory for 2,000 residues.* 4.3 GB.* about 970 such"):
        memory.require_memory(model, long, replicas=1)
    monkeypatch.setattr(resource, "getrlimit", lambda kind: (resource.RLIM_INFINITY,) * 2)
    memory.require_memory(model, long, replicas=1)


def test_replicas_count(capped):
    model = omm.load_model("irback2003")
    peptide = model.build("K" * 200)
    memory.require_memory(model, peptide, replicas=100)
    with pytest.raises(omm.InputError, match="in 10,000 replicas.*fewer residues or replicas"):
        memory.require_memory(model, peptide, replicas=10_000)


@pytest.mark.parametrize(
    ("membership", "limits"),
    [
        ("0::/job/step", {"job/memory.max": "500000000", "job/step/memory.max": "max"}),
        ("4:memory:/job\n3:cpu:/other", {"memory/job/memory.limit_in_bytes": "500000000"}),
        ("0::/", {"memory.max": "500000000"}),
    ],
)
def test_the_limit_of_a_batch_job_or_container_counts(tmp_path, monkeypatch, membership, limits):
    monkeypatch.setattr(machine, "_ROOT", tmp_path)
    monkeypatch.setattr(resource, "getrlimit", lambda kind: (resource.RLIM_INFINITY,) * 2)
    assert machine.memory_allowance().total == os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    files = {"proc/self/cgroup": membership} | {f"sys/fs/cgroup/{name}": text for name, text in limits.items()}
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text + "\n")
    assert machine.memory_allowance().total == 500_000_000


def test_running_out_of_memory_is_no_traceback(command, monkeypatch):
    monkeypatch.setattr(omm.Model, "build", lambda *_, **__: bytearray(2**62))
    outcome = command("fold AAA --out run")
    assert outcome.status == 1 and "The memory ran out" in outcome.err
