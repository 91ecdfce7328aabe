"""xlsx, CSV, DXF and LaTeX, read back."""

import csv
import re

import ezdxf
import openpyxl
import pytest
from pytest import approx

from rcstudio.calc.formula_sheet import formula_study
from rcstudio.calc.working import Grid, Working
from rcstudio.messages import Message
from rcstudio.report.latex import as_latex, mathematics
from rcstudio.rules.catalogue import FORMULAS
from rcstudio.units import SI, TECHNICAL
from tests.report.projects import NAMES, SCHOOL, beam, passing, portal, unstable

AWKWARD = portal(names=NAMES, section=passing()["sections"]["S"])


def xlsx_tables(path):
    sheets = (list(sheet.values) for sheet in openpyxl.load_workbook(path))
    return {rows[0][0]: rows[2:] for rows in sheets}


def csv_tables(path):
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    tables = path.read_bytes().decode("utf-8-sig").strip().split("\r\n\r\n")
    rows = ([[number_or_text(cell) for cell in row] for row in csv.reader(each.splitlines())] for each in tables)
    return {each[0][0]: each[2:] for each in rows}


def number_or_text(cell):
    return float(cell) if re.fullmatch(r"-?\d+\.\d+(e-?\d+)?|-?\de-\d+", cell) else cell or None


@pytest.mark.parametrize(
    ("name", "read", "units", "per_kN"),
    [("out.xlsx", xlsx_tables, "si", 1), ("out.csv", csv_tables, "kgf", 1 / 9.80665)],
)
def test_the_tables_have_the_numbers_of_calc(run, name, read, units, per_kN):
    found, tables = run.calc(SCHOOL), read(run.write("export", SCHOOL, name, "--units", units))
    frame = found["frames"]["F1"]
    for case in ("G", "P", "EQ", "S"):
        rows = {row[0]: row[2:] for row in tables[f"F1, {case}: Forces"]}
        for member, own in frame["cases"][case]["members"].items():
            expected = [*own["N"], *own["Q"], *own["M"], own["M_max"], own["M_min"]]
            assert list(rows[member]) == approx([each * per_kN for each in expected], abs=1e-6)
    assert [row[-2] / per_kN for row in tables["F1: Earthquake"]][::-1] == approx(frame["seismic"]["Q"])
    assert [row[3] for row in tables["Checks"]] == approx([each["ratio"] for each in found["checks"]])


def test_a_name_like_a_formula_stays_text(run):
    book = openpyxl.load_workbook(run.write("export", AWKWARD, "out.xlsx"))
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if cell.value == "=1+1"} == {"s"}
    assert all(len(name) <= 31 for name in book.sheetnames)
    tables = csv_tables(run.write("export", AWKWARD, "out.csv"))
    texts = [cell for rows in tables.values() for row in rows for cell in row if isinstance(cell, str)]
    assert "'=1+1" in texts and NAMES["section"] in texts
    assert not any(each.startswith(("=", "@", "+")) for each in texts)


def test_a_failure_is_exported_and_an_empty_project_too(run):
    assert "NG" in [row[4] for row in xlsx_tables(run.write("export", beam(M=900), "out.xlsx", status=1))["Checks"]]
    assert openpyxl.load_workbook(run.write("export", {}, "out.xlsx")).sheetnames


def test_the_dxf_has_every_bar_at_full_size(run):
    project = portal()
    status = int(run.calc(project)["ok"] is False)
    drawing = ezdxf.readfile(run.write("export", project, "out.dxf", "--lang", "ja", status=status))
    audit, space = drawing.audit(), drawing.modelspace()
    assert not audit.errors and not audit.fixes and drawing.units == ezdxf.units.MM
    bars = space.query('CIRCLE[layer=="BAR"]')
    # The one mark is drawn once as a beam and once as a column.
    assert [each.dxf.radius for each in bars] == approx([12.5] * 12, abs=0.25)
    assert sorted({round(each.dxf.center.y - bars[0].dxf.center.y) for each in bars[:6]}, key=abs)[1] in (580, -580)
    sides = {round(each.dxf.start.distance(each.dxf.end)) for each in space.query('LINE[layer=="CONCRETE"]')}
    assert {400, 700, 6000 - 700} <= sides
    assert {"符号", "4-D25", "400×700", "2-D10@150"} <= {each.plain_text() for each in space.query("TEXT")}


def test_names_in_a_dxf_stay_literal(run):
    space = ezdxf.readfile(run.write("export", AWKWARD, "out.dxf")).modelspace()
    texts = {each.dxf.text for each in space.query("TEXT")}
    assert {NAMES["section"], "[F]/%%%%%%d^ "} <= texts  # in a DXF, %%% is a per cent sign and "^ " a caret


@pytest.mark.parametrize(
    ("project", "name", "cause"),
    [(beam(), "out.dxf", "no frame"), (beam(), "out.xls", ".xlsx"), (unstable(), "out.csv", "frames")],
)
def test_refusals(run, project, name, cause):
    run.write("export", project, name, status=2)
    assert cause in run.error


def is_balanced(latex):
    closers, expected = {"{": "}", r"\left": r"\right", r"\[": r"\]", r"\begin": r"\end"}, []
    for token in re.findall(r"\\[A-Za-z]+|\\.|[{}]", latex):
        if token in closers:
            expected.append(closers[token])
        elif token in closers.values() and (not expected or expected.pop() != token):
            return False
    return not expected and len(re.findall(r"(?<!\\)\$", latex)) % 2 == 0


@pytest.mark.parametrize("units", [SI, TECHNICAL])
def test_every_rule_is_balanced_latex(units):
    for path, rule in FORMULAS.items():
        inputs = {key: each.example for key, each in rule.variables.items()}
        latex = as_latex(formula_study(rule, inputs, next(iter(inputs))).working, units)
        assert is_balanced(latex), path
        for formula in re.findall(r"\\\[(.*)\\\]", latex):
            bare = re.sub(r"\\(text|textbf|mathrm|begin|end)\{[^{}]*|\\[A-Za-z]+", " ", formula)
            assert formula.isascii() and not re.search(r'[a-z]{4}|["#]|(?<!\\)%', bare), (path, formula)


def test_mathematics():
    assert mathematics('σ_"c" = frac( M, b thin d^(2)) <= sqrt(2)') == (
        r"\sigma _{\mathrm{c}}=\frac{M}{b\,d^{2}}\le \sqrt{2}"
    )


def test_words_in_latex_stay_literal():
    working = Working()
    working.add(Message("{note}", note=r"$x$ 5% \b"), Grid([("a&b", None)], [("#1_",)]))
    latex = as_latex(working, SI)
    assert r"\$x\$ 5\% \textbackslash{}b" in latex and r"a\&b" in latex and r"\#1\_" in latex
