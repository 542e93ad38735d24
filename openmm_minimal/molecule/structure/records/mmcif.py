"""mmCIF files.

OpenMM's parser does the reading. Its `PDBxFile` is passed over because it hides alternate locations and the authors'
chain names.
"""

import io
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from openmm.app.internal.pdbx.reader import PdbxReader as pdbx

from ....core.errors import InputError
from ....core.units import ANGSTROM
from ...periodic import cell_from_parameters
from .snapshot import Record, Snapshot, choose_frame, with_links

SIGNATURE = re.compile(r"^\s*(?:data_|_atom_site\.)", re.MULTILINE | re.IGNORECASE)

# Each field's columns in `_atom_site`, in order of preference.
_CIF_COLUMNS = {
    "name": ("auth_atom_id", "label_atom_id"),
    "residue": ("auth_comp_id", "label_comp_id"),
    "number": ("auth_seq_id", "label_seq_id"),
    "x": ("Cartn_x",),
    "y": ("Cartn_y",),
    "z": ("Cartn_z",),
    "chain": ("auth_asym_id", "label_asym_id"),
    "molecule": ("label_asym_id",),
    "insertion": ("pdbx_PDB_ins_code",),
    "location": ("label_alt_id",),
    "occupancy": ("occupancy",),
    "group": ("group_PDB",),
    "model": ("pdbx_PDB_model_num",),
}
_CIF_REQUIRED = ("name", "residue", "number", "x", "y", "z")
_CELL_ITEMS = ("length_a", "length_b", "length_c", "angle_alpha", "angle_beta", "angle_gamma")


def read_mmcif(text: str, label: str, frame: int | None) -> Snapshot:
    block = _block(text, label)
    rows = choose_frame(_cif_frames(block.getObj("atom_site"), label), frame, label)
    parameters = [_item(block, "cell", name).partition("(")[0] for name in _CELL_ITEMS]
    cell = cell_from_parameters(parameters, _item(block, "symmetry", "space_group_name_H-M"))
    records = [_cif_record(row, label) for row in rows]
    names = [(record.chain, record.number, record.name) for record in records]
    return Snapshot(with_links(records, names, _declared_bonds(block.getObj("struct_conn"))), cell)


def _declared_bonds(table: Any) -> Iterator[list[tuple[str, str, str]]]:
    """The chain, residue number and name of both atoms of each covalent bond, but for those across a crystal."""
    for values in table.getRowList() if table else ():
        columns = zip(table.getAttributeList(), values, strict=False)
        row = defaultdict(str, {name.lower(): value for name, value in columns if value not in (".", "?")})
        if row["conn_type_id"].lower() in ("disulf", "covale") and row["ptnr1_symmetry"] == row["ptnr2_symmetry"]:
            yield [
                (
                    row[f"{end}_auth_asym_id"] or row[f"{end}_label_asym_id"],
                    (row[f"{end}_auth_seq_id"] or row[f"{end}_label_seq_id"]) + row[f"pdbx_{end}_pdb_ins_code"],
                    row[f"{end}_label_atom_id"],
                )
                for end in ("ptnr1", "ptnr2")
            ]


def _item(block: pdbx.DataContainer, category: str, name: str) -> str:
    """The value of a category with one row, or nothing."""
    table = block.getObj(category)
    if table is None or not table.getRowList():
        return ""
    return dict(zip(table.getAttributeList(), table.getRow(0), strict=False)).get(name, "").strip("?")


def _cif_frames(atom_site: Any, label: str) -> list[list[dict[str, str]]]:
    names, rows = [name.lower() for name in atom_site.getAttributeList()], atom_site.getRowList()
    columns = {
        field: [names.index(choice.lower()) for choice in choices if choice.lower() in names]
        for field, choices in _CIF_COLUMNS.items()
    }
    if absent := [field for field in _CIF_REQUIRED if not columns[field]]:
        raise InputError(f"{label} has no column _atom_site.{_CIF_COLUMNS[absent[0]][-1]}. Export the file again.")
    frames: dict[str, list[dict[str, str]]] = {}
    for number, row in enumerate(rows, 1):
        if len(row) != len(names):
            raise InputError(f"{label} has missing or surplus values at or before atom {number}. Is it cut short?")
        fields = {
            field: next((row[index] for index in indices if row[index] not in (".", "?")), "")
            for field, indices in columns.items()
        }
        fields["row"] = str(number)
        if fields["group"].upper() not in ("", "ATOM", "HETATM"):
            raise InputError(f"{label} has missing or surplus values just before atom {number}. Correct that row.")
        frames.setdefault(fields["model"], []).append(fields)
    return list(frames.values())


def _block(text: str, label: str) -> pdbx.DataContainer:
    """The first data block that has atoms."""
    blocks: list[pdbx.DataContainer] = []
    try:
        # The parser loses a table's last value unless something follows it.
        pdbx.PdbxReader(io.StringIO(f"{text}\ndata_end\n")).read(blocks)
    except pdbx.SyntaxError as error:
        raise InputError(
            f"Line {error.lineNumber} of {label} is not valid mmCIF ({error.text}). Correct it, or export it again."
        ) from error
    except pdbx.PdbxError as error:
        raise InputError(f"{label} is not valid mmCIF. Export the file again.") from error
    for block in blocks:
        if block.getObj("atom_site") is not None:
            return block
    raise InputError(f"{label} has no atom coordinates (no _atom_site table). Give an entry's coordinate file.")


def _cif_record(row: dict[str, str], label: str) -> Record:
    return Record(
        name=row["name"],
        residue=row["residue"],
        number=row["number"] + row["insertion"],
        chain=row["chain"],
        segment=row["molecule"],
        position=tuple(ANGSTROM * _cif_number(row, axis, label) for axis in "xyz"),
        location=row["location"],
        occupancy=_cif_number(row, "occupancy", label) if row["occupancy"] else 1.0,
        hetero=row["group"].upper() == "HETATM",
    )


def _cif_number(row: dict[str, str], field: str, label: str) -> float:
    try:
        value = float(row[field].partition("(")[0])  # an uncertainty may follow in brackets
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise InputError(f"Atom {row['row']} of {label} has {row[field]!r} for {field}. Correct it to a number.")
    return value
