"""Plays a curve from its start to its end: a section to crushing, or a frame to collapse."""

from PySide6.QtCore import QElapsedTimer, QObject, QTimer

from rcstudio.errors import ProjectError
from rcstudio.gui.document import Document
from rcstudio.messages import Message

_FRAME, _DURATION = 30, 8000  # ms


class Player(QObject):
    def __init__(self, parent: QObject, document: Document) -> None:
        super().__init__(parent)
        self._document, self.duration = document, _DURATION
        self._clock, self._timer = QElapsedTimer(), QTimer(self, interval=_FRAME)
        self._timer.timeout.connect(self._advance)
        self._start, self._left_at = 0.0, ("", "", 0.0)
        document.play_wanted.connect(self.toggle)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def _place(self) -> tuple[str, str, float]:
        return self._document.selection.name, self._document.method, self._document.progress

    def toggle(self) -> None:
        document = self._document
        if self.playing:
            self._timer.stop()
            return
        if document.selection.kind not in ("section", "frame"):
            document.refuse(ProjectError(Message("Select a section, or a frame with a pushover, to play it.")))
            return
        document.set_method("curvature" if document.selection.kind == "section" else "capacity")
        self._start = document.progress if document.progress < 1 else 0.0
        document.set_progress(self._start)
        self._left_at = self._place()
        self._clock.start()
        self._timer.start()

    def _advance(self) -> None:
        """It stops as soon as someone else moves the slider, or turns to something else."""
        share = min(self._start + self._clock.elapsed() / self.duration, 1.0)
        if self._place() != self._left_at or share == 1:
            self._timer.stop()
        if self._place() == self._left_at:
            self._document.set_progress(share)
            self._left_at = self._place()
