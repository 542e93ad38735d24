"""How restraints are written, and what a mistake in one gets."""

import pytest
from openmm import unit

import openmm_minimal as omm
from openmm_minimal.models.restraints import read_restraints

CLOSED = omm.DistanceRestraint("3:CA", "14:CA", upper=0.6, k=1000)


@pytest.mark.parametrize(
    "given",
    [
        "distance 3:CA 14:CA upper=0.6 k=1000",
        "  Distance\t3:ca 14:ca  K = 1e3 upper=.6nm ",
        omm.DistanceRestraint(
            "3:CA", "14:CA", upper=600 * unit.picometer, k=10 * unit.kilojoule_per_mole / unit.angstrom**2
        ),
    ],
)
def test_spellings(given):
    (restraint,) = read_restraints(given)
    assert restraint.atoms == CLOSED.atoms and restraint.values == pytest.approx(CLOSED.values)


@pytest.mark.parametrize(
    "restraint",
    [
        CLOSED,
        omm.DistanceRestraint("b:ACE:C", "30:2:N", length=1 / 3, k=1e-7),
        omm.DihedralRestraint("A:4:psi", angle=1 * unit.radian, width=5, k=10),
        omm.PullingForce("1:N", "2:C", force=-20 * unit.piconewton),
    ],
    ids=str,
)
def test_the_stored_text_reads_back_exactly(restraint):
    (again,) = read_restraints(str(restraint))
    assert (again.atoms, again.values) == (restraint.atoms, restraint.values)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_has_one_on_each_line(tmp_path, encoding):
    file = tmp_path / "my restraints.txt"
    file.write_bytes(
        "# NOEs\r\n\r\ndistance 3:CA 14:CA upper=5Å k=1000 # W3\r\npull 1:N 2:C force=1\r\n".encode(encoding)
    )
    assert [str(one) for one in read_restraints([str(file), CLOSED])] == [
        "distance 3:CA 14:CA upper=0.5 k=1000",
        "pull 1:N 2:C force=1",
        str(CLOSED),
    ]


def test_a_mistake_in_a_file_names_its_line(tmp_path):
    (tmp_path / "held.txt").write_text("pull 1:N 2:C force=1\n\npull 1:N 2:C\n")
    with pytest.raises(omm.InputError, match="held.txt, line 3: .*lacks force"):
        read_restraints(tmp_path / "held.txt")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "Write it like one of these"),
        ("angle 1:N 1:CA 1:C k=1", "Write it like one of these"),
        ("missing.txt", "Cannot read missing.txt"),
        ("distance 1:CA upper=1 k=1", "takes two atoms"),
        ("distance CA 2:CA upper=1 k=1", "Cannot read the atom 'CA'"),
        ("distance 1:CA 2:CA k=1", "either length, or"),
        ("distance 1:CA 2:CA length=1 upper=1 k=1", "either length, or"),
        ("distance 1:CA 2:CA upper=1", "lacks k"),
        ("distance 1:CA 2:CA uper=1 k=1", "no value 'uper'; it takes k, length, lower, upper"),
        ("distance 1:CA 2:CA upper=1 upper=2 k=1", "gives upper twice"),
        ("distance 1:CA 2:CA upper=0,6 k=1", "upper must be a number of nm .*'0,6'"),
        ("distance 1:CA 2:CA upper=nan k=1", "upper must be a number"),
        ("distance 1:CA 2:CA upper=1 k=-1", "k must be a number"),
        ("distance 1:CA 2:CA lower=2 upper=1 k=1", "lies above its upper"),
        ("dihedral 1:N 1:CA 1:C angle=0 k=1", "four atoms"),
        ("pull 1:CA 2:CA force=5nN", "force must be a number"),
        ("distance 1:CA 2:CB upper=1 k=1", "no atom 2:CB: in this model GLY has N, H, CA"),
        ("distance 1:CA 4:CA upper=1 k=1", "no atom 4:CA: residues count from 1 to 3"),
        ("distance 0:CA 2:CA upper=1 k=1", "no atom 0:CA"),
        ("distance 1:CA NH2:N upper=1 k=1", "has no NH2 cap"),
        ("distance 1:CA B:2:CA upper=1 k=1", "its only chain is A"),
        ("distance 1:CA A:1:CA upper=1 k=1", "names one atom twice"),
    ],
)
def test_a_mistake_is_named(text, message):
    with pytest.raises(omm.InputError, match=message):
        omm.load_model().with_restraints(text).create_system(omm.load_model().build("Ac-AGA").topology)


def test_several_chains_need_the_chain():
    with pytest.raises(omm.InputError, match="give the chain of the atom 3:CA, as in A:3:CA"):
        omm.load_model().with_restraints(CLOSED).create_system(omm.load_model().build("AAA/AAA").topology)


def test_the_lattice_model_takes_none():
    with pytest.raises(omm.InputError, match="lives on a lattice, and takes no restraints"):
        omm.load_model("kolinski1999").with_restraints(CLOSED)
