"""Frames too large to solve between two paints are solved in the background, once the edits pause."""

import gc
from concurrent.futures import Future

from PySide6.QtCore import QObject, QTimer

from rcstudio.calc.results import Results
from rcstudio.gui.background import Cancelled, Token, background
from rcstudio.gui.document import MOST_AT_ONCE, Document
from rcstudio.gui.idle import IdleTimer

_POLL, _REST = 15, 120  # ms
_COLLECTING = 10_000, 10, 10  # most of what an edit makes is freed by the next, with no collection


def _completed(waiting: Results, token: Token) -> Results:
    """With what every view will ask for already worked out."""
    whole = Results(waiting.project, waiting)
    for name in waiting.waiting:
        checks = whole.members[name]
        for key in ("demands", "checker", "verdicts", "joints", "verdict"):
            token.watch()
            getattr(checks, key)
        for key in ("notices", "checks"):
            getattr(checks.result, key)
    return whole


class LargeFrames(QObject):
    def __init__(self, parent: QObject, document: Document) -> None:
        super().__init__(parent)
        self._document = document
        self._job: tuple[Results, Token, Future[Results]] | None = None
        self._failed: Results | None = None
        self._poll, self._rest = QTimer(self, interval=_POLL), IdleTimer(self)
        self._poll.timeout.connect(self._collect)
        self._rest.timeout.connect(self._start)
        document.changed.connect(self._follow)

    @property
    def busy(self) -> bool:
        return self._job is not None or self._rest.waiting

    def stop(self) -> None:
        if self._job:
            self._job[1].cancelled = True

    def _follow(self) -> None:
        results = self._document.results
        # A full collection of a large frame's results stalls the window, and finds nothing, as they hold no cycles.
        large = any(len(each.members) > MOST_AT_ONCE for each in results.project.frames.values())
        gc.set_threshold(*_COLLECTING[:2], _COLLECTING[2] * (500 if large else 1))
        if self._job:
            self._job[1].cancelled |= self._job[0] is not results
        elif results.waiting and results is not self._failed and not self._document.frames_put_off:
            self._rest.start(_REST if self._document.dragging else _POLL)

    def _start(self) -> None:
        if (results := self._document.results).waiting and not self._job:
            token = Token()
            self._job = results, token, background().submit(_completed, results, token)
            self._poll.start()

    def _collect(self) -> None:
        if not self._job or not self._job[2].done():
            return
        (waiting, _, job), self._job = self._job, None
        self._poll.stop()
        if waiting is self._document.results and not isinstance(job.exception(), Cancelled):
            self._failed = waiting  # so that a job that raises is not tried again and again
            self._document.take_late_results(job.result())
            self._failed = None
        self._follow()
