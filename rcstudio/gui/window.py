"""The main window: the editors, the docks around them, and their layout."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from PySide6.QtCore import QByteArray, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeyEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow, QStackedWidget, QWidget

from rcstudio.gui.document import Document
from rcstudio.gui.filing import Filing
from rcstudio.gui.menus import Menus
from rcstudio.gui.preferences import Preferences
from rcstudio.gui.properties import Properties
from rcstudio.gui.pushovers import Pushovers
from rcstudio.gui.results.tabs import ResultsTabs
from rcstudio.gui.section import importing
from rcstudio.gui.section.editor import SectionEditor
from rcstudio.gui.status import StatusBar
from rcstudio.gui.teaching.lesson_bar import LessonBar
from rcstudio.gui.teaching.player import Player
from rcstudio.gui.teaching.room import Room
from rcstudio.gui.theme import icon, scaled
from rcstudio.gui.tree import ProjectTree
from rcstudio.gui.widgets import column, named
from rcstudio.messages import tr
from rcstudio.project.item import Item

if TYPE_CHECKING:
    from rcstudio.gui.formulas.sheet import FormulaSheet
    from rcstudio.gui.frame.editor import FrameEditor
    from rcstudio.gui.study_editor import StudyEditor
    from rcstudio.gui.welcome import Welcome

_Area = Qt.DockWidgetArea
_Editor = TypeVar("_Editor", bound=QWidget)
_WORKING_SHARE = 0.36  # of the window's height


class MainWindow(QMainWindow):
    closed = Signal()

    def __init__(self, document: Document, preferences: Preferences) -> None:
        super().__init__()
        self.document, self.preferences = document, preferences
        self.filing = Filing(self, document, preferences.settings)
        self.tree, self.properties, self.results = ProjectTree(document), Properties(document), ResultsTabs(document)
        self.pushovers, self._editors = Pushovers(self, document), QStackedWidget()
        self.docks = [
            self._dock("project", tr("Project"), self.tree),
            self._dock("properties", tr("Properties"), self.properties),
            self._dock("results", tr("Results"), self.results),
        ]
        self.docks[2].setFeatures(self.docks[2].features() | QDockWidget.DockWidgetFeature.DockWidgetVerticalTitleBar)
        self.status = StatusBar(document)
        self.setStatusBar(self.status)
        self.lesson, self.player, self._presenting = LessonBar(self), Player(self, document), preferences.presenting
        self.menus = Menus(self)
        self.setCentralWidget(middle := QWidget())
        middle.setLayout(column(self.lesson, self._editors))
        self.setWindowIcon(icon("app"))
        self.setAcceptDrops(True)
        self._lent: tuple[int, int] | None = None  # the results dock's height before and after it grew
        self.room = Room(self, self._presenting)
        self._restore_layout()
        if self._presenting:
            self._present()
        document.changed.connect(self._refresh)
        document.working_wanted.connect(self._toggle_working)
        self.results.tabs.tabBarClicked.connect(self._make_room_for_working)
        self._refresh()

    # Each editor is imported and built when it is first needed, which keeps start-up short.

    def _stacked(self, editor: _Editor) -> _Editor:
        self._editors.addWidget(editor)
        return editor

    @cached_property
    def welcome(self) -> "Welcome":
        from rcstudio.gui.welcome import Welcome

        return self._stacked(Welcome(self))

    @cached_property
    def section_editor(self) -> SectionEditor:
        return self._stacked(SectionEditor(self.document))

    @cached_property
    def frame_editor(self) -> "FrameEditor":
        from rcstudio.gui.frame.editor import FrameEditor

        return self._stacked(FrameEditor(self.document))

    @cached_property
    def formula_sheet(self) -> "FormulaSheet":
        from rcstudio.gui.formulas.sheet import FormulaSheet

        return self._stacked(FormulaSheet(self.document))

    @cached_property
    def studies(self) -> dict[str, "StudyEditor"]:
        from rcstudio.calc.bridge.studies import BRIDGE_TABS
        from rcstudio.calc.portal.studies import PORTAL_TABS
        from rcstudio.gui.study_editor import StudyEditor

        kinds: dict[str, Mapping[str, Any]] = {"portal": PORTAL_TABS, "bridge": BRIDGE_TABS}
        return {
            kind: self._stacked(StudyEditor(self.document, kind, {key: each[0] for key, each in tabs.items()}))
            for kind, tabs in kinds.items()
        }

    @property
    def editor(self) -> "SectionEditor | FrameEditor | FormulaSheet | StudyEditor | Welcome":
        kind = self.document.selection.kind
        if kind in ("portal", "bridge"):
            return self.studies[kind]
        if kind == "formula":
            return self.formula_sheet
        return self.section_editor if kind == "section" else self.frame_editor if kind == "frame" else self.welcome

    def _dock(self, name: str, title: str, content: QWidget) -> QDockWidget:
        dock = named(name, QDockWidget(title, self))
        dock.setWidget(content)
        return dock

    def _refresh(self) -> None:
        self.room.follow()
        if self.editor is not self._editors.currentWidget():
            self.document.hinted.emit("")
            self._editors.setCurrentWidget(self.editor)
            if self.isVisible():
                self._make_room_for_working(self.results.tabs.currentIndex())
        if self.document.dragging:
            self.menus.commands["undo"].setEnabled(True)  # it drops the drag, even with no history
        else:
            self.setWindowTitle(f"{self.filing.name.replace('[*]', '[*][*]')}[*] – RC Studio")
            self.setWindowModified(self.document.modified)
            self.menus.refresh()

    def _toggle_working(self) -> None:
        if self.room.is_borrowed(self.docks[2]) and self.results.working.isVisible():
            self.docks[2].hide()
        else:
            self.show_working()

    def show_working(self) -> None:
        self.docks[2].show()
        self.results.tabs.setCurrentWidget(self.results.working)
        self.results.working.setFocus()
        self._make_room_for_working(self.results.tabs.currentIndex())

    def _make_room_for_working(self, tab: int) -> None:
        """The room is given back afterwards, unless the dock has since been sized by hand."""
        height, wanted = self.docks[2].height(), round(_WORKING_SHARE * self.height())
        if self.results.tabs.widget(tab) is self.results.working and self.document.selection.is_entry:
            if height < wanted and not self._lent:
                self._lent = height, self._resize_results(wanted)
        elif self._lent:
            (before, after), self._lent = self._lent, None
            if height == after:
                self._resize_results(before)

    def _resize_results(self, height: int) -> int:
        self.resizeDocks(self.docks[2:], [height], Qt.Orientation.Vertical)
        if layout := self.layout():
            layout.activate()
        return self.docks[2].height()

    def show_formulas(self) -> None:
        self.document.select(Item("formula"))
        self._refresh()
        self.formula_sheet.index.search.setFocus()
        self.formula_sheet.index.search.selectAll()

    def reset_layout(self) -> None:
        self.room.give_back()
        self.setCorner(Qt.Corner.BottomRightCorner, _Area.RightDockWidgetArea)
        areas = (_Area.LeftDockWidgetArea, _Area.RightDockWidgetArea, _Area.BottomDockWidgetArea)
        for dock, area in zip(self.docks, areas, strict=True):
            dock.setFloating(False)
            self.addDockWidget(area, dock)
            dock.show()
        self.menus.bar.show()
        self._lent = None
        self.resizeDocks(self.docks[:2], [scaled(150), scaled(304)], Qt.Orientation.Horizontal)
        self.resizeDocks(self.docks[2:], [max(140, self.height() // 5)], Qt.Orientation.Vertical)

    def _restore_layout(self) -> None:
        geometry, state = (self.preferences.settings.value(key) for key in ("geometry", "layout"))
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            room = self.screen().availableSize()
            self.resize(min(1440, max(room.width(), 1000)), min(860, max(room.height(), 640)))
        self.reset_layout()
        if isinstance(state, QByteArray):
            self.restoreState(state)

    def _present(self) -> None:
        self.menus.bar.hide()
        self.setWindowState(Qt.WindowState.WindowFullScreen)
        self.setGeometry(self.screen().geometry())
        self.document.hinted.emit(tr("F5 ends the presentation."))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.preferences.present(False)

    def remember_layout(self) -> None:
        if self._presenting:
            return
        self.preferences.settings.setValue("geometry", self.saveGeometry())
        self.room.give_back()
        self.preferences.settings.setValue("layout", self.saveState())

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.filing.may_discard())
        if event.isAccepted():
            self.closed.emit()
            self.remember_layout()
            self.pushovers.stop()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        if paths:
            event.acceptProposedAction()
            # Later, so that a question does not hold up the program that the file was dragged from.
            QTimer.singleShot(0, self, lambda: self._take_file(paths[0]))

    def _take_file(self, path: Path) -> None:
        if path.suffix.lower() in importing.SUFFIXES:
            importing.import_actions(self, self.document, path)
        else:
            self.filing.open(path)
