"""From a member to its check, its working and its section; and the bars that follow from them."""

import pytest
from PySide6.QtGui import QPainter
from PySide6.QtTest import QTest

from rcstudio.calc.plates.plate import Plate
from rcstudio.project.notation import bars_text
from tests.gui.user import LEFT, PLAIN, Key, cells, figure, findings, grip, labels_drawn, marked, rows

ITEM, CHECK, RATIO, VERDICT, NOTE = 0, 2, 3, 4, 5


def titles(user):
    user.click("show working")
    user.read()
    return [part["title"] for part, _ in user.window.results.working.sheet.parts]


def choose_check(user, title):
    box = user.find("check")
    user.choose("check", next(text for text in map(box.itemText, range(box.count())) if text.endswith(f"  {title}")))


def test_failures_come_first_and_the_worst_is_shown_unasked(failing, monkeypatch):
    grid = failing.table("checks")
    verdicts, ratios = cells(grid, VERDICT), cells(grid, RATIO)
    count = verdicts.count("NG")
    assert count and set(verdicts[:count]) == {"NG"}
    assert ratios[:count] == sorted(ratios[:count], key=float, reverse=True)
    assert figure(findings(failing), "Largest ratio") == float(ratios[0])
    assert f"{count} of 24 members and joints fail" in findings(failing)
    assert failing.find("check").currentText().startswith(f"{ratios[0]} NG")
    assert f"{ratios[0]} NG" in labels_drawn(monkeypatch, failing.canvas)
    assert sum("Drift" in each for each in cells(grid, CHECK)) == 1
    failing.tab("Storeys")
    assert sum("Drift" in each for each in cells(grid, CHECK)) == 3


def test_a_member_leads_to_a_check_its_working_and_its_section(failing):
    failing.click_at(3000, 4000)
    grid, document = failing.table("checks"), failing.document
    assert len(marked(grid)) == 1
    assert cells(grid, ITEM).count("F1/b1 (2G)") == failing.find("check").count() > 10
    assert document.study.place.cut == ("b1", pytest.approx(300 / 6000))

    choose_check(failing, "Shear, safety")
    (row,) = marked(grid)
    assert cells(grid, CHECK)[row] == "Shear, safety"
    assert figure(findings(failing), "safety") == float(cells(grid, RATIO)[row])
    first, forces, scope = titles(failing)
    assert first.startswith("F1/b1: Shear, safety") and (forces, scope) == ("Design forces", "Scope")

    choose_check(failing, "Bending and axial force")
    ratio, action = document.study.line.ratio, document.study.place.result.action
    failing.click("open place")
    assert document.section.actions[document.selection.action] == action
    stresses = next(each for each in document.results.sections["2G"].checks if each.check == "bending")
    assert stresses.ratio == pytest.approx(ratio)
    failing.press("Ctrl+Z")
    assert document.selection.members == ("b1",)


def test_a_clicked_row_stays_under_the_pointer_and_the_keys_go_on_from_it(failing):
    failing.click_at(3000, 4000)
    grid = failing.table("checks")
    at = failing.click_row(grid, cells(grid, ITEM).index("F1/c2 (1C)"))
    assert failing.document.selection.members == ("c2",)
    assert marked(grid) == [row := grid.indexAt(at).row()]
    failing.press(Key.Key_Down)
    assert marked(grid) == [row + 1]
    assert failing.find("check").currentText().endswith(cells(grid, CHECK)[row + 1])
    failing.click(grid.viewport(), at)
    QTest.mouseDClick(grid.viewport(), LEFT, PLAIN, at)
    assert failing.window.results.working.isVisible()


@pytest.mark.parametrize("place", [(0, 4000), (6000, 11000)])
def test_a_joint_is_drawn_and_its_hoops_are_typed(failing, place):
    failing.click_at(*place)
    choose_check(failing, "Joint hoop ratio")
    assert "OK" in findings(failing)
    failing.enter("joint hoops", "2-D10@400")
    assert "NG" in findings(failing)
    assert isinstance(plate := failing.document.study.place, Plate)
    assert "Joint hoops  2-D10@400" in [each.text for each in plate.words]


def test_end_bars_are_typed_refused_drawn_and_saved(failing, answers, tmp_path):
    failing.click_at(3000, 4000)
    choose_check(failing, "Bending and axial force")
    before = figure(findings(failing), "force")
    for end in ("from_end", "to_end"):
        failing.enter(f"{end} top", "5-D25")
    assert figure(findings(failing), "force") < before
    failing.enter("from_end cutoff", "1.8 m")
    project = failing.document.project
    failing.enter("from_end top", "five")
    assert failing.document.project is project
    failing.press(Key.Key_Escape)

    failing.tab("Bars")
    words = {each.text for plate in failing.window.frame_editor.plates.sheet.plates for each in plate.words}
    assert {"2G", "5-D25", "1800", "Ends"} <= words
    assert rows(failing.table("table"))["2G"]["Number"] == 2
    failing.save_and_reopen(answers, tmp_path / "bars.rcstudio")
    assert bars_text(failing.document.project.sections["2G"].from_end.top) == "5-D25"


def test_the_checks_follow_a_dragged_span(failing):
    start = failing.canvas.drawn.spacings[0].area.center()
    start = complex(start.x(), start.y())
    seen = failing.drag(failing.canvas, start, start + 40, watch=lambda: figure(findings(failing), "Largest ratio"))
    assert seen == sorted(seen) and seen[0] < seen[-1]


def test_a_frames_checks_wait_while_a_section_is_dragged(failing):
    failing.pick("section", "2G")
    canvas, grid = failing.window.section_editor.canvas, failing.table("checks")
    before, start = cells(grid, RATIO), grip(canvas, "D").area.center()
    start = complex(start.x(), start.y())
    seen = failing.drag(canvas, start, start + 30j, watch=lambda: cells(grid, NOTE)[-1])
    assert seen[-1] == "Checked again when the drag ends."
    assert len(cells(grid, RATIO)) == len(before) and cells(grid, RATIO) != before


def test_plates_keep_to_their_width_and_their_words_apart(school):
    school.tab("Bars")
    sheet = school.window.frame_editor.plates.sheet
    assert len(sheet.plates) == 2 + 4
    style = school.document.style
    for plate in sheet.plates:
        assert plate.size.real / plate.text * style.text_size <= sheet.width()
        halves = [(each.at, style.text_width(each.text) / style.text_size * plate.text / 2) for each in plate.words]
        for index, (a, half) in enumerate(halves):
            assert all(abs((a - b).real) >= half + its or abs((a - b).imag) >= plate.text for b, its in halves[:index])


def test_a_slabs_moment_is_on_the_formula_sheet(user):
    user.press("F4")
    user.type("slab moment long edge")
    user.press(Key.Key_Return)
    user.enter("input w", "8")
    user.enter("input lx", "3 m")
    assert figure(user.find("result").text(), "My1") == pytest.approx(8 * 3**2 / 24)


def test_the_table_paints_what_its_model_holds(failing, monkeypatch):
    grid, written = failing.table("checks"), []
    draw = QPainter.drawStaticText
    monkeypatch.setattr(QPainter, "drawStaticText", lambda *given: (written.append(given[-1].text()), draw(*given)))
    grid.verticalScrollBar().setValue(2)
    image = grid.viewport().grab().toImage()
    model = grid.model()
    assert written[:5] == [model.index(2, column).data() for column in range(5)]
    assert written[VERDICT] == "NG"
    bar = grid.visualRect(model.index(2, RATIO))
    assert image.pixelColor(bar.right() - 20, bar.center().y()) == failing.document.style.colour("ng")
