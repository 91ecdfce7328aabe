"""Rows from text that is separated by tabs, commas or semicolons."""

import csv
import io
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.importing.cells import Cell, Row, check_size
from rcstudio.project.importing.headings import force_columns
from rcstudio.project.importing.layout import SEARCHED_ROWS

_SHEET_ROWS = 2**20  # whole columns copied from Excel bring this many lines, nearly all blank


def delimiter_of(text: str) -> str:
    """The one that reveals most headings. Counting delimiters would be misled by titles and by thousands."""

    def headings(delimiter: str) -> int:
        most = 0
        with suppress(ProjectError):
            for row in islice(_rows(text, delimiter, strict=False), SEARCHED_ROWS):
                if forces := force_columns(row):
                    most = max(most, len(forces) + (len(row.cells) > 1))
        return most

    return max("\t,;", key=headings)


def split(text: str, delimiter: str) -> list[Row]:
    return list(_rows(text, delimiter, strict=True))


def _rows(text: str, delimiter: str, strict: bool) -> Iterator[Row]:
    records = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=strict)
    number = rows = count = 0
    try:
        for number, fields in enumerate(records, 1):
            if number > _SHEET_ROWS:
                check_size(number, 0, 0)
            if any(fields) and (filled := [column for column, field in enumerate(fields) if field.strip()]):
                rows, count = rows + 1, count + len(filled)
                check_size(rows, filled[-1] + 1 if strict else 0, count)
                cells = {column: Cell(fields[column].strip()) for column in filled}
                yield Row(number, cells, len(fields) if delimiter == "," else 0)
    except csv.Error:
        cause = Message("Row {row} has a stray quotation mark, or a cell that is far too long.", row=number + 1)
        raise ProjectError(cause) from None
