"""Cells as text: their width, and tab-separated rows for a spreadsheet."""

import csv
import io
import unicodedata
from collections.abc import Sequence

from rcstudio.calc.checks import Check
from rcstudio.messages import Message
from rcstudio.report.tables import Cell, Column
from rcstudio.units import UnitSystem


def text_width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)


def as_literal(text: str) -> str:
    """What a spreadsheet would take for a formula stays text."""
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def for_spreadsheet(columns: Sequence[Column], rows: Sequence[Sequence[Cell]], units: UnitSystem) -> str:
    def text(column: Column, cell: Cell) -> str:
        if cell is None or (isinstance(cell, Check) and cell.ratio is None):
            return ""
        shown = column.text(cell, units)
        return as_literal(shown) if isinstance(cell, str | Message) else shown

    stream = io.StringIO()
    writer = csv.writer(stream, delimiter="\t", lineterminator="\n")
    writer.writerow(column.heading(units) for column in columns)
    writer.writerows(map(text, columns, row) for row in rows)
    return stream.getvalue()
