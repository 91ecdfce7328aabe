"""What every view of the document has in common."""

import contextlib
from collections.abc import Iterator

from PySide6.QtCore import QEvent, QRectF
from PySide6.QtGui import QPainter, QSinglePointEvent
from PySide6.QtWidgets import QWidget

from rcstudio.errors import ProjectError
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.style import Style
from rcstudio.gui.document import Document


class View(QWidget):
    """Follows the document while it is visible, and costs nothing while it is hidden."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        document.changed.connect(self._follow)

    def refresh(self) -> None:
        self.update()

    def _follow(self) -> None:
        if self.isVisible():
            self.refresh()

    def showEvent(self, event: QEvent) -> None:
        self.refresh()


@contextlib.contextmanager
def refusals_shown(document: Document) -> Iterator[None]:
    """For edits made by a gesture or a command, which have no field to mark."""
    try:
        yield
    except ProjectError as error:
        document.refuse(error)


def position(event: QSinglePointEvent, document: Document) -> complex:
    """On the page."""
    return complex(event.position().x(), event.position().y()) / document.style.zoom


def page_of(widget: QWidget, style: Style) -> QRectF:
    return QRectF(0, 0, widget.width() / style.zoom, widget.height() / style.zoom)


@contextlib.contextmanager
def sketched(widget: QWidget, style: Style, *, blank: bool = True) -> Iterator[Sketch]:
    with QPainter(widget) as painter:
        if blank:
            painter.fillRect(widget.rect(), style.colour("paper"))
        painter.scale(style.zoom, style.zoom)
        with Sketch(painter, page_of(widget, style), style) as sketch:
            yield sketch
