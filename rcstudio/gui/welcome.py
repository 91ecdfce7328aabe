"""The start page, which stands in for an editor while the project itself is selected."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QSize, Qt, QTimer
from PySide6.QtGui import QAction, QIcon, QPixmap, QResizeEvent
from PySide6.QtWidgets import QFrame, QListView, QListWidget, QListWidgetItem, QScrollArea, QWidget

from rcstudio.calc.bridge.studies import BRIDGE_TABS, bridge_study
from rcstudio.calc.methods.registry import study_of
from rcstudio.calc.portal.studies import design
from rcstudio.calc.probe import Probe
from rcstudio.calc.results import Results
from rcstudio.figures.picture import Picture
from rcstudio.figures.scenes import draw_scene, fit_scene
from rcstudio.figures.thumbnail import thumbnail
from rcstudio.figures.views import picture_of, section_picture
from rcstudio.gui.examples import EXAMPLE_TITLES, load_example
from rcstudio.gui.theme import icon, scaled
from rcstudio.gui.widgets import column, named, plain_label, plain_tip, row
from rcstudio.messages import tr
from rcstudio.project import lessons
from rcstudio.project.item import Item, first_item

if TYPE_CHECKING:
    from rcstudio.gui.window import MainWindow


class Choices(QListWidget):
    """A click, or Enter, runs one. Its entries fill its width, and it is as tall as they are."""

    def __init__(self, narrowest: int, picture: QSize | None = None) -> None:
        super().__init__()
        self._narrowest, line = scaled(narrowest), self.fontMetrics().lineSpacing()
        self._tall = picture.height() + 2 * line + 12 if picture else line + 6
        self.setWordWrap(bool(picture))
        self.setMouseTracking(True)
        self._runs: list[Callable[[], object]] = []
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setViewMode(QListView.ViewMode.IconMode if picture else QListView.ViewMode.ListMode)
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.setMovement(QListView.Movement.Static)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setIconSize(picture or QSize(scaled(16), scaled(16)))
        self.itemEntered.connect(self.setCurrentItem)
        self.itemClicked.connect(self._run)
        self.addAction(enter := QAction(self, shortcutContext=Qt.ShortcutContext.WidgetShortcut))
        enter.setShortcuts([Qt.Key.Key_Return, Qt.Key.Key_Enter])  # type: ignore[list-item]
        enter.triggered.connect(lambda: self._run(self.currentItem()))

    def _run(self, item: QListWidgetItem | None) -> None:
        if item:
            QTimer.singleShot(0, self, self._runs[self.row(item)])

    def offer(self, entries: Sequence[tuple[str, QIcon, Callable[[], object]]]) -> None:
        self.clear()
        self._runs = [run for *_, run in entries]
        for text, picture, _ in entries:
            self.addItem(item := QListWidgetItem(picture, text))
            item.setToolTip(plain_tip(text))
        self._fit()

    def _fit(self) -> None:
        # Qt keeps room for a scroll bar, even one that is switched off.
        room = self.width() - self.verticalScrollBar().sizeHint().width() - 2
        across = max(room // self._narrowest, 1)
        self.setGridSize(QSize(max(room // across, 1), self._tall))
        for index in range(self.count()):
            self.item(index).setSizeHint(self.gridSize() - QSize(4, 2))
        self.setFixedHeight(-(-self.count() // across) * self._tall + 4)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def leaveEvent(self, event: QEvent) -> None:
        self.clearSelection()


def _first_picture(results: Results, item: Item) -> Picture:
    if item.kind == "section":
        result = results.sections[item.name]
        return section_picture(result, study_of(result, item.action, "stresses"), 460, 320, with_chart=False)
    if item.kind == "frame":
        return picture_of(results, item, "", "", 620, 360)
    scenes = (
        design(results.portals[item.name])
        if item.kind == "portal"
        else bridge_study(results.bridges[item.name], item, next(iter(BRIDGE_TABS)), Probe())
    ).scenes
    return Picture(460, 340, lambda sketch: draw_scene(sketch, scenes[0], fit_scene(scenes[0], sketch.page)))


def _thumbnail(name: str, size: QSize, dark: bool) -> QIcon:
    project = load_example(name)
    return QIcon(QPixmap.fromImage(thumbnail(_first_picture(Results(project), first_item(project)), size * 2, dark)))


class Welcome(QScrollArea):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(widgetResizable=True)
        self._window, self.picture = window, QWidget()
        self.picture.setAutoFillBackground(True)
        self.picture.setBackgroundRole(self.palette().ColorRole.Base)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.new = named("start new", Choices(190))
        self.examples = named("start examples", Choices(150, QSize(scaled(132), scaled(76))))
        self.recent, self.lessons = named("start recent", Choices(400)), named("start lessons", Choices(300))
        self._no_recent = plain_label(tr("The files that you open or save will be listed here."), wrap=True)
        lists = row(
            column(self._heading(tr("Lessons")), self.lessons, None, spacing=4),
            column(self._heading(tr("Recent files")), self.recent, self._no_recent, None, spacing=4),
            spacing=8,
        )
        for index in range(2):
            lists.setStretch(index, 1)
        parts = self._heading(tr("Add to this project")), self.new, lists, self._heading(tr("Examples")), self.examples
        self.picture.setLayout(column(*parts, None, margin=8, spacing=2))
        self.setWidget(self.picture)
        self._drawn, self._drawing = 0, QTimer(self)
        self._drawing.timeout.connect(self._draw_next)

    @staticmethod
    def _heading(text: str) -> QWidget:
        label = plain_label(text)
        font = label.font()
        font.setBold(True)
        label.setFont(font)
        return label

    def showEvent(self, event: QEvent) -> None:
        window, menus = self._window, self._window.menus
        recent = window.filing.recent
        self.recent.offer(
            [(f"{path.name}  –  {path.parent}", icon("open"), partial(window.filing.open, path)) for path in recent]
        )
        self._no_recent.setVisible(not recent)
        if not self.new.count():
            self.new.offer(
                [
                    (each.text(), each.icon(), each.trigger)
                    for each in (*menus.new_sections, *menus.new_frames, *menus.new_others)
                ]
            )
            self.examples.offer(
                [
                    (str(title), icon("project"), partial(window.filing.open_example, name))
                    for name, title in EXAMPLE_TITLES.items()
                ]
            )
            titles = {
                path: lessons.in_language(lessons.title_of(path), window.preferences.language)
                for path in lessons.shipped()
            }
            self.lessons.offer(
                [(title, icon("play"), partial(window.lesson.open, path)) for path, title in titles.items()]
            )
        self._drawing.start(30)

    def _draw_next(self) -> None:
        """One at a time, so that the page is there at once."""
        if self._drawn == len(EXAMPLE_TITLES) or not self.isVisible():
            self._drawing.stop()
            return
        name, dark = list(EXAMPLE_TITLES)[self._drawn], self._window.document.style.dark
        self.examples.item(self._drawn).setIcon(_thumbnail(name, self.examples.iconSize(), dark))
        self._drawn += 1
