"""Presentation, pinned and hidden results, Play, and the start page."""

import re

import pytest
from PySide6.QtWidgets import QLabel, QLineEdit

from rcstudio.calc.teaching import HIDDEN
from rcstudio.project import lessons
from tests.gui.user import Key, cells, findings, grip, handle, labels_drawn


def legends(chart):
    return {each.legend for each in chart.curves} | {each.label for each in chart.markers}


def present(user):
    user.press("F5")
    user.window.showNormal()
    user.window.resize(1600, 1000)
    user.window.activateWindow()
    user.wait()
    return user.document.style.zoom


def test_every_canvas_can_be_dragged_in_a_presentation(user, answers):
    zoom, document = present(user), user.document
    assert zoom > 1 and not any(dock.isVisible() for dock in user.window.docks)
    canvas, chart = user.window.section_editor.canvas, user.window.section_editor.chart
    user.click(canvas, grip(canvas, "D", text=True).area.center() * zoom)
    user.type("800")
    user.press(Key.Key_Return)
    start = grip(canvas, "b").area.center() * zoom
    user.drag(
        canvas, start, complex(start.x(), start.y()) + 30 * zoom * grip(canvas, "b").rate / abs(grip(canvas, "b").rate)
    )
    assert document.section.shape.D == 800 and document.section.shape.b > 400
    user.drag(chart.viewport(), user.on_chart(chart, 180, 0) * zoom, user.on_chart(chart, 100, 1000) * zoom)
    action = document.section.actions["Mid-span"]
    assert pytest.approx((100, 1000), rel=0.1) == (action.M, action.N)
    user.choose("action", "Beam end")
    user.enter("Q", "99")
    assert document.section.actions["Beam end"].Q == 99

    answers.button = answers.button.Discard
    user.command("office")
    user.click(user.canvas, user.at(0, 2000) * zoom)
    assert document.selection.members == ("c1",)
    user.drag(user.canvas, user.at(0, 0) * zoom, user.at(-1000, 0) * zoom)
    assert min(x for x, _ in document.frame.nodes.values()) == pytest.approx(-1000, abs=100)

    user.command("goto")
    scene = user.find("scene 0")
    leg = handle(scene, "span") * zoom
    user.drag(scene, leg, leg - 1000 * scene.viewport.scale * zoom)
    assert document.project.portals["P1"].span == pytest.approx(7000, abs=100)

    user.command("t-girder")
    user.method("Influence lines", "bridge methods")
    scene = user.find("scene 0")
    first, vehicle = scene.scene.first, handle(scene, "vehicle") * zoom
    user.drag(scene, vehicle, vehicle + 1000 * scene.viewport.scale * zoom)
    assert scene.scene.first == pytest.approx(first + 1000, abs=50)
    user.press(Key.Key_Escape)
    assert document.style.zoom == 1 and all(dock.isVisible() for dock in user.window.docks)


def test_a_presented_lesson_brings_the_properties_that_a_step_needs(user):
    user.window.lesson.open(lessons.shipped()[4])
    present(user)
    assert not user.window.properties.isVisible()
    user.click("lesson next")
    user.enter("stirrups", "2-D13@100")
    assert "0.88" in user.find("lesson").text()
    user.press("F5")
    user.click("lesson close")
    assert all(dock.isVisible() for dock in user.window.docks)


def test_a_pinned_section_shows_only_what_differs(user):
    user.press("F6")
    assert "Pinned" not in legends(user.document.study.chart) and user.document.study.ghost is None
    user.enter("M", "90")
    chart = user.document.study.chart
    assert "Pinned" in legends(chart) and not any(each.legend == "Pinned" for each in chart.curves)
    assert "Ratio = 0.37 (was 0.73)" in findings(user) and cells(user.table("checks"), 4)[0] == "0.73"
    user.enter("D", "800")
    assert any(each.legend == "Pinned" for each in user.document.study.chart.curves)
    assert re.search(r"Ma = [\d.]+ kN·m \(\+[\d.]+, \+\d+%\)", findings(user))
    user.press("F6")
    assert "(" not in findings(user)


def test_a_pinned_frame_notes_its_largest_changes(user, monkeypatch):
    user.pick("frame", "F1")
    user.press("F6")
    user.enter("spans", "8000, 6000")
    assert 0 < sum("(+" in each for each in labels_drawn(monkeypatch, user.canvas)) <= 4
    user.click("diagram shape")
    assert any(re.match(r"δ .* \(\+", each) for each in labels_drawn(monkeypatch, user.canvas))


def test_a_pushover_that_was_pinned_before_it_ended_is_still_compared(user):
    user.window.lesson.open(lessons.shipped()[7])
    user.press("F6")
    document = user.document
    document.apply(HIDDEN, lessons.changed(document.project, {"sections.C1.layers.0.bars": "5-D25"}))
    document.set_progress(1.0)
    user.await_pushover()
    assert "(was " in findings(user) and "Pinned" in legends(document.study.chart)


def numbers_shown(user, monkeypatch):
    texts = labels_drawn(monkeypatch, user.window) + labels_drawn(monkeypatch, user.canvas) * user.canvas.isVisible()
    texts += [each.text() for each in user.window.findChildren(QLabel) if each.isVisible()]
    texts += [each.placeholderText() for each in user.window.findChildren(QLineEdit) if each.isVisible()]
    return set(re.findall(r"\d+\.\d{2,}|\d{2,}\.\d", " ".join(texts)))


@pytest.mark.parametrize("example", ["shapes", "office", "goto", "t-girder"])
def test_no_tab_gives_a_hidden_answer_away(user, monkeypatch, example):
    user.command(example)
    document, results, answered = user.document, user.window.results, 0
    for method in document.methods:
        document.set_method(method)
        user.wait()
        results_given = set(re.findall(r"\d+\.\d+", " ".join(map(str, document.study.findings))))
        answered += len(results_given)
        user.press("F7")
        assert not results_given & numbers_shown(user, monkeypatch), method
        assert not results.pages["checks"].grid.model().rowCount()
        user.press("F7")
    user.press("F7")
    assert answered and {row.text(1) for row in user.window.tree.rows.values()} == {"", "?"}


def test_the_diagrams_and_then_the_working_are_revealed(user, monkeypatch):
    canvas, working = user.window.section_editor.canvas, user.window.results.working
    user.press("F3")
    user.read()
    user.document.reveal(0)
    working.refresh()
    assert not working.sheet.parts
    user.wait()
    assert not any("σ" in each for each in labels_drawn(monkeypatch, canvas))
    user.press("F8")
    assert any("σ" in each for each in labels_drawn(monkeypatch, canvas))
    for key, count in (("F8", 1), ("F8", 2), ("Shift+F8", 1)):
        user.press(key)
        assert len(user.read()) == count


def test_the_cut_and_the_formula_sheet_are_hidden_too(user):
    user.pick("frame", "F1")
    user.click_at(0, 2000)
    forces = user.find("cut forces")
    user.press("F7")
    assert not forces.text()
    user.press("F4")
    assert user.find("result").text() == str(HIDDEN)


def test_play_passes_through_every_stage_and_gives_way_to_the_slider(user, monkeypatch):
    player, stages, clock = user.window.player, [], [0]
    monkeypatch.setattr(player, "_clock", type("Clock", (), {"start": lambda _: None, "elapsed": lambda _: clock[0]})())
    user.press("Ctrl+Space")
    for clock[0] in (0, 4500, 7500, 9000):
        before = user.document.progress
        user.until(lambda before=before: user.document.progress > before or not clock[0])
        study = user.document.study
        assert str(study.stage) in labels_drawn(monkeypatch, user.window.section_editor.canvas)
        stages.append((str(study.stage).split()[-1], bool(study.cracked)))
    assert stages == [("Uncracked", False), ("tension", True), ("yielding", True), ("crushes", True)]
    assert not player.playing
    clock[0] = 0
    user.click("play")
    assert player.playing and user.document.progress == 0
    user.click("progress")
    user.until(lambda: not player.playing)
    user.pick("frame", "F1")
    user.press("Ctrl+Space")
    assert "pushover" in user.status and not player.playing


def test_the_start_page_fits_and_opens_examples_and_recent_files(user, answers, tmp_path):
    answers.path = tmp_path / "mine"
    user.command("save as")
    user.press("Alt+Home")
    assert not user.window.docks[2].isVisible() and not user.window.welcome.verticalScrollBar().maximum()
    user.until(lambda: not user.window.welcome._drawing.isActive())
    user.click_entry("start examples", "Gotō")
    assert user.document.selection.kind == "portal" and user.window.docks[2].isVisible()
    user.press("Alt+Home")
    user.click_entry("start recent", "mine")
    assert user.document.path.stem == "mine"
