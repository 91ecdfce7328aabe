"""Tables as xlsx and CSV. Numbers are in the units shown, to all their figures, and words stay words."""

import csv
import io
import itertools
import math
import re
from collections.abc import Sequence

from rcstudio.calc.checks import Check
from rcstudio.report.tables import Cell, Column, Table
from rcstudio.report.text import as_literal, text_width
from rcstudio.units import UnitSystem

_LONGEST_TITLE = 31
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def _value(column: Column, cell: Cell, units: UnitSystem) -> str | float | None:
    number = cell.ratio if isinstance(cell, Check) else cell
    if number is None:
        return None
    if not isinstance(number, float | int) or not math.isfinite(number):
        return column.text(cell, units)
    return float(f"{number * (units.factor(column.kind) if column.kind else 1):.12g}") + 0.0


def as_csv(tables: Sequence[tuple[str, Table]], units: UnitSystem) -> bytes:
    """One table under another. The byte order mark tells Japanese Excel that it is UTF-8."""
    stream = io.StringIO()
    writer = csv.writer(stream)
    for title, table in tables:
        values = ([_value(*each, units) for each in zip(table.columns, row, strict=True)] for row in table.rows)
        rows: list[Sequence[str | float | None]] = [[title], [c.heading(units) for c in table.columns], *values, []]
        writer.writerows([as_literal(each) if isinstance(each, str) else each for each in row] for row in rows)
    return stream.getvalue().encode("utf-8-sig")


def _sheet_name(title: str, taken: set[str]) -> str:
    stem = re.sub(r"[\\/?*\[\]:'\x00-\x1f]", "", title).strip() or "1"
    numbered = (f"{stem[: _LONGEST_TITLE - 6]} ({number})" for number in itertools.count(2))
    name = next(each for each in itertools.chain([stem[:_LONGEST_TITLE]], numbered) if each.casefold() not in taken)
    taken.add(name.casefold())
    return name


def as_xlsx(tables: Sequence[tuple[str, Table]], units: UnitSystem) -> bytes:
    """A sheet for each table, with its whole title in the first row."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book, taken, bold = Workbook(write_only=True), {"history"}, Font(bold=True)

    def cell(sheet: object, value: str | float | None, decimals: int | None = None) -> object:
        """With no decimals, it is a heading."""
        made = WriteOnlyCell(sheet, _CONTROL.sub("\ufffd", value) if isinstance(value, str) else value)
        if isinstance(value, str):
            made.data_type = "s"  # even if it begins with "="
        elif decimals is not None:
            made.number_format = f"{0:.{decimals}f}"
        if decimals is None:
            made.font = bold
        return made

    for title, table in tables:
        sheet, columns = book.create_sheet(_sheet_name(title, taken)), table.columns
        sheet.freeze_panes = "A3"
        for index, column in enumerate(columns):
            texts = [column.heading(units), *(column.text(row[index], units) for row in table.rows[:60])]
            sheet.column_dimensions[get_column_letter(index + 1)].width = min(max(map(text_width, texts)) + 3, 70)
        sheet.append([cell(sheet, title)])
        sheet.append([cell(sheet, column.heading(units)) for column in columns])
        decimals = [units.unit(column.kind).decimals if column.kind else 3 for column in columns]
        for row in table.rows:
            sheet.append(
                [cell(sheet, _value(c, each, units), d) for c, each, d in zip(columns, row, decimals, strict=True)]
            )
    if not tables:
        book.create_sheet()
    book.save(stream := io.BytesIO())
    return stream.getvalue()
