"""The start page, which stands in for an editor while the project itself is selected."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QSize, Qt, QTimer
from PySide6.QtGui import QAction, QIcon, QPixmap, QResizeEvent
from PySide6.QtWidgets import QFrame, QListView, QListWidget, QListWidgetItem, QScrollArea, QWidget

from rcstudio.calc.results import Results
from rcstudio.figures.picture import SCREEN_DPI, as_image
from rcstudio.figures.style import Style
from rcstudio.figures.views import picture_of
from rcstudio.gui.examples import EXAMPLE_TITLES, load_example
from rcstudio.gui.theme import icon
from rcstudio.gui.widgets import column, named, plain_label, plain_tip, row
from rcstudio.messages import tr
from rcstudio.project import lessons
from rcstudio.project.item import first_item

if TYPE_CHECKING:
    from rcstudio.gui.window import MainWindow

_THUMBNAIL = QSize(150, 96)


class Choices(QListWidget):
    """A click, or Enter, runs one. It is as tall as its entries."""

    def __init__(self, picture: QSize | None = None, cell: QSize | None = None) -> None:
        super().__init__()
        self.setWordWrap(bool(cell))
        self.setMouseTracking(True)
        self._runs: list[Callable[[], object]] = []
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        if picture and cell:
            self.setViewMode(QListView.ViewMode.IconMode)
            self.setMovement(QListView.Movement.Static)
            self.setResizeMode(QListView.ResizeMode.Adjust)
            self.setIconSize(picture)
            self.setGridSize(cell)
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
            if self.gridSize().isValid():
                item.setSizeHint(self.gridSize() - QSize(4, 4))
        self._fit()

    def _fit(self) -> None:
        cell = self.gridSize()
        across = max((self.width() - 1) // cell.width(), 1) if cell.isValid() else 1
        self.setFixedHeight(
            -(-self.count() // across) * (cell.height() if cell.isValid() else max(self.sizeHintForRow(0), 0)) + 4
        )

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def leaveEvent(self, event: QEvent) -> None:
        self.clearSelection()


def _thumbnail(name: str) -> QIcon:
    project = load_example(name)
    drawn = picture_of(
        Results(project), first_item(project), "", "", 620, 400 if project.sections and not project.frames else 330
    )
    return QIcon(QPixmap.fromImage(as_image(drawn, Style(), 0.6 * SCREEN_DPI)))


class Welcome(QScrollArea):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(widgetResizable=True)
        self._window, self.picture, line = window, QWidget(), self.fontMetrics().lineSpacing()
        self.picture.setAutoFillBackground(True)
        self.picture.setBackgroundRole(self.palette().ColorRole.Base)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.new = named("start new", Choices(QSize(26, 26), QSize(6 * line + 4, 2 * line + 36)))
        self.examples = named("start examples", Choices(_THUMBNAIL, _THUMBNAIL + QSize(12, 2 * line + 10)))
        self.recent, self.lessons = named("start recent", Choices()), named("start lessons", Choices())
        self._no_recent = plain_label(tr("The files that you open or save will be listed here."), wrap=True)
        lists = row(
            column(self._heading(tr("Recent files")), self.recent, self._no_recent, None, spacing=4),
            column(self._heading(tr("Lessons")), self.lessons, None, spacing=4),
            spacing=16,
        )
        for index in range(2):
            lists.setStretch(index, 1)
        parts = self._heading(tr("Add to this project")), self.new, self._heading(tr("Examples")), self.examples, lists
        self.picture.setLayout(column(*parts, None, margin=12, spacing=4))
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
        self.examples.item(self._drawn).setIcon(_thumbnail(list(EXAMPLE_TITLES)[self._drawn]))
        self._drawn += 1
