"""The one thread beside the window's."""

import functools
import gc
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar

from PySide6.QtCore import QCoreApplication, QObject, QTimer

Made = TypeVar("Made")
_WATCH = 25  # ms


class Background(QObject):
    """Python collects garbage on whichever thread happens to allocate, and Qt crashes if a widget is destroyed on
    another thread than its own. So while there is a job, only the window's thread collects."""

    def __init__(self) -> None:
        super().__init__(QCoreApplication.instance())
        self._pool = ThreadPoolExecutor(1, "background")
        self._last: Future[Any] | None = None
        self._watch = QTimer(self, interval=_WATCH)
        self._watch.timeout.connect(self._collect)

    @property
    def busy(self) -> bool:
        return self._watch.isActive()

    def submit(self, run: Callable[..., Made], *arguments: object) -> Future[Made]:
        gc.disable()
        self._watch.start()
        self._last = job = self._pool.submit(run, *arguments)
        return job

    def _collect(self) -> None:
        done = self._last is None or self._last.done()
        # This also empties the count, so that the thread does not set off a collection as it goes to sleep.
        gc.collect(0)
        if done:
            self._last = None
            self._watch.stop()
            gc.enable()


@functools.cache
def background() -> Background:
    return Background()
