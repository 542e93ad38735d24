"""The undocumented parts of OpenMM and Numba that the package uses. Each test names the files that rely on them."""

import inspect
import io

import numba
import pytest
from numba.core import caching, cgutils, compiler, event, serialize, sigutils
from openmm import app, unit
from openmm.app.internal import pdbstructure
from openmm.app.internal.pdbx.reader import PdbxReader as pdbx

import openmm_minimal as omm
from openmm_minimal.engines.kernels.cache import KernelCache
from openmm_minimal.engines.kernels.compilation import inline
from openmm_minimal.storage import dcd


def parameters(function):
    return list(inspect.signature(function).parameters)


def test_forcefield_has_the_templates_that_we_fill_in():
    """models/forcefield.py"""
    assert app.ForceField()._templates == {}
    assert parameters(app.ForceField._TemplateAtomData)[:3] == ["name", "type", "element"]
    template = app.ForceField._TemplateData("ALA")
    assert all(hasattr(template, name) for name in ("addAtom", "addBond", "addExternalBond"))


def test_forcefield_tells_a_generator_about_constraints_and_arguments():
    """models/forcefield.py"""
    seen = {}

    class Generator:
        def createForce(self, system, data, method, cutoff, arguments):
            seen.update(vars(data), arguments=arguments)

    forcefield, topology = app.ForceField("minimal/sung1999.xml"), omm.load_model("sung1999").build("AA").topology
    forcefield.registerGenerator(Generator())
    forcefield.createSystem(topology, constraints=app.AllBonds)
    assert seen["atoms"] == list(topology.atoms())
    assert [(bond.atom1, bond.atom2) for bond in seen["bonds"] if bond.isConstrained] == [
        (one.index, other.index) for one, other in topology.bonds()
    ]
    assert len(seen["angles"]) == len(seen["isAngleConstrained"]) > 0
    assert {"switchDistance", "flexibleConstraints"} <= set(seen["arguments"])


def test_a_force_fields_script_can_tell_which_file_it_stands_in(tmp_path):
    """models/forcefield.py, which would otherwise give the original's numbers for an edited copy"""
    script = "self.seen = tree.getroot().get('name'), files[trees.index(tree)]"
    for name in "ab":
        text = f"<ForceField name='{name}'><InitializationScript>{script}</InitializationScript></ForceField>"
        (tmp_path / f"{name}.xml").write_text(text)
    assert app.ForceField(str(tmp_path / "a.xml"), str(tmp_path / "b.xml")).seen == ("b", str(tmp_path / "b.xml"))


def test_openmm_reads_one_pdb_line():
    """molecule/structure/"""
    line = "ATOM      7  CA BALA C  12A      1.000   2.000   3.000  0.40  0.00           C"
    atom = pdbstructure.Atom(line.ljust(80), pdbstructure.PdbStructure([]))
    assert (atom.name, atom.residue_name, atom.chain_id, atom.residue_number) == ("CA", "ALA", "C", 12)
    assert (atom.alternate_location_indicator, atom.insertion_code) == ("B", "A")
    assert tuple(atom.position._value) == (1, 2, 3) and atom.position.unit == unit.angstrom


def test_openmm_reads_the_tables_of_an_mmcif_file():
    """molecule/structure/"""
    blocks = []
    pdbx.PdbxReader(io.StringIO("data_x\nloop_\n_atom_site.id\n_atom_site.type_symbol\n1 C\ndata_end\n")).read(blocks)
    table = blocks[0].getObj("atom_site")
    assert (table.getAttributeList(), table.getRowList()) == (["id", "type_symbol"], [["1", "C"]])
    assert issubclass(pdbx.SyntaxError, Exception) and issubclass(pdbx.PdbxError, Exception)


def test_a_dcd_header_has_the_length_and_the_date_where_we_expect_them():
    """storage/dcd.py"""
    file = io.BytesIO()
    app.DCDFile(file, omm.load_model("sung1999").build("AA").topology, dt=1.0)
    assert len(file.getvalue()) == dcd._HEADER_BYTES and file.getvalue()[dcd._DATE].startswith(b"Created ")


def test_a_numba_dispatcher_has_a_cache_that_we_can_replace():
    """engines/kernels/cache.py"""
    dispatcher = numba.njit(lambda: 1)
    assert isinstance(dispatcher._cache, caching.NullCache)
    for name in ("load_overload", "save_overload"):
        assert len(parameters(getattr(caching.NullCache, name))) == len(parameters(getattr(KernelCache, name)))
    assert len(dispatcher.targetctx.codegen().magic_tuple()) == 3
    assert callable(compiler.CompileResult._reduce) and callable(compiler.CompileResult._rebuild)
    assert callable(serialize.dumps) and sigutils.normalize_signature((numba.int64,)) == ((numba.int64,), None)


def test_numba_compiles_without_its_runtime_and_announces_it():
    """engines/kernels/compilation.py, and for cgutils engines/kernels/simd.py"""
    allocating = inline(lambda count: len([0.0] * count))
    with event.install_recorder("numba:compile") as recorder, pytest.raises(Exception, match="NRT"):
        allocating.compile((numba.int64,))
    assert recorder.buffer[0][1].data["dispatcher"] is allocating
    helpers = ("false_bit", "true_bit", "get_item_pointer", "get_or_insert_function", "unpack_tuple")
    assert [name for name in helpers if not hasattr(cgutils, name)] == []
