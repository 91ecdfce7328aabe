"""Pushovers, made in the background whenever the project is at rest."""

from concurrent.futures import Future
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer

from rcstudio.calc.frame_checks import PENDING, FrameChecks
from rcstudio.gui.background import Cancelled, Token, background
from rcstudio.gui.document import Document
from rcstudio.messages import Message

if TYPE_CHECKING:
    from rcstudio.calc.capacity.assessment import Capacity

_POLL, _REST = 20, 150  # ms


class Pushovers(QObject):
    def __init__(self, parent: QObject, document: Document) -> None:
        super().__init__(parent)
        self._document, self._stopped = document, False
        self._job: tuple[FrameChecks, Token, Future[Capacity | Message]] | None = None
        self._poll = QTimer(self, interval=_POLL)
        self._poll.timeout.connect(self._collect)
        # Edits that follow one another closely are painted without a job to compete with.
        self._rest = QTimer(self, singleShot=True, interval=_REST)
        self._rest.timeout.connect(self._start)
        document.changed.connect(self._follow)

    @property
    def busy(self) -> bool:
        return self._job is not None or self._rest.isActive()

    def stop(self) -> None:
        """For good, since the window is going."""
        self._stopped = True
        self._poll.stop()
        self._rest.stop()
        if self._job:
            self._job[1].cancelled, self._job = True, None

    def _pending(self) -> list[FrameChecks]:
        document = self._document
        return (
            [] if document.dragging or self._stopped else [each for each in self._shown() if each.capacity is PENDING]
        )

    def _shown(self) -> list[FrameChecks]:
        document = self._document
        return [each for results in (document.results, document.pinned) if results for each in results.members.values()]

    def _follow(self) -> None:
        if self._job:
            self._job[1].cancelled |= self._job[0] not in self._shown()
        elif self._pending():
            self._rest.start()

    def _start(self) -> None:
        if pending := self._pending():
            checks, token = (
                max(pending, key=lambda each: each.result.item.name == self._document.selection.name),
                Token(),
            )
            checks.governing()
            self._job = checks, token, background().submit(checks.pushed, token.watch)
            self._poll.start()

    def _collect(self) -> None:
        if not self._job or not self._job[2].done():
            return
        (checks, _, job), self._job = self._job, None
        self._poll.stop()
        if not isinstance(job.exception(), Cancelled):
            # Should it raise, it is not tried again and again.
            checks.capacity = Message("The pushover could not be followed to its end.")
            self._document.take_late_results()
            checks.capacity = job.result()
        self._follow()
