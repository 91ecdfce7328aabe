"""Actions from xlsx workbooks."""

import datetime
import random
import zipfile

import pytest
from openpyxl import Workbook
from openpyxl.styles import Font

from rcstudio import ProjectError
from rcstudio.project.importing import read_actions
from rcstudio.project.model import Action
from rcstudio.units import SI

SHEET = "xl/worksheets/sheet1.xml"
TABLE = [["符号", "N (kN)", "M (kN·m)", "期間"], ["C1", 100, -20.5, "長期"], ["C2", "▲1,200", 30, "短期"]]
ACTIONS = {"C1": Action(100, -20.5), "C2": Action(-1200, 30, 0, "short")}


def sheet_of(rows=TABLE):
    sheet = Workbook().active
    sheet.title = "応力"
    for row in rows:
        sheet.append(row)
    return sheet


@pytest.fixture
def read(tmp_path):
    def read(sheet, *edits):
        """Each edit is a part of the file, some of its text and the replacement."""
        path = tmp_path / "book.dat"
        sheet.parent.save(path)
        with zipfile.ZipFile(path) as archive:
            parts = {name: archive.read(name).decode() for name in archive.namelist()}
        for name, old, new in edits:
            assert old in parts[name]
            parts[name] = parts[name].replace(old, new)
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, text in parts.items():
                archive.writestr(name, text)
        return read_actions(path, SI)

    return read


def test_a_table_under_a_title_with_merged_cells(read):
    sheet = sheet_of(
        [
            [None, "設計用応力", None, datetime.date(2026, 4, 1)],
            [],
            [None, "符号", "期間", "軸力\nN", "M", "Q"],
            [None, None, None, "tf", "tf·m", "tf"],
            [None, 101, "短期", 10, 1, 0],
            [None, None, None, -1, 0.1 + 0.2 - 0.3 + 2, 0],
            [None, "合計", None, "=SUM(D5:D6)"],
        ]
    )
    for cells in ("B1:C1", "B3:B4", "C3:C4", "B5:B6", "C5:C6"):
        sheet.merge_cells(cells)
    assert read(sheet).actions == {
        "101": Action(98.0665, 9.80665, 0, "short"),
        "101 (2)": Action(-9.80665, 19.6133, 0, "short"),
    }


@pytest.mark.parametrize(
    ("value", "number_format", "wanted"),
    [
        (-1234.56, '#,##0;"▲ "#,##0', -1234.56),
        (-5, r"0.0_);[Red]\(0.0\)", -5),
        (5, '_ * #,##0_ ;_ * \\-#,##0_ ;_ * "-"_ ;_ @_ ', 5),
        (10, '0.0" tf"', 98.0665),
        (1500, "0.00E+00", 1500),
    ],
)
def test_the_stored_number_is_read_with_the_unit_of_its_format(read, value, number_format, wanted):
    sheet = sheet_of()
    sheet["B2"], sheet["B2"].number_format = value, number_format
    assert read(sheet).actions["C1"] == Action(wanted, -20.5)


@pytest.mark.parametrize(
    ("value", "number_format", "cause"),
    [
        ("=1+2", "General", "no saved result"),
        ("#DIV/0!", "General", "the error #DIV/0!"),
        (45000, "yyyy/m/d", "a date"),
        (True, "General", "not a number"),
        (0.5, "0%", "shows another number"),
        (120000, "#,##0,", "shows another number"),
        (120, '"▲"0', "shows another number"),
        (None, "General", "N is empty"),
    ],
)
def test_cells_that_are_refused(read, value, number_format, cause):
    sheet = sheet_of()
    sheet["B2"], sheet["B2"].number_format = value, number_format
    with pytest.raises(ProjectError, match=f"^応力: Row 2, column B: .*{cause}"):
        read(sheet)


def test_the_saved_result_of_a_formula(read):
    def saved(value):
        return SHEET, '<c r="B2" t="n"><v>100</v>', f'<c r="B2"><f>A9</f><v>{value}</v>'

    assert read(sheet_of(), saved(100)).actions == ACTIONS
    with pytest.raises(ProjectError, match="no saved result"):
        read(sheet_of(), saved(0))
    assert read(sheet_of(), saved(0), ("xl/workbook.xml", 'fullCalcOnLoad="1"', "")).actions["C1"].N == 0


def test_formulas_that_give_empty_text_are_blank(read):
    row = '<row r="4"><c r="B4" t="str"><f>""</f><v></v></c></row></sheetData>'
    assert read(sheet_of(), (SHEET, "</sheetData>", row)).actions == ACTIONS


def test_what_is_hidden_or_struck_through_is_refused(read):
    rows, columns, struck = sheet_of(), sheet_of(), sheet_of()
    rows.row_dimensions[3].hidden = True
    columns.column_dimensions["C"].hidden = True
    struck["A3"].font = Font(strike=True)
    for sheet, cause in ((rows, "3, column B.*hidden"), (columns, "2, column C.*hidden"), (struck, "3, .*struck")):
        with pytest.raises(ProjectError, match=cause):
            read(sheet)


def test_only_one_sheet_may_show_a_table(read):
    sheet = sheet_of()
    sheet.parent.create_sheet("表紙", 0).append(["計算書"])
    sheet.parent.create_sheet("空")
    copy = sheet.parent.copy_worksheet(sheet)
    copy.title = "旧"
    with pytest.raises(ProjectError, match="Several sheets hold a table: 応力, 旧"):
        read(sheet)
    copy.sheet_state = "hidden"
    imported = read(sheet)
    assert imported.actions == ACTIONS
    assert str(imported.notes[0]) == 'Only sheet "応力" was read, and not 表紙, 旧.'


def test_a_wrong_declared_size_or_a_vast_merge_does_no_harm(read):
    merge = '</sheetData><mergeCells><mergeCell ref="A9:XFD1048576"/></mergeCells>'
    assert read(sheet_of(), (SHEET, "A1:D3", "A1:B2"), (SHEET, "</sheetData>", merge)).actions == ACTIONS


@pytest.mark.parametrize(
    ("ending", "cause"),
    [(" " * 21 * 2**20, "20 MB"), ("<row><c><v>1</v></c></row>" * 10_000, "10,000 rows"), ("<row>", "damaged")],
    ids=["unpacked size", "rows", "broken"],
)
def test_workbooks_that_are_refused(read, ending, cause):
    with pytest.raises(ProjectError, match=cause):
        read(sheet_of(), (SHEET, "</sheetData>", ending + "</sheetData>"))


@pytest.mark.parametrize("seed", range(10))
def test_random_numbers_are_read_back(read, seed):
    chance = random.Random(seed)
    rows = [[f"L{index}", *(float(f"{chance.uniform(-1, 1):.11f}e{chance.randint(-8, 8)}") for _ in range(4))]
            for index in range(20)]  # fmt: skip
    wanted = {name: Action(N, M, Q, My=My) for name, N, M, My, Q in rows}
    assert read(sheet_of([["Name", "N", "M", "My", "Q"], *rows])).actions == wanted
