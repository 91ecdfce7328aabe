"""What holds on every tab of the frame editor."""

from dataclasses import replace
from itertools import combinations

import pytest
from PySide6.QtWidgets import QApplication, QWidget

from rcstudio.figures.sketch import Sketch
from tests.gui.user import Key, findings


def each_tab(user):
    tabs = user.find("frame methods")
    for index in range(tabs.count()):
        user.click(tabs, tabs.tabRect(index).center())
        yield user.document.method


@pytest.mark.parametrize(("example", "language"), [("school", "ja"), ("office-10", "en")])
def test_labels_keep_apart_and_the_picture_is_copied(launch, monkeypatch, example, language):
    user, leave, faults = launch(language), Sketch.__exit__, []

    def check(sketch, *error):
        faults.extend(text for box, text, *_ in sketch.labels if not sketch.page.contains(box))
        faults.extend((a[1], b[1]) for a, b in combinations(sketch.labels, 2) if a[0].intersects(b[0]))
        leave(sketch, *error)

    monkeypatch.setattr(Sketch, "__exit__", check)
    user.command(example)
    user.click_at(2000, user.document.frame.line("b1")[0][1])
    for _ in each_tab(user):
        QApplication.clipboard().clear()
        user.press("Ctrl+Shift+C")
        assert QApplication.clipboard().image().width() == user.window.frame_editor.picture.width() * 2
        assert (user.window.width(), user.window.height()) == (1280, 720)
    assert not faults


@pytest.mark.parametrize("fault", ["empty", "unstable"])
def test_a_frame_with_no_answer_says_why_on_every_tab(school, fault):
    school.click_at(2000, 4000)
    school.press("Ctrl+A")
    if fault == "empty":
        school.press(Key.Key_Delete)
    else:
        school.choose("support", "Roller")
    school.press("F3")
    for method in each_tab(school):
        school.window.grab()
        assert school.read()
        assert method == "frame" or findings(school)
    school.press("Ctrl+Z")
    assert school.document.results.frames["F1"].cases


def test_controls_show_only_where_they_mean_something(school):
    def shown(name):
        return school.window.frame_editor.findChild(QWidget, name).isVisible()

    seen = {method: (shown("case"), shown("new case")) for method in each_tab(school)}
    assert [method for method, (cases, _) in seen.items() if not cases] == [
        "earthquake",
        "checks",
        "bars",
        "capacity",
        "moving",
    ]
    assert [method for method, (_, add) in seen.items() if add] == ["frame"]


def test_only_a_member_that_can_be_seen_is_deleted(school):
    school.tab("D-values")
    school.click_at(11000, 11600)
    school.tab("Storeys")
    school.window.frame_editor.tabs.setFocus()
    school.press(Key.Key_Delete)
    assert school.member_at((8000, 11600), (14000, 11600))
    school.tab("Floors")
    school.canvas.setFocus()
    school.press(Key.Key_Delete)
    assert not school.member_at((8000, 11600), (14000, 11600))


def test_a_span_is_dragged_on_a_stretched_frame_and_undo_drops_the_drag(school):
    school.tab("Combinations")
    assert school.canvas.placed.viewport.stretch > 1
    centre = school.canvas.drawn.spacings[0].area.center()
    start, metre = complex(centre.x(), centre.y()), school.at(1000, 0) - school.at(0, 0)
    school.drag(school.canvas, start, start + metre, release=False)
    assert school.document.frame.length("b1") == 9000
    school.press("Ctrl+Z")
    assert school.document.frame.length("b1") == 8000


def test_a_zoom_does_not_carry_the_stretch_to_the_frame_tab(school):
    school.tab("D-values")
    school.canvas.zoom(2)
    school.tab("Frame")
    assert school.at(1000, 1000) - school.at(0, 0) == pytest.approx(school.canvas.placed.viewport.scale * (1e3 - 1e3j))


def test_storeys_have_whole_ticks_and_a_falling_span_runs_down_the_page(school):
    school.tab("Storeys")
    view = school.window.frame_editor.charts.charts[0]
    assert view.getAxis("left").tickSpacing(0, 3.5, 400) == [(1, 0)]
    chart = view._chart
    view.show_chart(replace(chart, y=replace(chart.y, span=(3.5, 0.5))))
    assert school.on_chart(view, 0, 1).imag < school.on_chart(view, 0, 3).imag
    assert view.getViewBox().yInverted()
