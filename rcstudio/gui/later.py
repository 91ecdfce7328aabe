"""Values that are too slow to make between two paints."""

from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from rcstudio.gui.background import Made, background
from rcstudio.gui.idle import IdleTimer


class Later(QObject):
    arrived = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._asked: dict[str, tuple[Callable[..., Any], tuple[object, ...]]] = {}
        self._jobs: dict[str, Future[Any]] = {}
        self._idle, self._poll = IdleTimer(self), QTimer(self, interval=15)
        self._idle.timeout.connect(self._submit)
        self._poll.timeout.connect(self._collect)

    @property
    def busy(self) -> bool:
        return self._idle.waiting or self._poll.isActive()

    def result(self, slot: str, make: Callable[..., Made], *arguments: object) -> Made | None:
        """None until it has been made in the background. Other arguments for the same slot supersede it."""
        if self._asked.get(slot) != (make, arguments):
            self._asked[slot] = make, arguments
            if superseded := self._jobs.pop(slot, None):
                superseded.cancel()
            self._idle.start()
        job = self._jobs.get(slot)
        return job.result() if job and job.done() else None

    def forget(self) -> None:
        self._asked.clear()
        self._jobs.clear()

    def _submit(self) -> None:
        for slot, (make, arguments) in self._asked.items():
            if slot not in self._jobs:
                self._jobs[slot] = background().submit(make, *arguments)
        self._poll.start()

    def _collect(self) -> None:
        if all(job.done() for job in self._jobs.values()):
            self._poll.stop()
            self.arrived.emit()
