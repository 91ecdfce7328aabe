"""Someone at the window, who acts only through mouse and key events."""

import re
import time

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent, QTextDocument
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from rcstudio.figures.sketch import Sketch
from rcstudio.project.item import Item

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier
SHIFT = Qt.KeyboardModifier.ShiftModifier
CTRL = Qt.KeyboardModifier.ControlModifier
Key = Qt.Key


def _pixel(point):
    if isinstance(point, complex):
        return QPoint(round(point.real), round(point.imag))
    return point.toPoint() if isinstance(point, QPointF) else point


class User:
    def __init__(self, studio):
        self.studio, self.document = studio, studio.document

    @property
    def window(self):
        return self.studio.window

    @property
    def canvas(self):
        return self.window.frame_editor.canvas

    @property
    def status(self):
        return self.window.status.words.text()

    def wait(self):
        for _ in range(4):
            QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def find(self, name, within=None):
        found = [each for each in (within or self.window).findChildren(QWidget, name) if each.isVisible()]
        assert len(found) == 1, f"{len(found)} visible widgets are named {name!r}"
        return found[0]

    def move(self, widget, point, modifiers=PLAIN, held=Qt.MouseButton.NoButton):
        at = QPointF(_pixel(point))
        event = QMouseEvent(QEvent.Type.MouseMove, at, widget.mapToGlobal(at), Qt.MouseButton.NoButton, held, modifiers)
        QApplication.sendEvent(widget, event)
        self.wait()

    def click(self, widget, point=None, modifiers=PLAIN, button=LEFT):
        widget = self.find(widget) if isinstance(widget, str) else widget
        point = widget.rect().center() if point is None else _pixel(point)
        self.move(widget, point, modifiers)
        QTest.mouseClick(widget, button, modifiers, point)
        self.wait()

    def tick(self, name):
        """On the box itself: a check box is wider than its text."""
        box = self.find(name)
        self.click(box, QPoint(8, box.height() // 2))

    def drag(self, widget, start, end, modifiers=PLAIN, button=LEFT, *, watch=None, release=True):
        """Returns what `watch` saw at each step."""
        start, end = _pixel(start), _pixel(end)
        self.move(widget, start, modifiers)
        QTest.mousePress(widget, button, modifiers, start)
        seen = []
        for step in range(1, 5):
            self.move(widget, start + (end - start) * step / 4, modifiers, button)
            seen.append(watch and watch())
        if release:
            QTest.mouseRelease(widget, button, modifiers, end)
            self.wait()
        return seen

    def press(self, key, modifiers=PLAIN):
        target = QApplication.focusWidget() or self.window
        if isinstance(key, str):
            QTest.keySequence(target, QKeySequence(key))
        else:
            QTest.keyClick(target, key, modifiers)
        self.wait()

    def type(self, text):
        for character in text:
            if character.isascii():
                QTest.keyClicks(QApplication.focusWidget(), character)
            else:
                QApplication.sendEvent(QApplication.focusWidget(), QKeyEvent(QEvent.Type.KeyPress, 0, PLAIN, character))

    def enter(self, name, text, finish=Key.Key_Return):
        field = self.find(name) if isinstance(name, str) else name
        self.click(field)
        self.press("Ctrl+A")
        self.press(Key.Key_Backspace)
        self.type(text)
        if finish:
            self.press(finish)
        return field

    def choose(self, name, text):
        box = self.find(name)
        box.showPopup()
        view = box.view()
        assert box.findText(text) >= 0, text
        view.setCurrentIndex(box.model().index(box.findText(text), 0))
        QTest.keyClick(view, Key.Key_Return)
        self.window.activateWindow()
        self.wait()

    def command(self, key):
        """Through its menu."""
        command = self.window.menus.commands[key]
        menu = next(each for each in command.associatedObjects() if isinstance(each, QMenu))
        menu.popup(QPoint(0, 0))
        QTest.mouseClick(menu, LEFT, PLAIN, menu.actionGeometry(command).center())
        self.wait()
        self.window.activateWindow()
        self.wait()

    def in_dialog(self, act):
        """Once the next modal dialog is open. It is closed if `act` leaves it so."""

        open_now = QApplication.activeModalWidget()

        def look():
            if (box := QApplication.activeModalWidget()) in (None, open_now):
                QTimer.singleShot(5, self.window, look)
                return
            try:
                act(box)
            finally:
                if box.isVisible():
                    box.reject()

        QTimer.singleShot(0, self.window, look)

    def click_entry(self, name, text):
        """In a list of the start page."""
        entries = self.find(name)
        (entry,) = entries.findItems(text, Qt.MatchFlag.MatchStartsWith)
        self.click(entries.viewport(), entries.visualItemRect(entry).center())

    def start_with(self, key):
        self.click_entry("start new", self.window.menus.commands[key].text())

    def pick(self, kind, name=""):
        tree = self.window.tree
        self.click(tree.tree.viewport(), tree.tree.visualItemRect(tree.rows[Item(kind, name)]).center())

    def tab(self, title):
        """Of the frame editor."""
        self.method(title, "frame methods")

    def method(self, title, name="methods"):
        bar = self.find(name)
        self.click(bar, bar.tabRect([bar.tabText(index) for index in range(bar.count())].index(title)).center())

    def on_chart(self, chart, x, y):
        return complex(chart.chart_frame().points(x, y))

    def read(self, view=None):
        """The rows of a working, once it has been typeset."""
        view = view or self.window.results.working
        self.wait()
        while view.busy:
            time.sleep(0.005)
            self.wait()
        return [row for part, _ in view.sheet.parts for row in part["rows"]]

    def until(self, happened, patience=30.0):
        """Unlike `QTest.qWait`, it lets the background thread run."""
        end = time.monotonic() + patience
        self.wait()
        while not happened():
            assert time.monotonic() < end
            time.sleep(0.005)
            self.wait()

    def await_pushover(self):
        self.until(lambda: not self.window.pushovers.busy)

    def click_row(self, grid, row):
        """Returns where that was."""
        grid.scrollTo(index := grid.model().index(row, 2))
        self.click(grid.viewport(), at := grid.visualRect(index).center())
        return at

    def save_and_reopen(self, answers, path):
        answers.path = path
        self.command("save as")
        self.press("Ctrl+N")
        assert not self.document.project.sections
        self.press("Ctrl+O")

    def at(self, x, y):
        return self.canvas.placed.viewport.point((x, y))

    def click_at(self, x, y, modifiers=PLAIN):
        self.click(self.canvas, self.at(x, y), modifiers)

    def member_at(self, start, end):
        frame = self.document.frame
        return next((name for name in frame.members if set(frame.line(name)) == {start, end}), None)

    def table(self, key):
        results = self.window.results
        bar = results.tabs.tabBar()
        self.click(bar, bar.tabRect(results.tabs.indexOf(results.pages[key])).center())
        return results.pages[key].grid


def cells(grid, column):
    model = grid.model()
    return [model.index(row, column).data() for row in range(model.rowCount())]


def rows(grid):
    """Each row's cells by their headings, under its first cell. Those that are numbers come as numbers."""
    model, found = grid.model(), {}
    headings = [model.headerData(column, Qt.Orientation.Horizontal) for column in range(model.columnCount())]
    for texts in zip(*(cells(grid, column) for column in range(len(headings))), strict=True):
        values = [float(text) if re.fullmatch(r"-?[\d.]+", text or "") else text for text in texts]
        found[texts[0]] = dict(zip(headings, values, strict=True))
    return found


def marked(grid):
    return sorted(index.row() for index in grid.selectionModel().selectedRows())


def grip(canvas, key, *, text=False):
    return next(each for each in canvas.grips if each.key == key and each.is_text == text)


def findings(user):
    """All of them, whether or not the strip has room."""
    document = QTextDocument()
    document.setHtml(user.find("findings").toolTip())
    return document.toPlainText()


def figure(text, name):
    """The number in "name = 12.3 kN"."""
    return float(re.search(rf"(?<!\S){re.escape(name)} = (-?[\d.]+)", text)[1])


def labels_drawn(monkeypatch, widget):
    """The text that painting the widget puts on it."""
    seen, leave = [], Sketch.__exit__

    def note(sketch, *error):
        seen.extend(text for _, text, *_ in sketch.labels)
        leave(sketch, *error)

    with monkeypatch.context() as patch:
        patch.setattr(Sketch, "__exit__", note)
        if hasattr(widget, "placed"):
            widget._picture = None, widget._picture[1]  # the frame keeps its last picture
        widget.grab()
    return seen


def handle(view, key):
    """The middle of something that can be dragged or clicked in a scene."""
    view.grab()
    middle = next(each for each in view.handles if each.key == key).area.center()
    return complex(middle.x(), middle.y())
