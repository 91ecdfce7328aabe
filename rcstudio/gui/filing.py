"""New, open and save, with the recent files and the question before changes are lost."""

import contextlib
import datetime
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QMessageBox, QWidget

from rcstudio.calc.results import Results
from rcstudio.errors import ProjectError
from rcstudio.gui import dialogs
from rcstudio.gui.background import with_progress
from rcstudio.gui.dialogs import Button
from rcstudio.gui.document import Document
from rcstudio.gui.examples import load_example
from rcstudio.gui.fields import commit_typing
from rcstudio.gui.recovery import Copy
from rcstudio.messages import tr
from rcstudio.project import files
from rcstudio.project.model import Project

_MOST_RECENT = 8


def _opened(path: Path) -> Results:
    """With the sections checked, since the window would stall over hundreds of them. The frames wait."""
    results = Results(files.load(path), most_members=0)
    for section in results.sections.values():
        with contextlib.suppress(Exception):  # the window meets it again and reports it, with the file open
            _ = section.checks
    return results


class Filing:
    def __init__(self, window: QWidget, document: Document, settings: QSettings) -> None:
        self._window, self._document, self._settings = window, document, settings

    @property
    def name(self) -> str:
        document = self._document
        return document.path.name if document.path else document.project.title or tr("Untitled")

    @property
    def recent(self) -> list[Path]:
        stored = self._settings.value("recent", [])
        return [Path(str(each)) for each in (stored if isinstance(stored, list) else [stored]) if each]

    def _remember(self, path: Path) -> None:
        self._settings.setValue("recent", [str(each) for each in dict.fromkeys([path, *self.recent])][:_MOST_RECENT])

    def may_discard(self) -> bool:
        commit_typing()
        self._document.cancel()
        if not self._document.modified:
            return True
        question = tr("Save the changes to {name}?", name=self.name)
        answer = dialogs.ask(
            self._window, question, [Button.Save, Button.Discard, Button.Cancel], QMessageBox.Icon.Question
        )
        return self.save() if answer == Button.Save else answer == Button.Discard

    def new(self) -> None:
        if self.may_discard():
            self._document.reset(Project(basis=self._document.project.basis))

    def choose_and_open(self) -> None:
        beside = self._document.path or next(iter(self.recent), None)
        if path := dialogs.path_to_open(self._window, tr("Open"), beside, tr("RC Studio project"), files.SUFFIX):
            self.open(path)

    def _load(self, path: Path) -> Results | None:
        return with_progress(self._window, tr("Open"), lambda _: _opened(path), filing=True)

    def _read(self, path: Path) -> Results | None:
        try:
            return self._load(path)
        except ProjectError as error:
            dialogs.warn(self._window, tr("{name} cannot be opened.", name=path.name) + "\n\n" + error.text())
            return None

    def open_example(self, name: str) -> None:
        if self.may_discard():
            self._document.reset(load_example(name))
            self._document.set_method("takami" if name.startswith("takami") else "stresses")

    def open(self, path: Path) -> None:
        path = path.absolute()
        # The answer to the question may be to save over it.
        seen = files.fingerprint(path)
        if not (found := self._read(path)) or not self.may_discard():
            return
        if (now := files.fingerprint(path)) == seen or (found := self._read(path)):
            self._document.reset(found.project, path, now, found)
            self._remember(path)

    def save(self) -> bool:
        path = self._document.path
        if not path:
            return self.save_as()
        if files.fingerprint(path) in (None, self._document.seen):
            return self._save_to(path)
        question = tr(
            "{name} has been changed by another program since it was opened here. Overwrite those changes? "
            "No saves your work under another name.",
            name=path.name,
        )
        answer = dialogs.ask(self._window, question, [Button.No, Button.Yes, Button.Cancel], QMessageBox.Icon.Warning)
        return self._save_to(path) if answer == Button.Yes else answer == Button.No and self.save_as()

    def offer(self, copies: Sequence[Copy]) -> Copy | None:
        """Work that a crash left behind. One is recovered; the rest are offered at the next start."""
        for copy in copies:
            original, seen = copy.origin()
            try:
                when = f"{datetime.datetime.fromtimestamp(copy.path.stat().st_mtime):%Y-%m-%d %H:%M}"
            except OSError:
                continue  # its program has only just removed it
            name = original.name if original else tr("Untitled")
            question = tr(
                "RC Studio was stopped with unsaved changes to {name}, from {time}. Open them?", name=name, time=when
            )
            answer = dialogs.ask(
                self._window, question, [Button.Open, Button.Discard, Button.Cancel], QMessageBox.Icon.Question
            )
            if answer == Button.Discard:
                copy.remove()
            elif answer == Button.Open and (found := self._recovered(copy, name)):
                self._document.reset(found.project, original, seen, found)
                self._document.mark_unsaved()
                return copy
        return None

    def _recovered(self, copy: Copy, name: str) -> Results | None:
        try:
            return self._load(copy.path)
        except ProjectError as error:
            text = tr(
                "The changes to {name} cannot be recovered. What is left of them is in {path}.",
                name=name,
                path=copy.set_aside(),
            )
            dialogs.warn(self._window, text + "\n\n" + error.text())
            return None

    def save_as(self) -> bool:
        if not commit_typing():
            return False
        suggestion = self._document.path or dialogs.suggested(next(iter(self.recent), None), self.name)
        path = dialogs.path_to_save(self._window, tr("Save As"), suggestion, tr("RC Studio project"), files.SUFFIX)
        return path is not None and self._save_to(path)

    def _save_to(self, path: Path) -> bool:
        if not commit_typing():
            return False
        self._document.cancel()
        try:
            if not (
                encoded := with_progress(self._window, tr("Save"), lambda _: self._document.encoded(), filing=True)
            ):
                return False
            self._document.save(path, encoded)
        except ProjectError as error:
            dialogs.warn(self._window, tr("{name} was not saved.", name=path.name) + "\n\n" + error.text())
            return False
        self._remember(path)
        self._document.hinted.emit(tr("Saved {name}.", name=path.name))
        return True
