"""The threads beside the window's: one for calculations, and one for files."""

import functools
import gc
import sys
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Any, TypeVar

from PySide6.QtCore import QCoreApplication, QObject, QTimer
from PySide6.QtWidgets import QDialog, QProgressBar, QProgressDialog, QWidget

from rcstudio.gui.widgets import plain_label
from rcstudio.messages import Message, tr

Made = TypeVar("Made")
_WATCH = 25  # ms
_TURN, _USUAL_TURN = 0.0003, sys.getswitchinterval()  # s
_AT_ONCE = 0.05  # s


class Background(QObject):
    """Python collects garbage on whichever thread happens to allocate, and Qt crashes if a widget is destroyed on
    another thread than its own. So while there is a job, only the window's thread collects."""

    def __init__(self) -> None:
        super().__init__(QCoreApplication.instance())
        self._pool = ThreadPoolExecutor(1, "background")
        self._files = ThreadPoolExecutor(1, "files")
        self._jobs: list[Future[Any]] = []
        self._watch = QTimer(self, interval=_WATCH)
        self._watch.timeout.connect(self._collect)

    @property
    def busy(self) -> bool:
        return self._watch.isActive()

    def submit(self, run: Callable[..., Made], *arguments: object, filing: bool = False) -> Future[Made]:
        """A job that is `filing` does not wait behind a calculation, which may take minutes."""
        gc.disable()
        # Whenever the window's thread lets go of the interpreter, it waits this long to have it back.
        sys.setswitchinterval(_TURN)
        self._watch.start()
        self._jobs.append(job := (self._files if filing else self._pool).submit(run, *arguments))
        return job

    def _collect(self) -> None:
        self._jobs = [job for job in self._jobs if not job.done()]
        # This also empties the count, so that the thread does not set off a collection as it goes to sleep.
        gc.collect(1)
        if not self._jobs:
            self._watch.stop()
            gc.enable()
            sys.setswitchinterval(_USUAL_TURN)


@functools.cache
def background() -> Background:
    return Background()


class Cancelled(Exception):
    pass


class Token:
    """What a job and the window say to one another."""

    def __init__(self) -> None:
        self.cancelled = False
        self.share = 0.0
        self.doing: Message | None = None

    def watch(self, share: float = 0.0, doing: Message | None = None) -> None:
        self.share, self.doing = share, doing
        if self.cancelled:
            raise Cancelled


def with_progress(parent: QWidget, title: str, run: Callable[[Token], Made], *, filing: bool = False) -> Made | None:
    """The window goes on painting, but takes no input. None if the user cancels; an error is raised here."""
    token, dialog = Token(), QProgressDialog(title, tr("Cancel"), 0, 100, parent, autoClose=False, autoReset=False)
    dialog.setWindowTitle(title)
    dialog.setLabel(label := plain_label(title))
    dialog.setMinimumWidth(320)
    job, poll = background().submit(run, token, filing=filing), QTimer(dialog, interval=_WATCH)

    def follow() -> None:
        dialog.findChildren(QProgressBar)[0].setValue(round(100 * token.share))
        label.setText(str(token.doing or title))
        if job.done():
            dialog.accept()

    poll.timeout.connect(follow)
    # A short job is over before a box could be read.
    if not wait([job], _AT_ONCE).done:
        poll.start()
        token.cancelled = dialog.exec() != QDialog.DialogCode.Accepted
        poll.stop()
    dialog.cancel()
    dialog.deleteLater()
    return None if token.cancelled else job.result()
