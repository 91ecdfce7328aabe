"""The calculation report, read back from its PDF."""

import json
import math
import re

import pytest
from pypdf import PdfReader
from pytest import approx

import rcstudio
from rcstudio.paths import EXAMPLES
from rcstudio.report import calculation, maths
from rcstudio.report.table_layout import laid_out
from rcstudio.report.tables import Column, Table
from rcstudio.units import COUNT, SI
from tests.core.build import BEAM
from tests.report.projects import NAMES, SCHOOL, beam, passing, portal, unstable


def pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def words(path):
    return " ".join(pages(path))


def numbers_after(text, start, count):
    found = re.search(re.escape(start) + r"((?: (?:-?[\d.]+|–)){" + str(count) + "})", text)
    assert found, start
    return [None if each == "–" else float(each) for each in found[1].split()]


def blocks(path, **options):
    results = rcstudio.calculate(rcstudio.load(path))
    return json.loads(calculation.manuscript(results, calculation.Options(**options)))["blocks"]


def test_the_forces_and_ratios_are_those_of_calc(run):
    found = run.calc(SCHOOL)
    text = words(run.write("report", SCHOOL, "out.pdf", "--chapters", "verdict,forces"))
    sections = {name: each.section for name, each in rcstudio.load(SCHOOL).frames["F1"].members.items()}
    for case in ("G", "P", "EQ", "S"):
        solved, part = found["frames"]["F1"]["cases"][case], re.split(rf"\d\.\d\.\d ?Case {case} ", text)[-1]
        for name, own in solved["members"].items():
            expected = [*own["N"], *own["Q"], *own["M"], own["M_max"], own["M_min"]]
            assert numbers_after(part, f"{name} {sections[name]}", 8) == approx(expected, abs=0.051)
        for node, reaction in solved["reactions"].items():
            assert numbers_after(part, f" {node}", 3) == approx(reaction, abs=0.051)
    assert f"Passed: {len(found['checks'])}. Failed: 0." in text
    for kind in ("bending", "shear", "bond", "drift"):
        ratio = max(each["ratio"] for each in found["checks"] if each["check"] == kind)
        assert f" {math.ceil(100 * ratio) / 100:.2f} OK" in text


@pytest.mark.parametrize(("units", "per_kN", "per_stress"), [("si", 1, 1), ("kgf", 1 / 9.80665, 1 / 0.0980665)])
def test_one_section_is_a_sheet_with_the_stresses_of_calc(run, units, per_kN, per_stress):
    project = beam(N=100, M=-160, Q=170, term="short")
    own = run.calc(project)["sections"]["G1"]["actions"]["A"]
    out = run.write("report", project, "out.pdf", "--units", units)
    sheet = pages(out)
    assert len(sheet) <= 2
    assert [float(each) for each in PdfReader(out).pages[0].mediabox[2:]] == approx([595.3, 841.9], abs=0.1)
    assert f"RC Studio {rcstudio.__version__}" in sheet[0] and f"1 / {len(sheet)}" in sheet[0]
    expected = [own[key] * per_stress for key in ("sigma_c", "sigma_t", "sigma_sc")]
    expected += [own[key] * per_kN for key in ("M_allow", "M_ultimate", "Q_allow")]
    assert numbers_after(sheet[0], "A Short term", 10)[4:] == approx(expected, rel=2e-3)
    assert not PdfReader(out).pages[0].images, "figures are vectors"


def test_every_failure_is_in_the_verdict(run):
    project = portal(w=150)
    failed = [each for each in run.calc(project)["checks"] if (each["ratio"] or 0) > 1 + 1e-6]
    text = words(run.write("report", project, "out.pdf", "--chapters", "verdict", status=1))
    listed = re.findall(r" (\d+\.\d\d) NG", text.partition("The largest ratio")[0])
    assert len(failed) > 3
    assert sorted(map(float, listed)) == approx(sorted(each["ratio"] for each in failed), abs=0.0101)


@pytest.mark.parametrize("project", [passing(), {}, {"sections": {"S": {"shape": BEAM["shape"]}}}])
def test_a_project_with_no_bars_gets_its_report(run, project):
    assert "Nothing could be checked." in words(run.write("report", project, "out.pdf"))


def test_names_stay_literal(run):
    project = portal(names=NAMES) | {"title": '#panic("x") \x01' + "W" * 90}
    status = int(run.calc(project)["ok"] is False)
    text = words(run.write("report", project, "out.pdf", "--depth", "summary", status=status)).replace(" ", "")
    for name in (*NAMES.values(), '#panic("x")'):
        assert re.sub("[ \x07]", "", name) in text


def test_the_options_are_echoed(run):
    project = portal(
        section=BEAM | {"n": 12.5, "allowable": {"concrete": 7.25}},
        seismic={"Z": 0.85, "soil": 3, "C0": 0.27, "weights": [432.1]},
        wind={"speed": 37, "width": 5432},
        snow={"depth": 765, "width": 4321},
        design={"shear_factor": 1.75},
        floors=[{"finishes": [{"material": "asphalt", "thickness": 17}, {"load": 0.33, "name": "Tiles"}]}],
    )
    status = int(run.calc(project)["ok"] is False)
    text = words(run.write("report", project, "out.pdf", "--chapters", "materials,input", status=status))
    for given in ("12.5 (As", "7.25 N", "Z 0.85", "Soil 3", "0.27", "432.1 kN", "37 m/s", "5432 mm", "765 mm", "1.75"):
        assert given in text
    assert "Asphalt 17 mm" in text and "Tiles 0.33 kN" in text


def test_the_chapters_are_in_the_order_of_a_japanese_report(run):
    out = run.write("report", EXAMPLES / "office.rcstudio", "out.pdf", "--lang", "ja", "--depth", "summary")
    reader = PdfReader(out)
    titles = " ".join(each.title for each in reader.outline if not isinstance(each, list))
    assert re.search(
        "総合判定.*設計方針.*材料.*入力.*荷重.*応力図.*部材の検定.*接合部.*層間変形.*断面リスト.*数量", titles
    )
    assert "構造計算書" in reader.pages[0].extract_text()


@pytest.mark.parametrize("name", ["bridge-1931", "goto", "shapes", "t-girder", "takami-1", "takami-2"])
def test_all_the_working_of_an_example_is_set(run, name):
    assert PdfReader(run.write("report", EXAMPLES / f"{name}.rcstudio", "out.pdf", "--depth", "all")).pages


def test_assumed_dimensions_of_vehicles_are_marked(qapp):
    found = blocks(EXAMPLES / "t-girder.rcstudio", chapters=("bridges",), depth="summary")
    pairs = [pair for block in found for pair in block.get("pairs", ())]
    assert [value for name, value in pairs if name == "Track"] == ["1800 mm", "1500 mm (assumed)"]


def test_a_step_is_recalled_only_after_it_has_been_printed(qapp):
    found, printed, recalled = blocks(SCHOOL, chapters=("members",)), set(), []
    for row in (row for block in found if block["kind"] == "working" for row in block["rows"]):
        printed.add(row.get("result_math"))
        recalled += [each["value_math"] in printed for each in row["legend"]] if row["kind"] == "recalled" else []
    assert recalled and all(recalled)


def test_a_long_narrow_table_is_folded_and_loses_only_its_empty_columns():
    rows = [(f"N{index}", float(index), None) for index in range(777)]
    pieces = list(laid_out(Table((Column("Node"), Column("x", COUNT), Column("Note")), rows, ()), SI))
    panels = [panel["rows"] for piece in pieces for panel in piece["panels"]]
    assert [row for panel in panels for row in panel] == [[f"N{index}", str(index)] for index in range(777)]
    assert len(pieces) < 4 and max(map(len, panels)) <= 50


def test_a_sum_wraps_only_between_its_terms():
    assert maths.terms("= -1 + frac(2 - 3, 4) - 5 times 10^(-6)") == ["= -1 ", "+ frac(2 - 3, 4) ", "- 5 times 10^(-6)"]


@pytest.mark.parametrize(
    ("project", "name", "options", "cause"),
    [
        (unstable(), "out.pdf", (), "frames"),
        (beam(), "out.txt", (), ".pdf"),
        (beam(), "missing/out.pdf", (), "out.pdf"),
        (beam(), "out.pdf", ("--chapters", "verdikt"), '"verdikt"'),
        ({"sektions": {}}, "out.pdf", (), "sektions"),
    ],
)
def test_refusals(run, project, name, options, cause):
    run.write("report", project, name, *options, status=2)
    assert cause in run.error


@pytest.mark.parametrize(
    ("example", "said", "unsaid"),
    [
        ("school", "anchorage of column bars", "bending in plan"),
        ("t-girder", "bending in plan", "column bars"),
        ("goto", "earth pressure", "column bars"),
    ],
)
def test_the_verdict_says_what_no_check_covers(qapp, example, said, unsaid):
    text = json.dumps(blocks(EXAMPLES / f"{example}.rcstudio", chapters=("verdict",)))
    assert said in text
    assert unsaid not in text
