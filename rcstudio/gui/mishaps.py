"""An exception that nothing expected is logged and shown. The project stays open, and can be saved."""

import contextlib
import datetime
import sys
import traceback
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMessageBox

from rcstudio import __version__
from rcstudio.messages import tr

_LARGEST_LOG = 1_000_000  # bytes, beyond which it starts afresh


class Mishaps(QObject):
    happened = Signal(str, str)

    def __init__(self, parent: QObject, log: Path) -> None:
        super().__init__(parent)
        self.log = log
        self._seen: set[object] = set()
        self.box: QMessageBox | None = None
        # Queued, since it may have happened in the middle of painting, or on another thread.
        self.happened.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def hook(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        """For `sys.excepthook`. A fault that recurs at every paint is told once."""
        place = kind, *((each.filename, each.lineno) for each in traceback.extract_tb(trace)[-1:])
        if place in self._seen:
            return
        self._seen.add(place)
        details = "".join(traceback.format_exception(kind, error, trace))
        if sys.stderr:
            with contextlib.suppress(OSError):
                sys.stderr.write(details)
        with contextlib.suppress(OSError):
            self.log.parent.mkdir(parents=True, exist_ok=True)
            full = self.log.exists() and self.log.stat().st_size > _LARGEST_LOG
            with self.log.open("w" if full else "a", encoding="utf-8", errors="backslashreplace") as stream:
                stream.write(f"{datetime.datetime.now():%Y-%m-%d %H:%M:%S}  RC Studio {__version__}\n{details}\n")
        self.happened.emit(traceback.format_exception_only(error)[-1].strip()[:300], details)

    def _show(self, summary: str, details: str) -> None:
        text = tr(
            "RC Studio has met a fault of its own, so some results may be missing or out of date. "
            "Your project is intact: "
            "you can undo the last step, or save. The details are in {log}.",
            log=self.log,
        )
        if self.box:
            self.box.deleteLater()
        self.box = QMessageBox(QMessageBox.Icon.Critical, "RC Studio", f"{text}\n\n{summary}")
        self.box.setTextFormat(Qt.TextFormat.PlainText)
        self.box.setDetailedText(details)
        self.box.setModal(False)
        # It has no parent, since the window may be rebuilt, but it must not keep the program running.
        self.box.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        self.box.show()
