"""Values that are too slow to make between two paints."""

from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from rcstudio.gui.background import Made, background


class Later(QObject):
    arrived = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._jobs: dict[str, tuple[tuple[object, ...], Future[Any]]] = {}
        self._poll = QTimer(self, interval=15)
        self._poll.timeout.connect(self._collect)

    @property
    def busy(self) -> bool:
        return self._poll.isActive()

    def result(self, slot: str, make: Callable[..., Made], *arguments: object) -> Made | None:
        """None until it has been made in the background. Other arguments for the same slot supersede it."""
        asked, job = self._jobs.get(slot, ((), None))
        if job is None or asked != arguments:
            if job:
                job.cancel()
            self._jobs[slot] = arguments, background().submit(make, *arguments)
            self._poll.start()
            return None
        return job.result() if job.done() else None

    def forget(self) -> None:
        self._jobs.clear()

    def _collect(self) -> None:
        if all(job.done() for _, job in self._jobs.values()):
            self._poll.stop()
            self.arrived.emit()
