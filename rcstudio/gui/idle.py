"""Waiting until the window has nothing to do."""

from PySide6.QtCore import QElapsedTimer, QObject, Qt, QTimer, Signal

_AGAIN, _LATE, _MOST_TRIES = 4, 6, 6  # ms, ms and a count


class IdleTimer(QObject):
    """A timer that fires late has found the window busy, so this one then waits a little longer.

    Threads share the interpreter, and a job that starts while the window paints makes the painting twice as slow.
    """

    timeout = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._timer = QTimer(self, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._check)
        self._clock, self._tries = QElapsedTimer(), 0

    @property
    def waiting(self) -> bool:
        return self._timer.isActive()

    def start(self, delay: int = _AGAIN) -> None:
        self._tries = _MOST_TRIES
        self._wait(delay)

    def _wait(self, delay: int) -> None:
        self._clock.start()
        self._timer.start(delay)

    def _check(self) -> None:
        self._tries -= 1
        if self._tries and self._clock.elapsed() > self._timer.interval() + _LATE:
            self._wait(_AGAIN)
        else:
            self.timeout.emit()
