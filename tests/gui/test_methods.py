"""The method tabs of the section editor. G1 is 400 × 700, Fc 24, with 4-D25 of SD345 at 62.5 mm from each face."""

import math

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from rcstudio.calc.charts import Chart
from tests.gui.user import LEFT, Key, cells, figure, findings, labels_drawn

D25, DEPTH = 506.7, 637.5


def visit_every_tab(user):
    bar = user.find("methods")
    for index in range(bar.count()):
        user.click(bar, bar.tabRect(index).center())
        assert bar.currentIndex() == index
        yield bar.tabText(index)


def verdicts(user, name):
    grid = user.table("checks")
    rows = zip(cells(grid, 0), cells(grid, 1), cells(grid, 2), cells(grid, 4), strict=True)
    return {(action, check): verdict for owner, action, check, verdict in rows if owner == name}


@pytest.mark.parametrize(
    ("example", "language", "units"), [("office", "ja", "si"), ("shapes", "en", "kgf"), ("bridge-1931", "ja", "kgf")]
)
def test_every_tab_of_every_example_section_has_findings_and_a_working(launch, example, language, units):
    user = launch(language)
    user.command(f"units {units}")
    user.command(example)
    for name in user.document.project.sections:
        user.pick("section", name)
        user.press("F3")
        for title in visit_every_tab(user):
            assert user.find("findings").text(), (name, title)
            assert user.read(), (name, title)
    assert not user.document.modified


def test_a_section_with_no_actions_or_no_strength_says_what_it_needs_on_every_tab(user):
    user.click(user.find("actions").viewport())
    user.press("Ctrl+A")
    user.press(Key.Key_Delete)
    assert not user.document.section.actions
    assert all(user.find("findings").text() for _ in visit_every_tab(user))
    user.enter("Fc", "")
    assert all("Fc" in findings(user) for _ in visit_every_tab(user))


def test_the_short_formula_and_the_cracking_moment_match_their_closed_forms(user):
    user.method("Ultimate")
    assert figure(findings(user), "Short formula") == pytest.approx(0.9 * 4 * D25 * 345 * DEPTH / 1e6, abs=0.06)
    user.method("Cracking")
    n = 205000 / (33500 * (23 / 24) ** 2 * (24 / 60) ** (1 / 3))
    inertia = 400 * 700**3 / 12 + (n - 1) * 8 * D25 * 287.5**2
    assert figure(findings(user), "Mcr") == pytest.approx(0.56 * math.sqrt(24) * inertia / 350 / 1e6, rel=2e-3)


def test_dragging_along_the_curve_drives_the_strain_plot_and_edits_nothing(user, monkeypatch):
    user.method("M–φ")
    editor = user.window.section_editor
    assert "0.300" in labels_drawn(monkeypatch, editor.canvas)
    end = user.on_chart(editor.chart, figure(findings(user), "φ"), figure(findings(user), "M"))
    middle = user.on_chart(editor.chart, 0.001, 200)
    seen = user.drag(editor.chart.viewport(), end, middle, watch=lambda: figure(findings(user), "φ"))
    assert seen == sorted(seen, reverse=True)
    assert seen[-1] < seen[0] / 5
    # Plane sections: the two faces' strains, in per cent, differ by φ D.
    top, bottom = user.document.study.state.strains
    assert top - bottom == pytest.approx(seen[-1] * 0.7, rel=0.02)
    assert {f"{100 * top:.3f}", f"{100 * bottom:.3f}"} <= set(labels_drawn(monkeypatch, editor.canvas))
    assert user.find("progress").value() < 100
    assert not user.document.modified


def test_a_click_on_the_curve_goes_there_and_the_slider_runs_to_crushing(user):
    user.method("M–φ")
    chart = user.window.section_editor.chart
    user.click(chart.viewport(), user.on_chart(chart, 0.02, 415))
    assert figure(findings(user), "φ") == pytest.approx(0.02, abs=0.001)
    user.find("progress").setFocus()
    user.press(Key.Key_Home)
    assert figure(findings(user), "M") == 0
    user.press(Key.Key_End)
    assert user.document.study.state.strains[0] == pytest.approx(0.003)


def test_apply_gives_real_bars_that_pass_and_is_one_undo_step(user, answers, tmp_path):
    user.enter("M", "330")
    before = user.document.section
    assert "NG" in verdicts(user, "G1").values()
    user.method("Design")
    needed = 330e6 / (215 * 7 / 8 * DEPTH)
    assert figure(findings(user), "at needed") == pytest.approx(needed, abs=1)
    user.click("apply 0")
    after = user.document.section
    assert all(layer.bars for layer in after.layers)
    assert sum(layer.steel_area for layer in after.layers if layer.depth > 350) >= needed
    assert {verdict for (_, check), verdict in verdicts(user, "G1").items() if check != "Shear"} == {"OK"}
    user.press("Ctrl+Z")
    assert user.document.section == before
    user.press("Ctrl+Y")
    user.save_and_reopen(answers, tmp_path / "designed.rcstudio")
    assert user.document.project.sections["G1"] == after


def test_applying_a_spacing_mends_a_shear_failure(user):
    user.enter("stirrups", "2-D10@300")
    assert "NG" in verdicts(user, "G1").values()
    user.method("Shear")
    user.click("apply 0")
    # pw ≥ 0.2 % allows 2 × 71.33 / (400 × 0.002) = 178 mm.
    assert user.document.section.stirrups.spacing == 175
    assert set(verdicts(user, "G1").values()) == {"OK"}


def test_takamis_examples_give_the_exact_answers_in_his_units(user):
    user.command("units kgf")
    user.command("takami-1")
    assert figure(findings(user), "Fe needed") == pytest.approx(10.44, abs=0.006)
    user.click("apply 0")
    assert user.document.section.layers[-1].bars
    assert figure(findings(user), "σb") <= 40
    user.press("Ctrl+Z")
    user.command("takami-2")
    found = [figure(findings(user), name) for name in ("ξ", "σb", "σe")]
    assert found == pytest.approx([3.787, 37.16, 326], rel=2e-3)
    user.enter("M", "10")
    assert "No steel is needed" in findings(user)


def test_a_1931_column_has_its_safe_load_and_a_beam_has_no_such_tab(user):
    user.command("units kgf")
    user.command("bridge-1931")
    user.pick("section", "C1")
    user.method("Safe load")
    steel = 10 * math.pi * 2.5**2 / 4
    assert figure(findings(user), "Plain") == pytest.approx(35 * 60 * 70 / 1000)
    assert figure(findings(user), "Tied") == pytest.approx(35 * (60 * 70 + 15 * steel) / 1000, abs=0.01)
    user.pick("section", "G1")
    bar = user.find("methods")
    assert bar.tabText(bar.currentIndex()) == "Stresses"


def test_a_rule_that_does_not_suit_the_shape_says_so(user):
    user.choose("shape", "Circle")
    user.method("Takami")
    assert "rectangles" in findings(user)
    assert not isinstance(user.document.study.chart, Chart)


def test_a_ring_of_bars_lies_on_a_circle_inside_the_hoop(user):
    user.command("shapes")
    user.pick("section", "C1")
    before = user.document.section
    user.enter("ring", "12-D22")
    radius = 350 - 40 - 10 - 11
    depths = [350 - radius * math.cos(math.radians(30 * step)) for step in range(7)]
    assert [layer.depth for layer in user.document.section.layers] == pytest.approx(depths, abs=1e-3)
    assert user.enter("ring", "6-D22+6-D25").complaint
    user.press(Key.Key_Escape)
    user.press("Ctrl+Z")
    assert user.document.section == before


def test_bars_that_do_not_fit_are_drawn_so_and_fail(user, monkeypatch):
    # 300 mm inside the stirrups holds five D25 at 37.5 mm clear (275 mm), but not six (337.5 mm).
    for bars, fits in (("5-D25", True), ("6-D25", False)):
        user.enter("bars 1", bars)
        assert ("The bars do not fit" not in labels_drawn(monkeypatch, user.window.section_editor.canvas)) == fits
        assert ("NG" not in verdicts(user, "G1").values()) == fits


@pytest.mark.parametrize("keys", ["Ctrl+Z", "Ctrl+Shift+C"])
def test_a_command_in_the_middle_of_a_sliders_drag_ends_it(user, keys):
    user.enter("Q", "50")
    slider, before = user.find("N slider"), user.document.project
    share = (slider.value() - slider.minimum()) / (slider.maximum() - slider.minimum())
    start = complex(7 + share * (slider.width() - 14), slider.height() / 2)
    user.drag(slider, start, start + 20, release=False)
    assert user.document.section.actions["Mid-span"].N > 0
    user.press(keys)
    user.move(slider, start + 30, held=LEFT)
    QTest.mouseRelease(slider, LEFT)
    user.wait()
    assert user.document.project == before
    user.enter("N", "100")
    assert user.document.section.actions["Mid-span"].N == 100


def test_findings_keep_to_their_strip_in_a_narrow_window(user):
    user.method("Shear")
    user.window.resize(1000, 640)
    user.wait()
    words = user.find("findings")
    lines = words.text().split("\n")
    assert len(lines) == 2
    assert max(map(words.fontMetrics().horizontalAdvance, lines)) <= words.width()


def test_the_copied_picture_is_of_the_current_tab(user):
    pictures = []
    for title in ("Stresses", "Ultimate"):
        user.method(title)
        user.press("Ctrl+Shift+C")
        pictures.append(QApplication.clipboard().image())
    assert pictures[0].width() == 2 * user.window.section_editor.picture.width()
    assert pictures[0] != pictures[1]
