"""Rows from the sheets of an xlsx workbook. Importing this module imports openpyxl."""

import io
import re
import warnings
import zipfile
from bisect import bisect_right
from typing import Any

import openpyxl

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.importing.cells import Cell, Row, check_bytes
from rcstudio.project.importing.survey import Survey
from rcstudio.records import record

_FORMAT_PART = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(General|E[-+]|[0#?,.%@/;])|(.)', re.IGNORECASE)


@record
class Sheet:
    name: str
    rows: list[Row] | None  # None if the sheet is hidden


def read_sheets(data: bytes) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_bytes(sum(member.file_size for member in archive.infolist()))
            if archive.testzip():
                raise zipfile.BadZipFile
            # A program that cannot calculate stores 0 for every formula, and asks Excel to calculate on opening.
            stale = bool(re.search(rb'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml")))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions that openpyxl would not save
            return _sheets(
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False), stale
            )
    except ProjectError:
        raise
    except Exception as error:  # openpyxl has no exception of its own for a damaged file
        cause = Message("The file is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.")
        raise ProjectError(cause) from error


def _sheets(book: Any, stale: bool) -> list[Sheet]:
    sheets, cells = [], 0
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            sheets.append(Sheet(sheet.title, None))
            continue
        survey = Survey(cells)
        try:
            with sheet._get_source() as stream:
                survey.read(stream)
        except ProjectError as error:
            raise error.within(sheet.title) from None
        cells = survey.cells
        sheets.append(Sheet(sheet.title, _rows(sheet, survey, stale) if survey.rows else []))
    return sheets


def _rows(sheet: Any, survey: Survey, stale: bool) -> list[Row]:
    grid: dict[int, dict[int, Cell]] = {}
    # The size that a sheet declares for itself is often wrong.
    for number, sources in enumerate(sheet.iter_rows(1, max(survey.rows), 1, survey.width), 1):
        for column, source in enumerate(sources, 1) if number in survey.rows else ():
            cell = _cell(source, (number, column) in survey.formulas, stale)
            if not cell.text:
                continue
            if number in survey.hidden_rows or column in survey.hidden_columns:
                cell = Cell(cell.text, Message("The cell is hidden. Show its row or column, or delete it."))
            elif source.font.strike:
                cell = Cell(cell.text, Message("The cell is struck through. Clear that format, or delete the row."))
            grid.setdefault(number, {})[column - 1] = cell
    numbers = list(grid)
    for column, top, bottom in survey.merged:
        if merged := grid.get(top, {}).get(column - 1):
            for number in numbers[bisect_right(numbers, top) : bisect_right(numbers, bottom)]:
                grid[number][column - 1] = merged
    return [Row(number, dict(sorted(cells.items()))) for number, cells in grid.items()]


def _cell(source: Any, formula: bool, stale: bool) -> Cell:
    value = source.value
    if formula and ((value is None and source.data_type != "str") or (stale and value == 0)):
        return Cell("=", Message("The formula has no saved result. Open the file in Excel, and save it again."))
    if value is None:
        return Cell()
    if source.data_type == "e":
        return Cell(str(value), Message("The cell holds the error {error}.", error=value))
    if source.data_type == "d":
        return Cell(str(value), Message("The cell holds a date or a time."))
    if source.data_type == "n":
        return _number(value, source.number_format)
    return Cell(re.sub(r"_x000[9AD]_", " ", str(value)).strip())


def _number(value: float, number_format: str) -> Cell:
    """The stored value, not the rounded one on show, with any unit that the format adds to it."""
    text = f"{value:.15g}"
    sections = [["", ""]]
    for quoted, escaped, code, other in _FORMAT_PART.findall(number_format):
        if code == ";":
            sections.append(["", ""])
        else:
            sections[-1][0] += code
            sections[-1][1] += quoted + escaped + other
    codes, words = sections[1 if value < 0 and len(sections) > 1 else 0]
    signed_wrongly = value > 0 and re.search("[▲△-]", words) and not re.search("[A-Za-z]", words)
    if "%" in codes or re.search(r"[0#?],+(?![0#?,])", codes) or signed_wrongly:
        cause = Message('The format "{format}" shows another number than the cell holds.', format=number_format)
        return Cell(text, cause)
    return Cell(f"{text} {words.strip(' 　▲△()+-')}".strip())
