import mdtraj
import pytest
from example_tools import output_of


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    def run_example(name, *arguments):
        monkeypatch.chdir(tmp_path)
        return output_of(name, arguments, monkeypatch, capsys).splitlines()

    return run_example


def test_dynamics(run, data):
    structure = data / "structures" / "1UAO.pdb"
    step, _, temperature = map(float, run("drop_in_dynamics.py", structure, 200)[-1].split(","))
    assert step == 200
    assert 100 < temperature < 400
    frames = mdtraj.load("dynamics.dcd", top="dynamics.pdb")
    assert len(frames) == 10
    assert 0 < mdtraj.rmsd(frames, frames)[-1] < 0.3


def test_monte_carlo(run):
    *_, distance, _ = run("drop_in_monte_carlo.py", 800)[-1].split()
    assert float(distance) == pytest.approx(0.55, abs=0.2)  # four standard deviations; it starts at 1.7


def test_amyloid_fragments_in_brief(run):
    header, *rows = run("assemble_amyloid_fragment.py", "--steps", "4e4")
    largest = [float(row.split()[header.split().index("largest_oligomer")]) for row in rows]
    assert len(largest) == 6 and max(largest) > 1
    assert mdtraj.load("amyloid/topology.pdb").n_chains == 6


def test_packed_replica_exchange(run):
    rows = [line.split() for line in run("packed_replica_exchange.py", "Reference", 2, 2)]
    assert [row[0] for row in rows] == ["270", "450"]
    assert all(0.3 < float(row[2]) < 0.7 for row in rows)
