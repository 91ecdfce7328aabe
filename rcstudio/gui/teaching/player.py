"""Plays a curve from its start to its end: a section to crushing, or a frame to collapse."""

import numpy as np
from PySide6.QtCore import QElapsedTimer, QObject, QTimer

from rcstudio.calc.stages import StagedStudy
from rcstudio.calc.teaching import DIAGRAMS
from rcstudio.errors import ProjectError
from rcstudio.gui.document import Document
from rcstudio.messages import Message

_FRAME, _DURATION = 30, 9000  # ms


def stops_of(document: Document) -> dict[str, float]:
    study = document.plain_study
    return {"start": 0.0, **(study.stops if isinstance(study, StagedStudy) else {}), "end": 1.0}


class Player(QObject):
    """Each stage takes the same time, since a beam cracks and yields in the first part of its curve."""

    def __init__(self, parent: QObject, document: Document) -> None:
        super().__init__(parent)
        self._document, self.duration = document, _DURATION
        self._clock, self._timer = QElapsedTimer(), QTimer(self, interval=_FRAME)
        self._timer.timeout.connect(self._advance)
        self._start, self._end, self._stops, self._left_at = 0.0, 1.0, [0.0, 1.0], ("", "", 0.0)
        document.play_wanted.connect(self.toggle)
        document.opened.connect(self._timer.stop)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def _place(self) -> tuple[str, str, float]:
        return self._document.selection.name, self._document.method, self._document.progress

    def toggle(self) -> None:
        if self.playing:
            self._timer.stop()
        else:
            self.play("end")

    def play(self, until: str) -> None:
        """From where it stands, or from the start if it is there already."""
        document, kind = self._document, self._document.selection.kind
        if kind != "section" and not (kind == "frame" and document.frame.pushover):
            document.refuse(ProjectError(Message("Select a section, or a frame with a pushover, to play it.")))
            return
        document.set_method("curvature" if kind == "section" else "capacity")
        if document.hidden:
            document.reveal(DIAGRAMS)
        stops = stops_of(document)
        self._stops, self._end = sorted(stops.values()), stops.get(until, 1.0)
        document.set_progress(document.progress if document.progress < self._end else 0.0)
        self._start = float(np.interp(document.progress, self._stops, np.linspace(0, 1, len(stops))))
        self._left_at = self._place()
        self._clock.start()
        self._timer.start()

    def _advance(self) -> None:
        """It stops as soon as someone else moves the slider, or turns to something else."""
        time = self._start + self._clock.elapsed() / self.duration
        share = min(float(np.interp(time, np.linspace(0, 1, len(self._stops)), self._stops)), self._end)
        if self._place() != self._left_at or share == self._end:
            self._timer.stop()
        if self._place() == self._left_at:
            self._document.set_progress(share)
            self._left_at = self._place()
