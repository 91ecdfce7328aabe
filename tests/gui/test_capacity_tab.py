"""The pushover, and what may happen to the window while one runs."""

import threading
import time

import pytest

from rcstudio.calc.capacity.assessment import Capacity
from rcstudio.calc.frame_checks import PENDING, FrameChecks
from rcstudio.gui import dialogs
from rcstudio.gui.background import Cancelled
from tests.gui.user import Key, cells, figure, findings, labels_drawn, marked


class Gate:
    """Holds every pushover until it is opened."""

    def __init__(self):
        self.open, self.started, self.cancelled = threading.Event(), 0, 0

    def hold(self, watch):
        self.started += 1
        try:
            while not self.open.is_set():
                watch()
                time.sleep(0.002)
        except Cancelled:
            self.cancelled += 1
            raise


@pytest.fixture
def gate(swayed, monkeypatch):
    """The portal's pushover has begun."""
    made, pushed = Gate(), FrameChecks.pushed
    monkeypatch.setattr(FrameChecks, "pushed", lambda checks, watch: made.hold(watch) or pushed(checks, watch))
    swayed.tab("Capacity")
    swayed.tick("pushover")
    swayed.until(lambda: made.started)
    yield made
    made.open.set()


def capacity(user):
    return user.document.results.members["F1"].capacity


def test_the_school_is_replayed_in_both_directions(school, monkeypatch):
    school.await_pushover()
    grid, document = school.table("checks"), school.document
    (row,) = [row for row, title in enumerate(cells(grid, 2)) if title.startswith("Capacity")]
    school.click_row(grid, row)
    assert document.method == "capacity"
    school.click_row(grid, row := cells(grid, 2).index("Capacity of storey 2, backwards"))
    assert marked(grid) == [row]
    assert school.find("way").currentText() == "Backwards"
    assert figure(findings(school), "collapse") == pytest.approx(capacity(school).pushes[1].factor, abs=1e-3)
    assert "Storey 3" in labels_drawn(monkeypatch, school.window.frame_editor.push_chart)

    school.click(school.canvas, school.canvas.seen.along("c7", 0.7))
    assert document.selection.members == ("c7",)
    assert document.study.collapse.hinges
    school.find("progress").setFocus()
    school.press(Key.Key_Home)
    assert not document.study.collapse.hinges
    assert any(text.startswith("Step 1 of") for text in labels_drawn(monkeypatch, school.canvas))
    assert not document.modified


def test_typed_yield_moments_give_the_sway_mechanism_and_are_saved(swayed, answers, tmp_path):
    swayed.tab("Capacity")
    assert "Switch the pushover on" in findings(swayed)
    swayed.tick("pushover")
    swayed.choose("lateral", "L1")
    swayed.choose("gravity", "DL")
    for x in (0, 6000):
        swayed.click(swayed.canvas, swayed.canvas.seen.along(swayed.member_at((x, 0), (x, 4000)), 0.5))
        swayed.enter("yield moment", "100")
        swayed.await_pushover()
    assert figure(findings(swayed), "collapse") == pytest.approx(4 * 100 / 4 / 50)
    project = swayed.document.project
    swayed.save_and_reopen(answers, tmp_path / "pushed.rcstudio")
    swayed.await_pushover()
    assert swayed.document.project == project
    assert isinstance(capacity(swayed), Capacity)


def test_an_edit_drops_the_running_pushover_for_a_new_one(swayed, gate):
    assert "being calculated" in findings(swayed)
    assert "Not checked" in cells(swayed.table("checks"), 4)
    superseded = swayed.document.results.members["F1"]
    swayed.enter("Fe", "1.2")
    swayed.until(lambda: gate.started == 2)
    gate.open.set()
    swayed.await_pushover()
    assert gate.cancelled == 1 and superseded.capacity is PENDING
    assert "Load factor at collapse" in findings(swayed)


def test_a_new_language_takes_the_pushover_over(swayed, gate):
    swayed.command("language ja")
    swayed.until(lambda: gate.started == 2)
    gate.open.set()
    swayed.await_pushover()
    assert "崩壊荷重係数" in findings(swayed)


def test_closing_the_window_stops_the_pushover(swayed, gate, answers):
    answers.button = dialogs.Button.Discard
    swayed.press("Ctrl+Q")
    assert not swayed.window.isVisible()
    swayed.until(lambda: gate.cancelled, patience=5)
    assert not swayed.window.pushovers.busy
