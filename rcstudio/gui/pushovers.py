"""Pushovers, made in the background whenever the project is at rest."""

from concurrent.futures import Future

from PySide6.QtCore import QObject, QTimer

from rcstudio.calc.capacity.assessment import Capacity
from rcstudio.calc.frame_checks import PENDING, FrameChecks
from rcstudio.gui.background import Cancelled, Token, background
from rcstudio.gui.document import Document
from rcstudio.messages import Message

_POLL = 20  # ms


class Pushovers(QObject):
    def __init__(self, parent: QObject, document: Document) -> None:
        super().__init__(parent)
        self._document = document
        self._job: tuple[FrameChecks, Token, Future[Capacity | Message]] | None = None
        self._poll = QTimer(self, interval=_POLL)
        self._poll.timeout.connect(self._tend)
        document.changed.connect(self._tend)

    @property
    def busy(self) -> bool:
        return self._job is not None

    def _tend(self) -> None:
        document = self._document
        current = list(document.results.members.values())
        if self._job:
            checks, token, job = self._job
            token.cancelled |= checks not in current
            if not job.done():
                return
            self._job = None
            self._poll.stop()
            if not isinstance(job.exception(), Cancelled):
                # Should it raise, it is not tried again and again.
                checks.capacity = Message("The pushover could not be followed to its end.")
                checks.capacity = job.result()
                document.take_late_results()
        pending = [each for each in current if each.capacity is PENDING]
        if pending and not document.dragging:
            checks, token = max(pending, key=lambda each: each.result.item.name == document.selection.name), Token()
            checks.governing()
            self._job = checks, token, background().submit(checks.pushed, token.watch)
            self._poll.start()
