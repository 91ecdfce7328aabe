"""Actions from a file or from the clipboard."""

import os
from contextlib import suppress
from pathlib import Path

from rcstudio.errors import ProjectError
from rcstudio.messages import Message, listed
from rcstudio.project.encoding import decode
from rcstudio.project.files import read_bytes
from rcstudio.project.importing.cells import check_bytes
from rcstudio.project.importing.delimited import delimiter_of, split
from rcstudio.project.importing.layout import bare, find_header, headed, no_header
from rcstudio.project.importing.table import Imported, read_table
from rcstudio.units import UnitSystem

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def read_actions(path: str | os.PathLike[str], units: UnitSystem) -> Imported:
    """Read delimited text or xlsx, whatever the file is called. `units` apply where it gives none."""
    with suppress(OSError):  # read_bytes names the cause
        check_bytes(Path(path).stat().st_size)
    data = read_bytes(path)
    if data.startswith(_COMPOUND_FILE):
        raise ProjectError(
            Message("This is an old .xls workbook, or one with a password. Save it as xlsx or CSV, with no password.")
        )
    return _from_workbook(data, units) if data.startswith(_ZIP) else _from_text(decode(data), units, pasted=False)


def parse_actions(text: str, units: UnitSystem) -> Imported:
    """Read pasted text. Unlike a file, it may come without headings."""
    check_bytes(len(text))
    return _from_text(text.lstrip("\ufeff").rstrip("\x00"), units, pasted=True)


def _from_text(text: str, units: UnitSystem, pasted: bool) -> Imported:
    delimiter = delimiter_of(text)
    rows = split(text, delimiter)
    if not rows:
        raise ProjectError(Message("There is nothing to import."))
    if (start := find_header(rows)) is not None:
        return read_table(headed(rows, start), units, semicolons=delimiter == ";")
    if not pasted:
        raise no_header()
    imported = read_table(bare(rows), units)
    note = Message("There are no headings, so the numbers were read in the order N, M, Q.")
    return Imported(imported.actions, [note, *imported.notes])


def _from_workbook(data: bytes, units: UnitSystem) -> Imported:
    from rcstudio.project.importing.workbook import read_sheets

    sheets = read_sheets(data)
    tables = {
        sheet.name: (sheet.rows, start)
        for sheet in sheets
        if sheet.rows and (start := find_header(sheet.rows)) is not None
    }
    if not tables:
        raise no_header()
    if len(tables) > 1:
        raise ProjectError(
            Message("Several sheets hold a table: {sheets}. Copy the one you want, and paste it.",
                    sheets=listed(list(tables)))
        )  # fmt: skip
    [(name, (rows, start))] = tables.items()
    try:
        imported = read_table(headed(rows, start), units)
    except ProjectError as error:
        raise error.within(name) from None
    if others := [sheet.name for sheet in sheets if sheet.name != name and sheet.rows != []]:
        note = Message('Only sheet "{sheet}" was read, and not {others}.', sheet=name, others=listed(others))
        return Imported(imported.actions, [note, *imported.notes])
    return imported
