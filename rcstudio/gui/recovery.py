"""Unsaved work is copied aside every few seconds, and offered back after a crash."""

import contextlib
import json
import secrets
from collections.abc import Callable
from concurrent.futures import Future, wait
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from rcstudio.errors import ProjectError
from rcstudio.gui.background import background
from rcstudio.gui.document import Document
from rcstudio.messages import tr
from rcstudio.project import files
from rcstudio.project.model import Project
from rcstudio.records import record

_INTERVAL, _POLL = 5000, 50  # ms


@record
class Copy:
    """An ordinary project file, beside a note of where it came from and a lock that its program holds."""

    path: Path
    lock: QLockFile

    @classmethod
    def at(cls, path: Path) -> "Copy":
        lock = QLockFile(str(path.with_suffix(".lock")))
        lock.setStaleLockTime(0)  # only the death of its owner frees it
        return cls(path, lock)

    def claim(self) -> bool:
        """False while another program holds it. Qt will not remove a lock whose owner is alive."""
        # A power cut can leave a lock that names no owner, which Qt would otherwise respect for ever.
        lock = self.lock
        return lock.isLocked() or lock.tryLock(0) or (lock.removeStaleLockFile() and lock.tryLock(0))

    def write(self, project: Project, original: Path | None, seen: str | None) -> None:
        files.write_bytes(self.path.with_suffix(".json"), json.dumps([original and str(original), seen]).encode())
        files.write_bytes(self.path, files.to_bytes(project))

    def origin(self) -> tuple[Path | None, str | None]:
        """The file that was being edited, and its fingerprint then."""
        with contextlib.suppress(OSError, ValueError, TypeError):
            original, seen = json.loads(self.path.with_suffix(".json").read_bytes())
            return Path(original) if original else None, seen
        return None, None

    def set_aside(self) -> Path:
        """Where it now is. It is not offered again, but may yet be mended by hand."""
        with contextlib.suppress(OSError):
            damaged = self.path.replace(self.path.with_suffix(".damaged"))
            self.remove()
            return damaged
        return self.path

    def remove(self) -> None:
        for path in (self.path, self.path.with_suffix(".json")):
            with contextlib.suppress(OSError):
                path.unlink(missing_ok=True)


class Recovery(QObject):
    def __init__(self, parent: QObject, document: Document, folder: Path) -> None:
        super().__init__(parent)
        self._document, self._folder = document, folder
        self.copy = Copy.at(folder / f"{secrets.token_hex(8)}{files.SUFFIX}")
        self._kept: Project | None = None
        self._job: Future[None] | None = None
        self._closed = False
        self._poll = QTimer(self, interval=_POLL)
        self._poll.timeout.connect(self._collect)
        self.timer = QTimer(self, singleShot=True, interval=_INTERVAL)
        self.timer.timeout.connect(self.keep)
        document.changed.connect(self._follow)

    def _follow(self) -> None:
        if not self._document.modified:
            self.forget()
        elif self._kept is not self._document.project and not self.timer.isActive():
            self.timer.start()

    def keep(self, *, at_once: bool = False) -> None:
        document = self._document
        if self._closed or not document.modified:
            return
        self._kept = document.project
        with contextlib.suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
        if not self.copy.claim():
            self._warn()
            return
        if self._job:
            self._job.cancel()
        self._job = background().submit(self.copy.write, document.project, document.path, document.seen, filing=True)
        self._poll.start()
        if at_once:
            wait([self._job])

    def _collect(self) -> None:
        if self._job and not self._job.done():
            return
        job, self._job = self._job, None
        self._poll.stop()
        try:
            if job:
                job.result()
        except ProjectError:
            self._warn()

    def _warn(self) -> None:
        self._document.refused.emit(tr("No recovery copy can be kept in {folder}. Save often.", folder=self._folder))

    def forget(self) -> None:
        """The work has been saved, or given up."""
        self.timer.stop()
        if self._kept is not None:
            if self._job:
                wait([self._job])  # lest it write after the removal
            self._kept = self._job = None
            self.copy.remove()
            self.copy.lock.unlock()

    def close(self) -> None:
        """For good: work that was discarded must not be copied again on the way out."""
        self._closed = True
        self.forget()

    def offer_orphans(self, ask: Callable[[list[Copy]], Copy | None]) -> None:
        orphans = self._orphans()
        if opened := ask(orphans):
            # Until it is saved, it goes on as this program's own copy.
            self.forget()
            self.copy, self._kept = opened, self._document.project
        for each in orphans:
            if each is not opened:
                each.lock.unlock()

    def _orphans(self) -> list[Copy]:
        """The copies left by programs no longer running, newest first. Each is locked until it is dealt with."""
        with contextlib.suppress(OSError):
            paths = sorted(self._folder.glob(f"*{files.SUFFIX}"), key=lambda path: -path.stat().st_mtime)
            return [each for each in map(Copy.at, paths) if each.path != self.copy.path and each.claim()]
        return []
