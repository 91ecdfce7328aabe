"""A seeded wander through the window, over whatever controls it finds there."""

import json
import random
import re

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QLineEdit,
    QSlider,
    QTabBar,
    QTableView,
    QToolButton,
    QWidget,
)

import rcstudio
from rcstudio.calc.results import Results
from rcstudio.gui.chart_view import ChartView
from rcstudio.gui.frame.canvas import FrameCanvas
from rcstudio.gui.scene_view import SceneView
from rcstudio.gui.section.canvas import SectionCanvas
from rcstudio.gui.section.outline import OutlineCanvas
from rcstudio.gui.welcome import Welcome
from tests.gui.user import PLAIN, SHIFT, Key

_ODD = ["", "0", "-1", "1", "3", "1e9", "0.001", "x", "3-D22", "2-D13@100", "2 tf", "5000, 4000", "柱 <b>", "G1"]
_ADDING = ["beam", "column", "portal", *(f"frame {each}" for each in ("portal", "storeys", "beam", "blank"))]
_ADDING += [f"bridge {each}" for each in ("slab", "girder", "portal")]
_COMMANDS = ["duplicate", "delete item", "select all", "copy", "paste", "delete", "pin", "working", "formulas", "fit"]
_COMMANDS += ["units si", "units kgf", "theme dark", "theme light"]
_DRAWINGS = (FrameCanvas, SectionCanvas, OutlineCanvas, SceneView, ChartView)


def _rounded(results):
    """An action solved along with others may differ in its last bits from one solved alone."""
    text = json.dumps(results.to_dict(), allow_nan=False)
    return json.loads(text, parse_float=lambda digits: float(f"{round(float(digits), 9):.6g}"))


class Walk:
    def __init__(self, user, answers, path, seed):
        self.user, self.document, self.answers, self.path = user, user.document, answers, path
        self.dice, self.trail = random.Random(seed), []

    def step(self):
        weights = {
            self.add: 2, self.pick: 3, self.turn: 5, self.fill: 9, self.choose: 4, self.push: 6, self.slide: 1,
            self.point: 8, self.use_tool: 5, self.cell: 2, self.command: 3, self.history: 3, self.reload: 1,
        }  # fmt: skip
        (move,) = self.dice.choices(list(weights), list(weights.values()))
        self.trail.append(move.__name__)
        move()
        self.user.window.activateWindow()
        self.user.wait()

    def check(self):
        user = self.user
        user.until(lambda: not user.studio.large_frames.busy and not user.window.pushovers.busy, patience=120)
        fresh = Results(self.document.project)
        for each in fresh.members.values():
            each.push()
        assert _rounded(self.document.results) == _rounded(fresh), self.trail[-8:]

    def _any(self, kind, wanted=lambda _: True):
        window = self.user.window
        found = [
            each
            for part in (window.editor, window.properties, window.results)
            # The start page's buttons would replace the project.
            if not isinstance(part, Welcome)
            for each in part.findChildren(kind)
            if each.isVisible() and each.isEnabled() and wanted(each)
        ]
        if not found:
            return None
        widget = self.dice.choice(found)
        self.trail[-1] += f" {widget.objectName() or type(widget).__name__}"
        return widget

    def _somewhere(self, widget):
        return QPoint(self.dice.randrange(max(widget.width(), 1)), self.dice.randrange(max(widget.height(), 1)))

    def _text(self, old):
        if re.fullmatch(r"-?[\d.]+", old) and self.dice.random() < 0.75:
            text = f"{(float(old) or 10) * self.dice.choice([0.1, 0.5, 0.8, 1.25, 2, 10]):g}"
        else:
            text = self.dice.choice(_ODD)
        self.trail[-1] += f" = {text}"
        return text

    def _command(self, key):
        self.trail[-1] += f" {key}"
        if self.user.window.menus.commands[key].isEnabled():
            self.user.command(key)

    def add(self):
        self._command(f"add {self.dice.choice(_ADDING)}")

    def command(self):
        self._command(self.dice.choice(_COMMANDS))

    def history(self):
        for key in self.dice.choice([["undo"], ["undo"] * 3, ["undo", "redo"], ["redo"]]):
            self._command(key)

    def pick(self):
        tree = self.user.window.tree
        item = self.dice.choice(list(tree.rows))
        tree.tree.scrollToItem(tree.rows[item])
        self.user.pick(item.kind, item.name)

    def turn(self):
        if bar := self._any(QTabBar, lambda each: each.count()):
            index = self.dice.randrange(bar.count())
            self.trail[-1] += f" {bar.tabText(index)}"
            self.user.click(bar, bar.tabRect(index).center())

    def fill(self):
        if field := self._any(QLineEdit, lambda each: not each.isReadOnly()):
            field.setFocus()
            field.selectAll()
            text = self._text(field.text())
            QTest.keyClick(field, Key.Key_Backspace)
            self.user.type(text)
            self.user.press(self.dice.choice([Key.Key_Return, Key.Key_Return, Key.Key_Tab, Key.Key_Up]))
            self.user.press(Key.Key_Escape)

    def choose(self):
        if box := self._any(QComboBox, lambda each: each.count()):
            box.showPopup()
            box.view().setCurrentIndex(box.model().index(self.dice.randrange(box.count()), 0))
            QTest.keyClick(box.view(), Key.Key_Return)

    def push(self):
        """A button with a menu would wait for someone to close it."""
        if button := self._any(QAbstractButton, lambda each: not (hasattr(each, "menu") and each.menu())):
            self.user.click(button, QPoint(8, button.height() // 2))

    def slide(self):
        if slider := self._any(QSlider):
            self.user.drag(slider, self._somewhere(slider), self._somewhere(slider))

    def cell(self):
        if table := self._any(QTableView, lambda each: each.model().rowCount() and each.model().columnCount()):
            model = table.model()
            index = model.index(self.dice.randrange(model.rowCount()), self.dice.randrange(model.columnCount()))
            editable, old = index.flags() & Qt.ItemFlag.ItemIsEditable, str(index.data())
            table.scrollTo(index)
            self.user.click(table.viewport(), table.visualRect(index).center())
            if editable and table.hasFocus():
                self.user.type(self._text(old))
                self.user.press(Key.Key_Return)
                self.user.press(Key.Key_Escape)

    def _target(self, view):
        """Mostly something that can be grasped."""
        spots = [each.area.center() for each in (*getattr(view, "grips", ()), *getattr(view, "handles", ()))]
        if isinstance(view, FrameCanvas):
            view.grab()
            frame = self.document.frame
            middles = [[(a + b) / 2 for a, b in zip(*frame.line(name), strict=True)] for name in frame.members]
            spots = [self.user.at(*each) for each in (*frame.nodes.values(), *middles)]
        return self.dice.choice(spots) if spots and self.dice.random() < 0.75 else self._somewhere(view)

    def point(self):
        if view := self._any(QWidget, lambda each: isinstance(each, _DRAWINGS)):
            start, end = self._target(view), self._target(view)
            view = view.viewport() if isinstance(view, ChartView) else view
            if self.dice.random() < 0.5:
                self.user.click(view, start, self.dice.choice([PLAIN, PLAIN, SHIFT]))
            else:
                self.user.drag(view, start, end)

    def use_tool(self):
        if self.document.selection.kind != "frame":
            frames = list(self.document.project.frames)
            if frames:
                self.user.pick("frame", self.dice.choice(frames))
            return
        self.user.tab("Frame")
        if button := self._any(QToolButton, lambda each: each.objectName().endswith(" tool")):
            self.user.click(button)
            for _ in range(2):
                self.user.click(self.user.canvas, self._target(self.user.canvas))
            self.user.press(Key.Key_Escape)

    def reload(self):
        if QApplication.focusWidget():
            self.user.press(Key.Key_Escape)
        self.answers.path = self.path
        self._command("save as")
        saved = self.document.project
        assert not self.document.modified and rcstudio.load(self.path) == saved, self.answers.asked
        self._command("open")
        assert self.document.project == saved and self.document.project is not saved
        self.answers.path = ""
