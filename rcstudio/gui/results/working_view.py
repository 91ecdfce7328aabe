"""The working of whatever is selected. It is typeset on another thread, so that it never holds up a drag."""

import contextlib
import functools
import json
import tempfile
from concurrent.futures import Future
from pathlib import Path
from typing import Any

from PySide6.QtCore import QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QGuiApplication, QImage, QImageReader, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

from rcstudio.calc.working import Working
from rcstudio.figures.picture import SCREEN_DPI, Picture
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.style import Style
from rcstudio.gui.background import background
from rcstudio.gui.document import Document
from rcstudio.gui.pictures import offer_pictures
from rcstudio.gui.view import View, page_of
from rcstudio.gui.widgets import action, column, named
from rcstudio.messages import tr
from rcstudio.report.latex import as_latex
from rcstudio.report.pages import Look, as_picture, as_png
from rcstudio.report.typeset import typeset
from rcstudio.units import UnitSystem

_POLL, _PAUSE, _PATIENCE, _LONGEST_REST = 15, 70, 250, 700  # ms
_WIDTH_STEP, _NARROWEST = 20, 300
_STALE_OPACITY = 0.55
_SHARED_SHARPNESS = 4
_LARGE_PNG = 100_000  # bytes
_Typeset = list[tuple[dict[str, Any], QImage]]


def _decoded(png: bytes) -> QImage:
    """`QImage.fromData` holds the interpreter, and a long table would stall the window.

    `QImageReader` lets go of it, but must read a file: with a `QBuffer` it wants it back under a lock, and deadlocks.
    """
    if len(png) > _LARGE_PNG:
        with contextlib.suppress(OSError), tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            (path := Path(folder) / "working.png").write_bytes(png)
            return QImageReader(str(path)).read()
    return QImage.fromData(png)


@functools.lru_cache(maxsize=24)
def _picture(part: str, look: Look) -> QImage:
    image = _decoded(as_png(json.loads(part), look))
    image.reinterpretAsFormat(QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(look.sharpness)
    return image


def _typeset(working: Working, units: UnitSystem, look: Look) -> _Typeset:
    return [(part, _picture(json.dumps(part), look)) for part in typeset(working, units)]


def _look(style: Style, width: int, sharpness: float) -> Look:
    colours = (style.colour(name).name() for name in ("paper", "ink", "faint", "grid", "ok", "ng"))
    return Look(max(width // _WIDTH_STEP * _WIDTH_STEP, _NARROWEST), sharpness, *colours)


class _Sheet(QWidget):
    def __init__(self, view: "WorkingView") -> None:
        super().__init__()
        self._view = view
        self.parts: _Typeset = []
        self.stale = False
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def show_parts(self, parts: _Typeset) -> None:
        self.parts = parts
        height = sum(round(image.deviceIndependentSize().height()) for _, image in parts)
        self.setMinimumHeight(round(height * self._view.document.style.zoom))
        self.update()

    def set_stale(self, stale: bool) -> None:
        if stale != self.stale:
            self.stale = stale
            self.update()

    def typeset_as(self, suffix: str, dpi: float) -> bytes:
        """The whole working, on white, however little of it is on the screen."""
        document, study = self._view.document, self._view.document.study
        look = _look(Style(), round(self.width() / document.style.zoom), dpi / SCREEN_DPI)

        def run() -> bytes:
            parts = typeset(study.working, document.units) if study else []
            return as_picture(parts, look, suffix[1:]) if parts else b""

        return background().submit(run).result()

    def copy_latex(self) -> None:
        document = self._view.document
        if study := document.study:
            QGuiApplication.clipboard().setText(background().submit(as_latex, study.working, document.units).result())
            document.hinted.emit(tr("The working is on the clipboard, as LaTeX."))

    def paintEvent(self, event: QPaintEvent) -> None:
        document = self._view.document
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), document.style.colour("paper"))
            painter.scale(document.style.zoom, document.style.zoom)
            if not self.parts:
                with Sketch(painter, page_of(self, document.style), document.style) as sketch:
                    hint = (
                        tr("Typesetting…")
                        if self._view.busy
                        else tr("Select a section, a frame or a formula to see its working.")
                    )
                    sketch.paragraph(hint, sketch.page)
            painter.setOpacity(_STALE_OPACITY if self.stale else 1)
            top = 0
            for _, image in self.parts:
                painter.drawImage(QPointF(0, top), image)
                top += round(image.deviceIndependentSize().height())


class WorkingView(View):
    """One job runs at a time, and the next takes whatever is current by then. Outdated working is shown faded.

    Typesetting slows the painting, so in a drag it waits for the hand to pause, or for the end of a rest.
    """

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.sheet = named("working", _Sheet(self))
        self.sheet.setAccessibleName(tr("Working"))
        offer_pictures(self.sheet, document)
        self.sheet.addAction(action(self, tr("Copy as LaTeX"), self.sheet.copy_latex))
        self._area = QScrollArea(widgetResizable=True)
        self._area.setFrameShape(QFrame.Shape.NoFrame)
        self._area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._area.setWidget(self.sheet)
        self.setFocusProxy(self._area)
        self.setLayout(column(self._area))
        self._job: Future[_Typeset] | None = None
        self._asked: tuple[object, ...] = ()
        self._topic: object = None
        self._hidden = False
        self._poll = QTimer(self, singleShot=True)
        self._poll.timeout.connect(self._collect)
        self._patience = QTimer(self, singleShot=True, interval=_PATIENCE)
        self._patience.timeout.connect(lambda: self.sheet.set_stale(self.busy))
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE)
        self._rest = QTimer(self, singleShot=True, interval=_LONGEST_REST)
        self._pause.timeout.connect(self._end_rest)

    @property
    def busy(self) -> bool:
        return self._job is not None or self._pause.isActive()

    def _end_rest(self) -> None:
        self._rest.stop()
        self._follow()

    def _wanted(self, sharpness: float) -> tuple[Working, UnitSystem, Look] | None:
        document = self.document
        width = self.width() - self._area.verticalScrollBar().sizeHint().width()
        study, zoom = document.study, document.style.zoom
        return (
            (study.working, document.units, _look(document.style, round(width / zoom), sharpness * zoom))
            if study
            else None
        )

    def start(self, sharpness: float) -> "Future[_Typeset] | None":
        wanted = self._wanted(sharpness)
        return background().submit(_typeset, *wanted) if wanted else None

    def refresh(self) -> None:
        document, wanted = self.document, self._wanted(self.devicePixelRatioF()) or ()
        chosen, method = document.selection, document.method
        topic = chosen.kind, chosen.name, method, method == "checks" and chosen
        if topic != self._topic:
            self._topic = topic
            self._area.verticalScrollBar().setValue(0)
        if document.hidden and not self._hidden:
            # Not even for as long as the next takes to typeset.
            self._job, self._asked = None, ()
            self.sheet.show_parts([])
        self._hidden = document.hidden
        self._pause.stop()
        if wanted != self._asked and document.dragging and self._rest.isActive():
            self._pause.start()
        elif wanted != self._asked and not self._job:
            self._asked, self._job = wanted, self.start(self.devicePixelRatioF())
            if self._job:
                self._poll.start(_POLL)
            else:
                self.sheet.show_parts([])
        if not self.busy:
            self._patience.stop()
            self.sheet.set_stale(False)
        elif not self._patience.isActive():
            self._patience.start()

    def whole_picture(self) -> Picture:
        """For a picture that it shares with other views."""
        image = QImage.fromData(self.sheet.typeset_as(".png", _SHARED_SHARPNESS * SCREEN_DPI))
        area = QRectF(0, 0, image.width() / _SHARED_SHARPNESS, image.height() / _SHARED_SHARPNESS)

        def draw(sketch: Sketch) -> None:
            sketch.painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            sketch.painter.drawImage(area, image)

        return Picture(area.width(), area.height(), draw)

    def finish(self) -> None:
        """Wait for the typesetting."""
        while self.busy:
            if self._job:
                self._job.result()
                self._collect()
            self._pause.stop()
            self._end_rest()

    def _collect(self) -> None:
        if self._job and not self._job.done():
            self._poll.start(_POLL)
        elif self._job:
            job, self._job = self._job, None
            self.sheet.show_parts(job.result())
            self._rest.start()
            if self.document.revealed is not None:
                QTimer.singleShot(0, self, lambda: self._area.ensureVisible(0, self.sheet.height(), 0, 0))
            if self.isVisible():
                self.refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.isVisible():
            self.refresh()
